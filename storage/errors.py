class StorageError(Exception):
    """Something is wrong with files or folders. The message is written for an operator."""


class DamagedFile(StorageError):
    """A file is not what its checksums say, or a sidecar cannot be read."""


class TargetUnavailable(StorageError):
    """A storehouse cannot take or show a copy at the moment."""


class FormatError(Exception):
    """An upload is no usable recording. `cause` names the message that its uploader gets."""

    def __init__(self, cause: str, **values: object) -> None:
        super().__init__(cause, values)
        self.cause = cause
        self.values = {name: str(value) for name, value in values.items()}
