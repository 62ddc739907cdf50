from datetime import date
from decimal import Decimal

import pytest
from trytond.modules.collecting_society.workflow import settings
from trytond.transaction import Transaction

from tests.support.catalogue import Musician, refused
from tests.support.jobs import uploaded, work_off
from tests.support.mediation import (
    assert_chains_hold,
    claim,
    dispute,
    request,
    resolve,
    shares,
    told,
)


@pytest.fixture
def ada(pool):
    return Musician(pool, "Ada")


@pytest.fixture
def song(ada):
    code = ada.song(rights=[ada.right(60)], tariff_categories=["online"], license="CC-BY-NC-4.0")
    ada.commit(ada.artist)
    return code


def test_each_forbidden_edit_can_be_carried(pool, ada, song):
    other, content = ada.song("Other"), ada.upload()
    album = ada.album(song)
    ada.commit(ada.artist)
    heir = {"holder": {"name": "Heir"}, "start_date": date(2030, 1, 1)}
    cover = [{"creation": other, "kind": "cover"}]
    edits = [
        ("title", "Rain!", "+  title: Rain!"),
        ("rights", [ada.right(Decimal("12.5"), successor=heir)], "+      share: 12.5"),
        ("rights", [ada.right(), {"name": "Cy", "contribution": "lyrics"}], " Cy"),
        ("originals", cover, "+  originals:"),
        ("originals", [], "-  originals:"),
        ("derivatives", cover, "+  derivatives:"),
        ("derivatives", [], "-  derivatives:"),
        ("contents", [content.uuid], "+  contents:"),
        ("contents", [], "-  contents:"),
        ("releases", [{"release": album, "license": "CC-BY-4.0"}], "+      license: CC-BY-4.0"),
        ("releases", [], "-  releases:"),
        ("license", "CC0-1.0", "+  license: CC0-1.0"),
    ]
    for field, value, shown in edits:
        before = ada.get(song)
        code = request(ada, "change", song, changes={field: value})
        assert ada.get(song) == before and shown in dispute(pool, code).proposal
        resolve(pool, code)
        assert ada.get(song)[field] != before[field]
    assert code in ada.record(song).revision.private_text
    assert len(ada.find("artist", "Heir")) == 1
    with refused("less_liberal:license"):
        request(ada, "change", song, changes={"license": "CC-BY-4.0"})
    assert_chains_hold(pool)


@pytest.mark.parametrize(
    "case, values", [("change", {"changes": {"rights": []}}), ("deletion", {})]
)
def test_a_dismissal_changes_nothing_and_releases_the_shares(pool, ada, song, case, values):
    facts = ada.record(song).facts()
    code = request(ada, case, song, **values)
    assert request(ada, case, song, "Once more", **values) == code
    assert shares(pool) == {"Ada": "disputed"}
    resolve(pool, code, "dismiss")
    assert (ada.record(song).facts(), shares(pool)) == (facts, {"Ada": "payable"})
    assert request(ada, case, song, **values) != code


def test_an_upheld_deletion_leaves_a_duplicate(pool, ada, song):
    bo = Musician(pool, "Bo")
    album = bo.album(song, kind="compilation")
    cover = bo.song(originals=[{"creation": song, "kind": "cover"}])
    bo.commit(album)
    resolve(pool, request(ada, "change", song, changes={"license": "CC0-1.0"}))
    code, waiting = request(ada, "deletion", song), claim(bo, song)["dispute"]
    resolve(pool, code)
    (track,) = bo.get(album)["tracks"]
    assert not ada.record(song) and dispute(pool, code).object is None
    assert (track["creation_name"], track["license"]) == ("Rain", "CC-BY-NC-4.0")
    assert bo.get(cover)["originals"][0]["creation"] == track["creation"] != song
    assert ada.record(track["creation"]).facts()["rights"] == []
    with refused("object_gone"):
        resolve(pool, waiting)
    resolve(pool, waiting, "dismiss")
    resolve(pool, request(ada, "deletion", ada.artist))
    assert bo.get(track["creation"])["artist_name"] == "Ada"
    assert_chains_hold(pool)


def test_whoever_administers_an_object_that_a_change_reaches_is_a_party(pool, ada, song):
    bo, cy = Musician(pool, "Bo"), Musician(pool, "Cy")
    sampler, theirs = bo.album(song, kind="compilation"), cy.song()
    bo.commit(bo.artist)
    cy.commit(cy.artist)
    for changes, parties in (
        (ada.get(song) | {"title": "Rain!"}, []),
        ({"releases": []}, [bo.user]),
        ({"derivatives": [{"creation": theirs, "kind": "cover"}]}, [cy.user]),
    ):
        code = request(ada, "change", song, changes=changes)
        assert list(dispute(pool, code).respondents) == parties
        resolve(pool, code)
    assert bo.get(sampler)["tracks"] == [] and cy.get(theirs)["originals"]
    assert [len(told(each, "dispute_resolved")) for each in (bo, cy)] == [1, 1]


