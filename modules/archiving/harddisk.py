import datetime as dt
import re
from typing import Any

from dateutil.relativedelta import relativedelta
from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool
from trytond.pyson import Bool, Eval, If
from trytond.transaction import Transaction, without_check_access

from society_storage.disk_record import PURPOSE, SANE, WRONG_DISK, DiskRecord, read_sticker

from .big_integer import BigInteger
from .exceptions import ArchivingError
from .fixed import refuse_change
from .harddisk_test import STATES, health
from .indexed_char import IndexedChar
from .searchers import is_negative, typed_text, uuid_in
from .values import Clause, Domain, Values, ViewAttribute

UNTIL_CLOSED = {"readonly": Eval("closed", False)}
IDENTITY = ["storehouse", "label", "version", "uuid_host", "uuid_harddisk"]
IDENTITY += ["metadata_begin", "metadata_end", "closed", "finalized_at"]
AUTOMATIC = ("closed", "finalized_at", "health_state", "next_test")
# The disks whose contents count as copies.
TRUSTED = [
    ("closed", "=", True),
    ("usage_state", "=", "in_use"),
    ["OR", ("health_state", "=", None), ("health_state", "=", SANE)],
]
UNFINISHED = [("label", "!=", None), ("filled_at", "=", None)]
PROGRESS = [
    ("empty", "Empty"),
    ("unfinished", "Fill Unfinished"),
    ("filled", "Filled"),
    ("finalized", "Finalized"),
]
NAME = re.compile(
    rf"(?:{PURPOSE}-)?(?P<storehouse>\w+)-(?P<label>\w+)"
    r"(?: *\(\w+: *(?P<number>[0-9]{1,4})/[0-9]+\))?(?: *v(?P<version>[0-9]{1,4}))?",
    re.IGNORECASE,
)
VERSION = re.compile(r"v([0-9]{1,4})")


