class PassingFault(Exception):
    """Not the file's fault, and it may pass. The job is tried again after a pause."""


class NeedsOperator(Exception):
    """Trying again would not help. The job is held."""
