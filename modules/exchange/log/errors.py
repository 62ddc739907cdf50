from trytond.modules.collecting_society.common.errors import RepertoireError


class ExchangeError(RepertoireError):
    """A refusal whose text is this module's message `msg_exchange_CODE`."""

    module = "exchange"
    prefix = "exchange"
