"""Members search the open lines, and claim those that are theirs."""

from trytond.modules.collecting_society.common.values import Answer, Page, WebUser
from trytond.modules.collecting_society.portal.facade import PAGE, Facade, reads, writes
from trytond.modules.collecting_society.portal.personal_data import Section, as_in_portal
from trytond.pool import Pool, PoolMeta

CLAIM = "royalties.usage.claim"


class Unidentified(Facade):
    __name__ = "portal.unidentified"

    @classmethod
    @reads
    def find(cls, user: WebUser, text: str = "", offset: int = 0, limit: int = PAGE) -> Page:
        """Return the open lines that have all of these words, or this identifier."""
        return Pool().get(CLAIM).web_lines(user, text, offset, limit)

    @classmethod
    @reads
    def get(cls, user: WebUser, line: str) -> Answer:
        return Pool().get(CLAIM).web_line(user, line)

    @classmethod
    @writes
    def claim(
        cls, user: WebUser, line: str, creation: str, motivation: str | None = None
    ) -> Answer:
        """For a line that names a whole release, `creation` is the release's code."""
        return Pool().get(CLAIM).web_add(user, line, creation, motivation)

    @classmethod
    @reads
    def claims(cls, user: WebUser, offset: int = 0, limit: int = PAGE) -> Page:
        return Pool().get(CLAIM).web_find(user, offset, limit)

    @classmethod
    @writes
    def withdraw(cls, user: WebUser, code: str) -> Answer:
        return Pool().get(CLAIM).web_withdraw(user, code)


class Account(metaclass=PoolMeta):
    __name__ = "portal.account"

    @classmethod
    def sections(cls) -> dict[str, Section]:
        claims = Section(CLAIM, "web_user", describe=as_in_portal)
        return super().sections() | {"line_claims": claims}


class Erase(metaclass=PoolMeta):
    __name__ = "party.erase"

    def erase_web_user(self, user: WebUser) -> None:
        """What staff have decided stays."""
        Claim = Pool().get(CLAIM)
        Claim.delete(Claim.search([("web_user", "=", user.id)]))
        super().erase_web_user(user)
