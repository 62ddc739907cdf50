import zlib
from collections import Counter
from datetime import timedelta
from typing import Self, cast

from trytond.model import Index, ModelSQL, ModelView, Workflow, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...common.batching import batches
from ...common.clock import now
from ...common.entered import check_page, require_validated
from ...common.values import Answer, Domain, Page, WebUser
from ...repertoire.change import changing
from ...repertoire.registered import Registered, find_by_code

STATES = [
    ("waiting", "Waiting"),
    ("open", "Open"),
    ("accepted", "Accepted"),
    ("declined", "Declined"),
]
PENDING = ("state", "in", ["waiting", "open"])
UNACCEPTED = ("state", "!=", "accepted")
# Of what one web user names for one email, so many are open at a time. The others wait.
MOST_OPEN = 3
NOTICES_PER_DAY = 10


class Offer(Workflow, ModelSQL, ModelView):
    """Offers an object to whoever validates an email: one made for them, or by an invitation."""

    __name__ = "repertoire.offer"
    __string__ = "Offer"
    _rec_name = "object_code"

    object_code = fields.Char("Object", required=True, readonly=True)
    object_name = fields.Function(fields.Char("Name"), "get_object_name")
    email = fields.Char("Email", required=True, readonly=True)
    web_user = fields.Many2One("web.user", "Web User", readonly=True, ondelete="CASCADE")
    invited_by = fields.Many2One("web.user", "Invited By", readonly=True, ondelete="CASCADE")
    by_staff = fields.Boolean("By Staff", readonly=True)
    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)
    granted = fields.Text("Granted", readonly=True, help="What the accepted invitation gave.")
    kept = fields.Text("Kept", readonly=True, help="What is the web user's in another way.")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.object_code, table.email):
            cls._sql_indexes.add(Index(table, (column, Index.Equality(cardinality="high"))))
        cls._sql_indexes.add(Index(table, (table.web_user, Index.Range())))
        cls._order = [("id", "ASC")]
        cls._transitions |= {("waiting", "open"), ("open", "accepted"), ("open", "declined")}
        is_answered = ~Eval("state").in_(["waiting", "open"])
        cls._buttons["take_back"] = {"invisible": is_answered, "depends": ["state"]}

    @classmethod
    def default_state(cls) -> str:
        return "waiting"

    @property
    def object(self) -> Registered:
        """An offer is withdrawn when its object is deleted."""
        return cast(Registered, find_by_code(self.object_code))

    @without_check_access
    def get_object_name(self, name: str) -> str:
        return self.object.display_name

    @property
    def _wording(self) -> str:
        if self.invited_by:
            return "invitation"
        if self.by_staff:
            return "offer_by_staff"
        return "offer" if self.object_code.startswith("A") else "offer_of_creation"

    @property
    def _namer(self) -> WebUser | None:
        is_named = not (self.invited_by or self.by_staff)
        return getattr(self.object, "named_by", None) if is_named else None

    def describe(self, web_user: WebUser) -> Answer:
        record = self.object
        return record.summary() | {
            "kind": record.__name__.split(".")[1],
            "invited_by": self.invited_by and self.invited_by.email,
            "split": getattr(record, "kind", None) == "split",
        }

    @classmethod
    @without_check_access
    def web_find(
        cls, web_user: WebUser, offset: int = 0, limit: int = 50, letter: str = ""
    ) -> Page:
        """Return the total and one page of the open offers, oldest first."""
        require_validated(web_user)
        check_page(offset, limit)
        offers = cls.open_to(web_user, ("object_code", "like", f"{letter}%"))
        page = offers[offset : offset + limit]
        return {"total": len(offers), "items": [offer.describe(web_user) for offer in page]}

    def note_reach(self, granted: list[Registered], kept: list[Registered]) -> None:
        self.write([self], {"granted": _codes(granted), "kept": _codes(kept)})

    def disregard(self, records: list[Registered]) -> None:
        if given := [record for record in records if self.gave(record)]:
            self.write([self], {"kept": f"{self.kept or ''} {_codes(given)}".strip()})

    def gave(self, record: Registered) -> bool:
        """Whether its web user administers the record by this accepted invitation."""
        if record.code in (self.kept or ""):
            return False
        artist = getattr(record, "artist", None)
        is_below = artist is not None and artist.code == self.object_code
        return is_below or record.code == self.object_code or record.code in (self.granted or "")

    @classmethod
    @ModelView.button
    def take_back(cls, offers: list[Self]) -> None:
        with changing():
            for offer in offers:
                record = offer.object
                record.touch([record.id])
                cls.withdraw([record], PENDING, ("id", "=", offer.id))
                record.follow_offers()

    @classmethod
    def make(
        cls,
        record: Registered,
        email: str,
        invited_by: WebUser | None = None,
        by_staff: bool = False,
    ) -> None:
        same = [("object_code", "=", record.code), ("email", "=", email)]
        if not cls.search([*same, PENDING]):
            values = {"object_code": record.code, "email": email, "by_staff": by_staff}
            made = cls.create([values | {"invited_by": invited_by and invited_by.id}])
            cls.deliver(email, made)

    @classmethod
    def deliver(cls, email: str, only: list[Self] | None = None) -> None:
        """Hand the waiting offers to the web user who has validated this email, if any."""
        pool = Pool()
        # Otherwise an offer and a validation at the same moment could miss each other.
        pool.get("archiving.turnstile").enter(f"offers {zlib.crc32(email.encode()) % 1024}")
        validated = [("email", "=", email), ("email_valid", "=", True), ("active", "=", True)]
        for user in pool.get("web.user").search(validated):
            theirs = ("email", "=", email)
            namers = Counter(x._namer for x in cls.search([theirs, ("state", "=", "open")]))
            for offer in only or cls.search([theirs, ("state", "=", "waiting")]):
                if (namer := offer._namer) is None or namers[namer] < MOST_OPEN:
                    namers[namer] += 1
                    cls.hand_to([offer], user)
                    offer.object.follow_offers()
                    offer._tell(user)

    def _tell(self, user: WebUser) -> None:
        """Offers that are made and withdrawn in turn are no way to fill a mailbox."""
        Notification = Pool().get("repertoire.notification")
        recent = [("web_user", "=", user.id), ("time", ">", now() - timedelta(days=1))]
        told = Notification.search([*recent, ("kind", "=", "offer")], limit=NOTICES_PER_DAY)
        is_repeated = self._namer and self.object_code in {each.about for each in told}
        if self.by_staff or not (is_repeated or len(told) == NOTICES_PER_DAY):
            inviter = self.invited_by and self.invited_by.email
            about = self.object.summary()
            Notification.tell(
                [user], "offer", self.object_code, self._wording, inviter=inviter, **about
            )

    @classmethod
    @Workflow.transition("open")
    def hand_to(cls, offers: list[Self], web_user: WebUser) -> None:
        cls.write(offers, {"web_user": web_user.id})

    @classmethod
    @Workflow.transition("accepted")
    def accept(cls, offers: list[Self]) -> None:
        pass

    @classmethod
    @Workflow.transition("declined")
    def decline(cls, offers: list[Self]) -> None:
        pass

    @classmethod
    def on_modification(
        cls, mode: str, offers: list[Self], field_names: set[str] | None = None
    ) -> None:
        """Each answer makes room for one that waits."""
        super().on_modification(mode, offers, field_names=field_names)
        if mode == "write" and "state" in (field_names or ()):
            for email in sorted({x.email for x in offers if x.state in ("accepted", "declined")}):
                cls.deliver(email)

    @classmethod
    def withdraw(cls, records: list[Registered], *domain: Domain | tuple) -> None:
        codes = [record.code for record in records]
        if offers := cls.search([("object_code", "in", codes), *domain]):
            emails = sorted({offer.email for offer in offers if offer.state == "open"})
            cls.delete(offers)
            for email in emails:
                cls.deliver(email)

    @classmethod
    def offered_to_others(cls, records: list[Registered], web_user: WebUser) -> set[str]:
        """Return the codes of those that are offered, but not to this web user."""
        codes = batches(record.code for record in records)
        offers = [x for batch in codes for x in cls.search([("object_code", "in", batch), PENDING])]
        own = {offer.object_code for offer in offers if offer.email == web_user.email}
        return {offer.object_code for offer in offers} - own

    @classmethod
    def open_to(cls, web_user: WebUser, *domain: Domain | tuple) -> list[Self]:
        """An invitation lasts as long as its sender administers the object."""
        offers = cls.search([("web_user", "=", web_user.id), ("state", "=", "open"), *domain])
        return [o for o in offers if not o.invited_by or o.object.is_administered_by(o.invited_by)]


def _codes(records: list[Registered]) -> str:
    return " ".join(record.code for record in records)


class User(metaclass=PoolMeta):
    __name__ = "web.user"

    @classmethod
    def on_modification(
        cls, mode: str, users: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, users, field_names=field_names)
        if mode == "create" or {"email", "email_valid", "active"}.intersection(field_names or ()):
            with changing(), without_check_access():
                for user in users:
                    if user.email and user.email_valid:
                        Pool().get("repertoire.offer").deliver(user.email)

    @classmethod
    def delete(cls, users: list[Self]) -> None:
        with changing():
            with without_check_access():
                offers = Pool().get("repertoire.offer").search([("web_user", "in", users)])
                offered = [offer.object for offer in offers]
            super().delete(users)
            for record in offered:
                record.follow_offers()
