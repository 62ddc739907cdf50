"""An offer for the sample musician."""

from ..pool import Pool

NEIGHBOUR = "neighbour@example.org"


def add_claims(pool: Pool, email: str) -> None:
    """A second web user, who has no password, names the musician. Nothing happens twice."""
    User = pool.get("web.user")
    Artist, Creation = pool.get("repertoire.artist"), pool.get("repertoire.creation")
    if User.search([("email", "=", NEIGHBOUR), ("active", "in", [True, False])]):
        return
    (user,) = User.search([("email", "=", email)])
    (neighbour,) = User.create([{"email": NEIGHBOUR, "email_valid": True}])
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
