"""Who am I, and changing one's email, password and language."""

import re
from datetime import timedelta

import pytest
from trytond.modules.collecting_society.portal import account_changes
from trytond.transaction import Transaction

from tests.portal.calls import caller
from tests.support.catalogue import Musician, erase, refused
from tests.support.mediation import assert_chains_hold, told

PASSWORD = {"password": "sample password"}
NEW = "new@example.org"


@pytest.fixture
def mails(monkeypatch):
    sent = []
    monkeypatch.setattr(account_changes, "has_mail_server", lambda: True)
    monkeypatch.setattr(account_changes, "send_message_transactional", sent.append)
    return sent


@pytest.fixture
def call(pool, monkeypatch):
    # A wrong password would commit the test's records, and then wait.
    monkeypatch.setattr(Transaction, "commit", lambda transaction: None)
    monkeypatch.setattr(Transaction, "atexit", lambda *arguments: None)
    return caller(pool)


def logged_in(pool, name):
    musician = Musician(pool, name)
    musician.user.write([musician.user], dict(PASSWORD))
    musician.key = musician.user.new_session()
    return musician


def token_in(mail):
    return re.search("token=([0-9a-f]{64})", mail.get_content())[1]


def test_a_new_email_counts_once_confirmed_and_the_old_one_is_told(pool, call, mails):
    ada = logged_in(pool, "Ada")
    ada.user.offer_reset("ada@example.org")
    with refused("invalid:password"):
        call("account.change_email", ada.key, NEW, {"password": "a guess"})
    answer = call("account.change_email", ada.key, NEW.upper(), PASSWORD)
    assert (answer["email"], answer["new_email"]) == ("ada@example.org", NEW)
    assert NEW in told(ada, "account")[0]
    for token in ("0" * 64, None, "é"):
        with refused("token_invalid"):
            call("account.confirm_email", ada.key, token)
    answer = call("account.confirm_email", ada.key, token_in(mails[0]))
    assert (answer["email"], answer["new_email"], ada.user.reset_password_token) == (
        NEW,
        None,
        None,
    )
    assert [mail["To"] for mail in mails] == [NEW, "ada@example.org"]
    with refused("token_invalid"):
        call("account.confirm_email", ada.key, token_in(mails[0]))


def test_typing_an_address_takes_no_offer_and_shows_no_account(pool, call, mails):
    ada, bo = logged_in(pool, "Ada"), logged_in(pool, "Bo")
    bo.call("invite", bo.artist, NEW)
    taken = call("account.change_email", ada.key, bo.user.email, PASSWORD)
    with refused("in_use:email"):
        call("account.confirm_email", ada.key, token_in(mails[0]))
    free = call("account.change_email", ada.key, NEW, PASSWORD)
    assert taken | {"new_email": NEW} == free and mails[0]["Subject"] == mails[1]["Subject"]
    # The mailbox's owner follows the link.
    for method, *key in (["session.validate"], ["account.confirm_email", bo.key]):
        with refused("token_invalid"):
            call(method, *key, token_in(mails[1]))
    Artist = pool.get("repertoire.artist")
    assert Artist.web_offers(ada.user) == []
    call("account.confirm_email", ada.key, token_in(mails[1]))
    assert [offer["code"] for offer in Artist.web_offers(ada.user)] == [bo.artist]


def test_the_link_to_a_new_email_runs_out(pool, call, mails, monkeypatch):
    ada = logged_in(pool, "Ada")
    call("account.change_email", ada.key, NEW, PASSWORD)
    monkeypatch.setattr(account_changes, "TOKEN_LIFE", timedelta())
    with refused("token_invalid"):
        call("account.confirm_email", ada.key, token_in(mails[0]))


def test_a_new_password_ends_other_sessions_and_a_change_of_email(pool, call, mails):
    ada = logged_in(pool, "Ada")
    other, new = ada.user.new_session(), {"new_password": "another sample"}
    call("account.change_email", other, NEW, PASSWORD)
    with refused("invalid:new_password"):
        call("account.change_password", ada.key, PASSWORD | {"new_password": "x"})
    with refused("required:password"):
        call("account.change_password", ada.key, new)
    call("account.change_password", ada.key, PASSWORD | new)
    assert call("account.get", ada.key)["new_email"] is None
    with refused("session_invalid"):
        call("account.get", other)
    assert call("session.login", "ada@example.org", {"password": "another sample"})
    for _ in range(6):
        with refused("invalid:password"):
            call("account.change_password", ada.key, PASSWORD | new)
    with refused("login_throttled"):
        call("account.change_password", ada.key, PASSWORD | new)


def test_the_language_is_one_that_the_texts_are_in(pool, call):
    ada = logged_in(pool, "Ada")
    with refused("invalid:language", "en"):
        call("account.change_language", ada.key, "de")
    (german,) = pool.get("ir.lang").search([("code", "=", "de")])
    german.write([german], {"translatable": True})
    assert call("account.change_language", ada.key, "de")["language"] == "de"
    assert list(ada.user.languages) == [german]


def test_staff_see_a_request_for_erasure_until_it_is_settled(pool, call, mails):
    def waiting():
        (duty,) = pool.get("repertoire.waiting").search([("duty", "=", "erasures")])
        return duty.count

    ada, bo = logged_in(pool, "Ada"), Musician(pool, "Bo")
    assert call("account.request_erasure", ada.key, "I quit.")["erasure_requested"]
    assert (waiting(), call("account.withdraw_erasure", ada.key)["erasure_requested"]) == (1, None)
    call("account.request_erasure", ada.key)
    ada.user.refuse_erasure([ada.user])
    assert waiting() == 0 and "not been erased" in told(ada, "account")[-1]

    solo = ada.add("artist", name="Solo", description="Lives by the harbour.")
    ada.call("invite", solo, bo.user.email)
    bo.call("accept", solo)
    revision = ada.record(bo.commit(solo)["code"]).revision
    call("account.change_email", ada.key, NEW, PASSWORD)
    call("account.confirm_email", ada.key, token_in(mails[0]))
    call("account.request_erasure", ada.key, "I quit.")
    (account,) = call("account.export", ada.key, "account")["items"]
    assert (account["former_emails"], account["erasure_reason"]) == ("ada@example.org", "I quit.")
    party = ada.user.party
    party.write([party], {"active": False})
    erase(pool, party)
    assert (waiting(), ada.user.former_emails, revision.private_text) == (0, None, None)
    assert bo.get(solo)["description"] is None
    assert_chains_hold(pool)
