"""Disputes of the sample musician: one waits for staff, one for her, and staff have opened one."""

import json
from base64 import b64encode

from trytond.transaction import Transaction

from ..pool import Pool

CO_WRITER = "co-writer@example.org"


def add_disputes(pool: Pool, email: str) -> None:
    """Nothing happens twice."""
    Creation, Dispute = pool.get("repertoire.creation"), pool.get("repertoire.dispute")
    (user,) = pool.get("web.user").search([("email", "=", email)])
    if Dispute.search([("requester", "=", user.id)], limit=1):
        return
    committed = [("administrators", "=", user.id), ("commit_state", "=", "committed")]
    for song in Creation.search(committed, limit=1, order=[("id", "ASC")]):
        rights = song.describe(user)["rights"]
        guest = {"holder": {"name": "Cy Probe"}, "contribution": "mixing"}
        request = {
            "case": "change",
            "object": song.code,
            "motivation": "We forgot Cy, who mixed this recording.",
            "changes": {"rights": [*rights, guest]},
        }
        code = Dispute.web_request(user, request)["code"]
        invoice = b64encode(b"Cy Probe: one day of mixing, paid.\n").decode()
        Dispute.web_attach(user, code, "invoice.txt", invoice, "Here is his invoice.")
        holders = (right.holder for right in song.rights if right.holder)
        for holder in [x for x in holders if x.is_administered_by(user) and x.is_committed][:1]:
            _add_shared_songs(pool, holder.code)


def _add_shared_songs(pool: Pool, holder: str) -> None:
    """A co-writer, who has no password, has written two songs with the musician."""
    Artist, Creation = pool.get("repertoire.artist"), pool.get("repertoire.creation")
    Dispute = pool.get("repertoire.dispute")
    (co_writer,) = pool.get("web.user").create([{"email": CO_WRITER, "email_valid": True}])
    artist = Artist.add_as(co_writer, {"name": "Dana Vorlage"}).code
    rights = [{"holder": x, "contribution": "composition", "share": 50} for x in (artist, holder)]
    shared, doubted = (
        Creation.add_as(co_writer, {"title": title, "artist": artist, "rights": rights})
        for title in ("Ebbe und Flut", "Am alten Kran")
    )
    Artist.web_commit(co_writer, artist)

    changes = json.dumps({"rights": [rights[0] | {"share": 60}, rights[1] | {"share": 40}]})
    asked = Dispute.open(
        co_writer, "change", Creation(shared.id), "We had agreed on 60 to 40.", changes=changes
    )
    admin = pool.get("ir.model.data").get_id("res", "user_admin")
    with Transaction().set_user(admin):
        reason = "Another society has registered this song with a third writer."
        opened = Dispute.open_by_staff("correction", Creation(doubted.id), reason)
        Dispute.assign([asked, opened])
