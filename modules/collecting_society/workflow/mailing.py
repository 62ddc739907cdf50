"""Hands mails to the server, and says of each what became of it."""

import time
from collections.abc import Iterator
from contextlib import closing, suppress
from email.message import EmailMessage
from smtplib import SMTP, SMTPDataError, SMTPNotSupportedError, SMTPRecipientsRefused
from typing import NamedTuple

from trytond.modules.archiving.mail import connect

from ..common.text import MAX_LINE, UNSTORABLE, one_line


class Outcome(NamedTuple):
    error: str | None = None
    is_final: bool = True


def send(messages: dict[int, EmailMessage], seconds: float) -> Iterator[tuple[int, Outcome]]:
    """Yield each key once. No further mail is begun after this many seconds."""
    left, deadline, rest = dict(messages), time.monotonic() + seconds, "Not yet tried."
    try:
        with closing(connect()) as server:
            for key, message in messages.items():
                if time.monotonic() > deadline:
                    break
                outcome = _send_one(server, message)
                del left[key]
                yield key, outcome
            with suppress(OSError):
                server.quit()
    except OSError as error:
        # The connection, the login or the sender. None of them is the fault of one mail.
        rest = _text(f"{type(error).__name__}: {error}")
    yield from ((key, Outcome(rest, is_final=False)) for key in left)


def _send_one(server: SMTP, message: EmailMessage) -> Outcome:
    try:
        server.send_message(message)
    except SMTPRecipientsRefused as error:
        ((code, answer),) = error.recipients.values()
        return _refusal(code, answer)
    except SMTPDataError as error:
        return _refusal(error.smtp_code, error.smtp_error)
    except SMTPNotSupportedError as error:
        return Outcome(_text(str(error)))
    return Outcome()


def _refusal(code: int, answer: bytes | str) -> Outcome:
    words = answer.decode(errors="replace") if isinstance(answer, bytes) else answer
    return Outcome(_text(f"{code} {words}"), is_final=code >= 500)


def _text(said: str) -> str:
    return one_line(UNSTORABLE.sub(" ", said))[:MAX_LINE]
