import datetime as dt
from pathlib import Path

from trytond.i18n import gettext
from trytond.model import Index, ModelView, fields
from trytond.modules.archiving.language import in_language_of
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Eval, If

from society_storage.formats import PDF
from society_storage.lock import Lock
from society_storage.stages import ERASE, REJECTED, UNKNOWN, UPLOADED

from ...common.values import Values, ViewAttribute, WebUser
from ...repertoire.change import changing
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
SET_ASIDE = (REJECTED, UNKNOWN)
AUDIO_PROPERTIES = ("length", "channels", "sample_rate", "sample_width")
NOT_REJECTED = {"invisible": Eval("processing_state") != REJECTED}


class Content(metaclass=PoolMeta):
    """A content's way from its upload to the archive, unless it is rejected or deleted.

    After a deletion the record stays as a tombstone for as long as the file does.
    """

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
    tags = fields.Dict(None, "Tags", readonly=True, help="What the file says about itself.")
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
    deleted_at = fields.DateTime(
        "Deleted", readonly=True, states={"invisible": ~Eval("deleted_at")}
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
    def view_attributes(cls) -> list[ViewAttribute]:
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
        """Remove preview, excerpt and cached fingerprint, whatever the state is."""
        self.write([self], {"preview_hash": None, "loudness": None, "tags": None})
        Pool().get("repertoire.removal").begin(self, settings.home().derived(self.uuid))

    @classmethod
    @ModelView.button
    def process_again(cls, contents: list["Content"]) -> None:
        """Send files from rejected/ or unknown/ through all stages again."""
        Job = Pool().get("repertoire.job")
        for content in contents:
            Job.take_turn(content)
            if content.processing_state not in SET_ASIDE:
                raise IngestError("content_not_set_aside", content=content.rec_name)
            cleared = ("rejection_reason", "rejection_details", "duplicate_of", "duplicate_score")
            cls.write([content], {"processing_state": UPLOADED, **dict.fromkeys(cleared)})
            Job.enqueue(content, "preview")

    def link_to(self, web_user: WebUser, code: str | None) -> None:
        """Move the content to a creation, or to none. It is an edit of each creation concerned."""
        wanted = None if code is None else Pool().get("repertoire.creation").owned(web_user, code)
        if wanted == self.creation:
            return
        with changing(web_user):
            if former := self.creation:
                others = [content.uuid for content in former.contents if content != self]
                former.apply(web_user, {"contents": others})
            if wanted:
                uuids = [content.uuid for content in (*wanted.contents, self)]
                wanted.apply(web_user, {"contents": uuids})

    def delete_as(self, web_user: WebUser) -> bool:
        """Return whether the original goes too."""
        self.take_turn()
        if self.committed:
            raise IngestError("dispute_needed", "content_committed", content=self.name)
        if self.is_disputed:
            raise IngestError("content_disputed", content=self.name)
        self.link_to(web_user, None)
        return self.discard()

    def discard(self) -> bool:
        """Take the content away from its uploader. Return whether the original goes too."""
        Job = Pool().get("repertoire.job")
        Job.take_turn(self)
        original_goes = self.processing_state in (UPLOADED, REJECTED) and not self.copies
        if self.processing_state == UNKNOWN:
            self.process_again([self])  # It has no job that would take it to the archive.
        self.write([self], {"processing_state": DELETED, "deleted_at": dt.datetime.now()})
        self.withdraw()
        for job in self.jobs:
            if job.state != "done" and original_goes:
                job.close()
        if original_goes:
            Job.enqueue(self, ERASE.name)
            self.__class__.__queue__.erase_here([self])
        return original_goes

    @property
    def leftovers(self) -> list[Path]:
        has_left = self.processing_state in (*SET_ASIDE, DELETED)
        return settings.home().derived(self.uuid) if has_left else []

    def take_turn(self) -> None:
        Pool().get("repertoire.job").take_turn(self)

    def record_progress(self, values: Values) -> None:
        """Write a stage's results. A tombstone stays one, and gets no preview back."""
        state = values.get("processing_state")
        if self.is_deleted:
            self.write([self], values | {"processing_state": DELETED})
            self.remove_derived()
            if state == REJECTED and not self.copies:
                Pool().get("repertoire.job").enqueue(self, ERASE.name)
            return
        self.write([self], values)
        if state in SET_ASIDE:
            # The server may have died after the verdict, before it removed them.
            Pool().get("repertoire.removal").begin(self)
            type(self)(self.id).tell_if_rejected()

    @classmethod
    def erase_here(cls, contents: list["Content"]) -> None:
        """Do an erase job at once, unless the file is on another host or a worker holds it."""
        home = settings.home()
        for content in cls.search([("id", "in", [content.id for content in contents])]):
            files = home.staged(ERASE.source, content.uploader.id, content.uuid)
            if content.storage_hostname != settings.hostname():
                continue
            if lock := Lock.attempt(files.lock):
                with lock:
                    home.erase(content.uploader.id, content.uuid)
                    content.purge()

    def purge(self) -> None:
        self.delete([self])

    @classmethod
    def on_modification(
        cls, mode: str, contents: list["Content"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, contents, field_names=field_names)
        if mode == "create":
            for content in contents:
                content.tell_if_rejected()

    def tell_if_rejected(self) -> None:
        if self.processing_state == REJECTED:
            Pool().get("repertoire.notification").tell(
                [self.uploader],
                "rejection",
                self.uuid,
                "upload_rejected",
                self.rejection_details,
                name=self.rec_name,
            )
