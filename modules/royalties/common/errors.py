from trytond.modules.collecting_society.common.errors import RepertoireError


class RoyaltiesError(RepertoireError):
    """A refusal whose text is this module's message `msg_royalties_CODE`."""

    module = "royalties"
    prefix = "royalties"
