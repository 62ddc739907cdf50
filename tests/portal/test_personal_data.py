"""A person gets all that is held on them and nothing of others, and can be erased."""

import json
from base64 import b64encode

import pytest
from trytond.modules.collecting_society.portal.personal_data import EXEMPT, SECTIONS
from trytond.modules.party.exceptions import EraseError
from trytond.transaction import Transaction

from tests.portal.people import fields_of, stored_models, unexported
from tests.support.catalogue import Musician, erase, refused
from tests.support.database import modules_beside
from tests.support.dumps import ISRC, Desk
from tests.support.label import Label
from tests.support.mediation import assert_chains_hold, claim, shares

# Whatever is private to one of them has their word in it.
ADAS, BOS = "zinnia", "yarrow"


def test_every_reference_to_a_person_is_exported_or_exempt(pool):
    # Another module's references are its own to export.
    left = unexported(pool, SECTIONS) - fields_of(pool, modules_beside())
    assert left == set(EXEMPT), "Add it to portal/personal_data.py"


def person(pool, name, word):
    musician = Musician(pool, name)
    party = {"name": f"{name} {word}", "addresses": [("create", [{"city": f"{word} town"}])]}
    party["contact_mechanisms"] = [("create", [{"type": "other", "value": f"{word} pager"}])]
    party["identifiers"] = [("create", [{"code": f"{word} 1"}])]
    musician.user.party = pool.get("party.party").create([party])[0]
    musician.user.email, musician.user.password = f"{word}@example.org", "sample password"
    musician.user.save()
    musician.key = musician.user.new_session()
    pool.get("web.user.authenticate.attempt").add(musician.user.email)
    return musician


@pytest.fixture
def people(pool):
    """Ada and Bo, who have used everything, and have had to do with each other."""
    desk, ada, bo = Desk(pool), person(pool, "Ada", ADAS), person(pool, "Bo", BOS)
    for musician, other, word in ((ada, bo, ADAS), (bo, ada, BOS)):
        user = musician.user
        musician.files = [desk.file(musician, name=f"{word} {n}.flac") for n in range(2)]
        named = {"name": "Guest", "email": other.user.email, "contribution": "lyrics"}
        rights = [musician.right(100), named]
        musician.public = musician.song(
            contents=[musician.files[0].uuid], rights=rights, tariff_categories=["online"]
        )
        musician.commit(musician.artist)
        musician.draft = musician.song(f"{word} draft", contents=[musician.files[1].uuid])
        musician.album(musician.draft, title=f"{word} album")
        for content in musician.files:
            desk.send(content, title=f"{word} tag", isrc=ISRC)
        musician.call("invite", musician.public, other.user.email)
        upload = {"uploader": user.id, "name": f"{word}.wav", "size": 1, "hostname": "testhost"}
        upload |= {"uuid": musician.files[0].uuid, "temporary_name": "x"}
        pool.get("repertoire.upload").create([upload])
        violation = {"uploader": user.id, "collisions": 1, "file_name": f"{word}.wav"}
        pool.get("repertoire.upload.violation").create(
            [violation | {"timestamp": user.create_date}]
        )
        table = f"title,artist,{word}\n{word} song,{word} band\n".encode()
        Label(pool, user=user).deposit(table, external_id=f"{word} catalogue")
        collection = {"name": f"label{user.id}", "clients": [("add", [user.id])]}
        pool.get("repertoire.deposit.collection").create([collection])
    desk.serve()
    for musician, other, word in ((ada, bo, ADAS), (bo, ada, BOS)):
        user, artist = musician.user, musician.artist
        pool.get("repertoire.mandate").web_request(user, artist, {})
        terms = {"writer": artist, "publisher": {"name": "Press"}, "share": 30}
        pool.get("repertoire.agreement").web_add(user, terms)
        will = {"start_date": "2090-01-01", "heirs": [{"name": "Heir"}], "reason": f"{word} will"}
        pool.get("repertoire.succession").web_request(user, artist, will)
        remixed = {"creation": other.public, "kind": "remix", "share": 10}
        musician.commit(musician.song("Remix", originals=[remixed]))
    for musician, other, word in ((ada, bo, ADAS), (bo, ada, BOS)):
        motivation = f"{word} says so, not {other.user.email.upper()}"
        code = musician.call("claim", other.artist, motivation)["dispute"]
        proof = b64encode(f"{word} proof".encode()).decode()
        pool.get("portal.dispute").attach(
            musician.user, code, f"{word}.pdf", proof, f"{word} swears"
        )
        pool.get("portal.dispute").reply(other.user, code, f"Ask {musician.user.email}")
    return ada, bo


def test_the_export_has_all_of_ones_own_and_nothing_of_others(pool, people):
    ada, bo = people
    shares(pool)
    Account = pool.get("portal.account")
    export = Account.export(ada.user)
    assert [name for name in SECTIONS if not export[name]["items"]] == []
    text = json.dumps(export)
    for own in ("town", "pager", "1.flac", "draft", "album", "tag", "says so", "swears", "will"):
        assert f"{ADAS} {own}" in text
    # She has typed his address herself.
    assert BOS not in text.lower().replace(bo.user.email, "")
    assert ada.key not in text and ada.user.password_hash not in text
    page = Account.export(ada.user, "contents", 1, 1)
    assert page == {"total": 2, "items": export["contents"]["items"][1:]}
    with refused("invalid:section", "contents"):
        Account.export(ada.user, ["contents"])


def places_of(pool, word):
    cursor, places = Transaction().connection.cursor(), set()
    for name, model in stored_models(pool).items():
        cursor.execute(*model.__table__().select())
        if word in str(cursor.fetchall()).lower():
            places.add(name)
    return places


def test_erasure_leaves_no_private_word_and_a_chain_that_verifies(pool, people):
    ada, bo = people
    party, of_bo = ada.user.party, places_of(pool, BOS)
    assert len(places_of(pool, ADAS)) > 15
    with pytest.raises(EraseError):
        erase(pool, party)
    assert ada.record(ada.draft)
    party.write([party], {"active": False})
    erase(pool, party)

    assert places_of(pool, ADAS) == set()
    assert of_bo - places_of(pool, BOS) == {"repertoire.notification"}  # His invitation to her.
    user = pool.get("web.user")(ada.user.id)
    assert (user.active, user.password_hash) == (False, None)
    assert [content.is_deleted for content in ada.files] == [False, True]
    assert bo.get(ada.public)["title"] == "Rain" and bo.get(bo.draft)["contents"]
    assert_chains_hold(pool)
    assert claim(bo, ada.public)["dispute"]
