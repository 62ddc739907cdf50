"""The commands, the check and the demo data of the module exchange."""
