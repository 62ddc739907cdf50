from trytond.model import ModelView, fields
from trytond.modules.archiving.searchers import true_for
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...common.values import Clause, Domain
from ..exceptions import IngestError
from .dump import ACCEPTED, UNREAD, Dump, explain, take_turn


class Content(metaclass=PoolMeta):
    """A content is verified, and locked against other dumps, while one of its dumps is used."""

    __name__ = "archiving.content"

    dumps = fields.One2Many("repertoire.dump", "content", "Dumps", readonly=True)
    verified = fields.Function(
        fields.Boolean("Verified", help="One of its dumps is used."),
        "get_verified",
        searcher="search_verified",
    )
    why_unverified = fields.Function(
        fields.Char("Why Not", states={"invisible": Eval("verified", False)}), "get_why_unverified"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._buttons["unlock"] = {"invisible": ~Eval("verified"), "depends": ["verified"]}

    @property
    def used_dump(self) -> Dump | None:
        used = [("content", "=", self.id), ("state", "=", "used")]
        return next(iter(Pool().get("repertoire.dump").search(used)), None)

    @classmethod
    @without_check_access
    def get_verified(cls, contents: list["Content"], name: str) -> dict[int, bool]:
        ids = [content.id for content in contents]
        verified = set(map(int, cls.search([("id", "in", ids), (name, "=", True)])))
        return {each: each in verified for each in ids}

    @classmethod
    def search_verified(cls, name: str, clause: Clause) -> Domain:
        dump = Pool().get("repertoire.dump").__table__()
        used = dump.select(dump.content, where=(dump.state == "used") & (dump.content > 0))
        return true_for(used, clause)

    @without_check_access
    def get_why_unverified(self, name: str) -> str | None:
        if self.verified:
            return None
        if not self.is_audio or self.processing_state not in ACCEPTED:
            return explain("none_wanted")
        Dump = Pool().get("repertoire.dump")
        unread = [("sha256", "=", self.sha256), ("state", "in", UNREAD)]
        for dump in Dump.search(["OR", ("content", "=", self.id), unread], limit=1):
            if dump.client.banned:
                return explain("banned", client=dump.client.rec_name)
            if dump.state in ("new", "reset"):
                return explain("waiting")
            return dump.reason or explain("condemned")
        return explain("none")

    @classmethod
    @ModelView.button
    def unlock(cls, contents: list["Content"]) -> None:
        for content in contents:
            if not content.used_dump:
                raise IngestError("content_not_verified", content=content.rec_name)
            Pool().get("repertoire.dump").moderate([content.used_dump], "reset", "reset")

    def withdraw(self, in_favour_of: "Content | None" = None) -> None:
        super().withdraw(in_favour_of)
        Dump = Pool().get("repertoire.dump")
        if Dump.search([("content", "=", self.id)], limit=1):
            take_turn()
            Dump.release(Dump.search([("content", "=", self.id)]))
