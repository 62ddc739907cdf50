"""Reads a web user's plain values, and turns codes into records that they may use."""

import base64
import math
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date, datetime
from decimal import Decimal
from functools import cache
from typing import Any

from trytond.model import ModelSQL
from trytond.pool import Pool
from trytond.transaction import inactive_records

from ...common.errors import WorkflowError, quoted
from ...common.refusals import Read, read_all, read_rows
from ...common.values import Entered, Values, WebUser
from ...repertoire.right import MATRIX, SHARE_PLACES
from ...repertoire.territory import Area, find_area
from ...repertoire.vocabulary import Term
from ...repertoire.with_rights import MAX_SUCCESSORS
from ..commits.committable import Committable
from ..commits.viewer import Viewer, references

# The class has a method of the builtin's name.
Unchecked = object
MAX_ITEMS = 1000
PERCENTAGE = re.compile(r"\s*(-?[0-9]{1,9}(?:[.,][0-9]{1,20})?)\s*%?\s*")
DURATION = re.compile(r"[0-9]{1,6}(:[0-5][0-9]){0,2}")
DATA_URL = re.compile(r"\Adata:[\w/+.-]*;base64,")
RIGHT_KEYS = ["holder", "right_type", "contribution", "share", "start_date", "end_date"]
RIGHT_KEYS += ["territory", "society", "instruments", "successor", "role", "public_domain"]


