"""Stand-ins for what a host has: its SSH server, its services, its installed packages."""
