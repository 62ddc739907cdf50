"""Messages to web users. They are kept for the portal, and mailed if there is a mail server."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from datetime import timedelta
from email.message import EmailMessage
from email.utils import formatdate, make_msgid
from functools import partial
from typing import Self

from trytond import backend, config
from trytond.i18n import gettext
from trytond.model import Index, ModelView, fields
from trytond.modules.archiving.language import in_language_of
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Bool, Eval
from trytond.transaction import Transaction, without_check_access
from trytond.url import host

from ..common.after_commit import AfterCommit
from ..common.batching import batches
from ..common.clock import iso_time, now
from ..common.entered import read_email, require_validated
from ..common.errors import WorkflowError
from ..common.numbering import Numbered
from ..common.settings import limit as configured
from ..common.text import UNSTORABLE, one_line
from ..common.values import Answer, Page, Values, WebUser
from ..repertoire.registered import MODELS, Registered
from . import mailing, settings

KINDS = [
    ("offer", "Offer"),
    ("claim", "Claim"),
    ("dispute_opened", "Dispute Opened"),
    ("dispute_resolved", "Dispute Resolved"),
    ("rejection", "Rejection"),
    ("rename", "Rename"),
    ("right", "Changed Right"),
    ("replacement", "Replacement"),
    ("reminder", "Reminder"),
    ("named", "Named"),
    ("consent", "Consent"),
    ("dispute_reply", "Reply in a Dispute"),
    ("mandate", "Mandate"),
    ("clash", "Clash"),
    ("account", "Account"),
]
MAX_LISTED = 20
# If a process dies while it sends, another takes its mails over after this time.
LEASE = timedelta(minutes=20)


class Notification(Numbered, ModelView):
    __name__ = "repertoire.notification"
    _letter = "N"

    web_user = fields.Many2One(
        "web.user", "Web User", required=True, readonly=True, ondelete="CASCADE"
    )
    kind = fields.Selection(KINDS, "Kind", required=True, readonly=True, sort=False)
    about = fields.Char("About", readonly=True, help="A code, or a content's UUID.")
    subject = fields.Char("Subject", required=True, readonly=True)
    text = fields.Text("Text", readonly=True)
    time = fields.DateTime("Time", required=True, readonly=True)
    read_at = fields.DateTime("Read", readonly=True)
    mail_due = fields.Boolean("Mail Due", readonly=True, help="It waits for the mail server.")
    mailed_at = fields.DateTime("Mailed", readonly=True, help="When the mail server accepted it.")
    mail_error = fields.Char(
        "Mail Error",
        readonly=True,
        states={"invisible": ~Eval("mail_error")},
        help="What the last try met. Unless the mail is still due, that was final.",
    )
    mail_held_until = fields.DateTime("Being Mailed Until", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.web_user, Index.Range())))
        cls._order = [("id", "DESC")]
        is_refused = Bool(Eval("mail_error")) & ~Eval("mail_due")
        cls._buttons["mail_again"] = {
            "invisible": ~is_refused,
            "depends": ["mail_error", "mail_due"],
        }

    @classmethod
    @without_check_access
    def tell(
        cls,
        users: Iterable[WebUser | None],
        kind: str,
        about: str | None,
        wording: str | None = None,
        details: str | None = None,
        **values: object,
    ) -> None:
        """The message `msg_notice_WORDING` has the subject in its first line, then the text.

        Another module names its own message in full, with its module and a dot.
        """
        values = {name: one_line(UNSTORABLE.sub(" ", str(each))) for name, each in values.items()}
        wording = wording or kind
        xml_id = wording if "." in wording else f"collecting_society.msg_notice_{wording}"
        vlist = []
        for user in sorted({user for user in users if user and user.active}, key=int):
            with in_language_of(user):
                message = gettext(xml_id, **values)
            subject, _, text = message.partition("\n")
            vlist.append(
                {
                    "web_user": user.id,
                    "kind": kind,
                    "about": about,
                    "subject": subject,
                    "text": f"{text}\n\n{details or ''}".strip(),
                    "time": now(),
                    "mail_due": settings.has_mail_server() and bool(user.email_valid),
                }
            )
        if vlist and (due := [each for each in cls.create(vlist) if each.mail_due]):
            cls.__queue__.mail(due)

    @classmethod
    @without_check_access
    def mail(cls, notifications: list[Self] | None = None) -> None:
        """Mail these, or else all that are due, once this transaction has been committed."""
        if not settings.has_mail_server():
            return
        Pool().get("archiving.turnstile").enter(cls.__name__)
        chosen = [] if notifications is None else [("id", "in", list(map(int, notifications)))]
        free = ["OR", ("mail_held_until", "=", None), ("mail_held_until", "<", now())]
        due = cls.search([("mail_due", "=", True), free, *chosen], order=[("id", "ASC")])
        messages = {each.id: message for each in due if (message := each.as_mail())}
        no_address = gettext("collecting_society.msg_mail_no_address")
        cls.write(
            [each for each in due if each.id in messages],
            {"mail_held_until": now() + LEASE},
            [each for each in due if each.id not in messages],
            {"mail_due": False, "mail_error": no_address},
        )
        if messages:
            AfterCommit(partial(cls._send, messages))

    @classmethod
    def _send(cls, messages: dict[int, EmailMessage]) -> None:
        for key, outcome in mailing.send(messages, LEASE.total_seconds() / 2):
            values: Values = {"mail_due": not outcome.is_final, "mail_error": outcome.error}
            values |= {"mail_held_until": None, "mailed_at": None if outcome.error else now()}
            # If this is lost to a conflict, the mail goes out again when the lease is over.
            for _ in range(config.getint("database", "retry") + 1):
                with suppress(backend.DatabaseOperationalError):
                    with Transaction().new_transaction(), without_check_access():
                        cls.write(cls.search([("id", "=", key)]), values)
                    break

    @classmethod
    @ModelView.button
    def mail_again(cls, notifications: list[Self]) -> None:
        cls.write(notifications, {"mail_due": True})
        cls.__queue__.mail(notifications)

    def as_mail(self) -> EmailMessage | None:
        try:
            address = read_email(self.web_user.email, "email")
        except WorkflowError:
            return None
        message = EmailMessage()
        message["From"] = config.get("email", "from")
        message["To"] = address
        # Mail programs would decode a name that looks like an encoded word.
        message["Subject"] = self.subject.replace("=?", "= ?")
        message["Date"] = formatdate()
        message["Message-ID"] = make_msgid(domain=host())
        message["Auto-Submitted"] = "auto-generated"
        message.set_content(f"{self.subject}\n\n{self.text}\n", cte="quoted-printable")
        return message

    @classmethod
    @without_check_access
    def remind(cls) -> None:
        """Tell owners of their uncommitted objects, but not more often than is configured."""
        pool = Pool()
        since = now() - timedelta(days=settings.number("reminder_days"))
        recent = cls.search([("kind", "=", "reminder"), ("time", ">", since)], order=[])
        drafts = defaultdict(list)
        for Model in map(pool.get, MODELS.values()):
            for ids in batches(Model.search_ids([("commit_state", "=", "uncommitted")])):
                for record in Model.browse(ids):
                    for user in record.administrators:
                        drafts[user].append(record)
        for user in drafts.keys() - {each.web_user for each in recent}:
            # Those that were public come first: others wait for them.
            records = sorted(drafts[user], key=lambda record: not record.revision_entry)
            cls.tell([user], "reminder", None, details=listing(records), count=len(records))

    def describe(self, web_user: WebUser) -> Answer:
        plain = {name: getattr(self, name) for name in ("code", "kind", "about", "subject", "text")}
        return plain | {"time": iso_time(self.time), "read": bool(self.read_at)}

    @classmethod
    @without_check_access
    def web_find(
        cls, web_user: WebUser, offset: int = 0, limit: int = 50, only_unread: bool = False
    ) -> Page:
        require_validated(web_user)
        unread = [("read_at", "=", None)] if only_unread else []
        return cls.page(web_user, [("web_user", "=", web_user.id), *unread], offset, limit)

    @classmethod
    @without_check_access
    def web_mark_read(cls, web_user: WebUser, codes: list[str]) -> int:
        """Return how many were unread. Other people's codes are passed over."""
        require_validated(web_user)
        most = configured("max_page_size")
        if not isinstance(codes, list | tuple) or len(codes) > most:
            raise WorkflowError("invalid", "codes", "codes", limit=most)
        unread = cls.with_codes(codes, [("web_user", "=", web_user.id), ("read_at", "=", None)])
        cls.write(unread, {"read_at": now()})
        return len(unread)


def listing(records: list[Registered]) -> str:
    lines = [f"{record.code}  {record.display_name}" for record in records[:MAX_LISTED]]
    return "\n".join(lines + ["…"] * (len(records) > MAX_LISTED))


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection += [
            ("repertoire.notification|mail", "Mail Waiting Notifications"),
            ("repertoire.notification|remind", "Remind of Uncommitted Objects"),
        ]
