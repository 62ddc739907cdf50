"""Stand-ins for what a host has: its SSH server, its services, its packages, its programs."""
