"""What a claimant may see and do until staff have checked the claim."""

from typing import Self

from sql import Select
from trytond.model import Index, fields
from trytond.pyson import Eval

from ...common.errors import WorkflowError
from ...common.values import Answer, Domain, Entered, WebUser
from ...repertoire.change import changing
from ..commits.committable import Before, Committable
from ..commits.free_edits import upheld_reason
from ..commits.viewer import Viewer
from ..editing.web import ForWebUsers
from . import undoing

UNCHECKED = {"invisible": ~Eval("claimed_at")}


class Unchecked(ForWebUsers):
    claimed_at = fields.DateTime(
        "Claimed At",
        readonly=True,
        states=UNCHECKED,
        help="Nobody has checked this claim, so its shares are held until it is revised.",
    )
    claimed_for = fields.Many2One(
        "repertoire.artist", "Claimed For", readonly=True, ondelete="SET NULL", states=UNCHECKED
    )
    claim_locks = fields.Boolean(
        "Locked for the Claimant",
        readonly=True,
        states=UNCHECKED,
        help="It stays as it was committed until the claim is revised.",
    )
    claim_veils = fields.Boolean(
        "Veiled from the Claimant",
        readonly=True,
        states=UNCHECKED,
        help="They see only its public fields until the claim is revised.",
    )
    before_claim = fields.Text("Before the Claim", readonly=True, loading="lazy")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._status_fields |= set(undoing.CLAIM_FIELDS)
        cls._sql_indexes.add(Index(table, (table.claimed_for, Index.Range())))
        cls._sql_indexes.add(Index(table, (table.id, Index.Range()), where=table.claim_veils))

    def is_veiled_from(self, web_user: WebUser | None) -> bool:
        return web_user is not None and bool(self.claim_veils)

    def refuse_unchecked(self, field: str | None = None) -> Exception:
        return WorkflowError("forbidden", field, "claim_unchecked", record=self.display_name)

    @classmethod
    def own_domain(cls, web_user: WebUser) -> Domain:
        return [("id", "in", cls.administered_or_claimed(web_user))]

    @classmethod
    def administered_or_claimed(cls, web_user: WebUser) -> Select:
        return super().administered(web_user)

    @classmethod
    def administered(cls, web_user: WebUser) -> Select:
        """Leave out what is veiled: deposits and exports read these objects directly."""
        table, query = cls.__table__(), super().administered(web_user)
        # No join: with old statistics, PostgreSQL would compare each row with each.
        query.where &= ~query.columns[0].in_(table.select(table.id, where=table.claim_veils))
        return query

    def may_be_disputed_by(self, web_user: WebUser | None) -> bool:
        return not self.claimed_at and super().may_be_disputed_by(web_user)

    def describe(self, web_user: WebUser | None) -> Answer:
        if not self.is_veiled_from(web_user):
            return super().describe(web_user)
        viewer = Viewer(web_user)
        public = viewer.show(self, self.shown_values(viewer), False)
        own = self.editability(web_user) | {"version": self.version_for(web_user)}
        return super().describe(None) | public | own

    def render(self, viewer: Viewer, private: bool, reason: str | None = None) -> str:
        """A committer can read their revision's private text."""
        return super().render(viewer, private and not self.is_veiled_from(viewer.web_user), reason)

    def _fixed_by_claim(self) -> set[str]:
        """Return the fields that the claimant cannot edit."""
        if not self.claimed_at:
            return set()
        if self.claim_locks:
            return {*self._web_values, *self._web_lists}
        # A group that has become a member of another could not be turned back.
        return {"license", "derivatives", "group", *undoing.noted(self).get("fixed", ())}

    def editability(self, web_user: WebUser | None) -> dict[str, list[str]]:
        fixed, lists = self._fixed_by_claim(), super().editability(web_user)
        if not self.claimed_at:
            return lists
        free = {key: [name for name in names if name not in fixed] for key, names in lists.items()}
        return free | {"dispute_needed": []}

    def apply(self, web_user: WebUser, values: Entered) -> None:
        fixed = self._fixed_by_claim() if upheld_reason() is None else set()
        if isinstance(values, dict) and (given := sorted(fixed & values.keys())):
            # Compared with what they are shown, so that a refusal confirms no guess.
            shown = self.describe(web_user)
            for name in given:
                if name not in shown or shown[name] != values[name]:
                    raise self.refuse_unchecked(name)
            values = {name: value for name, value in values.items() if name not in fixed}
        super().apply(web_user, values)

    def settle_edit(self, before: Before, web_user: WebUser | None) -> None:
        """Another object's edit can reach this one, as a new track does."""
        is_locked = self.claim_locks and before.upheld is None and self.is_administered_by(web_user)
        if is_locked and self.facts() != before.facts:
            raise self.refuse_unchecked()
        super().settle_edit(before, web_user)

    @classmethod
    def before_publishing(cls, records: list[Self]) -> None:
        super().before_publishing(records)
        with changing() as change:
            actor = change.web_user if upheld_reason() is None else None
        for record in records if actor else ():
            for creation, field in _newly_licensed(record):
                for claimed in (creation, creation.artist):
                    if claimed.claimed_at and claimed.is_administered_by(actor):
                        raise claimed.refuse_unchecked(field)


def _newly_licensed(record: Committable) -> list[tuple[Committable, str]]:
    """Return each creation that a commit of this object gives a licence, and the field."""
    if record.__name__ == "repertoire.creation":
        stated = [(record, record.license, "license")]
    else:
        stated = [(x.creation, x.license, "tracks.license") for x in getattr(record, "tracks", ())]
    return [
        (creation, field)
        for creation, license, field in stated
        if license and license not in creation.granted_licenses
    ]
