from trytond.model import ModelSQL, ModelView, fields
from trytond.modules.collecting_society.ingest.jobs.worker_call import service_rpc

from . import settings


class Fan(ModelSQL, ModelView):
    __name__ = "fan_club.fan"

    name = fields.Char("Name", required=True)
    email = fields.Char("Email")
    artist = fields.Many2One("repertoire.artist", "Artist", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.__rpc__["addresses"] = service_rpc("fan_club.group_mailer", readonly=True)

    @classmethod
    def addresses(cls) -> list[str]:
        fans = cls.search([("email", "!=", None)], limit=settings.number("fans_per_letter"))
        return [fan.email for fan in fans]
