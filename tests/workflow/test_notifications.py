import pytest
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused
from tests.support.mediation import claim, dispute, request, told


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


def test_owners_are_reminded_once_and_nothing_is_mailed_without_a_server(pool, ada):
    bo, Notification = Musician(pool, "Bo"), pool.get("repertoire.notification")
    song = ada.song()
    bo.commit(bo.artist)
    Transaction().tasks.clear()  # Other modules follow a commit.
    Notification.remind(), Notification.remind()
    (reminder,) = told(ada, "reminder")
    assert song in reminder and ada.artist in reminder and told(bo, "reminder") == []
    assert not Transaction().tasks and not Notification.search([("mail_due", "=", True)])

    codes = [item["code"] for item in Notification.web_find(ada.user, 0, 5, True)["items"]]
    assert Notification.web_mark_read(bo.user, codes) == 0
    assert Notification.web_mark_read(ada.user, [*codes, None, "\0"]) == 1
    assert Notification.web_find(ada.user, 0, 5, True)["total"] == 0
    with refused("invalid:codes"):
        Notification.web_mark_read(ada.user, codes[0])
    with refused("forbidden"):
        Notification.web_find(None)


def test_a_file_that_is_rejected_on_arrival_is_reported(pool, ada):
    values = {"size": 1, "name": "a\u2028Bcc: x.mp3", "uploader": ada.user.id}
    values |= {"processing_state": "rejected", "rejection_details": "It is no audio."}
    pool.get("archiving.content").create([values])
    subject, text = told(ada, "rejection")[0].split("\n", 1)
    assert "“a Bcc: x.mp3”" in subject and "no audio" in text


def test_an_edit_that_is_only_proposed_offers_nothing(pool, ada):
    bo, song = Musician(pool, "Bo"), ada.song()
    ada.commit(song)
    right = {"name": "Bo", "email": "bo@example.org", "contribution": "lyrics"}
    request(ada, "change", song, changes={"rights": [right]})
    assert told(bo, "offer") == [] and not pool.get("repertoire.offer").search([])


def test_erasing_a_party_takes_its_words_and_its_email(pool, ada):
    bo = Musician(pool, "Bo")
    song = ada.song(rights=[{"name": "Bo", "email": "bo@example.org", "contribution": "lyrics"}])
    ada.commit(song)
    asked = dispute(pool, claim(bo, song)["dispute"])
    Erase = pool.get("party.erase", type="wizard")
    erase = Erase(Erase.create()[0])
    asked.request_party.write([asked.request_party], {"active": False})
    erase.ask.party = asked.request_party
    erase.transition_erase()
    assert dispute(pool, asked.code).request_text is None
    assert not pool.get("repertoire.artist").search([("email", "!=", None)])
    assert not pool.get("repertoire.notification").search([("web_user", "=", bo.user.id)])
