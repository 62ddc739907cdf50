"""Checks a complete deposit, and loads it."""

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from trytond.pool import Pool, PoolMeta

from society_storage import durable, swhid
from society_storage.checksums import Checksums, format_chunks
from society_storage.errors import DamagedFile
from society_storage.inventory import Listed
from society_storage.stages import UPLOADED

from ...common.savepoints import savepoint
from ...common.values import Answer, Values, WebUser
from ...common.write_once import internally
from .. import settings as site
from ..contents.content import Content
from . import atom, package, settings
from .catalogue import Catalogue
from .delivery import Delivery
from .origin import Origin
from .package import Part
from .problems import Report
from .registering.creations import CreationLoader
from .registering.links import ask_for_agreements, describe_artists, link_originals
from .registering.plan import Plan
from .registering.recordings import check_files, earlier_files
from .registering.releases import ReleaseLoader
from .request import MEDIA
from .whole_shares import DEFAULT_KEY, Key

WAITING = ("processing_state", "=", UPLOADED)


class _TakenBack(Exception):
    """Leaves a savepoint, so that nothing of it is stored."""


def delivery_of(parts: Sequence[Part], folder: Path, report: Report) -> Delivery:
    """The parts are requests or payloads. Their files are unpacked into the folder."""
    files = package.lay_out(parts, folder, settings.limits(), report)
    tables = {part.name: part for part in parts if part.kind == "table"}
    beside = [(name, part.path.read_bytes()) for name, part in tables.items()]
    return Delivery(files, lambda file: (folder / file.sha256).read_bytes(), beside, folder=folder)


class Deposit(metaclass=PoolMeta):
    __name__ = "repertoire.deposit"

    def known_origin(self) -> Origin | None:
        return Pool().get("repertoire.deposit.origin").of(self.client, self.external_id)

    def deposited_before(self) -> dict[str, Values]:
        origin = self.known_origin()
        return origin.deposited() if origin else {}

    @classmethod
    def work_key(cls) -> Key:
        """Return how shares of a whole work are taken to be divided."""
        return DEFAULT_KEY

    def read_catalogue(self, delivery: Delivery, report: Report) -> Catalogue:
        if report.errors:
            return Catalogue([], [])
        if not (delivery.files or delivery.tables or self.known_origin()):
            report.error("nothing")
        delivery.earlier = earlier_files(self.deposited_before())
        named = Pool().get("repertoire.license").codes_by_name()
        catalogue = delivery.catalogue(named, settings.limits(), report, self.work_key())
        check_files(delivery.files, catalogue.works, report)
        return catalogue

    def check_delivery(self, delivery: Delivery, report: Report) -> None:
        """Report all that loading would, and store nothing.

        Only the models know what they allow of objects that exist, so those changes are tried.
        """
        catalogue = self.read_catalogue(delivery, report)
        if report.errors:
            return
        plan = Plan(self, catalogue, delivery.files, report)
        if not plan.only_adds:
            plan.is_trial = True
            with suppress(_TakenBack), savepoint():
                self.write_plan(plan)
                raise _TakenBack

    def directory_of(self, files: list[Listed]) -> str:
        """A deposit of metadata alone is about the files of the one before it."""
        origin = None if files else self.known_origin()
        if origin and (last := origin.last_visit):
            return last.directory
        return swhid.directory((file.path, file.blob, file.executable) for file in files)

    @classmethod
    def dry_run(
        cls, client: WebUser, external_id: str | None, delivery: Delivery, report: Report
    ) -> Answer:
        """Return what a deposit's status would be after its check."""
        cls.check_may_start(client)
        draft = cls(
            client=client, external_id=atom.line(external_id), code="-", reception_date=None
        )
        draft.check_delivery(delivery, report)
        origin = draft.known_origin()
        last = origin.last_visit if origin else None
        return {
            "id": None,
            "status": "rejected" if report.errors else "verified",
            "errors": report.lines("errors"),
            "notes": report.lines("notes"),
            "directory": None if report.errors else draft.directory_of(delivery.files),
            "revision": None,
            "parent": last.revision if last else None,
        }

    def delivery(self, report: Report) -> Delivery:
        return delivery_of(self.parts(*MEDIA), self.unpacked, report)

    def write_plan(self, plan: Plan) -> dict[str, Values]:
        return _write(plan)

    def load_portion(self, delivery: Delivery) -> bool:
        """For a format that is too large for one transaction. Return whether there was any left."""
        return False

    def on_rejected(self, delivery: Delivery) -> None:
        """For a format whose sender expects an answer."""

    def load_catalogue(self, delivery: Delivery, catalogue: Catalogue, report: Report) -> None:
        """Store all of it with a visit, or nothing if the report has errors."""
        Origin = Pool().get("repertoire.deposit.origin")
        with suppress(_TakenBack), savepoint():
            plan = None if report.errors else Plan(self, catalogue, delivery.files, report)
            remembered = self.write_plan(plan) if plan else {}
            if report.errors:
                raise _TakenBack
            directory = self.directory_of(delivery.files)
            name = catalogue.origin or self.external_id
            values = {"client": self.client.id, "external_id": name}
            with internally():
                origin = Origin.of(self.client, name) or Origin.create([values])[0]
            origin.remember(remembered)
            tool = next((part.tool for part in self.parts(*MEDIA)[::-1]), None)
            entries = {part.sha256: part for part in self.parts("metadata")}.values()
            metadata = [(part.name, part.tool, part.path.read_bytes()) for part in entries]
            metadata += [(name, tool, data) for name, data in delivery.used]
            visit = origin.visit(self, directory, metadata)
            self.write([self], {"origin": origin.id, "visit": visit.id})

    def waiting_contents(self, limit: int) -> list[Content]:
        """Return new contents whose files still lie in the deposit's folder."""
        waiting = [("deposit", "=", self.id), ("path", "=", None), WAITING]
        return Pool().get("archiving.content").search(waiting, limit=limit, order=[("id", "ASC")])

    def hand_over(self, placed: list[tuple[Content, Checksums]]) -> None:
        """Give each content whose file is in place its first job."""
        pool = Pool()
        for content, sums in placed:
            pool.get("repertoire.job").take_turn(content)
            if content.search([("id", "=", content.id), ("path", "=", None), WAITING]):
                content.write([content], {"path": content.staged_path(UPLOADED)})
                pool.get("archiving.checksum").store(content, "chunk", sums.chunks)
                pool.get("repertoire.job").enqueue(content, "preview")

    def place(self, content: Content) -> Checksums:
        """Leave a content's file where an upload would."""
        source = self.unpacked / content.deposited_sha256
        sums = Checksums.of(source)
        if sums.sha256 != content.deposited_sha256:
            (self.unpacked / package.INVENTORY).unlink()
            raise DamagedFile(f"{source} has changed. It will be unpacked again.")
        files = site.home().staged(UPLOADED, self.client.id, content.uuid)
        durable.write(files.checksums, format_chunks(sums.chunks))
        if not files.path.exists():
            with durable.replacing(files.path) as partial:
                os.link(source, partial)
        return sums


def _write(plan: Plan) -> dict[str, Values]:
    """Return, by code, what the origin's next deposit is compared with."""
    plan.recordings.create(plan.reviser.remembered)
    plan.cast.correct()
    CreationLoader(plan).load()
    link_originals(plan)
    ReleaseLoader(plan).load()
    describe_artists(plan)
    ask_for_agreements(plan)
    return plan.reviser.remembered
