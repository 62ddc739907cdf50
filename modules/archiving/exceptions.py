from trytond.model.exceptions import ValidationError


class ArchivingError(ValidationError):
    """A change would make the records disagree with what is stored."""