def test_a_proposal_says_whose_share_changes_and_to_which_email(pool, ada):
    cy = {"name": "Cy", "email": "cy@example.org"}
    rights = [ada.right(10, end_date="2040-01-01"), ada.right(20, holder=cy)]
    song = ada.song(rights=rights, tariff_categories=["online"])
    ada.commit(ada.artist)
    holder = ada.get(song)["rights"][1]["holder"]

    def proposal(code, **changes):
        return dispute(pool, request(ada, "change", code, changes=changes)).proposal.splitlines()

    assert proposal(song, rights=[rights[0] | {"end_date": "2041-01-01"}, rights[1]])[1:] == [
        "   rights:",
        f"     - holder: {ada.artist} Ada",
        "  …",
        "       share: 10",
        "-      end date: 2040-01-01",
        "+      end date: 2041-01-01",
        f"     - holder: {holder} Cy",
    ]
    namesake = rights[1] | {"holder": cy | {"email": "eve@example.org"}}
    added = [line for line in proposal(song, rights=[rights[0], namesake]) if line[0] == "+"]
    assert added[-1].endswith(": eve@example.org")
    shares(pool)  # From now on, only a dispute changes a foreign artist.
    assert f"+  email of {holder}: eve@example.org" in proposal(
        holder, name="Cy.", email="eve@example.org"
    )


def test_a_request_is_the_same_whatever_it_echoes(ada, song):
    first = request(ada, "change", song, changes={"title": "x"})
    assert request(ada, "change", song, changes={"title": "x", "distributed": True}) == first


def test_nothing_is_applied_to_an_object_that_changed_meanwhile(pool, ada, song):
    first = request(ada, "change", song, changes={"title": "First"})
    second = request(ada, "change", song, changes={"title": "Second"})
    resolve(pool, first)
    assert "+  title: First" in dispute(pool, second).changed_meanwhile
    with refused("changed", "+  title: First"):
        resolve(pool, second)
    assert (ada.get(song)["title"], dispute(pool, second).state) == ("First", "assigned")
    pool.get("repertoire.dispute").look_again([dispute(pool, second)])
    assert "-  title: First" in dispute(pool, second).proposal
    resolve(pool, second)
    assert ada.get(song)["title"] == "Second"


def test_a_former_owners_request_cannot_be_upheld(pool, ada, song):
    bo, Dispute = Musician(pool, "Bo"), pool.get("repertoire.dispute")
    code = request(ada, "deletion", song)
    resolve(pool, claim(bo, song, bo.artist)["dispute"], replacing=True)
    assert bo.commit(song)["artist"] == bo.artist
    Dispute.assign([dispute(pool, code)])
    Dispute.look_again([dispute(pool, code)])
    with refused("forbidden:object"):
        resolve(pool, code)
    assert dispute(pool, code).state == "assigned" and len(told(ada, "dispute_resolved")) == 1


def test_a_transition_that_is_not_allowed_says_why(pool, ada, song):
    Dispute = pool.get("repertoire.dispute")
    disputes = [dispute(pool, request(ada, "deletion", song))]
    with refused("not_assigned"):
        Dispute.uphold(disputes)
    groups = pool.get("res.group").search([("name", "=", "Dispute Assignee")])
    (other,) = pool.get("res.user").create(
        [{"name": "Olga", "login": "olga", "groups": [("add", groups)]}]
    )
    with Transaction().set_user(other.id):
        Dispute.assign(disputes)
    with refused("not_assignee", "Olga"):
        Dispute.dismiss(disputes)
    with refused("read_only:state"):
        Dispute.write(disputes, {"state": "resolved"})
    with refused("immutable"):
        Dispute.delete(disputes)
    resolve(pool, disputes[0].code, "dismiss")
    for button in (Dispute.assign, Dispute.uphold, Dispute.dismiss, Dispute.look_again):
        with refused("resolved"):
            button(disputes)


def test_a_dispute_records_who_asked_when_and_what_staff_noted(pool, ada, song):
    code = request(ada, "deletion", song, "Not mine")
    asked = dispute(pool, code)
    assert (asked.state, asked.assignee, asked.resolved_time) == ("requested", None, None)
    assert (asked.object, asked.request_text) == (ada.record(song), "Not mine")
    assert asked.request_party and asked.request_party == ada.user.party
    resolve(pool, code, "dismiss", comments=[("create", [{"text": "One"}, {"text": "Two"}])])
    ended = dispute(pool, code)
    assert (ended.state, ended.assignee.id) == ("resolved", Transaction().user)
    assert [comment.text for comment in ended.comments] == ["One", "Two"]
    assert ended.request_time <= ended.comments[0].time <= ended.resolved_time


