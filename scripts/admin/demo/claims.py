"""An offer for the sample musician, a shared split release, and claims for staff to check."""

from ..pool import Pool

NEIGHBOUR = "neighbour@example.org"
SINGER = "singer@example.org"


def add_claims(pool: Pool, email: str) -> None:
    """Two more web users, who have no password. Nothing happens twice."""
    User = pool.get("web.user")
    for address, add in ((NEIGHBOUR, _add_offer), (SINGER, _add_split_release)):
        if not User.search([("email", "=", address), ("active", "in", [True, False])]):
            User.create([{"email": address, "email_valid": True}])
            add(pool, email)


def _add_offer(pool: Pool, email: str) -> None:
    Artist, Creation = pool.get("repertoire.artist"), pool.get("repertoire.creation")
    (neighbour,) = pool.get("web.user").search([("email", "=", NEIGHBOUR)])
    choir = Artist.add_as(neighbour, {"name": "Chor am Kai", "group": True}).code
    lyricist = {"name": "A. Beispiel", "email": email}
    Creation.add_as(
        neighbour,
        {
            "title": "Leinen los",
            "artist": choir,
            "rights": [{"holder": lyricist, "contribution": "lyrics"}],
            "originals": [{"title": "Old Shanty", "artist": "The Deckhands", "kind": "adaptation"}],
        },
    )
    Artist.web_commit(neighbour, choir)


def _add_split_release(pool: Pool, email: str) -> None:
    """The singer is named twice. Staff have joined one to her artist, and the other waits."""
    Artist, Release = pool.get("repertoire.artist"), pool.get("repertoire.release")
    Creation, User = pool.get("repertoire.creation"), pool.get("web.user")
    (singer,) = User.search([("email", "=", SINGER)])
    hosts = User.search([("email", "=", NEIGHBOUR), ("email_valid", "=", True)])
    for host in hosts:
        (party,) = pool.get("party.party").create([{"name": "Nachlass Ole Kapitän"}])
        (estate,) = Artist.create([{"name": "Ole Kapitän", "party": party.id}])
        Artist.commit([estate])
        dora = Artist.add_as(singer, {"name": "Dora Deich"}).code
        hers = Creation.add_as(singer, {"title": "Ebbe", "artist": dora}).code
        Artist.web_commit(singer, dora)

        duo = Artist.add_as(host, {"name": "Duo Lotse", "group": True}).code
        rights = [
            {"holder": estate.code, "contribution": "composition"},
            {"holder": {"name": "D. Deich", "email": SINGER}, "contribution": "lyrics"},
            {"holder": {"name": "Dora D.", "email": SINGER}, "contribution": "mixing"},
        ]
        his = Creation.add_as(host, {"title": "Flut", "artist": duo, "rights": rights}).code
        values = {"title": "Gezeiten", "kind": "split", "artist": duo, "tracks": [his]}
        split = Release.add_as(host, values).code
        Release.web_invite(host, split, SINGER)
        Release.web_accept(singer, split, dora)
        Release.web_edit(singer, split, {"tracks": [his, hers]})
        Artist.web_commit(host, duo)

        named = [offer["code"] for offer in Artist.web_offers(singer)]
        for code in named:
            Artist.web_accept(singer, code, dora)
        Artist.revise_claim([Artist.by_code(named[0])])
