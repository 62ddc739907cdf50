"""Makes contents of a deposit's files. Bytes that the depositor has sent before make no second."""

from dataclasses import replace
from pathlib import PurePosixPath

from trytond.pool import Pool

from society_storage.inventory import Listed
from society_storage.stages import REJECTED, UNKNOWN, UPLOADED

from ....common.batching import batches
from ....common.tables.problems import Place
from ....common.values import Values
from ... import settings
from ...contents.content import DELETED, Content
from ...uploads.upload import denied_extension
from ..catalogue import Work
from ..deposit import Deposit
from ..problems import Report

# The file of an unknown content may be lost, so the same bytes are taken in anew.
KEPT = ("processing_state", "not in", [DELETED, UNKNOWN])


def earlier_files(deposited: dict[str, Values]) -> list[Listed]:
    """Return what an origin's paths last stood for, as far as the contents are still there."""
    Content = Pool().get("archiving.content")
    uuids = [code for code, values in deposited.items() if "blob" in values]
    alive = [
        content
        for batch in batches(uuids)
        for content in Content.search([("uuid", "in", batch), KEPT])
    ]
    files = (Listed(**deposited[content.uuid]) for content in sorted(alive, key=int))
    return list({file.path: file for file in files}.values())


def check_files(files: list[Listed], works: list[Work], report: Report) -> None:
    """Apply the limits of an upload, and say which recordings get no creation."""
    first: dict[str, Work] = {}
    for work in works:
        if work.file and first.setdefault(work.file.sha256, work) is not work:
            other = first[work.file.sha256].values["title"]
            report.note("file_twice", *work.at("file"), value=work.file.path, title=other)
            work.file = None
    for file in files:
        if file.sha256 in first or file.is_audio:
            if file.size > (limit := settings.number("max_file_size")):
                report.error("file_too_large", Place(file.path), limit=limit)
            if denied_extension(file.path) or file.format not in settings.words("formats"):
                report.error("file_format", Place(file.path), value=file.path)
        if file.is_audio and file.sha256 not in first and not report.errors:
            report.note("file_unlisted", Place(file.path))


class Recordings:
    def __init__(self, deposit: Deposit, files: list[Listed], works: list[Work]) -> None:
        self.deposit, self.Content = deposit, Pool().get("archiving.content")
        listed = [work.file for work in works if work.file]
        self.files = {file.sha256: file for file in (*(f for f in files if f.is_audio), *listed)}
        self.contents = self._sent_before()
        """By SHA-256, the content's id and UUID."""
        self.reused = set(self.contents)

    def _sent_before(self) -> dict[str, tuple[int, str]]:
        """A content has no `sha256` before its checksum stage."""
        theirs = [("uploader", "=", self.deposit.client.id), KEPT]
        found = []
        for batch in batches(self.files):
            same = ["OR", ("sha256", "in", batch), ("deposited_sha256", "in", batch)]
            found += [
                (x.processing_state != REJECTED, x.id, x.sha256 or x.deposited_sha256, x.uuid)
                for x in self.Content.search([theirs, same])
            ]
        return {sha256: (id_, uuid) for _, id_, sha256, uuid in sorted(found)}

    def create(self, remembered: dict[str, Values]) -> None:
        """Make the records. Their files and jobs follow once those are stored."""
        deposit = self.deposit
        shared = {
            "uploader": deposit.client.id,
            "deposit": deposit.id if (deposit.id or 0) > 0 else None,  # A dry run has no record.
            "ownership_confirmed_at": deposit.reception_date,
            "storage_hostname": settings.hostname(),
            "processing_state": UPLOADED,
        }
        for batch in batches(f for f in self.files.values() if f.sha256 not in self.contents):
            vlist = [
                shared
                | {"name": PurePosixPath(file.path).name, "deposited_sha256": file.sha256}
                | {"size": file.size, "mime_type": file.mime_type}
                for file in batch
            ]
            for file, content in zip(batch, self.Content.create(vlist), strict=True):
                self.contents[file.sha256] = content.id, content.uuid
        for sha256, file in self.files.items():
            remembered[self.contents[sha256][1]] = vars(replace(file, tags={}))

    def uuid(self, work: Work) -> str | None:
        return self.contents[work.file.sha256][1] if work.file else None

    def content(self, work: Work) -> Content:
        return self.Content(self.contents[work.file.sha256][0])
