"""What a web user does with an artist, release or creation.

Each `web_` method takes the acting `web.user` record first (None for a visitor), checks what they
may do, names objects by code, and returns plain values. docs/repertoire-api.rst describes them.
"""

from contextlib import suppress
from typing import NamedTuple, Self

from sql import Select
from trytond.pool import Pool
from trytond.transaction import without_check_access

from ...common.entered import check_page, read_search_text, require_validated
from ...common.errors import WorkflowError, quoted
from ...common.savepoints import savepoint
from ...common.values import Answer, Domain, Entered, Page, Values, WebUser
from ...repertoire.change import changing
from ...repertoire.publicity import STATUS
from ..commits import free_edits
from ..commits.committable import COMMITTED, Committable
from ..commits.viewer import Viewer, references
from .reader import Reader, adding

# An answer may be sent back as an edit: these keys are then passed over.
ANSWER_ONLY = {*STATUS, "party", "artist_name", "public_fields", "editable", "add_only"}
ANSWER_ONLY |= {"dispute_needed", "dispute", "foreign", "duplicate_of", "still_uncommitted"}


class Trial(NamedTuple):
    """An object's text before and after an edit, and the committed objects that it writes to."""

    before: str
    after: str
    reached: list[Committable]


class ForWebUsers(Committable):
    _web_values: tuple[str, ...]  # Stored in the object itself; see `read_value`.
    _web_lists: tuple[str, ...]  # Each is replaced as a whole by a method `put_NAME`.

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._answer_only = set(ANSWER_ONLY)

    @classmethod
    def public_domain(cls) -> Domain:
        return [("commit_state", "in", COMMITTED), ("hidden", "=", False)]

    @classmethod
    def own_domain(cls, web_user: WebUser) -> Domain:
        """Match what `may_be_edited_by` allows."""
        return [("id", "in", cls.administered(web_user))]

    @classmethod
    def administered(cls, web_user: WebUser) -> Select:
        """Return a query for the ids of the objects that this web user administers."""
        table = cls.administrators.get_relation().__table__()
        owned = getattr(table, cls.administrators.origin)
        return table.select(owned, where=table.user == web_user.id)

    @classmethod
    def visible(cls, web_user: WebUser | None, code: object, field: str = "code") -> Self:
        """Return the record. A hidden object gives the same error as a missing one."""
        record = cls.by_code(code)
        if record and (
            (web_user and record.may_be_edited_by(web_user))
            or cls.search([("id", "=", record.id), cls.public_domain()], order=[])
        ):
            return record
        raise WorkflowError("not_found", field, value=quoted(code))

    @classmethod
    def owned(cls, web_user: WebUser, code: object) -> Self:
        """Return the record, if this web user may edit it."""
        require_validated(web_user)
        record = cls.visible(web_user, code)
        if not record.may_be_edited_by(web_user):
            if record.may_be_disputed_by(web_user):
                why = "distributed" if record.distributed else "shared"
                raise WorkflowError("dispute_needed", None, why, record=record.rec_name)
            raise WorkflowError("forbidden", record=record.display_name)
        return record

    def may_be_disputed_by(self, web_user: WebUser | None) -> bool:
        """Whether this web user may ask for a change or the deletion. Others claim it first."""
        return self.is_administered_by(web_user)

    @classmethod
    def web_refer(cls, reader: Reader, value: object, field: str) -> Self:
        """Return the object that a value in `field` names: a code, or a dict with one."""
        code = value.get("code") if isinstance(value, dict) else value
        return cls.visible(reader.web_user, code, field)

    def editability(self, web_user: WebUser | None) -> dict[str, list[str]]:
        """Say which fields can be edited now, which can only grow, and which need a dispute."""
        names = [*self._web_values, *self._web_lists]
        if web_user is None or not self.may_be_edited_by(web_user):
            return {"editable": [], "add_only": [], "dispute_needed": []}
        if not self.is_committed:
            return {"editable": names, "add_only": [], "dispute_needed": []}
        free, growing = self._free_edits, self._add_only
        return {
            "editable": [name for name in names if name in free | growing],
            "add_only": [name for name in names if name in growing],
            "dispute_needed": [name for name in names if name not in free | growing],
        }

    def describe(self, web_user: WebUser | None) -> Answer:
        """Return what this web user may see of an object that is visible to them."""
        viewer = Viewer(web_user)
        values = {
            "code": self.code,
            **self.shown_values(viewer),
            "commit_state": self.commit_state,
            "claim_state": self.claim_state,
            "revision": self.revision_entry and self.revision_entry.revision.hash,
            "review_reason": self.review_reason,
            "distributed": bool(self.distributed),
        }
        declared = self._publicity
        return {
            **viewer.show(self, values, viewer.sees_all_of(self)),
            "public_fields": [name for name in declared if declared[name]],
            **self.editability(web_user),
        }

    def summary(self) -> dict[str, str]:
        return {"code": self.code, "name": self.display_name}

    @classmethod
    @without_check_access
    def web_get(cls, web_user: WebUser | None, code: str) -> Answer:
        return cls.visible(web_user, code).describe(web_user)

    @classmethod
    @without_check_access
    def web_find(
        cls,
        web_user: WebUser | None,
        text: str = "",
        offset: int = 0,
        limit: int = 50,
        domain: Domain | None = None,
    ) -> Page:
        """Return the total and one page, oldest first. `domain` must not come from a client."""
        text = read_search_text(text)
        check_page(offset, limit)
        wanted = [cls.text_domain(text), domain or []]
        # One query with OR would read every row. Each of these two can use its index.
        public = [wanted, cls.public_domain()]
        ids = cls.search_ids(public, offset + limit + 1)
        total = cls.search(public, count=True) if len(ids) > offset + limit else len(ids)
        if web_user:
            own = [wanted, cls.own_domain(web_user)]
            hidden = set(cls.search_ids(own)) - set(cls.search_ids([own, cls.public_domain()]))
            ids, total = sorted({*ids, *hidden}), total + len(hidden)
        page = cls.browse(ids[offset : offset + limit])
        return {"total": total, "items": [record.describe(web_user) for record in page]}

    @classmethod
    @without_check_access
    def web_add(cls, web_user: WebUser, values: Entered) -> Answer:
        return cls.add_as(web_user, values).describe(web_user)

    @classmethod
    def add_as(cls, web_user: WebUser, values: Entered) -> Self:
        """Create a draft that this web user and the administrators of its artist administer."""
        require_validated(web_user)
        cls._check_keys(values)
        with changing(web_user):
            reader = Reader(cls, web_user, None, values.get(cls._name_field))
            stored = cls._read_values(reader, dict.fromkeys(cls._web_required) | values)
            (record,) = cls.create([cls.with_owners(web_user, stored)])
            record._put_lists(reader, {name: value for name, value in values.items() if value})
        return cls(record.id)

    @classmethod
    def with_owners(cls, web_user: WebUser, values: Values) -> Values:
        owners = [web_user]
        if values.get("artist"):
            owners += cls.artist.get_target()(values["artist"]).administrators
        return values | {"administrators": adding(owners)}

    @classmethod
    @without_check_access
    def web_edit(cls, web_user: WebUser, code: str, values: Entered) -> Answer:
        """Change the fields that `values` names. A list replaces the whole list."""
        with changing(web_user):
            record = cls.owned(web_user, code)
            record.apply(web_user, values)
        return cls(record.id).describe(web_user)

    def apply(self, web_user: WebUser, values: Entered) -> None:
        """Write a web user's values, without asking whether the object is theirs."""
        self._check_keys(values)
        with changing(web_user):
            self.touch([self.id])
            reader = Reader(type(self), web_user, self, None)
            stored = self.clean(self._read_values(reader, values), self.display_name)
            held = {name: getattr(self, name) for name in stored}
            if new := {n: v for n, v in stored.items() if v != getattr(held[n], "id", held[n])}:
                self.write([self], new)
            self._put_lists(reader, values)

    @without_check_access
    def uphold_edit(self, web_user: WebUser, values: Entered, reason: str) -> None:
        """Apply an edit that the commit forbids, as a new revision in this web user's name."""
        with changing(web_user), free_edits.upheld(reason):
            self.apply(web_user, values)

    @without_check_access
    def trial(self, web_user: WebUser, values: Entered) -> Trial:
        """Say what `uphold_edit` would do, and store nothing.

        It raises what the edit would raise. Call it outside of `changing()`.
        """
        before = self.render_for_dispute()
        with suppress(_Tried), savepoint():
            with changing(web_user) as change, free_edits.upheld(""):
                self.apply(web_user, values)
                committed = {
                    model: [each for each, remembered in found.items() if remembered]
                    for model, found in change.touched.items()
                }
            after = type(self)(self.id).render_for_dispute()
            raise _Tried
        reached = [x for model, ids in committed.items() for x in Pool().get(model).existing(ids)]
        return Trial(before, after, reached)

    def try_edit(self, web_user: WebUser, values: Entered) -> tuple[str, str]:
        return self.trial(web_user, values)[:2]

    def changed_by_edit(self, web_user: WebUser, values: Entered) -> list[Committable]:
        return self.trial(web_user, values).reached

    @classmethod
    @without_check_access
    def web_remove(cls, web_user: WebUser, code: str) -> None:
        with changing(web_user):
            cls.delete([cls.owned(web_user, code)])

    @classmethod
    @without_check_access
    def web_commit_preview(cls, web_user: WebUser, code: str) -> Answer:
        """Say what a commit would publish, and which drafts it would name but leave hidden."""
        pending = cls.owned(web_user, code).to_commit(web_user)
        named = {each.record for record in pending for each in references(record.facts())}
        left = [r for r in named - set(pending) if not r.is_committed]
        return {
            "objects": [record.summary() for record in pending],
            "contents": [
                {"uuid": content.uuid, "name": content.name}
                for record in pending
                for content in getattr(record, "contents", ())
            ],
            "still_uncommitted": [
                record.summary()
                for record in sorted(left, key=lambda each: each.code)
                if record.may_be_edited_by(web_user)
            ],
        }

    @classmethod
    @without_check_access
    def web_commit(cls, web_user: WebUser, code: str) -> Answer:
        with changing(web_user):
            record = cls.owned(web_user, code)
            record.commit_as(web_user)
        members = (x for x in getattr(record, "members", ()) if x.may_be_edited_by(web_user))
        left = [member.summary() for member in members if not member.is_committed]
        return cls(record.id).describe(web_user) | ({"still_uncommitted": left} if left else {})

    @classmethod
    @without_check_access
    def web_revisions(cls, web_user: WebUser, code: str) -> list[Answer]:
        """Return the revisions that hold this object, newest first."""
        return [revision.describe(web_user) for revision in cls.owned(web_user, code).revisions]

    @classmethod
    @without_check_access
    def web_history(cls, web_user: WebUser, code: str, offset: int = 0, limit: int = 50) -> Page:
        """Return one page of its revisions, newest first, each with this object's text alone."""
        check_page(offset, limit)
        own = [("code", "=", cls.owned(web_user, code).code)]
        Entry = Pool().get("repertoire.revision.entry")
        entries = Entry.search(own, offset, limit, [("id", "DESC")]) if limit else []
        items = [entry.describe(web_user) for entry in entries]
        return {"total": Entry.search(own, count=True), "items": items}

    @classmethod
    def read_value(cls, reader: Reader, name: str, value: object) -> object:
        """Return what to store for one of `_web_values`. Texts are cleaned when written."""
        if name in cls._web_required and (value is None or value == ""):
            raise reader.refuse("required", name)
        return value

    @classmethod
    def _read_values(cls, reader: Reader, values: Entered) -> Values:
        return {n: cls.read_value(reader, n, values[n]) for n in cls._web_values if n in values}

    def _put_lists(self, reader: Reader, values: Entered) -> None:
        for name in self._web_lists:
            if name in values:
                getattr(self, f"put_{name}")(reader, values[name])
        reader.finish(self)

    @classmethod
    def _check_keys(cls, values: object) -> None:
        if not isinstance(values, dict):
            raise WorkflowError("invalid", "values", "not_a_dict")
        for key in values:
            if key not in {*cls._web_values, *cls._web_lists, *cls._answer_only}:
                raise WorkflowError("unknown_field", quoted(key))


class _Tried(Exception):
    """Leaves a savepoint, so that it is taken back."""
