"""The HTTP routes: uploads, tus, SWORD, matching and monitoring."""
