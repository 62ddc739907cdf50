import datetime as dt

from sql import Literal, Null, Select
from sql.aggregate import Count
from sql.functions import CurrentTimestamp
from trytond.i18n import gettext
from trytond.model import ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool
from trytond.transaction import Transaction, without_check_access

from .exceptions import ArchivingError
from .harddisk import TRUSTED
from .searchers import searching


class Copy(ModelSQL, ModelView):
    """A storehouse holds a content."""

    __name__ = "archiving.copy"

    content = fields.Many2One(
        "archiving.content", "Content", required=True, readonly=True, ondelete="RESTRICT"
    )
    storehouse = fields.Many2One(
        "archiving.storehouse", "Storehouse", required=True, readonly=True, ondelete="RESTRICT"
    )
    verified_at = fields.DateTime(
        "Last Verified",
        required=True,
        readonly=True,
        help="When the bytes in the storehouse were last read back and hashed.",
    )
    inbox = fields.Selection(
        [("sound", "Sound"), ("damaged", "Damaged or Missing"), ("released", "Released")],
        "In the Inbox",
        required=True,
        readonly=True,
        sort=False,
        help="Released: the file has left the inbox for a finalized disk.",
    )
    harddisks = fields.Function(
        fields.Char("On Harddisks", help="Those that are finalized, in use and sane."),
        "get_harddisks",
    )
    shelved_on = fields.Function(
        fields.Many2Many(
            "archiving.harddisk", None, None, "Harddisks", help="All that bear its label."
        ),
        "get_shelved_on",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            (
                "content_storehouse_unique",
                Unique(table, table.content, table.storehouse),
                "archiving.msg_copy_unique",
            ),
        ]
        cls._order = [("id", "DESC")]

    @classmethod
    def default_inbox(cls) -> str:
        return "sound"

    def get_harddisks(self, name: str) -> str:
        label = self.content.filesystem_label
        disks = self.harddisks_holding(label, self.storehouse) if label else []
        return ", ".join(disk.rec_name for disk in disks)

    def get_shelved_on(self, name: str) -> list[int]:
        return [disk.id for disk in self.content.harddisks if disk.storehouse == self.storehouse]

    @classmethod
    def harddisks_holding(cls, label: ModelSQL, storehouse: ModelSQL) -> list[ModelSQL]:
        Harddisk = Pool().get("archiving.harddisk")
        holding = [("storehouse", "=", storehouse.id), ("filesystems.label", "=", label.id)]
        return Harddisk.search([*TRUSTED, *holding])

    @classmethod
    def counts(cls) -> Select:
        """Return a query for each `content` with the `number` of its sound copies, if any."""
        pool = Pool()
        copy, content = cls.__table__(), pool.get("archiving.content").__table__()
        Harddisk = pool.get("archiving.harddisk")
        disk, filesystem = Harddisk.__table__(), pool.get("archiving.filesystem").__table__()
        with without_check_access():
            trusted = Harddisk.search(TRUSTED, order=[], query=True)
        shelved = disk.join(filesystem, condition=filesystem.harddisk == disk.id).select(
            disk.storehouse, filesystem.label, where=disk.id.in_(trusted), distinct=True
        )
        is_shelved = (shelved.storehouse == copy.storehouse) & (
            shelved.label == content.filesystem_label
        )
        return (
            copy.join(content, condition=copy.content == content.id)
            .join(shelved, "LEFT", condition=is_shelved)
            .select(
                copy.content,
                Count().as_("number"),
                where=(copy.inbox == "sound") | (shelved.label != Null),
                group_by=copy.content,
            )
        )

    def get_rec_name(self, name: str) -> str:
        return f"{self.content.rec_name} @ {self.storehouse.code}"

    search_rec_name = searching("content.rec_name", "storehouse.rec_name")

    @classmethod
    def confirm(cls, content: ModelSQL, code: str, sha256: str) -> None:
        """Record that the bytes in the storehouse `code` were read back and gave `sha256`."""
        storehouse = Pool().get("archiving.storehouse").with_code(code)
        if not sha256 or sha256 != content.sha256:
            raise ArchivingError(
                gettext("archiving.msg_copy_differs", code=code, content=content.rec_name)
            )
        key = {"content": content.id, "storehouse": storehouse.id}
        values = {"verified_at": dt.datetime.now(), "inbox": "sound"}
        if copies := cls.search([(name, "=", value) for name, value in key.items()]):
            cls.write(copies, values)
        else:
            cls.create([key | values])

    @classmethod
    def confirm_harddisk(cls, harddisk: ModelSQL, when: dt.datetime) -> None:
        """Record that all contents on a disk were read back. Plain SQL: they are many."""
        transaction = Transaction()
        cursor = transaction.connection.cursor()
        copy, content = cls.__table__(), Pool().get("archiving.content").__table__()
        on_disk = content.filesystem_label.in_([each.label.id for each in harddisk.filesystems])
        here = copy.storehouse == harddisk.storehouse.id
        when = when.replace(microsecond=0)
        # While the inbox holds a copy, its date is that of the bytes there.
        older = here & (copy.inbox == "released") & (copy.verified_at < when)
        held = copy.content.in_(content.select(content.id, where=on_disk))
        cursor.execute(*copy.update([copy.verified_at], [when], where=older & held))
        new = cls.__table__()
        columns = [new.create_uid, new.create_date, new.content, new.storehouse]
        rows = content.select(
            Literal(transaction.user),
            CurrentTimestamp(),
            content.id,
            Literal(harddisk.storehouse.id),
            Literal(when),
            Literal("released"),
            where=on_disk & ~content.id.in_(copy.select(copy.content, where=here)),
        )
        cursor.execute(*new.insert([*columns, new.verified_at, new.inbox], rows))
