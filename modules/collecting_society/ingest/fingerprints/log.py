import datetime as dt

from trytond.model import ModelSQL, ModelView, fields
from trytond.transaction import Transaction

from society_storage import fingerprints

from ..contents.content import Content


class FingerprintLog(ModelSQL, ModelView):
    """Who took a content's fingerprint, when, and with what."""

    __name__ = "repertoire.fingerprint.log"

    content = fields.Many2One(
        "archiving.content", "Content", required=True, readonly=True, ondelete="CASCADE"
    )
    timestamp = fields.DateTime("Time", required=True, readonly=True)
    user = fields.Many2One("res.user", "User", required=True, readonly=True, ondelete="RESTRICT")
    algorithm = fields.Char("Algorithm", required=True, readonly=True)
    version = fields.Char("Version", required=True, readonly=True)
    program = fields.Char("Program", readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order = [("id", "DESC")]

    @classmethod
    def record(cls, content: Content, probe: fingerprints.Probe, program: str) -> None:
        cls(
            content=content,
            timestamp=dt.datetime.now(),
            user=Transaction().user,
            algorithm=fingerprints.ALGORITHM,
            version=probe.version,
            program=program,
        ).save()
