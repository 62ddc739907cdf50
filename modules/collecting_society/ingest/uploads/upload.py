import datetime as dt
import hashlib
import logging
import os
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import NamedTuple
from uuid import uuid4

from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.modules.archiving.big_integer import BigInteger
from trytond.modules.web_user.user import UserSession
from trytond.pool import Pool
from trytond.transaction import Transaction

from society_storage import formats
from society_storage.checksums import read_chunks
from society_storage.errors import FormatError, StorageError
from society_storage.lock import Lock
from society_storage.partial_upload import PartialUpload
from society_storage.paths import FileSet
from society_storage.stages import REJECTED, TEMPORARY, UPLOADED

from ...common.savepoints import savepoint
from ...common.values import WebUser
from .. import settings
from ..contents.content import Content
from ..exceptions import IngestError

logger = logging.getLogger(__name__)

LONGEST_NAME = 255


def clean_name(name: str) -> str:
    """Return a file name in one Unicode form, on one line, and without folders."""
    name = name.replace("\\", "/").rpartition("/")[2]
    unsafe = ("Cc", "Cs", "Zl", "Zp")
    name = "".join(
        " " if unicodedata.category(x) in unsafe or x in "\ufffe\uffff" else x for x in name
    )
    name = unicodedata.normalize("NFC", name).strip()
    if not 0 < len(name) <= LONGEST_NAME:
        raise IngestError("upload_name_invalid", limit=LONGEST_NAME)
    return name


def denied_extension(name: str) -> str | None:
    extension = PurePosixPath(name).suffix[1:].lower()
    return extension if extension in settings.words("denied_extensions") else None


def _hashed(name: str) -> str:
    return hashlib.sha256(name.encode()).hexdigest()


def _mark(begin: int, data: bytes) -> str:
    return f"{begin} {hashlib.sha256(data).hexdigest()}"


class Progress(NamedTuple):
    offset: int
    content: Content | None
    """None until the last byte is there."""


