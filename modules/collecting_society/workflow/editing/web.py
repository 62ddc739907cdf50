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
from ...common.paging import NEWEST_FIRST, page_of
from ...common.refusals import Refusals
from ...common.savepoints import savepoint
from ...common.values import Answer, Domain, Entered, Page, Values, WebUser
from ...repertoire.change import changing
from ...repertoire.publicity import STATUS
from ..commits import free_edits
from ..commits.committable import COMMITTED, Before, Committable
from ..commits.evidence import sha256
from ..commits.preview import commit_as_seen
from ..commits.viewer import Viewer
from . import finding
from .committing import describe_commit, drafts_named
from .reader import MAX_ITEMS, Reader, adding

# An answer may be sent back as an edit: these keys are then passed over.
ANSWER_ONLY = {*STATUS, "party", "artist_name", "public_fields", "editable", "add_only"}
ANSWER_ONLY |= {"dispute_needed", "dispute", "foreign", "duplicate_of", "still_uncommitted"}
ANSWER_ONLY |= {"version", "consent_needed"}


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
        cls._filters = dict(finding.FILTERS[cls.__name__])
        cls._sortings = dict(finding.SORTINGS[cls.__name__])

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

    def is_veiled_from(self, web_user: WebUser | None) -> bool:
        """Whether this web user sees no private field, although they may edit it."""
        return False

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
        gaps = {name for name in self._fill_only if not getattr(self, name)}
        free, growing = self._free_edits | gaps, self._add_only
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
            "version": self.version_for(web_user),
            "consent_needed": [],
            **self.editability(web_user),
        }

    def version_for(self, web_user: WebUser | None) -> str | None:
        """It hashes only what they see, so nothing else can be guessed from it."""
        if web_user is None or not self.may_be_edited_by(web_user):
            return None
        return sha256(self.render(Viewer(web_user), True))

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
        filters: Entered | None = None,
        order: str | None = None,
    ) -> Page:
        """Return the total and one page, oldest first. `domain` must not come from a client."""
        text = read_search_text(text)
        check_page(offset, limit)
        wanted = [cls.text_domain(text), domain or [], cls.filtered(web_user, filters)]
        # One query with OR would read every row. Each of these two can use its index.
        public = [wanted, cls.public_domain()]
        ids = cls.search_ids(public, offset + limit + 1)
        total = cls.search(public, count=True) if len(ids) > offset + limit else len(ids)
        if web_user:
            own = [wanted, cls.own_domain(web_user)]
            hidden = set(cls.search_ids(own)) - set(cls.search_ids([own, cls.public_domain()]))
            ids, total = sorted({*ids, *hidden}), total + len(hidden)
        if order is None:
            page = cls.browse(ids[offset : offset + limit])
        else:
            visible = ["OR", public, own] if web_user else public
            page = cls.browse(finding.sorted_ids(cls, visible, order, offset, limit))
        return {"total": total, "items": [record.describe(web_user) for record in page]}

    @classmethod
    @without_check_access
    def web_mine(
        cls,
        web_user: WebUser,
        text: str,
        offset: int,
        limit: int,
        filters: Entered | None = None,
        order: str | None = None,
    ) -> Page:
        """As `web_find`, among their own. All of those are visible, so one search will do."""
        text = read_search_text(text)
        check_page(offset, limit)
        own = [cls.text_domain(text), cls.filtered(web_user, filters), cls.own_domain(web_user)]
        ids = finding.sorted_ids(cls, own, "created" if order is None else order, 0, None)
        page = cls.browse(ids[offset : offset + limit])
        return {"total": len(ids), "items": [record.describe(web_user) for record in page]}

    @classmethod
    def filtered(cls, web_user: WebUser | None, filters: object) -> Domain:
        return finding.filter_domain(Reader(cls, web_user, None, None), filters)

    @classmethod
    @without_check_access
    def web_add(cls, web_user: WebUser, values: Entered) -> Answer:
        return cls.add_as(web_user, values).describe(web_user)

    @classmethod
    def add_as(cls, web_user: WebUser, values: Entered) -> Self:
        """Create a draft that this web user and the administrators of its artist administer."""
        require_validated(web_user)
        refusals = cls._check_keys(values)
        with changing(web_user):
            reader = Reader(cls, web_user, None, values.get(cls._name_field))
            stored = cls._read_values(reader, dict.fromkeys(cls._web_required) | values, refusals)
            stored |= {name: cls.stand_in(name) for name in cls._web_required if name not in stored}
            (record,) = cls.create([cls.with_owners(web_user, stored)])
            record._put_lists(reader, {name: v for name, v in values.items() if v}, refusals)
        return cls(record.id)

    @classmethod
    def with_owners(cls, web_user: WebUser, values: Values) -> Values:
        owners = [web_user]
        if values.get("artist"):
            owners += cls.artist.get_target()(values["artist"]).administrators
        return values | {"administrators": adding(owners)}

    @classmethod
    @without_check_access
    def web_edit(
        cls, web_user: WebUser, code: str, values: Entered, version: str | None = None
    ) -> Answer:
        """Change the fields that `values` names. A list replaces the whole list."""
        with changing(web_user):
            record = cls.owned(web_user, code)
            if version is not None and not record._is_as_seen(web_user, version):
                raise WorkflowError("stale", "version", record=record.display_name)
            record.apply(web_user, values)
        return cls(record.id).describe(web_user)

    def _is_as_seen(self, web_user: WebUser, version: object) -> bool:
        self.touch([self.id])
        return type(self)(self.id).version_for(web_user) == version

    def apply(self, web_user: WebUser, values: Entered) -> None:
        """Write a web user's values, without asking whether the object is theirs."""
        refusals = self._check_keys(values)
        with changing(web_user):
            self.touch([self.id])
            reader = Reader(type(self), web_user, self, None)
            stored = self._read_values(reader, values, refusals)
            held = {name: getattr(self, name) for name in stored}
            if new := {n: v for n, v in stored.items() if v != getattr(held[n], "id", held[n])}:
                with refusals.noting():
                    self.write([self], new)
            self._put_lists(reader, values, refusals)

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
    def web_commit_preview(
        cls, web_user: WebUser, code: str, leaving_out: list[str] | None = None
    ) -> Answer:
        """Say what a commit would publish, and which drafts it would name but leave hidden."""
        subject = cls.owned(web_user, code)
        return describe_commit(subject, web_user, drafts_named(subject, web_user, leaving_out))

    @classmethod
    @without_check_access
    def web_commit(
        cls,
        web_user: WebUser,
        code: str,
        version: str | None = None,
        leaving_out: list[str] | None = None,
    ) -> Answer:
        """The version is the preview's. The object's own will do if nothing else is committed."""
        with changing(web_user):
            record = cls.owned(web_user, code)
            skipped = drafts_named(record, web_user, leaving_out)
            if version is None or (
                record._is_as_seen(web_user, version)
                and set(record.to_commit(web_user, skipped)) <= {record}
            ):
                record.commit_as(web_user, skipped)
            else:
                commit_as_seen(record, web_user, version, skipped)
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
        own = [("code", "=", cls.owned(web_user, code).code)]
        Entry = Pool().get("repertoire.revision.entry")
        total, entries = page_of(Entry, own, offset, limit, NEWEST_FIRST)
        return {"total": total, "items": [entry.describe(web_user) for entry in entries]}

    @classmethod
    def read_value(cls, reader: Reader, name: str, value: object) -> object:
        """Return what to store for one of `_web_values`. Texts are cleaned when written."""
        if name in cls._web_required and (value is None or value == ""):
            raise reader.refuse("required", name)
        return value

    @classmethod
    def stand_in(cls, name: str) -> object:
        """Replace a required value that was refused, so that the lists can still be judged."""
        return "?"

    @classmethod
    def _read_values(cls, reader: Reader, values: Entered, refusals: Refusals) -> Values:
        read: Values = {}
        stored: Values = {}
        for name in filter(values.__contains__, cls._web_values):
            with refusals.noting():
                read[name] = cls.read_value(reader, name, values[name])
        for name, value in read.items():
            with refusals.noting():
                stored |= cls.clean({name: value}, reader.name)
        return stored

    def _put_lists(self, reader: Reader, values: Entered, refusals: Refusals) -> None:
        """This is the last step, so it raises what all have found."""
        for name in filter(values.__contains__, self._web_lists):
            with refusals.noting():
                getattr(self, f"put_{name}")(reader, values[name])
        if refusals.first:
            self._judge_early(refusals, reader.web_user)
        refusals.raise_first()
        reader.finish(self)

    def _judge_early(self, refusals: Refusals, web_user: WebUser) -> None:
        """Add what the end of the change would have refused."""
        with changing() as change:
            before = change.touched[self.__name__].get(self.id)
        with refusals.noting_other_fields():
            self.check_whole()
        if isinstance(before, Before):
            with refusals.noting_other_fields():
                self.check_edit(before, web_user)

    @classmethod
    def _check_keys(cls, values: object) -> Refusals:
        if not isinstance(values, dict):
            raise WorkflowError("invalid", "values", "not_a_dict")
        refusals, known = Refusals(), {*cls._web_values, *cls._web_lists, *cls._answer_only}
        for key in [key for key in values if key not in known][:MAX_ITEMS]:
            refusals.add(WorkflowError("unknown_field", quoted(key)))
        return refusals


class _Tried(Exception):
    """Leaves a savepoint, so that it is taken back."""
