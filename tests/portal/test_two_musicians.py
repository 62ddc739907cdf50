"""From registration to a resolved dispute, through HTTP alone."""

import email
import email.policy
import re

import pytest
import requests
from aiosmtpd.controller import Controller

from examples.portal_client import Portal, PortalError
from tests.support.audio import convert, recording
from tests.support.ports import reserve_port
from tests.support.site import PASSWORDS, Site, wait_for

pytestmark = pytest.mark.database
PASSWORD = "sample musician password"


class Inbox(list):
    async def handle_DATA(self, server, session, envelope):
        self.append(email.message_from_bytes(envelope.content, policy=email.policy.default))
        return "250 OK"

    def token_for(self, address):
        mail = next(mail for mail in reversed(self) if mail["To"] == address)
        return re.search("token=([0-9a-f]+)", mail.get_body().get_content())[1]


@pytest.fixture(scope="module")
def inbox():
    server = Controller(Inbox(), hostname="127.0.0.1", port=reserve_port(), ready_timeout=60)
    server.start()
    server.handler.port = server.port
    yield server.handler
    server.stop()


@pytest.fixture(scope="module")
def served(tmp_path_factory, inbox):
    with Site(tmp_path_factory.mktemp("story") / "home") as site:
        with open(site.home / "trytond.conf", "a") as settings:
            settings.write(
                f"[email]\nuri = smtp://127.0.0.1:{inbox.port}\nfrom = office@example.org\n"
            )
            settings.write("[session]\nmax_attempt = 2\n")
        yield site.serve()
        assert "Traceback" not in site.log.read_text()


@pytest.fixture(scope="module")
def portal(served):
    return Portal(served.url, PASSWORDS["SOCIETY_PORTAL_PASSWORD"])


def refusal(portal, *call):
    with pytest.raises(PortalError) as error:
        portal(*call)
    return error.value.code


def join(portal, inbox, address):
    portal("session.register", address.title(), {"password": PASSWORD})
    assert refusal(portal, "session.login", address, {"password": PASSWORD}) == "email_unvalidated"
    portal("session.validate", inbox.token_for(address))
    return portal("session.login", address, {"password": PASSWORD})


def test_a_stolen_recording_goes_back_to_its_author(served, portal, inbox, tmp_path):
    def settled(key, uuid):
        return wait_for(
            lambda: (
                (x := portal("content.get", key, uuid))["state"] in ("archived", "rejected") and x
            )
        )

    master = recording(tmp_path / "Rain.wav", 1, 25)
    rob = join(portal, inbox, "rob@example.org")
    stolen = portal.upload(rob, convert(master, tmp_path / "Mine.mp3"))["uuid"]
    band = portal("artist.add", rob, {"name": "Rob"})["code"]
    rights = [{"holder": {"name": "Eva", "email": "EVA@example.org"}, "contribution": "lyrics"}]
    song = portal("creation.add", rob, {"title": "Mine", "artist": band, "rights": rights})["code"]
    assert settled(rob, stolen)["state"] == "archived"
    portal("content.link", rob, stolen, song)
    assert refusal(portal, "creation.get", None, song) == "not_found"
    portal("artist.commit", rob, band)
    assert "eva@" not in str(portal("creation.get", None, song)).lower()
    assert requests.get(f"{served.url}/preview/{stolen}").ok

    eva = join(portal, inbox, "eva@example.org")
    (offer,) = portal("dashboard.get", eva)["offers"]["items"]
    assert portal(f"{offer['kind']}.accept", eva, offer["code"])["claim_state"] == "claimed"
    assert portal("artist.mine", eva)["total"] == 1
    assert refusal(portal, "creation.edit", eva, song, {"title": "Rain"}) == "forbidden"
    own = portal.upload(eva, master)["uuid"]
    assert settled(eva, own)["duplicate_of"] == stolen
    assert portal("dashboard.get", eva)["rejected_uploads"]["total"] == 1
    assert refusal(portal, "content.keep", eva, own) == "dispute_needed"

    request = {"case": "authorship", "object": own, "motivation": "I recorded it."}
    code = portal("dispute.request", eva, request)["code"]
    assert refusal(portal, "content.remove", eva, own) == "content_disputed"
    assert portal("dispute.find", rob)["items"][0]["motivation"] == "I recorded it."
    (dispute,) = served.admin.find("repertoire.dispute", [["code", "=", code]])
    served.admin.call("repertoire.dispute.assign", [dispute["id"]])
    served.admin.call(
        "repertoire.dispute.comment.create", [{"dispute": dispute["id"], "text": "hush"}]
    )
    served.admin.call("repertoire.dispute.write", [dispute["id"]], {"resolution": "It is Bo's."})
    served.admin.call("repertoire.dispute.uphold", [dispute["id"]])

    resolved = portal("dispute.get", eva, code)
    assert (resolved["outcome"], "hush" in str(resolved)) == ("upheld", False)
    assert settled(eva, own)["state"] == "archived"
    assert portal("creation.get", rob, song)["contents"] == []
    assert requests.get(f"{served.url}/preview/{stolen}").status_code == 404
    notes = portal("notification.find", rob)["items"]
    assert {note["kind"] for note in notes[:2]} == {"dispute_resolved", "rejection"}
    portal("notification.mark_read", rob, [note["code"] for note in notes])
    assert portal("dashboard.get", rob)["unread"] == 0
    assert portal("creation.get", rob, song)["commit_state"] == "rejected"
    assert [x["kind"] for x in portal("creation.revisions", rob, song)] == ["commit"]
    served.run("check", "--deep")


