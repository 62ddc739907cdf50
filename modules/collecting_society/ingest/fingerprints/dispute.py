"""Disputes about who made a recording: what they add to contents, creations and disputes."""

from collections.abc import Iterable
from typing import Self

from sql import Null
from trytond.i18n import gettext
from trytond.model import ModelSQL, fields
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval
from trytond.transaction import Transaction, without_check_access

from society_storage.stages import REJECTED, UPLOADED

from ...common.errors import WorkflowError
from ...common.savepoints import savepoint
from ...common.values import Domain, Values, WebUser
from ...repertoire.change import changing
from ...repertoire.registered import Registered
from ...workflow.commits.free_edits import upheld
from ...workflow.disputes.dispute import OPEN, RESOLVED
from .dispute_cases import AboutRecording, Authorship, SameRecording

COLLISIONS = ("checksum_collision", "fingerprint_collision")


class Content(metaclass=PoolMeta):
    __name__ = "archiving.content"

    is_disputed = fields.Function(
        fields.Boolean("Disputed", help="An open dispute is about it, as duplicate or original."),
        "get_is_disputed",
    )

    @without_check_access
    def get_is_disputed(self, name: str) -> bool:
        about = ["OR", ("object", "=", str(self)), ("original", "=", self.id)]
        collisions = Pool().get("archiving.content.collision").search([("original", "=", self.id)])
        about.append(("object", "in", [str(each.content) for each in collisions]))
        return bool(Pool().get("repertoire.dispute").search([OPEN, about], limit=1))

    @classmethod
    def on_modification(
        cls, mode: str, contents: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, contents, field_names=field_names)
        if mode == "delete":
            Pool().get("repertoire.dispute").forget_objects(contents)

    def check_is_duplicate(self, field: str | None = None) -> None:
        if self.processing_state != REJECTED or self.rejection_reason not in COLLISIONS:
            raise WorkflowError("not_a_duplicate", field, record=self.rec_name)

    @without_check_access
    def keep_as_version(self, web_user: WebUser) -> None:
        """Process a duplicate of the uploader's own recording again, as a further version."""
        with savepoint():
            Pool().get("repertoire.job").take_turn(self)
            content = type(self)(self.id)
            if web_user is None or content.uploader != web_user or content.is_deleted:
                raise WorkflowError("not_found", "uuid", value=content.uuid)
            content.check_is_duplicate()
            original = content.duplicate_of
            if original and original.is_deleted:
                original = None
            if original and original.uploader != web_user:
                raise WorkflowError("dispute_needed", None, "not_own_version", record=self.rec_name)
            self.write([content], {"version_of": original and original.id})
            self.process_again([content])

    def versions(self) -> list[Self]:
        """Return this content and all that its uploader keeps as versions of the same recording."""
        found, level = {self}, [self]
        while level:
            near = self.search([("version_of", "in", level)]) + [c.version_of for c in level]
            level = list({c for c in near if c and c.uploader == self.uploader} - found)
            found.update(level)
        return sorted(found, key=int)

    def forfeit(self, winner: Self, reason: str) -> None:
        """Take the recording from its uploader. Its bytes stay, under a tombstone."""
        with changing(), upheld(reason):
            for creation in self.creations:
                creation.write([creation], {"contents": [("remove", [self.id])]})
        # Discarding would erase a file in these states.
        if self.processing_state not in (UPLOADED, REJECTED) and not self.is_deleted:
            self.discard()
        self.withdraw(in_favour_of=winner)
        self.write([self], {"lost_to": winner.id})


class Dispute(metaclass=PoolMeta):
    __name__ = "repertoire.dispute"

    original = fields.Many2One(
        "archiving.content",
        "Original",
        readonly=True,
        ondelete="SET NULL",
        states={"invisible": ~Eval("original")},
        help="The earlier upload that the disputed content matches.",
    )

    later_wins = fields.Boolean(
        "The Later Uploader Made It",
        states={"invisible": Eval("case") != SameRecording.name, "readonly": RESOLVED},
        help="Upholding then takes the earlier recording away, not the later one.",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.add_case(Authorship)
        cls.add_case(SameRecording)
        cls.object.selection.append(("archiving.content", "Content"))
        cls._written_by_staff = cls._written_by_staff | {"later_wins"}

    @classmethod
    def __register__(cls, module: str) -> None:
        """Release 8.0.0 did not note to whom a recording was lost."""
        super().__register__(module)
        table, content = cls.__table__(), Pool().get("archiving.content").__table__()
        cursor = Transaction().connection.cursor()
        decided = (table.outcome == "upheld") & (table.original != Null) & (table.object != Null)
        cursor.execute(
            *table.select(table.original, table.object, table.case, table.later_wins, where=decided)
        )
        for earlier, reference, case, later_wins in cursor.fetchall():
            later = int(reference.rpartition(",")[2])
            is_laters = later_wins or case == Authorship.name
            loser, winner = (earlier, later) if is_laters else (later, earlier)
            unnoted = (content.id == loser) & (content.lost_to == Null)
            cursor.execute(*content.update([content.lost_to], [winner], where=unnoted))

    @classmethod
    def open_for_match(cls, pair: ModelSQL) -> Self:
        earlier, later = pair.lower.content, pair.higher.content
        motivation = gettext(
            "collecting_society.msg_match_motivation", confidence=pair.confidence, speed=pair.speed
        )
        values = {"case": SameRecording.name, "object": str(later), "original": earlier.id}
        return cls.file(earlier.uploader, motivation, values | {"opened_by": Transaction().user})

    def with_respondents(self, further: Iterable[WebUser] = ()) -> Values:
        matter = self.matter
        noted = matter.noted_songs() if isinstance(matter, AboutRecording) else {}
        return super().with_respondents(further) | noted

    @classmethod
    def about(cls, records: list[Registered]) -> Domain:
        """Few disputes about a recording are open, and only each knows all of its songs."""
        codes = {record.code for record in records if record.__name__ == "repertoire.creation"}
        recordings = cls.search([OPEN, ("original", "!=", None)], order=[]) if codes else ()
        ids = [each.id for each in recordings if codes & each.matter.shares_at_stake().keys()]
        return ["OR", super().about(records), ("id", "in", ids)]

    def evidence_codes(self) -> list[str]:
        creations = self.original.creations if self.original else ()
        return super().evidence_codes() + [creation.code for creation in creations]


class Creation(metaclass=PoolMeta):
    __name__ = "repertoire.creation"

    def get_disputes(self, name: str) -> list[int]:
        contents = list(self.contents)
        about = (
            Pool()
            .get("repertoire.dispute")
            .search(
                ["OR", ("original", "in", contents), ("object", "in", list(map(str, contents)))]
            )
        )
        return super().get_disputes(name) + [dispute.id for dispute in about]
