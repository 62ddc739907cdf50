"""Turns an artist, release or creation into the values of its form, and those back."""

import json
import re
from base64 import b64encode
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from io import BytesIO

from flask import session
from PIL import Image, ImageOps
from werkzeug.datastructures import FileStorage

from .api import LONG_PAGE, api, term_name
from .forms import Form, chosen_files, refuse
from .language import _
from .office import Answer, Json
from .showing import CODE, clock

# The fields of each form: those that all need, and those under "More details".
LAYOUT = {
    "artist": (
        ("name", "email", "group", "members", "description", "picture", "website"),
        ("other_names", "ipi_name_number", "isni"),
    ),
    "release": (
        ("title", "artist", "release_date", "tracks"),
        ("kind", "split_artists", "label", "catalog_number", "ean", "genres", "rights"),
    ),
    "creation": (
        ("title", "artist", "rights", "contents", "license"),
        (
            *("originals", "lyrics", "language", "duration", "other_titles"),
            *("isrc", "other_isrcs", "iswc", "work_numbers", "tariff_categories"),
        ),
    ),
}
LINES = ("other_names", "other_titles", "other_isrcs")
PEOPLE = ("members", "split_artists")
PLAIN_RIGHT = ("share", "start_date", "end_date", "society", "role")
LARGEST_PICTURE = (1200, 1200)


def fields_of(kind: str) -> tuple[str, ...]:
    return (*LAYOUT[kind][0], *LAYOUT[kind][1])


def chosen(field: str, code: str | None, name: str | None) -> Answer:
    """A chosen object's code counts for as long as the name beside it is left alone."""
    name = name or code or ""
    return {field: name, f"{field}_code": f"{code} {name}" if code else ""}


def code_in(row: Answer, field: str) -> str | None:
    typed = str(row.get(field) or "").strip()
    code, _space, name = str(row.get(f"{field}_code") or "").partition(" ")
    if code and name == typed:
        return code
    return typed.upper() if re.fullmatch(CODE, typed.upper()) else None


def split_words(text: str | None, separator: str = ",") -> list[str]:
    return [word for each in (text or "").split(separator) if (word := each.strip())]


def _names(codes: list[str], vocabulary: str) -> str:
    return ", ".join(term_name(code, vocabulary) for code in codes)


def as_typed(record: Answer) -> Answer:
    """Return the values of a form that shows this object."""
    typed = record | chosen("artist", record.get("artist"), record.get("artist_name"))
    typed |= {name: "\n".join(record.get(name, ())) for name in LINES}
    for name in PEOPLE:
        typed[name] = [chosen("artist", x["code"], x["name"]) for x in record.get(name, ())]
    for name in ("tracks", "originals"):
        rows = record.get(name, ())
        typed[name] = [x | chosen("creation", x["creation"], x["creation_name"]) for x in rows]
    return typed | {
        "duration": clock(record.get("duration")),
        "genres": _names(record.get("genres", []), "genres"),
        "contents": [each["uuid"] for each in record.get("contents", ())],
        "tariff_categories": [each["category"] for each in record.get("tariff_categories", ())],
        "rights": rights_as_typed(record.get("rights", [])),
    }


def rights_as_typed(rights: list[Answer]) -> list[Answer]:
    """Equal rights to the music and the lyrics are one row."""
    rows: list[Answer] = []
    for right in rights:
        row = {name: right.get(name) for name in (*PLAIN_RIGHT, "contribution", "public_domain")}
        row |= chosen("holder", right.get("holder"), right.get("holder_name"))
        row["territory"] = ", ".join(right.get("territory", ()))
        row["instruments"] = _names(right.get("instruments", []), "instruments")
        row["successor"] = json.dumps(right["successor"]) if right.get("successor") else ""
        add_right(rows, row)
    return rows


def add_right(rows: list[Answer], row: Answer) -> None:
    twin = row | {"contribution": "composition"}
    if row["contribution"] == "lyrics" and twin in rows and not row.get("successor"):
        rows[rows.index(twin)]["contribution"] = "both"
    else:
        rows.append(row)


