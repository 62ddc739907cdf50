"""A small catalogue around the sample recordings. Its names and numbers are made up."""

import base64
from collections.abc import Mapping
from datetime import date
from io import BytesIO

from PIL import Image, ImageDraw

from ..pool import Pool
from .recordings import FIRST, SECOND, THIRD

CATEGORIES = ["live", "online", "radio"]


def add_catalogue(pool: Pool, email: str) -> None:
    """Add a committed band and album, a draft and a basis, unless the musician has an artist."""
    Artist, Release = pool.get("repertoire.artist"), pool.get("repertoire.release")
    (user,) = pool.get("web.user").search([("email", "=", email)])
    if Artist.search([("administrators", "=", user.id)], limit=1):
        return

    def add(kind: str, **values: object) -> str:
        return pool.get(f"repertoire.{kind}").add_as(user, values).code

    def song(recording: str, *rights: Mapping[str, object], **values: object) -> str:
        mine = [("uploader", "=", user.id), ("name", "=", recording), ("creations", "=", None)]
        contents = pool.get("archiving.content").search(mine, limit=1)
        return add(
            "creation",
            title=recording.rpartition(".")[0],
            artist=band,
            contents=[each.uuid for each in contents if each.may_be_linked_by(user)],
            tariff_categories=CATEGORIES,
            rights=rights,
            **values,
        )

    ada = add(
        "artist", name="Ada Beispiel", other_names=["A. Beispiel"], ipi_name_number="00987654365"
    )
    bo = add("artist", name="Bo Muster")
    band = add(
        "artist",
        name="Die Möwen",
        group=True,
        members=[ada, bo],
        other_names=["The Gulls"],
        description="Songs about harbours, for piano and accordion.",
        website="https://example.org/moewen",
        picture=_gulls(),
    )
    tram = song(
        FIRST,
        {"holder": ada, "contribution": "composition", "share": "62.5"},
        {"holder": bo, "contribution": "composition", "share": "37.5"},
        {"holder": ada, "contribution": "lyrics"},
        {"holder": bo, "contribution": "instrument", "instruments": ["piano", "accordion"]},
        isrc="DEZZ92600001",
        iswc="T9001234566",
        license="CC-BY-SA-4.0",
        other_titles=["Frühe Straßenbahn"],
        other_isrcs=["DEZZ92600011"],
        work_numbers=[{"society": "OWN", "number": "1000001"}],
        language="en",
    )
    by_bo = {"holder": bo, "contribution": "composition"}
    cafe = song(SECOND, by_bo, isrc="DEZZ92600002", license="CC-BY-NC-4.0")
    album = add(
        "release",
        title="Hafenlicht",
        artist=band,
        ean="4000000123453",
        tracks=[{"creation": code, "disc": 1} for code in (tram, cafe)],
    )
    for code in (ada, bo, band):
        Artist.web_commit(user, code)
    Release.web_edit(user, album, {"release_date": "2026-03-14", "genres": ["folk"]})
    # A gap that is filled after the commit.
    pool.get("repertoire.creation").web_edit(user, cafe, {"language": "de"})
    draft = song(
        THIRD, by_bo, duration="3:05", originals=[{"creation": tram, "kind": "adaptation"}]
    )
    add("release", title="Nachtfähre", artist=band, release_date="2027", tracks=[draft])
    _add_basis(pool)
    _add_request_for_erasure(pool)


def _gulls() -> str:
    picture, file = Image.new("RGB", (480, 480), "steelblue"), BytesIO()
    draw = ImageDraw.Draw(picture)
    for x, y in ((170, 150), (310, 280)):
        draw.arc((x - 100, y, x, y + 80), 210, 350, "white", 10)
        draw.arc((x - 6, y, x + 94, y + 80), 190, 330, "white", 10)
    picture.save(file, "PNG")
    return base64.b64encode(file.getvalue()).decode()


def _add_request_for_erasure(pool: Pool) -> None:
    User, email = pool.get("web.user"), "leaving@example.org"
    if not User.search([("email", "=", email)]):
        (user,) = User.create([{"email": email, "email_valid": True}])
        user.request_erasure("I no longer make music.")


def _add_basis(pool: Pool) -> None:
    """It stays a draft: freezing would mark whatever else the database holds."""
    (germany,) = pool.get("country.country").search([("code", "=", "DE")])
    online = pool.get("repertoire.tariff_category").named("online")
    period = {"start_date": date(2026, 1, 1), "end_date": date(2026, 12, 31)}
    pool.get("repertoire.distribution").create(
        [period | {"category": online.id, "country": germany.id}]
    )
