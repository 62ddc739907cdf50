"""Musicians who use the models as the portal does."""

from contextlib import contextmanager

import pytest
from trytond.exceptions import UserError

MODELS = {"A": "repertoire.artist", "R": "repertoire.release", "C": "repertoire.creation"}


class Musician:
    """A validated web user with a solo artist, or without a name a visitor."""

    def __init__(self, pool, name=None):
        self.pool, self.user = pool, None
        if name:
            values = {"email": f"{name.lower()}@example.org", "email_valid": True}
            (self.user,) = pool.get("web.user").create([values])
            self.artist = self.add("artist", name=name)

    def add(self, model, **values):
        return self.pool.get(f"repertoire.{model}").web_add(self.user, values)["code"]

    def song(self, title="Rain", **values):
        return self.add("creation", **{"title": title, "artist": self.artist, **values})

    def album(self, *tracks, title="Weather", **values):
        return self.add("release", title=title, artist=self.artist, tracks=tracks, **values)

    def call(self, method, code, *arguments):
        Model = self.pool.get(MODELS[code[0]])
        return getattr(Model, f"web_{method}")(self.user, code, *arguments)

    def get(self, code):
        return self.call("get", code)

    def edit(self, code, /, **values):
        return self.call("edit", code, values)

    def commit(self, code):
        return self.call("commit", code)

    def find(self, model, text=""):
        found = self.pool.get(f"repertoire.{model}").web_find(self.user, text)
        return [item["code"] for item in found["items"]]

    def record(self, code):
        return self.pool.get(MODELS[code[0]]).by_code(code)

    def right(self, share=None, contribution="composition", **values):
        return {"holder": self.artist, "contribution": contribution, "share": share, **values}

    def upload(self):
        values = {"size": 1, "name": "secret take.flac", "uploader": self.user.id}
        return self.pool.get("archiving.content").create([values])[0]


@contextmanager
def refused(description, naming=""):
    with pytest.raises(UserError) as caught:
        yield
    assert caught.value.description == description, caught.value.message
    assert naming in caught.value.message
    assert "msg_" not in caught.value.message


def add_countries(pool):
    """Return Germany and France, which lie in Europe (150), and Japan."""
    (west,) = pool.get("country.region").search([("code_numeric", "=", "155")])
    return pool.get("country.country").create(
        [
            {"name": "Germany", "code": "DE", "region": west.id},
            {"name": "France", "code": "FR", "region": west.id},
            {"name": "Japan", "code": "JP"},
        ]
    )


def erase(pool, party):
    Erase = pool.get("party.erase", type="wizard")
    wizard = Erase(Erase.create()[0])
    wizard.ask.party = party
    wizard.transition_erase()