def test_an_account_is_not_taken_over_and_its_password_can_be_reset(portal, inbox):
    address, new = "cy@example.org", {"password": "another sample password"}
    key = join(portal, inbox, address)
    portal("session.reset", address)
    token = inbox.token_for(address)
    assert portal("session.reset", "nobody@example.org") is None
    assert refusal(portal, "session.register", address, new) == "mails_throttled"
    assert refusal(portal, "session.reset", address, new | {"token": None}) == "token_invalid"
    assert refusal(portal, "session.reset", address, {"password": "x", "token": token}) == "invalid"
    portal("session.reset", address, new | {"token": token})
    assert refusal(portal, "session.reset", address, new | {"token": token}) == "token_invalid"
    assert refusal(portal, "dashboard.get", key) == "session_invalid"
    key = portal("session.login", address, new)
    portal("session.logout", key)
    assert refusal(portal, "dashboard.get", key) == "session_invalid"

    portal("session.register", "ada@example.org", new)
    codes = [refusal(portal, "session.login", "ada@example.org", new) for _ in range(4)]
    assert codes == ["login_failed"] * 3 + ["login_throttled"]


def test_the_lists_for_forms(portal):
    licenses = {x["code"]: x["may_become"] for x in portal("list.licenses", None)}
    assert "CC-BY-4.0" in licenses["CC-BY-NC-4.0"] and licenses["CC0-1.0"] == []
    germany = {"code": "DE", "name": "Germany", "kind": "country", "part_of": "155"}
    assert germany in portal("list.territories", None)
    assert len(portal("list.tariff_categories", None)) == 9
    for name in ("instruments", "genres", "societies", "contributions", "preview_profiles"):
        assert portal(f"list.{name}", None)


def test_a_stranger_cannot_slip_a_password_in_before_the_validation(portal, inbox):
    address, passwords = "vi@example.org", [{"password": PASSWORD}, {"password": "a stranger's"}]
    for password in passwords:
        portal("session.register", address, password | {"name": "山田\u3000太郎"})
    portal("session.validate", inbox.token_for(address))
    assert [refusal(portal, "session.login", address, x) for x in passwords] == ["login_failed"] * 2
