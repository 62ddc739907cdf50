"""Mail through a real SMTP server that accepts, refuses, or says nothing."""

import email
import email.policy
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest
from aiosmtpd.controller import Controller

from tests.support.ports import reserve_port
from tests.support.site import ADA, BO, society, wait_for


@pytest.fixture
def mailing(site):
    """A home whose mail goes to a port on which only the test listens."""
    site.mail_port = reserve_port()
    with open(site.home / "trytond.conf", "a") as file:
        file.write(f"[email]\nuri = smtp://127.0.0.1:{site.mail_port}\nfrom = s@example.org\n")
    return site.start_server()


@contextmanager
def mail_server(site, to_recipient="250 OK", to_data="250 OK"):
    envelopes = []

    class Handler:
        async def handle_RCPT(self, server, session, envelope, address, options):
            envelope.rcpt_tos.append(address)
            return to_recipient

        async def handle_DATA(self, server, session, envelope):
            envelopes.append(envelope)
            return to_data

    controller = Controller(Handler(), hostname="127.0.0.1", port=site.mail_port, ready_timeout=60)
    controller.start()
    try:
        yield envelopes
    finally:
        controller.stop()


def bos_artist(site, name):
    (bo,) = site.admin.find("web.user", [("email", "=", BO)])
    values = {"name": name, "administrators": [["add", [bo["id"]]]]}
    ids = site.admin.call("repertoire.artist.create", [values])
    site.admin.call("repertoire.artist.commit", ids)
    return ids[0]


def run_cron(site):
    (cron,) = site.admin.find("ir.cron", [("method", "=", "repertoire.notification|mail")])
    site.admin.call("ir.cron.run_once", [cron["id"]])


def state(site):
    """Of the only notification, once nobody is sending it: due, mailed, and the error."""
    resting, names = [("mail_held_until", "=", None)], ("mail_due", "mailed_at", "mail_error")
    (found,) = wait_for(lambda: site.admin.find("repertoire.notification", resting, *names))
    return found["mail_due"], bool(found["mailed_at"]), found["mail_error"]


def test_mail_is_text_and_waits_while_the_server_is_away(mailing):
    admin, name = mailing.admin, "<b>Mö</b> =?utf-8?q?=0A?=\r\nBcc: eve@example.org"
    first, second = (bos_artist(mailing, each) for each in (name, "Later"))
    with mail_server(mailing) as envelopes:
        admin.call("repertoire.artist.reject", [first], "Line\n.\nTo: eve@example.org")
        (envelope,) = wait_for(lambda: envelopes)
    message = email.message_from_bytes(envelope.content, policy=email.policy.default)
    assert (envelope.rcpt_tos, message["Bcc"], message["To"]) == ([BO], None, BO)
    assert message.get_content_type() == "text/plain" and "\n" not in message["Subject"]
    assert "<b>Mö</b>" in message["Subject"]
    assert message.get_content().splitlines()[-3:] == ["Line", ".", "To: eve@example.org"]

    admin.call("repertoire.artist.reject", [second], "No")
    due = [("mail_due", "=", True)]
    assert len(admin.find("repertoire.notification", due, "id")) == 1
    with mail_server(mailing) as envelopes:
        run_cron(mailing)
        wait_for(lambda: envelopes and not admin.find("repertoire.notification", due, "id"))
    assert [b"Later" in each.content for each in envelopes] == [True]


def test_a_mail_counts_as_mailed_only_once_it_is_accepted(mailing):
    site = mailing
    with mail_server(site, to_data="451 try again later"):
        site.admin.call("repertoire.artist.reject", [bos_artist(site, "Bo")], "No")
        assert state(site) == (True, False, "451 try again later")
    with mail_server(site, to_recipient="450 greylisted"):
        run_cron(site)
        assert state(site) == (True, False, "450 greylisted")
    with mail_server(site, to_recipient="550 no such user"):
        run_cron(site)
        assert state(site) == (False, False, "550 no such user")
    with mail_server(site) as envelopes:
        run_cron(site)
        assert envelopes == []
        (refused,) = site.admin.find("repertoire.notification", [])
        site.admin.call("repertoire.notification.mail_again", [refused["id"]])
        assert state(site) == (False, True, None)
        run_cron(site)
    assert len(envelopes) == 1


def test_a_silent_mail_server_keeps_nobody_from_writing(mailing):
    site, artist = mailing, bos_artist(mailing, "Bo")
    password = {"password": "sample musician password"}
    calls = [
        (site.admin.call, "repertoire.artist.reject", [artist], "No"),
        (site.portal.call, "portal.session.register", "cy@example.org", password),
    ]
    with socket.create_server(("127.0.0.1", site.mail_port)) as silent, ThreadPoolExecutor() as run:
        silent.settimeout(120)
        waiting, connections = [], []
        for call in calls:
            waiting.append(run.submit(*call))
            connections.append(silent.accept()[0])
        # These pass the same turnstiles as the two that wait for the server.
        run_cron(site)
        site.portal.call("portal.session.reset", "nobody@example.org")
        assert site.admin.find("web.user", [("email", "=", "cy@example.org")])
        assert not any(each.done() for each in waiting)
        for connection in connections:
            connection.close()
    assert [each.result() for each in waiting] == [None, None]
    assert state(site)[:2] == (True, False)


def test_a_rejected_deposit_is_mailed_without_cron(mailing, tmp_path):
    table = tmp_path / "catalogue.csv"
    table.write_text("title,artist,isrc\nRain,Ada,no code\n")
    with mail_server(mailing) as envelopes:
        society("deposit", "--url", mailing.url, "--email", ADA, "--wait", table, check=False)
        (envelope,) = wait_for(lambda: envelopes, 60)
    assert envelope.rcpt_tos == [ADA] and b"no code" in envelope.content
