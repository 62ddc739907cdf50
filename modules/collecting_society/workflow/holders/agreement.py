"""A publisher takes a part of a writer's share, and a sub-publisher a part of a publisher's."""

from collections import defaultdict
from dataclasses import replace
from datetime import date
from decimal import Decimal
from itertools import product
from typing import Self

from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.searchers import searching
from trytond.pool import Pool
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from ...common.errors import WorkflowError
from ...common.refusals import read_all
from ...common.values import Answer, Domain, Entered, Values, WebUser
from ...common.write_once import internally, is_internal
from ...repertoire.change import changing
from ...repertoire.derivation import OF_WORK
from ...repertoire.registered import Registered
from ...repertoire.right import SHARE_PLACES
from ...repertoire.territory import places_of_codes
from ..commits.viewer import Viewer
from ..editing.reader import Reader, adding
from .declaration import COUNTS, IN_FORCE, REQUESTED, Declaration, named
from .scope import ONCE_ANSWERED, SCOPE_KEYS, Scoped

KEYS = ("writer", "publisher", "share", "works", *SCOPE_KEYS)


class Agreement(Scoped, Declaration):
    __name__ = "repertoire.agreement"
    __string__ = "Publishing Agreement"
    _letter = "G"
    _owners = ("writer",)

    writer = fields.Many2One(
        "repertoire.artist",
        "Writer",
        required=True,
        ondelete="CASCADE",
        states=ONCE_ANSWERED,
        help="Who gives a part of their share. For a sub-publisher, this is the publisher.",
    )
    publisher = fields.Many2One(
        "repertoire.artist", "Publisher", required=True, ondelete="RESTRICT", states=ONCE_ANSWERED
    )
    share = fields.Numeric(
        "Part (%)",
        digits=(None, SHARE_PLACES),
        required=True,
        states=ONCE_ANSWERED,
        help="Of the writer's share in the composition and the lyrics.",
    )
    whole_catalogue = fields.Boolean(
        "Whole Catalogue", states=ONCE_ANSWERED, help="All of the writer's works, also later ones."
    )
    works = fields.Many2Many(
        "repertoire.agreement-repertoire.creation",
        "agreement",
        "creation",
        "Works",
        states=ONCE_ANSWERED | {"invisible": Eval("whole_catalogue", False)},
    )

    search_rec_name = searching("code", "writer.rec_name", "publisher.rec_name")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.publisher, Index.Range())))

    @classmethod
    def default_whole_catalogue(cls) -> bool:
        return True

    @property
    def beneficiaries(self) -> list[Registered]:
        return [self.publisher]

    @property
    def work_codes(self) -> frozenset[str] | None:
        """None stands for the whole catalogue."""
        return None if self.whole_catalogue else frozenset(work.code for work in self.works)

    @classmethod
    def validate(cls, agreements: list[Self]) -> None:
        super().validate(agreements)
        for agreement in agreements:
            agreement.check_scope()
            if not 0 < agreement.share <= 100:
                raise WorkflowError("invalid", "share", "agreement_share")
            if agreement.writer == agreement.publisher:
                raise WorkflowError("invalid", "publisher", "agreement_oneself")

    def check_enactable(self) -> None:
        if not (self.whole_catalogue or self.works):
            raise WorkflowError("required", "works", "agreement_works")
        self.writer.check_not_succeeded()
        rivals: Domain = [("writer", "=", self.writer.id), COUNTS]
        if not self.whole_catalogue:
            rivals.append(["OR", ("whole_catalogue", "=", True), ("works", "in", self.works)])
        by_work = defaultdict(list)
        for other in self.search(rivals):
            for code in [None] if other.whole_catalogue else other.work_codes:
                by_work[code].append(other)
        general = by_work.pop(None, [])
        for code in self.work_codes or [None, *by_work]:
            if (total := self._highest_sum([*general, *by_work.get(code, ())])) > 100:
                names = {"record": self.writer.display_name, "total": f"{total.normalize():f}"}
                raise WorkflowError("shares_exceeded", "share", "agreements_exceed", **names)

    def _highest_sum(self, others: list[Self]) -> Decimal:
        total = self.share + sum(other.share for other in others)
        if total <= 100:
            return total
        own, parts = self.scope, [(each.scope, each.share) for each in (self, *others)]
        uses = product(
            {None, *(code for scope, _ in parts for code in scope.categories)},
            places_of_codes(code for scope, _ in parts for code in scope.areas),
            {scope.start for scope, _ in parts},
        )
        sums = (
            sum(x for scope, x in parts if scope.covers(*use)) for use in uses if own.covers(*use)
        )
        return Decimal(max(sums, default=0))

    @classmethod
    @ModelView.button
    def confirm(cls, agreements: list[Self]) -> None:
        """Staff decide for a writer who cannot. Any other is asked."""
        with changing():
            for agreement in cls.take(agreements):
                if agreement.writer.is_spoken_for_by(None):
                    agreement.enact(None)
                else:
                    agreement.check_enactable()
                    agreement.tell(REQUESTED, agreement.requested_by)
                    label = gettext("collecting_society.msg_writer_is_asked")
                    cls.notify_user([agreement], "tryton-info", label, agreement.writer.name)

    def check_end_by_staff(self, day: date | None) -> None:
        self.check_end(day)
        if not self.may_be_ended_by(None):
            raise WorkflowError("dispute_needed", "end_date", "agreement_theirs", record=self.code)
        self.tell("ended", None)

    def may_be_ended_by(self, *actors: WebUser | None) -> bool:
        """Heirs speak for a publisher whose shares they have."""
        losing = [x for x in self.living_on_it() if x != self.writer and not x.succession()]
        return all(any(map(each.is_spoken_for_by, actors)) for each in losing)

    def check_end(self, day: date | None) -> None:
        if day is None or day >= self.scope.end:
            raise WorkflowError("invalid", "end_date", "agreement_end", record=self.code)

    def end_on(self, day: date, actor: WebUser | None) -> None:
        """The share goes back to the writer after this day."""
        if day < self.scope.start:
            self.make_void([self])
            return
        with internally():
            self.write([self], {"end_date": day})
        self.tell("ended", actor)

    @classmethod
    def concerning(cls, artist_ids: list[int]) -> Domain:
        return ["OR", ("writer", "in", artist_ids), ("publisher", "in", artist_ids)]

    @classmethod
    @without_check_access
    def web_add(cls, web_user: WebUser, values: Entered) -> Answer:
        """A writer's own counts at once. A publisher's waits for the writer."""
        reader = cls.reader_for(web_user, values, KEYS)
        with changing(web_user):
            agreement = cls._read(reader, values)
            if same := agreement._made_before():
                with internally():
                    cls.delete([agreement])
                return same.describe(web_user)
            if agreement.writer.signatory == web_user:
                agreement.enact(web_user)
            else:
                # Whether it fits is for the writer to learn: their other agreements are private.
                Pool().get("repertoire.request").count(web_user)
                agreement.tell(REQUESTED, web_user)
        return cls(agreement.id).describe(web_user)

    @classmethod
    def ask_for_further(cls, web_user: WebUser, values: Entered) -> bool:
        """Request one for those of the works that have never had one on these terms."""
        with changing(web_user), internally():
            agreement = cls._read(cls.reader_for(web_user, values, KEYS), values)
            alike = [(x, "=", getattr(agreement, x)) for x in ("writer", "publisher", "share")]
            known = set()
            for other in cls.search([*alike, ("id", "!=", agreement.id)]):
                # It may have been ended early since.
                if replace(other.scope, end=date.max) == replace(agreement.scope, end=date.max):
                    known |= set(agreement.works if other.whole_catalogue else other.works)
            if known >= set(agreement.works):
                cls.delete([agreement])
                return False
            cls.write([agreement], {"works": [("remove", list(map(int, known)))]})
            agreement.tell(REQUESTED, web_user)
            return True

    @classmethod
    def _read(cls, reader: Reader, values: Entered) -> Self:
        web_user, Artist = reader.web_user, Pool().get("repertoire.artist")
        read = read_all(
            writer=lambda: Artist.visible(
                web_user, reader.required(values.get("writer"), "writer"), "writer"
            ),
            publisher=lambda: reader.object(Artist.__name__, values.get("publisher"), "publisher"),
            share=lambda: reader.share(reader.required(values.get("share"), "share"), "share"),
            works=lambda: _read_works(reader, values.get("works")),
            scope=lambda: cls.read_scope(reader, values),
        )
        writer, publisher, share, works, scope = read.values()
        if not any(each.is_represented_by(web_user) for each in (writer, publisher)):
            raise WorkflowError("forbidden", "writer", "not_representing", value=writer.code)
        if not (publisher.revision_entry or writer.is_represented_by(web_user)):
            raise WorkflowError("not_committed", "publisher", record=publisher.name)
        stored: Values = {"writer": writer.id, "publisher": publisher.id, "share": share}
        stored |= {"whole_catalogue": not works, "works": adding(map(_work_of, works))}
        stored |= scope | {"requested_by": web_user.id}
        with internally():
            (agreement,) = cls.create([stored])
        reader.finish(writer)
        return agreement

    def _made_before(self) -> Self | None:
        alike: Domain = [(n, "=", getattr(self, n)) for n in ("writer", "publisher", "share")]
        alike += [("id", "!=", self.id), ("state", "in", [REQUESTED, IN_FORCE])]
        alike += [("works", "=", work.id) for work in self.works[:1]]
        terms = self.scope, self.work_codes
        return next((x for x in self.search(alike) if (x.scope, x.work_codes) == terms), None)

    @classmethod
    @without_check_access
    def web_accept(cls, web_user: WebUser, code: str) -> Answer:
        with changing(web_user):
            (agreement,) = cls.take([cls.seen_by(web_user, code)])
            agreement.require_grantor(web_user)
            if agreement.writer.signatory != web_user:
                raise WorkflowError("forbidden", None, "not_signatory", value=agreement.writer.code)
            agreement.enact(web_user)
        return cls(agreement.id).describe(web_user)

    @classmethod
    @without_check_access
    def web_end(cls, web_user: WebUser, code: str, day: object = None) -> Answer:
        """The publisher gives the share back. If others would lose by it, that takes a dispute."""
        reader = cls.reader_for(web_user, {}, ())
        with changing(web_user):
            (agreement,) = cls.take([cls.seen_by(web_user, code)], IN_FORCE)
            last = reader.day(day, "end_date") or Pool().get("ir.date").today()
            agreement.check_end(last)
            if not agreement.may_be_ended_by(web_user):
                raise WorkflowError("dispute_needed", "end_date", "agreement_theirs", record=code)
            agreement.end_on(last, web_user)
        return cls(agreement.id).describe(web_user)

    def describe(self, web_user: WebUser) -> Answer:
        name_of = Viewer(web_user).name_of
        works = [{"code": work.code, "name": name_of(work)} for work in self.works]
        return (
            super().describe(web_user)
            | named("publisher", self.publisher)
            | {
                "share": f"{self.share.normalize():f}",
                "works": None if self.whole_catalogue else works,
            }
            | self.shown_scope()
        )