class Upload(ModelSQL, ModelView):
    """A file on its way in. How far it has come is told by its files alone.

    Its bytes may come in any order, and more than once. The methods that take them commit: the
    record must be there before its files are, and a lock must outlast the transaction it guards.
    """

    __name__ = "repertoire.upload"

    uuid = fields.Char("UUID", required=True, readonly=True, help="The content will have it too.")
    uploader = fields.Many2One(
        "web.user", "Uploader", required=True, readonly=True, ondelete="RESTRICT"
    )
    name = fields.Char("File Name", required=True, readonly=True)
    size = BigInteger("Size", required=True, readonly=True, help="In bytes.")
    key = fields.Char("Key", readonly=True, help="Tells files of one name and size apart.")
    last_chunk = fields.Char(
        "Last Chunk", readonly=True, help="To know it again if it is repeated."
    )
    session = fields.Integer("Session", readonly=True)
    hostname = fields.Char("Storage Host", required=True, readonly=True)
    temporary_name = fields.Char("Temporary Name", required=True, readonly=True)
    content = fields.Many2One("archiving.content", "Content", readonly=True, ondelete="CASCADE")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("uuid_unique", Unique(table, table.uuid), "archiving.msg_content_uuid_unique"),
        ]
        cls._sql_indexes.add(
            Index(table, (table.uploader, Index.Range()), (table.name, Index.Range()))
        )
        cls._order = [("id", "DESC")]

    @classmethod
    def of(cls, uploader: WebUser, *domain: tuple[str, str, object]) -> list["Upload"]:
        """Return a web user's uploads to this host, the newest first."""
        mine = [("uploader", "=", uploader.id), ("hostname", "=", settings.hostname())]
        return cls.search([*mine, *domain])

    @classmethod
    def open(cls, session: UserSession, name: str, size: int, key: str | None) -> "Upload":
        """Start an upload. By this the web user confirms that the content is theirs."""
        transaction = Transaction()
        path = settings.home().staged(TEMPORARY, session.user.id, "opening").lock
        # At the turnstile alone, all but one of many simultaneous files would have to start again.
        transaction.commit()
        with Lock.wait_for(path):
            upload = cls._open(session, name, size, key)
            transaction.commit()
        return upload

    @classmethod
    def _open(cls, session: UserSession, name: str, size: int, key: str | None) -> "Upload":
        pool = Pool()
        uploader = session.user
        pool.get("archiving.turnstile").enter(f"uploads {uploader.id}")
        pool.get("repertoire.upload.violation").check_unrestricted(uploader)
        others = cls.of(uploader, ("content", "=", None))
        cls._check_limits(size, others)
        uuid = str(uuid4())
        temporary_name = _hashed(name)
        leftover = settings.home().staged(TEMPORARY, uploader.id, temporary_name).path.exists()
        if leftover or any(other.temporary_name == temporary_name for other in others):
            temporary_name = _hashed(f"{name}/{uuid}")
        upload = cls(
            uuid=uuid,
            uploader=uploader,
            name=name,
            size=size,
            key=key,
            session=session.id,
            hostname=settings.hostname(),
            temporary_name=temporary_name,
        )
        upload.save()
        return upload

    @staticmethod
    def _check_limits(size: int, others: list["Upload"]) -> None:
        for option, asked in (
            ("max_file_size", size),
            ("max_open_uploads", len(others) + 1),
            ("max_open_bytes", sum(other.size for other in others) + size),
        ):
            if asked > settings.number(option):
                raise IngestError(f"upload_{option}", limit=settings.number(option))

    @staticmethod
    def lock_of(uploader: WebUser, name: str) -> Path:
        """A web user's uploads of one name share a lock, which is thus known without a query."""
        return settings.home().staged(TEMPORARY, uploader.id, _hashed(name)).lock

    def files(self, folder: str) -> FileSet:
        name = self.temporary_name if folder == TEMPORARY else self.uuid
        return settings.home().staged(folder, self.uploader.id, name)

    @property
    def partial(self) -> PartialUpload:
        return PartialUpload(self.files(TEMPORARY))

    def _moved_to(self) -> str | None:
        """Return where a completion that never reached the database has put the files."""
        places = (UPLOADED, REJECTED)
        return next((place for place in places if self.files(place).checksums.exists()), None)

    @property
    def offset(self) -> int:
        if self.content:
            return self.size
        return self.partial.offset or (self.size if self._moved_to() else 0)

    @property
    def active_at(self) -> dt.datetime:
        if not self.content:
            with suppress(FileNotFoundError):
                return dt.datetime.fromtimestamp(self.partial.files.path.stat().st_mtime)
        return self.write_date or self.create_date

    @property
    def expires_at(self) -> dt.datetime:
        return self.active_at + dt.timedelta(seconds=settings.number("upload_expiry"))

    def complete(self) -> Content:
        """Check name and type, move the files, and make the content. It bears being repeated."""
        if self.content:
            return self.content
        pool = Pool()
        temporary = self.partial.files
        folder = self._moved_to()
        if folder is None:
            if not self.size:
                self.partial.append(b"")
            self.partial.sync()
        has_moved = folder is not None and self.files(folder).path.exists()
        mime_type, error = self._examine(self.files(folder) if folder and has_moved else temporary)
        folder = folder or (REJECTED if error else UPLOADED)
        if not has_moved:
            temporary.move_to(self.files(folder))

        content = pool.get("archiving.content")(
            uuid=self.uuid,
            name=self.name,
            size=self.size,
            mime_type=mime_type,
            uploader=self.uploader,
            ownership_confirmed_at=self.create_date.replace(microsecond=0),
            storage_hostname=self.hostname,
            processing_state=folder,
        )
        content.path = content.staged_path(folder)
        if error and folder == REJECTED:
            content.rejection_reason = "format_error"
            content.rejection_details = content.explain_rejection(error.cause, **error.values)
        content.save()
        chunks = read_chunks(self.files(folder).checksums)
        pool.get("archiving.checksum").store(content, "chunk", chunks)
        if folder == UPLOADED:
            pool.get("repertoire.job").enqueue(content, "preview")
        self.write([self], {"content": content.id})
        return content

    def _examine(self, files: FileSet) -> tuple[str, FormatError | None]:
        try:
            if extension := denied_extension(self.name):
                raise FormatError("extension", extension=extension)
            return formats.identify(files.path, settings.words("formats")).format.mime_type, None
        except FormatError as error:
            return formats.guess_mime_type(files.path), error

    def abandon(self) -> None:
        """Forget the upload. The caller holds its lock."""
        if self.offset < self.size:
            self.partial.files.remove()
        elif not self.content:
            self.complete()
        self.delete([self])

    @classmethod
    def tidy(cls) -> None:
        """Complete the uploads that a crash stopped at the very end, and remove expired ones."""
        here = ("hostname", "=", settings.hostname())
        deadline = dt.datetime.fromtimestamp(time.time() - settings.number("upload_expiry"))
        cls.delete(cls.search([here, ("content", "!=", None), ("write_date", "<", deadline)]))
        for upload in cls.search([here, ("content", "=", None)]):
            try:
                upload._settle()
            except (OSError, StorageError) as error:
                logger.error("The upload %s needs an operator: %s", upload.uuid, error)

    def _settle(self) -> None:
        is_due = self._moved_to() or self.expires_at <= dt.datetime.now()
        if is_due and (lock := Lock.attempt(self.lock_of(self.uploader, self.name))):
            with lock, savepoint():
                Pool().get("archiving.turnstile").enter(f"uploads {self.uploader.id}")
                if self._moved_to():
                    self.complete()
                else:
                    self.abandon()

    @classmethod
    def receive_chunk(
        cls, session: UserSession, name: str, size: int, key: str | None, begin: int, data: bytes
    ) -> Progress:
        """Add a chunk to the upload of that name, size and key."""
        with cls._holding_name(session.user, name):
            progress = cls._continue(session, name, size, key, begin, data)
            if progress is None and not begin:
                progress = cls.open(session, name, size, key).append(session, begin, data)
        if progress is None:
            raise IngestError("upload_gap", offset=0)
        return progress

    @classmethod
    def _continue(
        cls, session: UserSession, name: str, size: int, key: str | None, begin: int, data: bytes
    ) -> Progress | None:
        """Return None if the chunk belongs to no known upload."""
        alike = cls.of(session.user, ("name", "=", name), ("size", "=", size), ("key", "=", key))
        if len(alike) > 1:
            # A chunk does not say whose it is. It goes to the upload that its sender fed last.
            alike.sort(key=lambda each: (each.session == session.id, each.active_at), reverse=True)
        for upload in alike:
            if upload.content:
                if begin and upload.last_chunk == _mark(begin, data):
                    return Progress(size, upload.content)  # The last answer was lost.
            elif upload.partial.agrees_with(begin, data) or upload.offset == size:
                upload._take_up(session)
                return upload.append(session, begin, data)
            elif begin:
                # Two files share their beginning, so neither can be trusted any more.
                upload.abandon()
                break
        return None

    def _take_up(self, session: UserSession) -> None:
        if self.session != session.id:
            self.write([self], {"session": session.id})
            Transaction().commit()
        with suppress(FileNotFoundError):
            os.utime(self.partial.files.path, ns=(time.time_ns(),) * 2)

    @classmethod
    @contextmanager
    def _holding_name(cls, uploader: WebUser, name: str) -> Iterator[None]:
        transaction, path = Transaction(), cls.lock_of(uploader, name)
        transaction.commit()
        with Lock.wait_for(path):
            yield
            transaction.commit()

    @contextmanager
    def locked(self) -> Iterator["Upload"]:
        """Yield the upload as it is once nobody else writes to it."""
        with self._holding_name(self.uploader, self.name):
            found = self.search([("id", "=", self.id)])
            if not found:
                raise IngestError("upload_gap", offset=0)
            yield found[0]

    def append(self, session: UserSession, begin: int, data: bytes) -> Progress:
        """Store what is new in these bytes. The caller holds the lock."""
        offset = self.offset
        if begin > offset:
            raise IngestError("upload_gap", offset=offset)
        if begin + len(data) > self.size:
            raise IngestError("upload_too_long", size=self.size)
        if new := data[offset - begin :]:
            chunks = self.partial.append(new)
            offset += len(new)
            session.count_collisions(self.name, chunks)
        if offset < self.size:
            return Progress(offset, None)
        is_first_time = not self.content
        self.complete()
        if is_first_time and begin + len(data) == self.size:
            self.write([self], {"last_chunk": _mark(begin, data)})
        return Progress(offset, self.content)