def test_both_sides_read_the_claim_but_no_address_or_comment(pool, ada, song):
    bo, eve, Dispute = Musician(pool, "Bo"), Musician(pool, "Eve"), pool.get("repertoire.dispute")
    code = request(bo, "ownership", song, "My <b>song</b>")
    note = {"comments": [("create", [{"text": "Internal"}])], "resolution": "Unfinished"}
    Dispute.write([dispute(pool, code)], note)
    mine, theirs = Dispute.web_get(bo.user, code), Dispute.web_get(ada.user, code)
    assert (mine["motivation"], theirs["motivation"]) == ("My <b>song</b>",) * 2
    assert not any(word in str([mine, theirs]) for word in ("Internal", "Unfinished", "@"))
    with refused("not_found:code"):
        Dispute.web_get(eve.user, code)
    assert [Dispute.web_find(x.user)["total"] for x in (ada, bo, eve)] == [1, 1, 0]
    resolve(pool, code, "dismiss")
    assert Dispute.web_find(bo.user, 0, 10, True) == {"total": 0, "items": []}


def test_bad_requests(pool, ada, song, monkeypatch):
    bo, Dispute = Musician(pool, "Bo"), pool.get("repertoire.dispute")
    good = {"case": "change", "object": song, "motivation": "Typo", "changes": {"title": "x"}}
    for error, values in (
        ("invalid:case", {"case": ["change"]}),
        ("required:object", {"object": None}),
        ("not_found:object", {"object": "C9999999999"}),
        ("not_found:object", {"object": {"a": 1}}),
        ("not_found:object", {"case": "authorship", "changes": None}),
        ("not_committed:object", {"object": ada.song()}),
        ("required:motivation", {"motivation": ""}),
        ("invalid:motivation", {"motivation": "a\0"}),
        ("too_long:motivation", {"motivation": "x" * 10_001}),
        ("required:changes", {"changes": {}}),
        ("invalid:changes", {"changes": {"title": "Rain"}}),
        ("shares_exceeded:rights.share", {"changes": {"rights": [ada.right(101)]}}),
        ("unknown_field:changes", {"case": "deletion"}),
        ("invalid:case", {"case": "ownership", "changes": None}),
    ):
        with refused(error):
            Dispute.web_request(ada.user, good | values)
    with refused("forbidden:object"):
        Dispute.web_request(bo.user, good)
    monkeypatch.setitem(settings.NUMBERS, "requests_per_day", 1)
    assert Dispute.web_request(ada.user, good) == Dispute.web_request(ada.user, good)
    with refused("too_many_requests"):
        request(ada, "deletion", song)
    with refused("too_many_requests"):
        ada.call("invite", song, "bo@example.org")
    Request = pool.get("repertoire.request")
    Request.write(
        Request.search([]), {"time": Dispute.search([])[0].request_time.replace(2020, 1, 1)}
    )
    assert request(ada, "deletion", song)


def upload(musician, name):
    return work_off(musician.pool, uploaded(musician.pool, musician.user, name), "same")


@pytest.mark.parametrize("button", ["uphold", "dismiss"])
def test_authorship(pool, ada, button):
    bo = Musician(pool, "Bo")
    first, version = upload(ada, "first.flac"), upload(ada, "version.flac")
    with refused("invalid:case", "further version"):
        request(ada, "authorship", version.uuid)
    with refused("not_found:uuid"):
        version.keep_as_version(bo.user)
    version.keep_as_version(ada.user)
    assert work_off(pool, version, "same").processing_state == "archived"
    with refused("not_a_duplicate"):
        version.keep_as_version(ada.user)
    song = ada.song(contents=[first.uuid], rights=[ada.right()], tariff_categories=["online"])
    ada.commit(ada.artist)

    late = upload(bo, "late.flac")
    assert "late.flac" in told(bo, "rejection")[0]
    with refused("dispute_needed"):
        late.keep_as_version(bo.user)
    code = request(bo, "authorship", late.uuid)
    assert first.is_disputed and late.is_disputed and shares(pool) == {"Ada": "disputed"}
    assert all(
        x in dispute(pool, code).text_before for x in ("uploaded:", "match score: 1.0", song)
    )
    assert ada.record(song).disputes == (dispute(pool, code),)
    for musician, secret in ((ada, late), (bo, first)):
        seen = [pool.get("repertoire.dispute").web_get(musician.user, code)]
        seen += told(musician, "dispute_opened")
        assert len(seen) == 2 and secret.name not in str(seen) and secret.uuid not in str(seen)

    resolve(pool, code, button)
    states = [work_off(pool, each, "same").processing_state for each in (first, version, late)]
    assert first.copies and not first.is_disputed
    if button == "uphold":
        assert states == ["tobedeleted", "tobedeleted", "archived"]
        assert (ada.get(song)["contents"], first.preview_hash) == ([], None)
        assert upload(ada, "again.flac").duplicate_of == late
    else:
        assert states == ["archived", "archived", "rejected"] and ada.get(song)["contents"]
    assert_chains_hold(pool)
