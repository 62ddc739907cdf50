"""Mandates, publishers, heirs, and what others have made of the sample musician's song."""

from datetime import date

from ..pool import Pool

COLLEAGUE = "colleague@example.org"


def add_holders(pool: Pool, email: str) -> None:
    """A further web user, who has no password, covers and publishes. Nothing happens twice."""
    User, Artist, Creation = map(pool.get, ("web.user", "repertoire.artist", "repertoire.creation"))
    Mandate, Agreement = pool.get("repertoire.mandate"), pool.get("repertoire.agreement")
    (user,) = User.search([("email", "=", email)])
    theirs = [("administrators", "=", user.id), ("commit_state", "=", "committed")]
    songs = Creation.search([*theirs, ("iswc", "=", "T9001234566")], limit=1)
    if not songs or User.search([("email", "=", COLLEAGUE), ("active", "in", [True, False])]):
        return
    (colleague,) = User.create([{"email": COLLEAGUE, "email_valid": True}])
    dora = Artist.add_as(colleague, {"name": "Dora Exempel"}).code
    publisher = Artist.add_as(colleague, {"name": "Kaimauer Musikverlag", "group": True}).code
    for artist in (dora, publisher):
        Artist.web_commit(colleague, artist)
    ada, *others = dict.fromkeys(right.holder.code for right in songs[0].rights)
    for asker, holder in ((user, ada), *((user, each) for each in others), (colleague, dora)):
        Mandate.confirm(Mandate.with_codes([Mandate.web_request(asker, holder, {})["code"]], []))
    Mandate.web_request(colleague, publisher, {"right_type": "copyright"})

    def song(title: str, *rights: dict[str, object], **values: object) -> str:
        values |= {"title": title, "artist": dora, "rights": rights}
        return Creation.web_commit(colleague, Creation.add_as(colleague, values).code)["code"]

    composer: dict[str, object] = {"holder": dora, "contribution": "composition"}
    work, title = songs[0].code, songs[0].title
    player: dict[str, object] = {"holder": dora, "contribution": "instrument"}
    song(f"{title} (Cello)", player, originals=[{"creation": work, "kind": "cover"}])
    song(f"{title} (Remix)", composer, originals=[{"creation": work, "kind": "remix", "share": 50}])
    free = {"contribution": "composition", "public_domain": True}
    song("Altes Seemannslied", free, composer | {"role": "arranger", "share": 25})
    song("Morgenbahn", composer, iswc=songs[0].iswc)
    song("Leuchtfeuer", composer, {"holder": _add_estate(pool, dora), "contribution": "lyrics"})

    terms = {"publisher": publisher, "share": 40}
    Agreement.web_add(colleague, terms | {"writer": dora, "start_date": "2026-01-01"})
    french = {"publisher": {"name": "Éditions du Quai"}, "share": 25, "territory": ["FR"]}
    Agreement.web_add(colleague, french | {"writer": publisher})
    Agreement.web_add(colleague, terms | {"writer": ada, "works": [work], "excluded": ["FR"]})


def _add_estate(pool: Pool, heir: str) -> str:
    """Return a lyricist whom staff have entered, and whose shares have passed to two heirs."""
    Artist = pool.get("repertoire.artist")
    names = ("Emil Exempel", "Frieda Exempel")
    parties = pool.get("party.party").create([{"name": name} for name in names])
    emil, frieda = artists = Artist.create([{"name": x.name, "party": x.id} for x in parties])
    Artist.commit(artists)
    heirs = [{"artist": frieda.id}, {"artist": Artist.by_code(heir).id}]
    values = {"holder": emil.id, "start_date": date(2026, 7, 1), "heirs": [("create", heirs)]}
    Succession = pool.get("repertoire.succession")
    Succession.confirm(Succession.create([values | {"reason": "Certificate of inheritance."}]))
    return emil.code
