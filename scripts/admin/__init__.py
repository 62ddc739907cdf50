"""The commands that run beside the database. Only these may import trytond."""
