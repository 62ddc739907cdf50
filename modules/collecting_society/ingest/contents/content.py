from functools import partial
from typing import Any

from trytond.i18n import gettext
from trytond.model import Index, ModelView, fields
from trytond.modules.archiving.language import in_language_of
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval, If

from society_storage.formats import PDF
from society_storage.stages import REJECTED, UNKNOWN, UPLOADED

from ...common.after_commit import AfterCommit
from .. import settings
from ..exceptions import IngestError

DELETED = "tobedeleted"
STATES = [
    (None, ""),
    (UPLOADED, "Uploaded"),
    ("previewed", "Previewed"),
    ("checksummed", "Checksummed"),
    ("fingerprinted", "Fingerprinted"),
    ("dropped", "Dropped"),
    ("archived", "Archived"),
    (REJECTED, "Rejected"),
    (UNKNOWN, "Unknown"),
    (DELETED, "Deleted"),
]
REASONS = [
    (None, ""),
    ("format_error", "Format Error"),
    ("checksum_collision", "Checksum Collision"),
    ("fingerprint_collision", "Fingerprint Collision"),
]
AUDIO_PROPERTIES = ("length", "channels", "sample_rate", "sample_width")
NOT_REJECTED = {"invisible": Eval("processing_state") != REJECTED}


class Content(metaclass=PoolMeta):
    """A content's way from its upload to the archive."""

    __name__ = "archiving.content"

    processing_state = fields.Selection(STATES, "State", readonly=True, sort=False)
    storage_hostname = fields.Char("Storage Host", readonly=True, help="Took the file in.")
    processing_hostname = fields.Char("Processing Host", readonly=True, help="Worked on it last.")
    path = fields.Char(
        "Path", readonly=True, help="Below storage/, or in the storehouses once it is archived."
    )
    ownership_confirmed_at = fields.DateTime(
        "Ownership Confirmed", readonly=True, help="When the uploader said that it is theirs."
    )
    length = fields.Float("Length", digits=(None, 3), readonly=True, help="In seconds.")
    channels = fields.Integer("Channels", readonly=True)
    sample_rate = fields.Integer("Sample Rate", readonly=True, help="In Hz.")
    sample_width = fields.Integer(
        "Sample Width", readonly=True, help="In bits. Lossy formats have none."
    )
    rejection_reason = fields.Selection(
        REASONS, "Rejection Reason", readonly=True, sort=False, states=NOT_REJECTED
    )
    rejection_details = fields.Text(
        "Details", readonly=True, states=NOT_REJECTED, help="What the uploader is told."
    )
    duplicate_of = fields.Many2One(
        "archiving.content",
        "Duplicate Of",
        readonly=True,
        ondelete="SET NULL",
        states={"invisible": ~Eval("duplicate_of")},
    )
    duplicate_score = fields.Float(
        "Score",
        digits=(1, 3),
        readonly=True,
        states={"invisible": ~Eval("duplicate_of")},
        help="1 is the same sound, 0 is chance.",
    )
    jobs = fields.One2Many("repertoire.job", "content", "Jobs", readonly=True)
    fingerprint_logs = fields.One2Many(
        "repertoire.fingerprint.log", "content", "Fingerprint Log", readonly=True
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_indexes.add(Index(table, (table.processing_state, Index.Equality())))
        cls._buttons["process_again"] = {
            "invisible": ~Eval("processing_state").in_([REJECTED, UNKNOWN]),
            "depends": ["processing_state"],
        }

    @classmethod
    def view_attributes(cls) -> list[tuple[Any, ...]]:
        state = Eval("processing_state")
        colour = If(state == REJECTED, "danger", If(state == UNKNOWN, "warning", ""))
        path = "/tree/field[@name='processing_state']"
        return [
            *super().view_attributes(),
            (path, "visual", If(state == "archived", "success", colour)),
        ]

    @property
    def is_audio(self) -> bool:
        return self.mime_type != PDF.mime_type

    @property
    def is_deleted(self) -> bool:
        return self.processing_state == DELETED

    @property
    def is_usable(self) -> bool:
        return self.processing_state not in (REJECTED, DELETED) and super().is_usable

    def staged_path(self, folder: str) -> str:
        return f"{folder}/{self.uploader.id}/{self.uuid}"

    def explain_rejection(self, cause: str, **values: str) -> str:
        with in_language_of(self.uploader):
            return gettext(f"collecting_society.msg_rejected_{cause}", **values)

    def remove_derived(self) -> None:
        """Remove preview and excerpt, which every host can reach."""
        self.write([self], {"preview_hash": None})
        if self.is_deleted:  # No job may follow that would complete the removal.
            Pool().get("repertoire.removal").begin(self)
        else:
            AfterCommit(partial(settings.home().remove_derived, self.uuid))

    @classmethod
    @ModelView.button
    def process_again(cls, contents: list["Content"]) -> None:
        """Send files from rejected/ or unknown/ through all stages again."""
        Job = Pool().get("repertoire.job")
        for content in contents:
            Job.take_turn(content)
            if content.processing_state not in (REJECTED, UNKNOWN):
                raise IngestError("content_not_set_aside", content=content.rec_name)
            cleared = ("rejection_reason", "rejection_details", "duplicate_of", "duplicate_score")
            cls.write([content], {"processing_state": UPLOADED, **dict.fromkeys(cleared)})
            Job.enqueue(content, "preview")