class Reader:
    def __init__(
        self,
        Model: type[Committable],
        web_user: WebUser,
        record: Committable | None,
        name: Unchecked,
    ) -> None:
        """`record` is the object that is edited, or None for a new one called `name`."""
        self.Model, self.web_user, self.record = Model, web_user, record
        self.name = quoted(record.display_name if record else name)
        shown = record.shown_values(Viewer(web_user)) if record else {}
        # What the object refers to already stays usable, also if it is hidden by now.
        self.known = {str(each): each.record for each in references(shown)}
        self._find_area, self._find_term = cache(find_area), cache(_find_term)
        self.named: list[Any] = []  # The foreign objects that these values have made.

    def finish(self, record: Committable) -> None:
        """Note what the foreign objects were made for, which a new object knows only now."""
        made_for = record.named_for if record.is_foreign else record.code
        for foreign in self.named:
            foreign.set_status([foreign], named_for=made_for)

    def refuse(
        self, code: str, field: str, text: str | None = None, **more: Unchecked
    ) -> Exception:
        if "value" in more:
            more["value"] = quoted(more["value"])
        return WorkflowError(code, field, text, record=self.name, **more)

    def required(self, value: Read, field: str) -> Read:
        if value in (None, "", []):
            raise self.refuse("required", field)
        return value

    def items(self, value: Unchecked, field: str) -> list[Unchecked]:
        if not isinstance(value, list | tuple | None):
            raise self.refuse("invalid", field, "not_a_list")
        if len(value or ()) > MAX_ITEMS:
            raise self.refuse("too_many", field, limit=MAX_ITEMS)
        return list(value or ())

    def rows(self, value: Unchecked, field: str, read: Callable[[Unchecked], Read]) -> list[Read]:
        """Read each item of a list. A refusal names all rows that are wrong."""
        return read_rows(self.items(value, field), read)

    def item(self, value: Unchecked, field: str, keys: Iterable[str]) -> Entered:
        """Return a dict with these keys. Anything but a dict stands for the first.

        The values of a foreign object may stand in the item itself.
        """
        keys = list(keys)
        if not isinstance(value, dict):
            value = {keys[0]: value}
        elif keys[0] not in value and ("name" in value or "title" in value):
            value = value | {keys[0]: {key: value[key] for key in value if key not in keys}}
            value = {key: value[key] for key in value if key in keys}
        for key in value:
            if str(key).removesuffix("_name") not in keys:
                raise self.refuse("unknown_field", f"{field}.{quoted(key)}")
        return {key: value.get(key) for key in keys}

    def object(self, model: str, value: Unchecked, field: str) -> Committable:
        if value is None or value == "":
            raise self.refuse("required", field)
        code = value.get("code") if isinstance(value, dict) else value
        known = self.known.get(code) if isinstance(code, str) else None
        if known and known.__name__ == model:
            return known
        record = Pool().get(model).web_refer(self, value, field)
        if code and isinstance(code, str):
            self.known[code] = record
        return record

    def own_artist(self, value: Unchecked, field: str) -> Committable:
        """Return an artist in whose name the web user may register something."""
        artist = self.object("repertoire.artist", value, field)
        record = self.record
        is_named = record and artist in (record.artist, *getattr(record, "split_artists", ()))
        if not is_named and not artist.may_be_named_by(self.web_user):
            raise self.refuse("forbidden", field, "foreign_artist", value=artist.code)
        return artist

    def term(self, model: str, value: Unchecked, field: str, required: bool = False) -> Term | None:
        is_empty = value is None or value == ""
        return None if is_empty and not required else self.required_term(model, value, field)

    def required_term(self, model: str, value: Unchecked, field: str) -> Term:
        if value is None or value == "":
            raise self.refuse("required", field)
        if not (term := isinstance(value, str) and self._find_term(model, value)):
            raise self.refuse("invalid", field, "unknown_value", value=value)
        return term

    def terms(self, model: str, value: Unchecked, field: str) -> list[Term]:
        return [self.required_term(model, each, field) for each in self.items(value, field)]

    def choice(self, value: Unchecked, field: str, options: Iterable[str]) -> str:
        options = list(options)
        if not isinstance(value, str) or value.strip().lower() not in options:
            code = "required" if value is None else "invalid"
            raise self.refuse(code, field, "choose", options=", ".join(options))
        return value.strip().lower()

    def flag(self, value: Unchecked, field: str) -> bool:
        if value not in (True, False, None):
            raise self.refuse("invalid", field, "choose", options="true, false")
        return bool(value)

    def day(self, value: Unchecked, field: str) -> date | None:
        if value is None or value == "":
            return None
        if isinstance(value, date):
            return value.date() if isinstance(value, datetime) else value
        if isinstance(value, str):
            with suppress(ValueError):
                return date.fromisoformat(value.strip())
        raise self.refuse("invalid", field, "not_a_date", value=value)

    def count(self, value: Unchecked, field: str, most: int) -> int | None:
        if value is None or value == "":
            return None
        if re.fullmatch("[0-9]{1,9}", text := str(value).strip()) and 0 < int(text) <= most:
            return int(text)
        raise self.refuse("invalid", field, "not_a_count", limit=most)

    def seconds(self, value: Unchecked, field: str) -> int | None:
        """Take seconds, or a time such as 3:35."""
        if value is None or value == "":
            return None
        if isinstance(value, float | Decimal) and math.isfinite(value):
            return round(value)
        if not DURATION.fullmatch(text := str(value).strip()):
            raise self.refuse("invalid", field, "not_a_duration", value=value)
        return sum(int(part) * 60**place for place, part in enumerate(reversed(text.split(":"))))

    def file(self, value: Unchecked, field: str) -> bytes | None:
        if value is None or value == "":
            return None
        if isinstance(value, str):
            with suppress(ValueError):
                return base64.b64decode("".join(DATA_URL.sub("", value).split()), validate=True)
        raise self.refuse("invalid", field, "not_base64")

    def share(self, value: Unchecked, field: str) -> Decimal | None:
        if value is None or value == "":
            return None
        if match := PERCENTAGE.fullmatch(str(value)):
            exact = Decimal(match[1].replace(",", "."))
            if exact == (share := round(exact, SHARE_PLACES)):
                return share
        raise self.refuse("invalid", field, "not_a_share", value=value, places=SHARE_PLACES)

    def right(
        self, value: Unchecked, of: str, inherited: str | None = None, depth: int = 0
    ) -> list[Values]:
        """Return the values of a right and then of each successor. `of` is creation or release."""
        if depth > MAX_SUCCESSORS:
            raise self.refuse("too_many", "rights.successor", limit=MAX_SUCCESSORS)
        item = self.item(value, "rights", RIGHT_KEYS)
        values = read_all(
            contribution=lambda: self._contribution(item, of, inherited),
            areas=lambda: [
                self._area(x) for x in self.items(item["territory"], "rights.territory")
            ],
            society=lambda: self.term("society", item["society"], "rights.society"),
            instruments=lambda: self.terms("instrument", item["instruments"], "rights.instruments"),
            public_domain=lambda: self.flag(item["public_domain"], "rights.public_domain"),
            holder=lambda: self._holder(item),
            role=lambda: (
                self.choice(x, "rights.role", ["arranger"]) if (x := item["role"]) else None
            ),
            share=lambda: self.share(item["share"], "rights.share"),
            start_date=lambda: self.day(item["start_date"], "rights.start_date"),
            end_date=lambda: self.day(item["end_date"], "rights.end_date"),
        )
        areas, (right_type, contribution) = values.pop("areas"), values["contribution"]
        values |= {
            "right_type": right_type,
            "contribution": contribution,
            "countries": adding(a for a in areas if a.__name__ == "country.country"),
            "regions": adding(a for a in areas if a.__name__ == "country.region"),
            "society": values["society"] and values["society"].id,
            "instruments": adding(values["instruments"]),
        }
        successor = item["successor"]
        return [values, *(self.right(successor, of, contribution, depth + 1) if successor else ())]

    def _contribution(self, item: Entered, of: str, inherited: str | None) -> tuple[str, str]:
        """Return the type of a right, and its contribution."""
        types = [right_type for kind, right_type in MATRIX if kind == of]
        if item["right_type"] is not None:
            types = [self.choice(item["right_type"], "rights.right_type", types)]
        fitting = {each: right_type for right_type in types for each in MATRIX[of, right_type]}
        given = item["contribution"] or inherited
        contribution = self.choice(given, "rights.contribution", fitting)
        return fitting[contribution], contribution

    def _holder(self, item: Entered) -> int | None:
        if item["public_domain"] and not item["holder"]:
            return None
        return self.object("repertoire.artist", item["holder"], "rights.holder").id

    def _area(self, code: Unchecked) -> Area:
        if area := isinstance(code, str) and self._find_area(code):
            return area
        raise self.refuse("invalid", "rights.territory", "unknown_value", value=code)


@inactive_records
def _find_term(model: str, typed: str) -> Term | None:
    """A retired entry is no longer offered, but objects that have it stay editable."""
    return Pool().get(f"repertoire.{model}").named(typed)


def adding(records: Iterable[ModelSQL]) -> list[tuple[str, list[int]]]:
    ids = sorted({record.id for record in records})
    return [("add", ids)] if ids else []
