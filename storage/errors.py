class StorageError(Exception):
    """Something is wrong with files or folders. The message is written for an operator."""


class DamagedFile(StorageError):
    """A file is not what its checksums say, or a sidecar cannot be read."""


class TargetUnavailable(StorageError):
    """A storehouse cannot take or show a copy at the moment."""
