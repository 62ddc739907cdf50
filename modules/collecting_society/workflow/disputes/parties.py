"""Who is a party to a dispute, and what they are told."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Self

from trytond.model import Index, ModelSQL, ModelView, fields
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ...common.entered import require_validated
from ...common.values import Domain, Values, WebUser
from ...common.write_once import internally
from ...repertoire.registered import Registered
from .corrections import UNFINISHED


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    respondents = fields.Many2Many(
        "repertoire.dispute-web.user", "dispute", "user", "Other Parties", readonly=True
    )
    holders = fields.Many2Many(
        "repertoire.dispute-repertoire.artist",
        "dispute",
        "artist",
        "Affected Holders",
        readonly=True,
        help="Whoever represents one of them, now or later, is a party.",
    )

    @property
    def parties(self) -> list[WebUser]:
        return list(filter(None, (self.requester, *self.respondents)))

    @classmethod
    def party_domain(cls, web_user: WebUser) -> Domain:
        require_validated(web_user)
        return ["OR", ("requester", "=", web_user.id), ("respondents", "=", web_user.id)]

    def _concerned(self) -> tuple[set[WebUser], set[Registered]]:
        holders = set(self.matter.holders()) if self.object else set()
        users = set(self.matter.other_parties() if self.object else ())
        holders.update(getattr(self, "holders", ()))
        users.update(user for holder in holders for user in holder.representatives)
        return users, holders

    def with_respondents(self, further: Iterable[WebUser] = ()) -> Values:
        """Return the values that make a party of everybody whom it concerns now."""
        users, holders = self._concerned()
        users.update(further)
        return {
            "respondents": [("add", sorted(user.id for user in users - {self.requester, None}))],
            "holders": [("add", sorted(map(int, holders)))],
        }

    def admit_parties(self) -> None:
        """Whoever has come to own or hold what is at stake becomes a party, and is told."""
        with internally():
            dispute = type(self)(self.id)
            known = set(dispute.respondents)
            self.write([dispute], dispute.with_respondents())
            dispute = type(self)(self.id)
            for user in set(dispute.respondents) - known:
                dispute._tell(user, "dispute_opened", dispute._opening_notice)

    @classmethod
    @contextmanager
    def dismissing(cls, user: WebUser) -> Iterator[None]:
        """They stop being a party where they were one only by what is taken from them here."""

        def concerning(disputes: list[Self]) -> set[Self]:
            return {each for each in disputes if user in each._concerned()[0]}

        before = concerning(cls.search([UNFINISHED, ("respondents", "=", user.id)]))
        yield
        if gone := before - concerning(cls.browse(list(map(int, before)))):
            with internally():
                cls.write(list(gone), {"respondents": [("remove", [user.id])]})

    @classmethod
    def about(cls, records: list[Registered]) -> Domain:
        """Match the disputes that are about these objects, or about a part of one."""
        return [("object", "in", list(map(str, records)))]

    @classmethod
    @without_check_access
    def admit_to(cls, records: list[Registered]) -> None:
        """Call this when objects have got new administrators or a new revision."""
        if not records or not cls.search(UNFINISHED, limit=1, order=[]):
            return
        # A claim on an artist or a release takes along what is below it.
        above = {getattr(each, "artist", None) for each in records}
        above |= {track.release for each in records for track in getattr(each, "releases", ())}
        artists = [each.id for each in records if each.__name__ == "repertoire.artist"]
        held_by = {right.holder for each in records for right in getattr(each, "rights", ())}
        concerned = [
            "OR",
            cls.about(records),
            [("case", "=", "ownership"), ("object", "in", list(map(str, above - {None})))],
            [("whole_catalogue", "=", True), ("object", "in", list(map(str, held_by - {None})))],
            ("holders", "in", artists),
        ]
        for dispute in cls.search([UNFINISHED, concerned]):
            dispute.admit_parties()

    @classmethod
    @ModelView.button
    def assign(cls, disputes: list[Self]) -> None:
        """A dispute from release 8.0.0 has no holders among its parties yet."""
        super().assign(disputes)
        for dispute in disputes:
            dispute.admit_parties()

    def tell_parties(self, kind: str, wording: str, details: str | None = None) -> None:
        for user in self.parties:
            self._tell(user, kind, wording, details)

    @without_check_access
    def _tell(self, user: WebUser, kind: str, wording: str, details: str | None = None) -> None:
        _, name = self.matter.object_for(user)
        Pool().get("repertoire.notification").tell(
            [user], kind, self.code, wording, details, code=self.code, name=name
        )

    @property
    def _opening_notice(self) -> str:
        return self.matter.notice or f"opened_{self.case}"


class Holder(ModelSQL):
    __name__ = "repertoire.dispute-repertoire.artist"

    dispute = fields.Many2One("repertoire.dispute", "Dispute", required=True, ondelete="CASCADE")
    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        for column in (table.dispute, table.artist):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
