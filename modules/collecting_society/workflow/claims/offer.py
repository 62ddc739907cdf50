import zlib
from typing import Self, cast

from trytond.model import Index, ModelSQL, ModelView, Workflow, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...common.values import Domain, WebUser
from ...repertoire.change import changing
from ...repertoire.registered import Registered, find_by_code

STATES = [
    ("waiting", "Waiting for an Account"),
    ("open", "Open"),
    ("accepted", "Accepted"),
    ("declined", "Declined"),
]
PENDING = ("state", "in", ["waiting", "open"])


class Offer(Workflow, ModelSQL, ModelView):
    """Offers an object to whoever validates an email: one made for them, or by an invitation."""

    __name__ = "repertoire.offer"
    _rec_name = "object_code"

    object_code = fields.Char("Object", required=True, readonly=True)
    object_name = fields.Function(fields.Char("Name"), "get_object_name")
    email = fields.Char("Email", required=True, readonly=True)
    web_user = fields.Many2One("web.user", "Web User", readonly=True, ondelete="CASCADE")
    invited_by = fields.Many2One("web.user", "Invited By", readonly=True, ondelete="CASCADE")
    by_staff = fields.Boolean("By Staff", readonly=True)
    state = fields.Selection(STATES, "State", required=True, readonly=True, sort=False)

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
        return "offer_by_staff" if self.by_staff else "offer"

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
            cls.create([values | {"invited_by": invited_by and invited_by.id}])
            cls.deliver(email)

    @classmethod
    def deliver(cls, email: str) -> None:
        """Hand the waiting offers to the web user who has validated this email, if any."""
        pool = Pool()
        # Otherwise an offer and a validation at the same moment could miss each other.
        pool.get("archiving.turnstile").enter(f"offers {zlib.crc32(email.encode()) % 1024}")
        validated = [("email", "=", email), ("email_valid", "=", True), ("active", "=", True)]
        for user in pool.get("web.user").search(validated):
            for offer in cls.search([("email", "=", email), ("state", "=", "waiting")]):
                cls.hand_to([offer], user)
                record = offer.object
                record.follow_offers()
                pool.get("repertoire.notification").tell(
                    [user],
                    "offer",
                    record.code,
                    offer._wording,
                    name=record.display_name,
                    code=record.code,
                    inviter=offer.invited_by and offer.invited_by.email,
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
    def withdraw(cls, records: list[Registered], *domain: Domain | tuple) -> None:
        codes = [record.code for record in records]
        if offers := cls.search([("object_code", "in", codes), *domain]):
            cls.delete(offers)

    @classmethod
    def open_to(cls, web_user: WebUser, *domain: Domain | tuple) -> list[Self]:
        """An invitation lasts as long as its sender administers the object."""
        offers = cls.search([("web_user", "=", web_user.id), ("state", "=", "open"), *domain])
        return [o for o in offers if not o.invited_by or o.object.is_administered_by(o.invited_by)]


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
