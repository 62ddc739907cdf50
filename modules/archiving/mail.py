"""Talks to the mail server only after the commit, so that a silent one holds no database lock."""

import logging
from smtplib import SMTP

from trytond import config
from trytond.sendmail import SMTPDataManager, get_smtp_server
from trytond.transaction import Transaction

logger = logging.getLogger(__name__)
# Seconds, unless `[email] uri` states them. Tryton would wait for good.
TIMEOUT = 30


def connect() -> SMTP:
    uri = config.get("email", "uri")
    if "timeout=" not in uri:
        uri += f"{'&' if '?' in uri else '?'}timeout={TIMEOUT}"
    return get_smtp_server(uri, strict=True)


class _AfterCommit(SMTPDataManager):
    """Tryton's own connects before the commit. Being equal to that, this one takes its place."""

    def tpc_vote(self, transaction: Transaction) -> None:
        pass

    def tpc_finish(self, transaction: Transaction) -> None:
        try:
            if self.queue:
                self._server = connect()
                super().tpc_finish(transaction)
        except OSError as error:
            logger.error("%i mails were not sent: %s", len(self.queue), error)
            self.tpc_abort(transaction)


def connect_after_commit() -> None:
    """Call this before anything that mails through Tryton's `send_message_transactional`."""
    Transaction().join(_AfterCommit())
