"""What artists, releases and creations have in common."""

import re
from collections.abc import Iterable
from typing import Any, Self, TypeVar, overload

from sql import Null
from sql.aggregate import Count
from trytond import backend
from trytond.model import ModelView, fields
from trytond.modules.archiving.indexed_char import IndexedChar
from trytond.modules.archiving.searchers import in_any_of, true_for, typed_text
from trytond.modules.archiving.turnstile import waiting_in_turn
from trytond.pool import Pool
from trytond.transaction import Transaction

from ..common import settings, text
from ..common.batching import batches
from ..common.errors import RepertoireError, quoted
from ..common.numbering import make_codes_unique, store_codes, typed_code
from ..common.quick_records import QuickRecord
from ..common.search import add_trigram_index, has_word, has_words
from ..common.text import fold
from ..common.values import Clause, Domain, Values, WebUser
from ..common.write_once import internally, is_internal
from .change import Change, changing
from .facts import Facts
from .identifiers import IDENTIFIERS, BadIdentifier
from .publicity import FIELDS

MODELS = {"A": "repertoire.artist", "R": "repertoire.release", "C": "repertoire.creation"}
CODE = re.compile(r"[ARC][0-9]{10}")
MAX_OTHER_NAMES = 100


Object = TypeVar("Object", bound="Registered")


class Reference(str):
    """An object's code, which also carries the record."""

    record: "Registered"

    @overload
    @classmethod
    def to(cls, record: "Registered") -> "Reference": ...

    @overload
    @classmethod
    def to(cls, record: None) -> None: ...

    @classmethod
    def to(cls, record: "Registered | None") -> "Reference | None":
        if record is None:
            return None
        reference = cls(record.code)
        reference.record = record
        return reference