class Entries:
    """Reads a sent form as the API's values."""

    def __init__(self, form: Form, record: Answer | None = None) -> None:
        self.form, self.record = form, record or {}
        self._own: dict[str, list[Answer]] = {}
        self._right_rows: list[int] = []

    def values(self, names: list[str]) -> Answer:
        return {name: self._value(name) for name in names}

    def place(self, field: str) -> str:
        """One row may have been sent as two rights."""
        if found := re.fullmatch(r"rights\.(\d+)(.*)", field):
            rows = self._right_rows[int(found[1]) :]
            field = f"rights.{rows[0]}{found[2]}" if rows else "rights"
        field = re.sub(rf"^((?:{'|'.join(PEOPLE)})\.\d+)(\.name)?$", r"\1.artist", field)
        return field.replace(".holder.email", ".email")

    def _value(self, name: str) -> Json:
        form = self.form
        if name in LINES:
            return split_words(form.text(name), "\n")
        if name in PEOPLE:
            return [self.person(row, "artist") for row in form.rows(name, "artist", "email")]
        readers: dict[str, Callable[[], Json]] = {
            "group": self._read_group,
            "artist": self._read_artist,
            "release_date": self._read_release_date,
            "genres": self._read_genres,
            "contents": self._read_contents,
            "tariff_categories": self._read_tariff_categories,
            "work_numbers": self._read_work_numbers,
            "tracks": self._read_tracks,
            "originals": self._read_originals,
            "picture": self._read_picture,
            "rights": self._read_rights,
        }
        return readers[name]() if name in readers else form.text(name) or None

    def _read_group(self) -> bool:
        return bool(self.form["group"])

    def _read_artist(self) -> str | None:
        name = self.form.text("artist")
        code = code_in(self.form.values, "artist")
        return code or (self.own_artist(name, bool(self.form["group"])) if name else None)

    def _read_release_date(self) -> str | None:
        text = self.form.text("release_date")
        if german := re.fullmatch(r"(\d{1,2})\. ?(\d{1,2})\. ?(\d{4})", text):
            return f"{german[3]}-{german[2]:0>2}-{german[1]:0>2}"
        return text or None

    def _read_genres(self) -> list[str]:
        return split_words(self.form.text("genres"))

    def _read_contents(self) -> list[str]:
        return self.form.listed("contents")

    def _read_tariff_categories(self) -> list[Answer]:
        known = {each["category"]: each for each in self.record.get("tariff_categories", ())}
        return [known.get(str(x), {"category": x}) for x in self.form.listed("tariff_categories")]

    def _read_work_numbers(self) -> list[Answer]:
        rows = self.form.rows("work_numbers", "number")
        return [{name: row.get(name) for name in ("society", "number")} for row in rows]

    def _read_tracks(self) -> list[Answer]:
        return self._linked("tracks", "license", "disc")

    def _read_originals(self) -> list[Answer]:
        return self._linked("originals", "kind", "share")

    def _linked(self, name: str, *more: str) -> list[Answer]:
        return [
            {"creation": self._song(row)} | {key: row.get(key) or None for key in more}
            for row in self.form.rows(name, "creation", "artist")
        ]

    def known_work(self, row: Answer, field: str, kind: str) -> str:
        title = str(row.get(field) or "").strip()
        return code_in(row, field) or self._mine(kind, "title", title) or title

    def _song(self, row: Answer) -> Json:
        title, artist = row.get("creation", ""), row.get("artist")
        own = code_in(row, "creation") or (not artist and self._mine("creation", "title", title))
        return own or {"title": title, "artist": artist or None}

    def _read_picture(self) -> str | None:
        for file in chosen_files("picture"):
            return _shrunk(file)
        return None if self.form["no_picture"] else self.record.get("picture")

    def _read_rights(self) -> list[Answer]:
        rights = []
        for number, row in enumerate(
            self.form.rows("rights", "holder", "email", "share", "public_domain")
        ):
            right = {name: row.get(name) or None for name in PLAIN_RIGHT}
            right["public_domain"] = bool(row.get("public_domain"))
            right["holder"] = self.person(row, "holder")
            right |= {name: split_words(row.get(name)) for name in ("territory", "instruments")}
            with suppress(ValueError, RecursionError):
                right["successor"] = json.loads(row.get("successor", ""))
            part = row.get("contribution")
            for each in ("composition", "lyrics") if part == "both" else (part,):
                rights.append(right | {"contribution": each})
                self._right_rows.append(number)
        return rights

    @cached_property
    def own_name(self) -> str:
        return (api("account.get")["name"] or "").casefold()

    def person(self, row: Answer, field: str) -> Json:
        """Whoever names themselves means their own artist, and not one that is offered to them."""
        name, email = row.get(field, ""), row.get("email", "")
        if not name:
            return None
        # An email counts for a known artist only while nobody has claimed that.
        if (code := code_in(row, field)) and not (email and api("artist.get", code)["foreign"]):
            return code
        if email.lower() == session["email"] or (not email and name.casefold() == self.own_name):
            return self.own_artist(name)
        known = not email and (self._mine("artist", "name", name) or self._named_before(name))
        return known or {"name": name, "email": email or None}

    def _named_before(self, name: str) -> str | None:
        """The co-writer of the last album keeps the email that was given then."""
        named = [each["code"] for each in self._alike("artist", "name", name) if each.get("email")]
        return named[0] if len(named) == 1 else None

    def known_artist(self, row: Answer, field: str) -> str:
        """A name that is none of their artists is left for the back office to refuse."""
        name = str(row.get(field) or "").strip()
        return code_in(row, field) or self._mine("artist", "name", name) or name

    def own_artist(self, name: str, is_group: bool = False) -> str:
        """It stays if the form is refused, and the next try finds it."""
        if not (code := self._mine("artist", "name", name)):
            made = api("artist.add", {"name": name, "group": is_group})
            self._alike("artist", "name", name).append(made)
            code = made["code"]
        return str(code)

    def _alike(self, kind: str, field: str, name: str) -> list[Answer]:
        """Return all of this name that they may edit."""
        if (key := f"{kind} {name.casefold()}") not in self._own:
            found = api(f"{kind}.mine", name, 0, LONG_PAGE)["items"] if name else []
            self._own[key] = [each for each in found if each[field].casefold() == name.casefold()]
        return self._own[key]

    def _mine(self, kind: str, field: str, name: str) -> str | None:
        codes = [x["code"] for x in self._alike(kind, field, name) if not x.get("foreign")]
        if len(codes) > 1:
            text = _("You have several named “%(name)s”. Pick one, or type its code: %(codes)s")
            raise refuse("", text % {"name": name, "codes": ", ".join(codes)})
        return codes[0] if codes else None


def _shrunk(file: FileStorage) -> str:
    """A phone's photo is too large for one call."""
    try:
        with Image.open(file.stream, formats=("JPEG", "PNG", "WEBP", "GIF")) as image:
            image.thumbnail(LARGEST_PICTURE)
            upright = (ImageOps.exif_transpose(image) or image).convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise refuse("picture", _("Choose a picture in JPEG, PNG, WebP or GIF.")) from None
    flat, output = Image.new("RGB", upright.size, "white"), BytesIO()
    flat.paste(upright, mask=upright)
    flat.save(output, "JPEG", quality=88)
    return b64encode(output.getvalue()).decode()
