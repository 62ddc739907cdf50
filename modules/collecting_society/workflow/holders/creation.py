from typing import Self

from trytond.model import fields
from trytond.pyson import Eval

from ...repertoire.derivation import OF_WORK
from .protected import Protected


class Work(Protected):
    """A creation, with what its copyright depends on."""

    forfeited = fields.Boolean(
        "Forfeited",
        readonly=True,
        states={"invisible": ~Eval("forfeited")},
        help="Its recording was lost in a dispute, so its last revision pays nobody.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._status_fields |= {"forfeited"}

    @classmethod
    def default_forfeited(cls) -> bool:
        return False

    @property
    def is_in_public_domain(self) -> bool:
        """Whether its last revision puts all of its copyright there."""
        rights = self.revision_entry.read_facts()["rights"] if self.revision_entry else []
        own = [right for right in rights if right["right_type"] == "copyright"]
        return bool(own) and all(right.get("public_domain") for right in own)

    def check_whole(self) -> None:
        super().check_whole()
        parts = [link.share for link in self.originals if link.share is not None]
        if any(link.share is not None and link.kind in OF_WORK for link in self.originals):
            raise self.refuse("invalid", "originals.share", "one_work")
        if sum(parts) > 100 or any(part <= 0 for part in parts):
            raise self.refuse("invalid", "originals.share", "original_share")

    def forfeit(self, reason: str) -> None:
        """Unpublish the song of a dispute's loser. Its last revision then protects nobody."""
        if self.is_committed:
            self._decide([self], "rejected", reason)
        self.set_status([self], forfeited=bool(self.revision_entry))

    @classmethod
    def mark_committed(cls, creations: list[Self]) -> None:
        super().mark_committed(creations)
        cls.set_status([each for each in creations if each.forfeited], forfeited=False)

    @classmethod
    def held_codes(cls) -> dict[str, str]:
        """Return, by code, why a distribution basis must hold back all of a creation's shares."""
        held = {each.code: "newly_claimed" for each in cls.search([("claimed_at", "!=", None)])}
        return held | {each.code: "disputed" for each in cls.browse(list(cls.disputed_ids()))}