class Registered(QuickRecord, ModelView):
    _letter: str  # The code's first character.
    _identifiers: tuple[str, ...]
    _name_field = "title"
    _other_names_field: str | None = None  # A text with a name in each line.

    code = IndexedChar("Code", readonly=True)
    search_text = IndexedChar("Search Text", readonly=True)
    identifier_clash = fields.Function(
        fields.Boolean("Identifier Clash", help="Another object has one of its identifiers."),
        "get_identifier_clash",
        searcher="search_identifier_clash",
    )

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        make_codes_unique(cls)
        cls._order = [("id", "DESC")]
        # Fields that only `set_status` writes. A copy starts without them.
        cls._status_fields = {"code", "search_text"}
        # By key of the facts and answers, whether it is public. One that is not here is private.
        cls._publicity = dict(FIELDS[cls.__name__])

    @classmethod
    def __register__(cls, module: str) -> None:
        super().__register__(module)
        add_trigram_index(cls)
        if backend.name == "postgresql":
            # A changed row that fits on its page is not entered in the indexes anew.
            room = f'ALTER TABLE "{cls._table}" SET (fillfactor = 50)'
            Transaction().connection.cursor().execute(room)

    @classmethod
    def __post_setup__(cls) -> None:
        super().__post_setup__()
        for name, public in cls._publicity.items():
            field = cls._fields.get(name)
            if field and not public and not field.help:
                field.help = "Private."

    @property
    def display_name(self) -> str:
        return getattr(self, self._name_field)

    @property
    def alternative_names(self) -> list[str]:
        lines = self._other_names_field and getattr(self, self._other_names_field)
        return lines.split("\n") if lines else []

    def get_rec_name(self, name: str) -> str:
        return self.display_name

    @classmethod
    def by_code(cls, code: object) -> Self | None:
        """Return the record, or None. This asks nobody's permission."""
        if code := typed_code(code, "".join(MODELS)):
            return next(iter(cls.search([("code", "=", code)], order=[])), None)
        return None

    def searched_text(self, code: str) -> str:
        """Only public fields: finding an object by a private one would give that away."""
        public = [name for name in self._identifiers if self._publicity.get(name)]
        words = [self.display_name, code, *(getattr(self, name) for name in public)]
        return fold(" ".join(filter(None, [*words, *self.alternative_names])))

    @classmethod
    def store_search_texts(cls, records: list[Self]) -> None:
        store_codes(cls, records, search_text=cls.searched_text)

    @classmethod
    def text_domain(cls, typed: str) -> Domain:
        """Match objects that have all of these words, or this identifier."""
        words = has_words(typed)
        for name in cls._identifiers:
            try:
                return ["OR", words, has_word(IDENTIFIERS[name][0](typed).lower())]
            except BadIdentifier:
                continue
        return words

    @classmethod
    def search_ids(cls, domain: Domain, limit: int | None = None) -> list[int]:
        """Search, oldest first, without building the records."""
        cursor = Transaction().connection.cursor()
        cursor.execute(*cls.search(domain, limit=limit, order=[("id", "ASC")], query=True))
        return [row[0] for row in cursor]

    @classmethod
    def search_rec_name(cls, name: str, clause: Clause) -> Domain:
        _, operator, value = clause[:3]
        if operator == "ilike" and isinstance(value, str):
            return cls.text_domain(typed_text(clause))
        return in_any_of((cls._name_field, "code"), clause)

    def facts(self) -> Facts:
        """Return what is registered, as JSON values in a fixed order, with objects by code."""
        raise NotImplementedError

    def is_administered_by(self, web_user: WebUser | None) -> bool:
        return web_user is not None and web_user in self.administrators

    def refuse(
        self, code: str, field: str, /, text: str | None = None, **more: object
    ) -> Exception:
        """Return an error that names this record and the field."""
        name = field.split(".")[0]
        label = self.__names__(name)["field"] if name in self._fields else name
        return RepertoireError(code, field, text, record=self.display_name, field=label, **more)

    @classmethod
    def touch(cls, ids: list[int]) -> None:
        """Announce a change to these objects, and keep other transactions from making one."""
        table = cls.__table__()
        with changing() as change:
            touched = change.touched[cls.__name__]
            for batch in batches(each for each in ids if each not in touched):
                # On PostgreSQL the later of two such writers starts again, on fresh data.
                with waiting_in_turn(f"a record of {cls.__name__}"):
                    Transaction().connection.cursor().execute(
                        *table.update([table.code], [table.code], where=table.id.in_(batch))
                    )
                with internally():
                    touched.update(dict.fromkeys(batch) | cls.remember(cls.existing(batch)))

    @classmethod
    def existing(cls, ids: list[int]) -> list[Self]:
        if not ids:
            return []  # PostgreSQL takes no empty list.
        table = cls.__table__()
        cursor = Transaction().connection.cursor()
        cursor.execute(*table.select(table.id, where=table.id.in_(ids), order_by=table.id))
        return cls.browse([row[0] for row in cursor])

    @classmethod
    def remember(cls, records: list[Self]) -> dict[int, object]:
        """Return, by id, what `settle` needs to know of the time before a change."""
        return {}

    @classmethod
    def settle(cls, change: Change, remembered: dict[int, object]) -> None:
        """Judge the objects that a change touched, now that all of it is written."""
        for batch in batches(remembered):
            for record in cls.existing(batch):
                record.check_whole()

    def check_whole(self) -> None:
        """Check the rules that span the object and its parts."""

    @classmethod
    def set_status(cls, records: list[Self], **values: object) -> None:
        """Write fields that neither a client nor a web user may write."""
        if records:
            with internally():
                super().write(records, values)

    @classmethod
    def preprocess_values(cls, mode: str, values: Values) -> Values:
        values = super().preprocess_values(mode, values)
        if not is_internal():
            for name in sorted(cls._status_fields):
                default = cls._defaults[name]() if name in cls._defaults else None
                if mode == "create":
                    # Set outright, since a client's context could supply a default.
                    given, values[name] = values.get(name), default
                if (given and given != default) if mode == "create" else name in values:
                    raise RepertoireError("read_only", name, **cls.__names__(name))
        return values

    @classmethod
    def clean(cls, values: Values, record: str) -> Values:
        """Return the values with their texts and identifiers as they are stored."""
        values = dict(values)
        for name, value in values.items():
            kind = getattr(cls._fields.get(name), "_type", None)
            if value is None or name in cls._status_fields:
                continue
            if name == cls._other_names_field:
                values[name] = cls._clean_names(name, value, record)
            elif kind in ("char", "text"):
                values[name] = cls.clean_text(name, value, record, name, kind == "text")
        if not values.get(cls._name_field, True):
            raise RepertoireError("required", cls._name_field, **cls.__names__(cls._name_field))
        return values

    @classmethod
    def refuse_value(
        cls, code: str, name: str, message: str, record: str, **more: object
    ) -> Exception:
        """Like `refuse`, for a value that is not yet in a record."""
        label = cls.__names__(name.split(".")[0])["field"]
        return RepertoireError(code, name, message, field=label, record=quoted(record), **more)

    @classmethod
    def _clean_names(cls, name: str, value: object, record: str) -> str | None:
        """Take a list or lines."""
        lines = value.splitlines() if isinstance(value, str) else value
        if not isinstance(lines, list | tuple):
            raise cls.refuse_value("invalid", name, "not_text", record)
        names = dict.fromkeys(filter(None, (cls.clean_text(name, x, record) for x in lines)))
        if len(names) > MAX_OTHER_NAMES:
            raise cls.refuse_value("too_many", name, "too_many", record, limit=MAX_OTHER_NAMES)
        return "\n".join(names) or None

    @classmethod
    def clean_text(
        cls, name: str, value: object, record: str, kind: str = "", multiline: bool = False
    ) -> str | None:
        """Return one text for the field `name`. Its `kind` may be one of `IDENTIFIERS`."""

        def refusal(code: str, message: str, **more: object) -> Exception:
            return cls.refuse_value(code, name, message, record, **more)

        limit = settings.limit("max_text_length" if multiline else "max_name_length")
        if isinstance(value, int) and not isinstance(value, bool):
            value = str(value)
        if not isinstance(value, str) or text.UNSTORABLE.search(value):
            raise refusal("invalid", "not_text")
        if len(value) > limit:
            raise refusal("too_long", "too_long", limit=limit)
        value = text.many_lines(value) if multiline else text.one_line(value)
        if value and kind in IDENTIFIERS:
            read, example = IDENTIFIERS[kind]
            try:
                return read(value)
            except BadIdentifier as error:
                message = f"identifier_{error.cause}"
                raise refusal("invalid", message, value=value, example=example) from None
        return value or None

    @classmethod
    def create(cls, vlist: list[Values]) -> list[Self]:
        vlist = [cls.clean(values, str(values.get(cls._name_field) or "")) for values in vlist]
        with changing() as change:
            records = super().create(vlist)
            change.touched[cls.__name__].update(dict.fromkeys(map(int, records)))
            return records

    @classmethod
    def write(cls, *args: Any) -> None:
        with changing() as change:
            cls.touch([int(record) for records in args[::2] for record in records])
            cleaned: list[Any] = []
            for records, values in zip(args[::2], args[1::2], strict=True):
                if "administrators" in values:
                    change.joined.update((cls.__name__, int(record)) for record in records)
                cleaned += [records, cls.clean(values, records[0].display_name if records else "")]
            super().write(*cleaned)

    @classmethod
    def delete(cls, records: list[Self]) -> None:
        with changing():
            cls.touch([int(record) for record in records])
            super().delete(records)

    @classmethod
    def copy(cls, records: list[Self], default: Values | None = None) -> list[Self]:
        fresh = dict.fromkeys([*cls._status_fields, *cls._identifiers])
        return super().copy(records, default=fresh | (default or {}))

    @classmethod
    def on_modification(
        cls, mode: str, records: list[Self], field_names: set[str] | None = None
    ) -> None:
        super().on_modification(mode, records, field_names=field_names)
        searched = {cls._name_field, cls._other_names_field, *cls._identifiers}
        if mode == "create" or (mode == "write" and searched.intersection(field_names or ())):
            cls.store_search_texts(records)

    @classmethod
    def get_identifier_clash(cls, records: list[Self], name: str) -> dict[int, bool]:
        ids = [record.id for record in records]
        clashing = {r.id for r in cls.search([("id", "in", ids), (name, "=", True)], order=[])}
        return {each: each in clashing for each in ids}

    @classmethod
    def search_identifier_clash(cls, name: str, clause: Clause) -> Domain:
        table, other = cls.__table__(), cls.__table__()
        where = table.id == Null
        for identifier in cls._identifiers:
            column = getattr(other, identifier)
            shared = other.select(column, group_by=column, having=Count(column) > 1)
            where |= getattr(table, identifier).in_(shared)
        return true_for(table.select(table.id, where=where), clause)


def find_by_code(code: object) -> Registered | None:
    """Return the artist, release or creation with this code, or None."""
    model = MODELS.get(str(code).strip()[:1].upper())
    return Pool().get(model).by_code(code) if model else None


def administrators_of(artist_ids: list[int | Registered | None]) -> list[tuple[str, list[int]]]:
    """Return the value that gives a new object the administrators of its artists."""
    artists = Pool().get("repertoire.artist").browse([int(each) for each in artist_ids if each])
    return [("add", sorted({user.id for artist in artists for user in artist.administrators}))]


def by_model(records: Iterable[Object]) -> list[list[Object]]:
    """Group records, once each, into lists that read their fields together."""
    ids: dict[str, set[int]] = {name: set() for name in MODELS.values()}
    for record in records:
        ids[record.__name__].add(record.id)
    pool = Pool()
    return [pool.get(name).browse(batch) for name in ids for batch in batches(sorted(ids[name]))]
