import datetime as dt
from collections.abc import Callable
from functools import wraps
from typing import Any

from trytond.i18n import gettext
from trytond.model import Model
from trytond.pool import Pool
from trytond.rpc import RPC
from trytond.transaction import Transaction, without_check_access

from society_storage.disk_record import SANE, WRONG_DISK, DiskRecord

from ..content import Content
from ..exceptions import ArchivingError
from ..harddisk import NAME, Harddisk
from ..label_code import LabelCode
from ..storehouse import Storehouse

Plain = dict[str, Any]
PAGE = 1000


def staff_rpc(readonly: bool = False) -> RPC:
    """Open a method to those who may change harddisks."""

    def guard(method: Callable[..., object]) -> Callable[..., object]:
        @wraps(method)
        def checked(*arguments: object) -> object:
            Pool().get("ir.model.access").check("archiving.harddisk", "write")
            with Transaction().reset_context(), without_check_access():
                return method(*arguments)

        return checked

    return RPC(readonly=readonly, decorator=guard)


def refusal(message: str, **values: object) -> ArchivingError:
    return ArchivingError(gettext(f"archiving.msg_{message}", **values))


class Station(Model):
    """What `society disk` calls. Disks travel as DiskRecords, and are named by their uuid."""

    __name__ = "archiving.station"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        reading = ("find", "contents", "chunks", "check_twins", "next_labels", "releasable")
        writing = ("assign", "filled", "finalize", "report", "release", "confirm", "refused")
        cls.__rpc__.update({name: staff_rpc(readonly=True) for name in (*reading, "codes")})
        cls.__rpc__.update({name: staff_rpc() for name in writing})

    @classmethod
    def _disk(cls, uuid: str) -> Harddisk:
        Harddisk = Pool().get("archiving.harddisk")
        disks = Harddisk.search(Harddisk.named(uuid))
        if len(disks) != 1:
            raise refusal("harddisk_unknown", uuid=uuid)
        return disks[0]

    @classmethod
    def _label(cls, code: str, model: str = "archiving.filesystem.label") -> LabelCode:
        if label := Pool().get(model).with_code(code):
            return label
        raise refusal("label_unknown", code=code)

    @classmethod
    def _content(cls, uuid: str) -> Content:
        contents = Pool().get("archiving.content").search([("uuid", "=", uuid)])
        if not contents:
            raise refusal("content_unknown", uuid=uuid)
        return contents[0]

    @classmethod
    def find(cls, text: str) -> list[Plain]:
        """Return the `id` and `record` of each disk that a sticker's text or code names."""
        Harddisk = Pool().get("archiving.harddisk")
        disks = Harddisk.search(Harddisk.named(text))
        return [{"id": disk.id, "record": disk.as_record().as_dict()} for disk in disks]

    @classmethod
    def codes(cls, code: str) -> list[str]:
        """Return all codes under which a storehouse's target may be known."""
        return Pool().get("archiving.storehouse").with_code(code).codes

    @classmethod
    def next_labels(cls, uuid: str) -> list[str]:
        """Return the filesystem labels that belong on this disk next, oldest first."""
        disk = cls._disk(uuid)
        own = {each.label for each in disk.filesystems}
        twins = [twin for twin in disk.label.harddisks if twin != disk]
        labels = {each.label for twin in twins for each in twin.filesystems if each.label}
        if not any(twin.closed for twin in twins):
            homeless = [("closed", "=", True), ("filesystems", "=", None)]
            others = Pool().get("archiving.filesystem.label").search(homeless)
        else:
            others = []
        ordered = [sorted(label.code for label in group) for group in (labels - own, others)]
        return ordered[0] + ordered[1]

    @classmethod
    def assign(cls, raid_uuid: str, code: str) -> None:
        """Begin to fill a filesystem: give it its label, on every member of its array."""
        pool = Pool()
        pool.get("archiving.turnstile").enter("archiving.harddisk")
        Filesystem = pool.get("archiving.filesystem")
        members = Filesystem.search([("uuid_raid", "=", raid_uuid)])
        Filesystem.write(members, {"label": cls._label(code).id})

    @classmethod
    def filled(cls, raid_uuid: str) -> None:
        """Record that all files of a closed label were written and read back."""
        Filesystem = Pool().get("archiving.filesystem")
        members = Filesystem.search([("uuid_raid", "=", raid_uuid), ("label.closed", "=", True)])
        Filesystem.write(members, {"filled_at": dt.datetime.now()})

    @classmethod
    def contents(cls, code: str, after: str) -> Plain:
        """Return a label, with one page of the contents whose uuid comes after `after`."""
        label = cls._label(code)
        domain = [("filesystem_label", "=", label.id), ("uuid", ">", after)]
        found = Pool().get("archiving.content").search(domain, limit=PAGE, order=[("uuid", "ASC")])
        contents = [cls._plain(content) for content in found]
        return {"code": label.code, "closed": label.closed, "contents": contents}

    @classmethod
    def _plain(cls, content: Content) -> Plain:
        plain = {name: getattr(content, name) for name in ("uuid", "size", "sha256")}
        for name in ("name", "mime_type"):
            # XML-RPC cannot carry control characters.
            text = getattr(content, name)
            plain[name] = text and "".join(
                c if " " <= c not in "\ufffe\uffff" else " " for c in text
            )
        return plain

    @classmethod
    def chunks(cls, uuid: str) -> list[list[int | str]]:
        Checksum = Pool().get("archiving.checksum")
        return [list(chunk) for chunk in Checksum.chunks_of(cls._content(uuid))]

    @classmethod
    def check_twins(cls, uuid: str) -> None:
        cls._disk(uuid).check_twins()

    @classmethod
    def finalize(cls, plain: Plain) -> None:
        pool = Pool()
        Checksum = pool.get("archiving.checksum")
        record = DiskRecord.from_dict(plain)
        disk = cls._disk(record.uuid_harddisk)
        disk.require_open()
        # The metadata partition was written from the record: both must tell the same.
        if disk.as_record().identity() != record.identity():
            raise refusal("harddisk_changed", disk=disk.rec_name)
        Checksum.delete([c for owner in (disk, *disk.filesystems) for c in owner.checksums])
        rows = [{"harddisk": disk.id, "kind": "harddisk"} | plain["checksum"]]
        for filesystem, entry in zip(disk.filesystems, plain["filesystems"], strict=True):
            for layer, checksum in entry["checksums"].items():
                rows.append({"filesystem": filesystem.id, "kind": layer} | checksum)
        Checksum.create(rows)
        place = {name: plain[name] for name in ("metadata_begin", "metadata_end")}
        disk.write([disk], place | {"online": False})
        disk.close([disk], cls._past(plain["finalized_at"]))

    @classmethod
    def _past(cls, moment: str) -> dt.datetime:
        """A station's clock that runs ahead must not put a test off."""
        return min(dt.datetime.fromisoformat(moment), dt.datetime.now()).replace(microsecond=0)

    @classmethod
    def report(cls, report: Plain) -> str:
        """Record a test, once however often it is sent, and return its state."""
        Test = Pool().get("archiving.harddisk.test")
        if tests := Test.search([("uuid", "=", report["uuid"])]):
            return tests[0].state
        disk = cls._disk(report["harddisk"])
        state, details = report["state"], report["details"]
        # Without a server, the test took the disk's own word for its checksums.
        is_foreign = disk.closed and report["reference"] != disk.checksums[0].checksum
        if state != WRONG_DISK and report["reference"] and is_foreign:
            state = "error_metadata" if state == SANE else state
            details = f"{gettext('archiving.msg_test_other_reference')}\n{details}".strip()
        values = {"harddisk": disk.id, "timestamp": cls._past(report["timestamp"])}
        Test.create([values | {"uuid": report["uuid"], "state": state, "details": details}])
        return state

    @classmethod
    def refused(cls, report: Plain, reason: str) -> None:
        """Tell the storehouse of a test that cannot be recorded, or all if none is named."""
        storehouses = Pool().get("archiving.storehouse").by_code()
        name = str(report.get("name"))
        match = NAME.fullmatch(name)
        own = storehouses.get(match["storehouse"]) if match else None
        text = "\n".join(map(str, [reason, report.get("state"), report.get("details")]))
        for storehouse in {x.admin: x for x in ([own] if own else storehouses.values())}.values():
            storehouse.tell_admin("archiving.msg_report_refused", text, [], disk=name)

    @classmethod
    def confirm(cls, code: str, uuid: str, sha256: str) -> None:
        Pool().get("archiving.copy").confirm(cls._content(uuid), code, sha256)

    @classmethod
    def releasable(cls, code: str) -> list[str]:
        """Return the labels that a storehouse has on every member of a finalized, sane array."""
        pool = Pool()
        storehouse = pool.get("archiving.storehouse").with_code(code)
        labels = pool.get("archiving.filesystem.label").search([("closed", "=", True)])
        return sorted(label.code for label in labels if cls._is_shelved(label, storehouse))

    @classmethod
    def _is_shelved(cls, label: LabelCode, storehouse: Storehouse) -> bool:
        disks = Pool().get("archiving.copy").harddisks_holding(label, storehouse)
        members = [each for each in label.filesystems if each.harddisk in disks]
        return any(
            len({other.raid_number for other in members if other.uuid_raid == each.uuid_raid})
            == each.raid_total
            for each in members
        )

    @classmethod
    def release(cls, code: str, label_code: str) -> None:
        """Record that a label's files may leave the inbox."""
        pool = Pool()
        Copy = pool.get("archiving.copy")
        storehouse = pool.get("archiving.storehouse").with_code(code)
        label = cls._label(label_code)
        if not cls._is_shelved(label, storehouse):
            raise refusal("label_not_shelved", label=label.code, storehouse=storehouse.code)
        domain = [("storehouse", "=", storehouse.id), ("content.filesystem_label", "=", label.id)]
        Copy.write(Copy.search([*domain, ("inbox", "!=", "released")]), {"inbox": "released"})