class Harddisk(ModelSQL, ModelView):
    """One physical disk."""

    __name__ = "archiving.harddisk"

    storehouse = fields.Many2One(
        "archiving.storehouse", "Storehouse", required=True, states=UNTIL_CLOSED
    )
    label = fields.Many2One("archiving.harddisk.label", "Label", required=True, states=UNTIL_CLOSED)
    version = fields.Integer(
        "Version",
        required=True,
        domain=[("version", ">=", 1)],
        states=UNTIL_CLOSED,
        help="Rises each time the label's disks in this storehouse are replaced.",
    )
    uuid_host = fields.Char("Host UUID", states=UNTIL_CLOSED, help="Of the host that made it.")
    uuid_harddisk = IndexedChar(
        "Harddisk UUID", states=UNTIL_CLOSED, help="Of the partition table."
    )
    metadata_begin = BigInteger(
        "Metadata: First Byte",
        states=UNTIL_CLOSED,
        help="The disk's checksum leaves out the metadata partition, which stores it.",
    )
    metadata_end = BigInteger("Metadata: Last Byte", states=UNTIL_CLOSED)
    checksums = fields.One2Many(
        "archiving.checksum",
        "harddisk",
        "Checksums",
        domain=[("kind", "=", "harddisk")],
        states=UNTIL_CLOSED,
    )
    filesystems = fields.One2Many(
        "archiving.filesystem", "harddisk", "Filesystems", states=UNTIL_CLOSED
    )
    tests = fields.One2Many("archiving.harddisk.test", "harddisk", "Tests", readonly=True)
    closed = fields.Boolean("Closed", readonly=True, help="It is finalized, and never changes.")
    finalized_at = fields.DateTime("Finalized", readonly=True)
    progress = fields.Function(
        fields.Selection(
            PROGRESS,
            "Progress",
            sort=False,
            help="A fill is unfinished until all of a closed label is written and verified.",
        ),
        "get_progress",
        searcher="search_progress",
    )
    online = fields.Boolean("Online", help="It is plugged in.")
    usage_state = fields.Selection(
        [("in_use", "In Use"), ("retired", "Retired"), ("lost", "Lost")],
        "Usage",
        required=True,
        sort=False,
        help="Only a disk in use is tested, and counts as a copy.",
    )
    health_state = fields.Selection(
        [(None, ""), *STATES],
        "Health",
        readonly=True,
        sort=False,
        help="The result of its latest test. A wrong disk in the slot does not hide damage.",
    )
    next_test = fields.Date(
        "Next Test", readonly=True, help="It follows from the storehouse's months between tests."
    )
    position = fields.Char("Position", help="Where it lies, such as Shelf1.")
    creator = fields.Many2One("res.user", "Creator", required=True, readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("uuid_unique", Unique(table, table.uuid_harddisk), "archiving.msg_harddisk_unique"),
        ]
        cls._order = [("storehouse", "ASC"), ("position", "ASC"), ("label.code", "ASC")]
        cls._order.append(("id", "ASC"))
        cls._buttons["finalize"] = {"invisible": Eval("closed", False), "depends": ["closed"]}

    @classmethod
    def default_version(cls) -> int:
        return 1

    @classmethod
    def default_closed(cls) -> bool:
        return False

    @classmethod
    def default_online(cls) -> bool:
        return False

    @classmethod
    def default_usage_state(cls) -> str:
        return "in_use"

    @classmethod
    def default_creator(cls) -> int:
        return Transaction().user

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        health = Eval("health_state")
        colour = If(health == SANE, "success", If(Bool(health), "danger", ""))
        path = "/tree/field[@name='health_state']"
        warning = If(Eval("progress") == "unfinished", "warning", "")
        return [
            *super().view_attributes(),
            (path, "visual", colour),
            ("/tree/field[@name='progress']", "visual", warning),
        ]

    def get_progress(self, name: str) -> str:
        if self.closed:
            return "finalized"
        filled = [each.filled_at for each in self.filesystems if each.label]
        return "empty" if not filled else "filled" if all(filled) else "unfinished"

    @classmethod
    def search_progress(cls, name: str, clause: Clause) -> Domain:
        is_open, labelled = ("closed", "=", False), UNFINISHED[:1]
        domains = {
            "empty": [is_open, ("filesystems", "not where", labelled)],
            "unfinished": [is_open, ("filesystems", "where", UNFINISHED)],
            "filled": [
                is_open,
                ("filesystems", "where", labelled),
                ("filesystems", "not where", UNFINISHED),
            ],
            "finalized": [("closed", "=", True)],
        }
        named = clause[2] if clause[1].endswith("in") else [clause[2]]
        chosen = [each for key, each in domains.items() if (key in named) != is_negative(clause)]
        return ["OR", ("id", "=", None), *chosen]

    @property
    def header(self) -> str:
        """Its name without the version."""
        header = f"{PURPOSE}-{self.storehouse.code}-{self.label.code}"
        for first in self.filesystems[:1]:
            header += f" ({first.raid_type.upper()}: {first.raid_number}/{first.raid_total})"
        return header

    def get_rec_name(self, name: str) -> str:
        return self.header + (f" v{self.version}" if self.version > 1 else "")

    @classmethod
    def named(cls, text: str) -> Domain:
        """Return the domain for what a sticker says, or for what its QR code holds."""
        text = read_sticker(text)
        match = NAME.fullmatch(text)
        if match is None:
            return [("uuid_harddisk", "=", text.lower())]
        known, typed = Pool().get("archiving.storehouse").by_code(), match["storehouse"]
        codes = [typed] if typed in known else [x for x in known if x.upper() == typed.upper()]
        domain: list[Any] = [("storehouse", "in", [known[code].id for code in codes])]
        domain.append(("label.code", "=", match["label"].zfill(5)))
        for field, group in (("filesystems.raid_number", "number"), ("version", "version")):
            domain += [(field, "=", int(match[group]))] if match[group] else []
        return domain

    @classmethod
    @without_check_access
    def on_sticker(cls, clause: Clause) -> list[int]:
        """Return the disks that a search names. The client sends each word of a name by itself."""
        text = typed_text(clause)
        version = VERSION.fullmatch(text)
        domain = [("version", "=", int(version[1]))] if version else cls.named(text)
        return [] if is_negative(clause) else [disk.id for disk in cls.search(domain, order=[])]

    @classmethod
    def search_rec_name(cls, name: str, clause: Clause) -> Domain:
        parts = ("uuid_harddisk", "storehouse.rec_name", "label.code", "position")
        domain = [(part, *clause[1:]) for part in parts]
        if is_negative(clause):
            return domain
        domain.append(("filesystems.label.code", *clause[1:]))
        if uuid := uuid_in(clause):
            domain.append(("filesystems.label.contents.uuid", "=", uuid))
        return ["OR", *domain, ("id", "in", cls.on_sticker(clause))]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        for name in values.keys() & {"uuid_host", "uuid_harddisk"}:
            values[name] = (values[name] or "").strip().lower() or None
        return values

    @classmethod
    def validate_fields(cls, disks: list["Harddisk"], field_names: set[str]) -> None:
        super().validate_fields(disks, field_names)
        if "label" in field_names:
            for filesystem in (each for disk in disks for each in disk.filesystems):
                filesystem.check_label()

    @classmethod
    def check_modification(
        cls,
        mode: str,
        disks: list["Harddisk"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, disks, values=values, external=external)
        refuse_change([disk for disk in disks if disk.closed], values, IDENTITY, "msg_finalized")
        if external:
            refuse_change(disks, values, (*AUTOMATIC, "creator"), "msg_field_automatic")
        for disk in disks:
            if mode == "delete":
                disk.require_open()
            if mode == "create" and external:
                blank = dict.fromkeys(AUTOMATIC) | {"closed": False, "creator": Transaction().user}
                refuse_change([disk], blank, blank, "msg_field_automatic")

    def require_open(self) -> None:
        if self.closed:
            raise ArchivingError(gettext("archiving.msg_harddisk_closed", disk=self.rec_name))

    def _missing(self) -> list[str]:
        names = ("uuid_host", "uuid_harddisk", "checksums", "filesystems")
        missing = [self.__names__(name)["field"] for name in names if not getattr(self, name)]
        for name in ("metadata_begin", "metadata_end"):
            missing += [self.__names__(name)["field"]] if getattr(self, name) is None else []
        return missing + [lack for each in self.filesystems for lack in each.missing()]

    @classmethod
    @ModelView.button
    def finalize(cls, disks: list["Harddisk"]) -> None:
        cls.close(disks, dt.datetime.now())

    @classmethod
    def close(cls, disks: list["Harddisk"], when: dt.datetime) -> None:
        pool = Pool()
        pool.get("archiving.turnstile").enter(cls.__name__)
        for disk in cls.browse([disk.id for disk in disks]):
            disk.require_open()
            if missing := disk._missing():
                values = {"disk": disk.rec_name, "missing": "; ".join(missing)}
                raise ArchivingError(gettext("archiving.msg_harddisk_incomplete", **values))
            disk.check_twins()
            pool.get("archiving.filesystem").write(list(disk.filesystems), {"closed": True})
            cls.write([disk], {"closed": True, "finalized_at": when})
            pool.get("archiving.copy").confirm_harddisk(disk, when)
        cls.follow_tests(disks)

    def check_twins(self) -> None:
        """Disks of one label hold the same filesystem labels."""
        own = {each.label for each in self.filesystems}
        for twin in self.label.harddisks:
            if twin.closed and (theirs := {each.label for each in twin.filesystems}) != own:
                codes = ", ".join(sorted(label.code for label in theirs))
                values = {"disk": self.rec_name, "twin": twin.rec_name, "labels": codes}
                raise ArchivingError(gettext("archiving.msg_harddisk_unlike_twin", **values))

    @classmethod
    def follow_tests(cls, disks: list["Harddisk"]) -> None:
        """Derive the health and the date of the next test from the tests so far."""
        for disk in cls.browse([disk.id for disk in disks if disk.closed]):
            # With a wrong disk in the slot, this one was not read, and stays due.
            read_at = [test.timestamp for test in disk.tests if test.state != WRONG_DISK]
            last = max([disk.finalized_at, *read_at]).date()
            values = {"next_test": last + relativedelta(months=disk.storehouse.test_interval)}
            cls.write([disk], values | {"health_state": health([x.state for x in disk.tests])})

    def could_be(self, found: DiskRecord) -> bool:
        """Tell whether all that is entered of its filesystems is true of a real disk."""
        entered = self.as_record().filesystems
        return len(entered) <= len(found.filesystems) and all(
            own.raid_number == real.raid_number
            and all(x.lower() == real.uuids[layer].lower() for layer, x in own.uuids.items() if x)
            for own, real in zip(entered, found.filesystems, strict=False)
        )

    def as_record(self) -> DiskRecord:
        return DiskRecord(
            uuid_host=self.uuid_host,
            uuid_harddisk=self.uuid_harddisk,
            filesystems=[filesystem.as_record() for filesystem in self.filesystems],
            name=self.rec_name,
            storehouse=self.storehouse.code,
            label=self.label.code,
            version=self.version,
            position=self.position,
            finalized_at=self.finalized_at and self.finalized_at.isoformat(),
            checksum=self.checksums[0].chunk if self.checksums else None,
            metadata_begin=self.metadata_begin,
            metadata_end=self.metadata_end,
        )