def _read_works(reader: Reader, codes: object) -> list[Registered]:
    """An empty list is refused, so that it does not give away the whole catalogue."""
    Creation = Pool().get("repertoire.creation")
    works = reader.rows(codes, "works", lambda x: Creation.visible(reader.web_user, x, "works"))
    if codes is not None and not works:
        raise WorkflowError("required", "works", "agreement_works")
    return works


def _work_of(creation: Registered) -> Registered:
    """Whoever names a further recording of a song means its work."""
    links = creation.originals
    is_recording = len(links) == 1 and links[0].kind in OF_WORK
    states_own = any(right.right_type == "copyright" for right in creation.rights)
    return _work_of(links[0].original) if is_recording and not states_own else creation


class AgreementWork(ModelSQL):
    __name__ = "repertoire.agreement-repertoire.creation"

    agreement = fields.Many2One(
        "repertoire.agreement", "Agreement", required=True, ondelete="CASCADE"
    )
    creation = fields.Many2One("repertoire.creation", "Work", required=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        unique = Unique(table, table.agreement, table.creation)
        cls._sql_constraints += [("unique", unique, "collecting_society.msg_repertoire_twice")]
        cls._sql_indexes.add(Index(table, (table.creation, Index.Range())))

    @classmethod
    def check_modification(
        cls, mode: str, rows: list[Self], values: Values | None = None, external: bool = False
    ) -> None:
        super().check_modification(mode, rows, values=values, external=external)
        gone = Transaction().delete_records
        for row in rows if not is_internal() else ():
            if row.creation.id not in gone["repertoire.creation"]:
                row.agreement.check_editable(mode)
            if moved := (values or {}).get("agreement"):
                type(row.agreement)(moved).check_editable(mode)
