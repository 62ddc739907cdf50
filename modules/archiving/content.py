from uuid import uuid4

from trytond import config
from trytond.i18n import gettext
from trytond.model import Index, ModelSQL, ModelView, Unique, fields
from trytond.pool import Pool
from trytond.transaction import Transaction

from society_storage.paths import is_uuid

from .big_integer import BigInteger
from .exceptions import ArchivingError
from .indexed_char import IndexedChar
from .searchers import in_any_of, uuid_in, wants_true
from .values import Clause, Domain, Values

WRITTEN_ONCE = ("uuid", "size", "sha256", "filesystem_label")


class Content(ModelSQL, ModelView):
    """A file that is kept bit for bit."""

    __name__ = "archiving.content"

    uuid = fields.Char("UUID", required=True, readonly=True, help="The file's name on every disk.")
    name = fields.Char("File Name", readonly=True, help="The name that the file arrived with.")
    size = BigInteger("Size", required=True, readonly=True, help="In bytes.")
    mime_type = fields.Char("Type", readonly=True)
    sha256 = IndexedChar("SHA-256", readonly=True)
    filesystem_label = fields.Many2One(
        "archiving.filesystem.label",
        "Filesystem Label",
        readonly=True,
        ondelete="RESTRICT",
        help="In every storehouse, the disks of this label hold it.",
    )
    checksums = fields.One2Many("archiving.checksum", "content", "Checksums", readonly=True)
    copies = fields.One2Many("archiving.copy", "content", "Copies", readonly=True)
    harddisks = fields.Function(
        fields.Many2Many(
            "archiving.harddisk", None, None, "Harddisks", help="All that bear its label."
        ),
        "get_harddisks",
    )
    sound_copies = fields.Function(
        fields.Integer("Sound Copies", help="In how many storehouses it is safe."),
        "get_sound_copies",
    )
    lacks_copies = fields.Function(
        fields.Boolean("Too Few Copies", help="It is archived, in fewer places than required."),
        "get_lacks_copies",
        searcher="search_lacks_copies",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        table = cls.__table__()
        cls._sql_constraints += [
            ("uuid_unique", Unique(table, table.uuid), "archiving.msg_content_uuid_unique"),
        ]
        cls._sql_indexes.add(Index(table, (table.sha256, Index.Equality(cardinality="high"))))
        cls._order = [("id", "DESC")]

    def get_rec_name(self, name: str) -> str:
        return self.name or self.uuid

    @classmethod
    def search_rec_name(cls, name: str, clause: Clause) -> Domain:
        domain = in_any_of(("name", "uuid", "sha256"), clause)
        if uuid := uuid_in(clause):
            domain.append(("uuid", "=", uuid))
        if labels := Pool().get("archiving.filesystem.label").on_sticker(clause):
            domain.append(("filesystem_label", "in", labels))
        return domain

    def get_harddisks(self, name: str) -> list[int]:
        if self.filesystem_label is None:
            return []
        holding = [("filesystems.label", "=", self.filesystem_label.id)]
        return [disk.id for disk in Pool().get("archiving.harddisk").search(holding)]

    @classmethod
    def required_copies(cls) -> int:
        return config.getint("society", "required_copies", default=2)

    @classmethod
    def get_sound_copies(cls, contents: list["Content"], name: str) -> dict[int, int]:
        numbers = {content.id: 0 for content in contents}
        counts = Pool().get("archiving.copy").counts()
        counts.where &= counts.columns[0].in_(list(numbers))
        cursor = Transaction().connection.cursor()
        cursor.execute(*counts)
        return numbers | dict(cursor.fetchall())

    def get_lacks_copies(self, name: str) -> bool:
        return bool(self.filesystem_label) and self.sound_copies < self.required_copies()

    @classmethod
    def search_lacks_copies(cls, name: str, clause: Clause) -> Domain:
        counts = Pool().get("archiving.copy").counts()
        enough = counts.select(counts.content, where=counts.number >= cls.required_copies())
        if wants_true(clause):
            return [("filesystem_label", "!=", None), ("id", "not in", enough)]
        return ["OR", ("filesystem_label", "=", None), ("id", "in", enough)]

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if mode == "create" and not is_uuid(values.setdefault("uuid", str(uuid4()))):
            raise ArchivingError(gettext("archiving.msg_content_uuid_form", uuid=values["uuid"]))
        return values

    @classmethod
    def check_modification(
        cls,
        mode: str,
        contents: list["Content"],
        values: Values | None = None,
        external: bool = False,
    ) -> None:
        super().check_modification(mode, contents, values=values, external=external)
        if mode != "write" or not values:
            return
        for name in values.keys() & WRITTEN_ONCE:
            for content in contents:
                stored = getattr(content, name)
                if stored is not None and getattr(stored, "id", stored) != values[name]:
                    raise ArchivingError(
                        gettext("archiving.msg_content_fixed", **cls.__names__(name, content))
                    )

    def put_under_label(self) -> None:
        if self.filesystem_label is None:
            label = Pool().get("archiving.filesystem.label").with_room_for(self.size)
            self.write([self], {"filesystem_label": label.id})
