import datetime as dt
from collections.abc import Sequence
from itertools import groupby

from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool
from trytond.pyson import Eval, If
from trytond.transaction import Transaction, without_check_access

from society_storage.disk_record import SANE, WRONG_DISK

from .exceptions import ArchivingError
from .indexed_char import IndexedChar
from .language import in_language_of, option_text
from .searchers import searching
from .values import Values, ViewAttribute

STATES = [
    (SANE, "Sane"),
    (WRONG_DISK, "Wrong Disk in the Slot"),
    ("error_metadata", "Error: Metadata"),
    ("error_harddisk", "Error: Harddisk"),
    ("error_partition", "Error: Partition"),
    ("error_raid", "Error: RAID"),
    ("error_raid_sub", "Error: RAID Sub"),
    ("error_crypto", "Error: Crypto"),
    ("error_lvm", "Error: LVM"),
    ("error_filesystem", "Error: Filesystem"),
]
DAYS_OF_NOTICE = 30


def health(states: Sequence[str]) -> str | None:
    """Take a disk's results, the latest first. Only reading it again takes back its damage."""
    last_read = next((state for state in states if state != WRONG_DISK), SANE)
    return next(iter(states), None) if last_read == SANE else last_read


class HarddiskTest(ModelSQL, ModelView):
    """The result of reading a finalized disk from end to end."""

    __name__ = "archiving.harddisk.test"

    harddisk = fields.Many2One("archiving.harddisk", "Harddisk", required=True, readonly=True)
    timestamp = fields.DateTime("Time", required=True, readonly=True)
    user = fields.Many2One("res.user", "User", required=True, readonly=True)
    state = fields.Selection(STATES, "Health", required=True, readonly=True, sort=False)
    details = fields.Text("Details", readonly=True, help="The layers, files and chunks at fault.")
    uuid = IndexedChar("UUID", readonly=True, help="Keeps a report from being recorded twice.")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("uuid_unique", Unique(table, table.uuid), "archiving.msg_test_unique"),
        ]
        cls._order = [("timestamp", "DESC"), ("id", "DESC")]

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        # In 8.0.0, a wrong disk in the slot overwrote a damaged disk's health.
        test, disk = cls.__table__(), Pool().get("archiving.harddisk").__table__()
        cursor = Transaction().connection.cursor()
        cursor.execute(*disk.select(disk.id, where=disk.health_state == WRONG_DISK))
        for (id_,) in cursor.fetchall():
            latest_first = [test.timestamp.desc, test.id.desc]
            cursor.execute(
                *test.select(test.state, where=test.harddisk == id_, order_by=latest_first)
            )
            state = health([state for (state,) in cursor.fetchall()])
            cursor.execute(*disk.update([disk.health_state], [state], where=disk.id == id_))

    @classmethod
    def default_timestamp(cls) -> dt.datetime:
        return dt.datetime.now()

    @classmethod
    def default_user(cls) -> int:
        return Transaction().user

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        colour = If(Eval("state") == SANE, "success", "danger")
        return [*super().view_attributes(), ("/tree/field[@name='state']", "visual", colour)]

    def get_rec_name(self, name: str) -> str:
        return f"{self.harddisk.rec_name} {self.timestamp:%Y-%m-%d}"

    search_rec_name = searching("harddisk.rec_name")

    @classmethod
    def check_modification(
        cls,
        mode: str,
        tests: list["HarddiskTest"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, tests, values=values, external=external)
        if mode != "create":
            raise ArchivingError(gettext("archiving.msg_test_fixed"))
        for disk in (test.harddisk for test in tests if not test.harddisk.closed):
            raise ArchivingError(gettext("archiving.msg_test_too_early", disk=disk.rec_name))

    @classmethod
    def on_modification(
        cls, mode: str, tests: list["HarddiskTest"], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, tests, field_names=field_names)
        pool = Pool()
        pool.get("archiving.harddisk").follow_tests([test.harddisk for test in tests])
        for test in tests:
            disk = test.harddisk
            if test.state == SANE:
                pool.get("archiving.copy").confirm_harddisk(disk, test.timestamp)
            else:
                with in_language_of(disk.storehouse.admin):
                    values = {"disk": disk.rec_name, "state": option_text(cls, "state", test.state)}
                message = "archiving.msg_test_failed"
                disk.storehouse.tell_admin(message, test.details or "", [test], **values)

    @classmethod
    @without_check_access
    def remind(cls) -> None:
        """Tell each storehouse's administrator which disks are due, shelf by shelf."""
        pool = Pool()
        soon = pool.get("ir.date").today() + dt.timedelta(days=DAYS_OF_NOTICE)
        domain = [("usage_state", "=", "in_use"), ("next_test", "<=", soon)]
        due = pool.get("archiving.harddisk").search(domain)
        for storehouse, group in groupby(due, lambda disk: disk.storehouse):
            disks = list(group)
            lines = [f"{disk.position or '-'}  {disk.rec_name}  {disk.next_test}" for disk in disks]
            values = {"storehouse": storehouse.code, "number": len(disks)}
            storehouse.tell_admin("archiving.msg_tests_due", "\n".join(lines), disks, **values)
