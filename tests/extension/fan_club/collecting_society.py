from trytond.model import fields
from trytond.modules.collecting_society.common.values import Page, WebUser
from trytond.modules.collecting_society.ingest.overview import REPERTOIRE, Duty
from trytond.modules.collecting_society.portal.personal_data import Section
from trytond.modules.collecting_society.repertoire.facts import Facts
from trytond.modules.collecting_society.repertoire.publicity import PUBLIC
from trytond.pool import Pool, PoolMeta


class Artist(metaclass=PoolMeta):
    __name__ = "repertoire.artist"

    motto = fields.Char("Motto")
    fan_mail = fields.Char("Address for Fan Mail")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._web_values += ("motto", "fan_mail")
        cls._publicity["motto"] = PUBLIC
        cls._free_edits.add("motto")

    def facts(self) -> Facts:
        return super().facts() | {"motto": self.motto, "fan_mail": self.fan_mail}


class ModelAccess(metaclass=PoolMeta):
    __name__ = "ir.model.access"

    @classmethod
    def service_groups(cls) -> set[str]:
        return super().service_groups() | {"fan_club.group_mailer"}


class Account(metaclass=PoolMeta):
    __name__ = "portal.account"

    @classmethod
    def sections(cls) -> dict[str, Section]:
        theirs = Section(
            "fan_club.fan", "", "name artist", also=lambda u: [("email", "=", u.email)]
        )
        return super().sections() | {"fandom": theirs}


class Dashboard(metaclass=PoolMeta):
    __name__ = "portal.dashboard"

    @classmethod
    def pages(cls, user: WebUser) -> dict[str, Page]:
        fans = Pool().get("fan_club.fan").search([("artist.administrators", "=", user.id)])
        page: Page = {"total": len(fans), "items": [{"name": fan.name} for fan in fans]}
        return super().pages(user) | {"fans": page}


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.add_duty("fans", Duty("Fans without an email", REPERTOIRE, "fan_club.act_unreachable"))
