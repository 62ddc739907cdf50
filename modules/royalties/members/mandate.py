"""What membership adds to mandates and artists."""

from datetime import date
from typing import Self

from dateutil.relativedelta import relativedelta
from trytond.modules.collecting_society.common.values import Answer, WebUser
from trytond.modules.collecting_society.common.write_once import internally
from trytond.modules.collecting_society.workflow.holders.declaration import COUNTS, REQUESTED
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ..common.errors import RoyaltiesError


class Mandate(metaclass=PoolMeta):
    __name__ = "repertoire.mandate"

    def earliest_end(self) -> date:
        """A member gives notice, since the society has licensed their music ahead."""
        pool = Pool()
        books, today = pool.get("royalties.configuration")(1), pool.get("ir.date").today()
        if not (self.is_ours and pool.get("royalties.split").of(self.holder)):
            return today
        last = today + relativedelta(months=books.notice_months)
        return min(
            last.replace(month=12, day=31) if books.notice_ends_year else last, self.scope.end
        )

    @classmethod
    @without_check_access
    def web_end(cls, web_user: WebUser, code: str, day: object = None) -> Answer:
        earliest = cls.seen_by(web_user, code).earliest_end()
        last = cls.reader_for(web_user, {}, ()).day(day, "end_date") or earliest
        if Pool().get("ir.date").today() <= last < earliest:
            raise RoyaltiesError("invalid", "end_date", "notice", day=earliest)
        return super().web_end(web_user, code, last)


class Artist(metaclass=PoolMeta):
    __name__ = "repertoire.artist"

    @classmethod
    def oust(cls, artists: list[Self], web_users: list[WebUser]) -> None:
        """Who had no say over an artist has not named its payees either."""
        super().oust(artists, web_users)
        Split, Application = map(Pool().get, ("royalties.split", "royalties.application"))
        with internally():
            asked = [("artist", "in", artists), ("state", "=", REQUESTED)]
            Application.decline(Application.search([*asked, ("web_user", "in", web_users)]))
            theirs = ("requested_by", "in", web_users)
            Split.decline(Split.search([*asked, theirs]))
            Split.make_void(Split.search([("artist", "in", artists), COUNTS, theirs]))

    def _take_over_from(self, old: Self) -> None:
        """An artist that has payees of its own keeps them."""
        super()._take_over_from(old)
        pool = Pool()
        Split, Application = pool.get("royalties.split"), pool.get("royalties.application")
        with internally():
            splits = Split.search([("artist", "=", old.id)])
            if Split.of(self):
                Split.make_void([each for each in splits if each.state == "in_force"])
            Split.write(splits, {"artist": self.id})
            Application.write(Application.search([("artist", "=", old.id)]), {"artist": self.id})

    @without_check_access
    def is_referred_to(self) -> bool:
        splits = Pool().get("royalties.split").search([("artist", "=", self.id)], limit=1)
        return super().is_referred_to() or bool(splits)
