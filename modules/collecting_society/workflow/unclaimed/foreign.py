"""Artists and creations that a web user names without owning them, and their duplicates."""

from typing import Self

from sql import Null, Union
from sql.operators import Exists
from trytond.exceptions import UserError
from trytond.i18n import gettext
from trytond.model import Index, ModelView, fields
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.modules.archiving.searchers import true_for
from trytond.pool import Pool
from trytond.pyson import Eval
from trytond.transaction import without_check_access

from ...common.errors import RepertoireError, WorkflowError, quoted
from ...common.values import Answer, Clause, Domain, Entered, Values, ViewAttribute, WebUser
from ...common.write_once import internally
from ...repertoire.change import changing
from ...repertoire.facts import Facts
from ...repertoire.registered import MODELS, find_by_code
from ..claims.claim import Claimable
from ..commits.committable import COMMITTED, Committable
from ..commits.free_edits import upheld
from ..editing.reader import Reader
from .exposure import expose, exposing_together, foreign_near
from .merging import merge_group
from .referrers import holds_shares, move_references

NAMED = {"invisible": ~Eval("named_by")}


class Foreign(Claimable):
    _foreign_keys: tuple[str, ...]  # What a web user gives to name one.
    _foreign_editable: tuple[str, ...]  # What describes it, as opposed to what earns money.

    is_foreign = fields.Boolean(
        "Foreign", readonly=True, help="Somebody else has named it, and nobody has claimed it."
    )
    named_by = fields.Many2One(
        "web.user", "Named By", readonly=True, ondelete="SET NULL", states=NAMED
    )
    named_for = IndexedChar(
        "Named For",
        readonly=True,
        states=NAMED,
        help="The code of the object that it was first named in.",
    )

    is_shared = fields.Boolean(
        "Shared",
        readonly=True,
        help="It has replaced what somebody else had named, so only a dispute changes it.",
    )
    has_duplicates = fields.Function(
        fields.Boolean("Has Duplicates"), "get_has_duplicates", searcher="search_has_duplicates"
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._status_fields |= {"is_foreign", "named_by", "named_for", "is_shared"}
        for column in (table.named_by, table.named_for, table.duplicate_of):
            cls._sql_indexes.add(Index(table, (column, Index.Range())))
        cls._buttons.update(merge={})

    @classmethod
    def default_is_foreign(cls) -> bool:
        return False

    @classmethod
    def default_is_shared(cls) -> bool:
        return False

    @property
    def namer(self) -> WebUser | None:
        """Whoever named it, unless they have since lost what they named it for."""
        made_for = find_by_code(self.named_for) if self.named_by else None
        return (
            None if made_for and not made_for.is_administered_by(self.named_by) else self.named_by
        )

    def is_kept_by(self, web_user: WebUser | None) -> bool:
        """Whether this web user administers what it was named for or, without that, named it."""
        if not self.is_foreign or web_user is None:
            return False
        if not (made_for := find_by_code(self.named_for)):
            return self.named_by == web_user
        is_trusted = self.named_by == web_user or not made_for.claim_veils
        return is_trusted and made_for.is_administered_by(web_user)

    def may_be_edited_by(self, web_user: WebUser | None) -> bool:
        if not self.is_foreign:
            return super().may_be_edited_by(web_user)
        is_open = self.is_committed and not (self.distributed or self.is_shared)
        return is_open and self.is_kept_by(web_user)

    def may_be_disputed_by(self, web_user: WebUser | None) -> bool:
        return self.is_kept_by(web_user) or super().may_be_disputed_by(web_user)

    @classmethod
    def own_domain(cls, web_user: WebUser) -> Domain:
        ((_, _, owned),) = super().own_domain(web_user)
        table = cls.__table__()
        is_open = table.is_foreign & ~table.distributed & table.commit_state.in_(list(COMMITTED))
        is_open &= ~table.is_shared
        named, kept = table.named_by == web_user.id, []
        for Owner in map(Pool().get, MODELS.values()):
            owner = Owner.__table__()
            codes = owner.select(owner.code, where=owner.id.in_(Owner.administered(web_user)))
            # The first test adds nothing, but keeps PostgreSQL on the index if the codes are many.
            kept.append((table.named_for != Null) & table.named_for.in_(codes))
            other = Owner.__table__()
            is_lost = ~other.id.in_(Owner.administered_or_claimed(web_user))
            named &= ~Exists(
                other.select(other.id, where=(other.code == table.named_for) & is_lost)
            )
        kept.append(named)
        # With OR, the database would read every row.
        ids = Union(owned, *(table.select(table.id, where=is_open & each) for each in kept))
        return [("id", "in", ids)]

    def interested(self) -> list[WebUser]:
        return super().interested() + ([self.namer] if self.namer else [])

    def editability(self, web_user: WebUser | None) -> dict[str, list[str]]:
        if not self.is_kept_by(web_user):
            return super().editability(web_user)
        free = self._foreign_editable if self.may_be_edited_by(web_user) else ()
        others = [name for name in (*self._web_values, *self._web_lists) if name not in free]
        return {"editable": list(free), "add_only": [], "dispute_needed": others}

    @classmethod
    def expose_near(cls, records: list[Committable]) -> None:
        expose(foreign_near(records))

    def forbidden_edits(self, before: Facts, web_user: WebUser | None) -> list[str]:
        if not self.is_foreign:
            return super().forbidden_edits(before, web_user)
        free = self._foreign_editable if self.may_be_edited_by(web_user) else ()
        after = self.facts()
        return [name for name in after if before[name] != after[name] and name not in free]

    @classmethod
    def on_ownership_changed(cls, gained: list[Self], lost: list[Self]) -> None:
        super().on_ownership_changed(gained, lost)
        cls.set_status([record for record in gained if record.is_foreign], is_foreign=False)

    @classmethod
    def web_refer(cls, reader: Reader, value: object, field: str) -> Self:
        """A dict without a code names a new object. Somebody else's foreign one is duplicated."""
        if isinstance(value, dict) and not value.get("code"):
            for key in value:
                if key not in ("code", *cls._foreign_keys):
                    raise reader.refuse("unknown_field", f"{field}.{quoted(key)}")
            return cls.name_foreign(reader, cls.read_foreign(reader, value, field))
        record = super().web_refer(reader, value, field)
        if record.is_foreign and not record.is_kept_by(reader.web_user):
            return record.duplicate_for(reader)
        return record

    @classmethod
    def read_foreign(cls, reader: Reader, value: Entered, field: str) -> Values:
        """Return the values to store for an object that a web user names in `field`."""
        name = cls._name_field
        try:
            return cls.clean({name: value.get(name)}, reader.name)
        except RepertoireError as error:
            raise UserError(error.message, error.description.replace(":", f":{field}.")) from None

    @classmethod
    def name_foreign(cls, reader: Reader, values: Values) -> Self:
        record = cls.make_foreign(values | {"named_by": reader.web_user.id}, reader.web_user)
        reader.named.append(record)
        return record

    @classmethod
    def make_foreign(cls, values: Values, web_user: WebUser | None) -> Self:
        return cls.make_many_foreign([values], web_user)[0]

    @classmethod
    def make_many_foreign(cls, vlist: list[Values], web_user: WebUser | None) -> list[Self]:
        """Each is committed at once, in a revision of its own."""
        status = {"is_foreign": True, "hidden": True, "administrators": [("add", [])]}
        with changing(), internally(), exposing_together():
            records = cls.create([values | status for values in vlist])
            cls.publish_each({record: [record] for record in records}, "commit", web_user)
        return cls.browse(records)

    def duplicate_for(self, reader: Reader) -> Self:
        """Return the web user's own foreign object for this one. It has only public values."""
        first = self.duplicate_of or self
        theirs = [("named_by", "=", reader.web_user.id), ("is_foreign", "=", True)]
        made = self.search([("duplicate_of", "=", first.id), *theirs])
        made = [each for each in made if each.is_kept_by(reader.web_user)]
        values = {"duplicate_of": first.id}
        return made[0] if made else self.name_foreign(reader, self.public_values(reader) | values)

    def public_values(self, reader: Reader) -> Values:
        raise NotImplementedError

    def describe(self, web_user: WebUser | None) -> Answer:
        first = self.duplicate_of
        return super().describe(web_user) | {
            "foreign": bool(self.is_foreign),
            "duplicate_of": first.code if first and first.is_public else None,
        }

    @classmethod
    @without_check_access
    def web_remove(cls, web_user: WebUser, code: str) -> None:
        """Whoever may edit a foreign object may remove it, once nothing refers to it."""
        with changing(web_user):
            record = cls.owned(web_user, code)
            if not record.is_foreign:
                super().web_remove(web_user, code)
                return
            cls.touch([record.id])
            record.check_undisputed()
            is_needed = record.is_referred_to() or holds_shares(record)
            if is_needed or getattr(record, "originals", None):
                raise WorkflowError("in_use", record=record.display_name)
            with upheld(gettext("collecting_society.msg_reason_unused")):
                cls.delete([record])

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        alone = {"invisible": ~Eval("duplicates")}
        return [*super().view_attributes(), ("//group[@id='merge']", "states", alone)]

    def get_duplicates(self, name: str | None = None) -> list[int]:
        """Return the others of its group."""
        first = (self.duplicate_of or self).id
        group = [first, *self.search_ids([("duplicate_of", "=", first)])]
        return [each for each in group if each != self.id]

    def get_has_duplicates(self, name: str) -> bool:
        return self._leads_group()

    def _leads_group(self) -> bool:
        return bool(self.search([("duplicate_of", "=", self.id)], limit=1, order=[]))

    @classmethod
    def search_has_duplicates(cls, name: str, clause: Clause) -> Domain:
        table = cls.__table__()
        firsts = table.select(table.duplicate_of, where=table.duplicate_of != Null)
        return true_for(firsts, clause)

    def check_whole(self) -> None:
        super().check_whole()
        if (first := self.duplicate_of) and (first.duplicate_of or self._leads_group()):
            raise WorkflowError("invalid", "duplicate_of", "duplicate_chain", record=self.rec_name)

    def lead_group(self, others: list[Self]) -> None:
        """Become the first of these duplicates."""
        self.write([self], {"duplicate_of": None}, others, {"duplicate_of": self.id})

    @classmethod
    def delete(cls, records: list[Self]) -> None:
        """A group outlives its first."""
        with changing():
            for record in records:
                left = cls.search([("duplicate_of", "=", record.id)], order=[("id", "ASC")])
                if left := [each for each in left if each not in records]:
                    left[0].lead_group(left[1:])
            super().delete(records)

    def tidy_references(self) -> None:
        """Called once this object has taken over the references to another."""

    def absorb(self, duplicate: Self, reason: str) -> None:
        # Or whoever named this one could put their own email to the other's shares.
        if duplicate.is_shared or duplicate.named_by != self.named_by:
            self.set_status([self], is_shared=True)
        move_references(duplicate, self, reason)

    @classmethod
    @ModelView.button
    def merge(cls, records: list[Self]) -> None:
        """Keep each of these objects, in place of the unclaimed ones of its group."""
        for record in records:
            # One at a time, since the first may merge the second away.
            with changing():
                for kept in cls.existing([record.id]):
                    merge_group(kept)
