"""CWR files come in as deposits, and are answered."""

import base64
import io
import zipfile

import pytest
from trytond.modules.exchange.cwr import file as cwr_file

from tests.exchange import files
from tests.exchange.files import ISWC, cwr, head, ipi, messages, published, record, statuses, writer
from tests.exchange.partners import Sender, agreements, confirm_agreements, rights, society
from tests.support.catalogue import Musician, add_countries, refused

MODULE = "royalties"
LATER = {"made": "20260401120000"}


@pytest.fixture
def quay(pool):
    return Sender(pool)


def halves(ada=50):
    shares = {"ADA BEISPIEL": ada, "BO MUSTER": 100 - ada}
    return [(name, x, share) for name, share in shares.items() for x in ("composition", "lyrics")]


def adas_song(pool, share=50, **values):
    ada = Musician(pool, "Ada")
    ada.edit(ada.artist, name="Ada Beispiel")
    holders = [(ada.artist, share), ({"name": "Bo Muster"}, 100 - share)]
    held = [
        {"holder": x, "share": n, "contribution": c}
        for x, n in holders
        for c in ("composition", "lyrics")
    ]
    code = ada.song(rights=held, **values)
    ada.commit(ada.artist)
    return ada, ada.record(code)


def told(pool, musician, kind):
    own = [("web_user", "=", musician.user.id), ("kind", "=", kind)]
    return [x.text for x in pool.get("repertoire.notification").search(own)]


def test_a_work_becomes_a_draft_with_all_that_it_states(pool, quay):
    add_countries(pool)
    gema = society(pool)
    lines = published(
        record("NWN", {20: "B", 29: "ムスター"}),
        record("ALT", {20: "DRIZZLE", 80: "AT"}),
        record("NAT", {20: "雨", 660: "OT"}),
        record("PER", {20: "THE GULLS"}),
        *(record("REC", {250: f"DEZZ92600{n}"}) for n in ("001", "002")),
        record("XRF", {20: "035G1", 37: "WY"}),
        iswc=ISWC,
    )
    lines[3:4] = [
        files.territory("SPT", "P1", 0, -250),
        files.publisher("P2", "QUAI", 0, role="SE"),
        files.territory("SPT", "P2", (25, 50, 50), 250),
        writer("A", "BEISPIEL", (25, 0, 0), first="ADA", ipi=ipi(11), society="035"),
    ]
    deposit = quay.send_file(data := cwr(lines))
    (song,) = quay.own("creation").values()
    assert (song.title, song.iswc, song.commit_state) == ("RAIN", ISWC, "uncommitted")
    assert (song.artist.name, song.alternative_names) == ("THE GULLS", ["DRIZZLE", "雨"])
    assert [song.isrc, *(x.isrc for x in song.other_isrcs)] == ["DEZZ92600001", "DEZZ92600002"]
    assert [(x.society, x.number) for x in song.work_numbers] == [(gema, "G1")]
    assert rights(song) == halves()
    holders = {
        (x.holder.is_foreign, x.holder.ipi_name_number, x.holder.other_names, x.society)
        for x in song.rights
    }
    assert holders == {(True, ipi(11), None, gema), (True, None, "ムスター", None)}
    assert set(quay.own("artist")) == {"THE GULLS", "QUAY MUSIC"}
    assert agreements(pool) == [
        ("ADA BEISPIEL", "QUAY MUSIC", 50, 6, "", "", 1),
        ("ADA BEISPIEL", "QUAY MUSIC", 100, 3, "", "", 1),
        ("QUAY MUSIC", "QUAI", 100, 0, "FR", "", 1),
    ]
    sent, received = deposit.exchanged
    assert (received.data, received.answer) == (data, sent)
    ((answer, *repeated),) = files.transactions(sent.data)
    assert sent.name.endswith("0001000_QM.V21") and repeated[0][19:] == lines[0][19:]
    assert [files.cell(answer, *at) for at in ((20, 14), (110, 20), (130, 20), (158, 2))] == [
        "20260301120000",
        "W1",
        song.code,
        "AS",
    ]


def test_one_bad_work_does_not_stop_the_others(pool, quay, monkeypatch):
    monkeypatch.setattr(cwr_file, "PORTION", 2)
    bad = published(writer("C", "THIRD", (10, 0, 0)), number="W2", title="FOG")
    odd = published(number="W3", title="SUN", iswc="T9001234567")
    deposit = quay.send_file(cwr(published(), bad, odd, published(number="W1", title="HAIL")))
    (answer,) = deposit.acknowledgements
    assert statuses(answer.data) == ["AS", "RJ", "AC", "RJ"]
    assert [x[:3] for x in messages(answer.data)] == [
        ("T", "NWR", "T011"),
        ("F", "NWR", "F004"),
        ("T", "NWR", "F003"),
    ]
    assert messages(answer.data)[0][3].startswith("PR SHARE: THE OWNERSHIP SHARES ADD UP TO 110%")
    assert set(quay.own("creation")) == {"RAIN", "SUN"}
    assert "row 10, column “NWR PR Share”" in deposit.errors and told(pool, quay, "rejection")
    assert [x[-1] for x in agreements(pool)] == [2, 2]
    assert pool.get("repertoire.artist").search([], count=True) == 3


@pytest.mark.system
def test_what_the_models_refuse_rejects_that_work_alone(pool, quay, monkeypatch):
    monkeypatch.setattr("trytond.modules.collecting_society.common.settings.limit", lambda name: 20)
    data = cwr(
        published(), published(number="W2", title="LONG " * 9), published(number="W3", title="SUN")
    )
    assert statuses(quay.register(data)) == ["AS", "RJ", "AS"]


@pytest.mark.parametrize(
    ("data", "told"),
    [(cwr(published(ada=60)), "T"), (cwr(published(), published())[:-60], "E"), (b"no", "E")],
)
def test_a_file_of_no_use_is_rejected_and_answered(pool, quay, data, told):
    answer = quay.register(data, state="rejected")
    assert statuses(answer) == ["RJ"] and messages(answer)[0][0] == told
    assert not quay.own("creation") and not quay.own("artist")


def test_a_dry_run_stores_nothing(pool, quay):
    status = quay.dry_run(cwr(published(), published(ada=60)))
    assert status["status"] == "verified" and "add up to 120%" in status["errors"][0]
    assert not status["notes"]
    assert not pool.get("exchange.file").search([])


@pytest.mark.system
def test_a_zip_has_an_answer_for_each_file_and_only_its_sender_gets_them(pool, quay):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        archive.writestr("CW260001QM_000.V21", cwr(published()))
        archive.writestr("CW260002QM_000.V21", cwr(published(kind="REV", ada=20), **LATER))
        archive.writestr("readme.txt", "Hello")
    deposit, Deposits = (
        quay.send_file(packed.getvalue(), "CW260001QM_000.zip"),
        pool.get("portal.deposit"),
    )
    names = Deposits.get(quay.user, deposit.code)["acknowledgements"]
    assert [name[4:8] for name in names] == ["0001", "0002"]
    assert b"REV" in base64.b64decode(
        Deposits.acknowledgement(quay.user, deposit.code, names[1])["data"]
    )
    assert rights(quay.own("creation")["RAIN"]) == halves(40)
    with refused("not_found"):
        Deposits.acknowledgement(Sender(pool, "other").user, deposit.code)


def test_a_revision_changes_only_what_the_sender_has_changed(pool, quay):
    quay.send_file(first := cwr(published()))
    code = quay.own("creation")["RAIN"].code
    quay.edit(code, title="Rain", other_titles=["Regen"])
    assert statuses(quay.register(first)) == ["DU"]
    revised = published(record("ALT", {20: "DRIZZLE", 80: "AT"}), kind="REV", ada=20, iswc=ISWC)
    revised[3] = revised[3].replace("BEISPIEL", "BEYSPIEL")
    assert statuses(quay.register(cwr(revised, **LATER), name="another")) == ["AS"]
    (song,) = quay.own("creation").values()
    assert (song.title, song.iswc, song.alternative_names) == ("Rain", ISWC, ["Regen", "DRIZZLE"])
    assert rights(song)[0] == ("ADA BEYSPIEL", "composition", 40)
    assert statuses(quay.register(first)) == ["DU"] and rights(quay.record(code))[0][2] == 40
    alone = [head(kind="REV"), writer("B", "MUSTER", 100, first="BO")]
    assert statuses(quay.register(cwr(alone, **LATER))) == ["AS"] and agreements(pool) == []


def test_a_committed_work_is_revised_by_a_dispute(pool, quay):
    quay.send_file(cwr(published()))
    quay.commit_all()
    confirm_agreements(pool)
    answer = quay.register(cwr(published(kind="REV", ada=40, iswc=ISWC), **LATER))
    (song,) = quay.own("creation").values()
    assert (statuses(answer), rights(song), song.iswc) == (["RA"], halves(), ISWC)
    assert [x.object for x in pool.get("repertoire.dispute").search([])] == [song]
    assert len(agreements(pool, "in_force")) == 2 and agreements(pool) == []


@pytest.mark.parametrize("known", [{"iswc": ISWC, "title": "Regen"}, {"title": "Rain!"}])
def test_a_known_work_is_recognised_and_its_publisher_asks_the_writer(pool, quay, known):
    ada, song = adas_song(pool, **known)
    answer = quay.register(cwr(published(iswc=ISWC)))
    assert statuses(answer) == ["DU"] and song.code.encode() in answer
    assert (
        not quay.own("creation")
        and agreements(pool) == []
        and "COMMIT IT" in messages(answer)[0][3]
    )
    quay.commit_all()
    for _ in range(2):
        quay.send_file(cwr(published(iswc=ISWC)))
    assert [x[:3] for x in agreements(pool)] == [
        ("Ada Beispiel", "QUAY MUSIC", n) for n in (50, 100)
    ]
    assert len(told(pool, ada, "consent")) == 2


def test_another_claim_is_a_conflict_that_changes_and_shows_nothing(pool, quay):
    ada, song = adas_song(pool, 73, iswc=ISWC)
    before, Submission = song.facts(), pool.get("exchange.submission")
    for _ in range(2):
        answer = quay.register(data := cwr(published(iswc=ISWC)))
        assert statuses(answer) == ["CO"] and b"07300" not in answer
    assert ada.record(song.code).facts() == before and not (
        quay.own("creation") or agreements(pool)
    )
    (text,) = told(pool, ada, "clash")
    assert "QUAY MUSIC (E): PR 25%" in text
    Submission.dismiss(Submission.search([("state", "=", "conflict")]))
    assert statuses(quay.register(data)) == ["RC"]
    Submission.register_apart(Submission.search([]))
    quay.commit_all()
    assert quay.own("creation")["RAIN"].conflict == "identifier_clash"
    assert not ada.record(song.code).conflict


def test_nobody_revises_another_senders_work_or_learns_of_their_drafts(pool, quay):
    quay.send_file(cwr(published(iswc=ISWC)))
    theft = cwr([head(kind="REV", iswc=ISWC), writer("A", "THIEF", 100)], **LATER)
    assert statuses(Sender(pool, "eve").register(theft)) == ["AS"]
    quay.commit_all()
    assert statuses(Sender(pool, "mallory").register(theft)) == ["CO"]
    assert rights(quay.own("creation")["RAIN"]) == halves()


def test_a_revision_takes_nothing_from_a_writer_who_has_an_account(pool, quay):
    quay.send_file(cwr(published()))
    quay.commit_all()
    Artist, ada = pool.get("repertoire.artist"), Musician(pool, "Ada")
    (hers,) = Artist.search([("name", "=", "ADA BEISPIEL")])
    Artist.write([hers], {"administrators": [("add", [ada.user.id])]})
    theft = published(kind="REV", ada=5)
    theft[3] = theft[3].replace("BEISPIEL", "STRAWMAN")
    assert statuses(quay.register(cwr(theft, **LATER))) == ["RA"]
    assert rights(quay.own("creation")["RAIN"]) == halves() and not agreements(pool, "in_force")


def test_a_work_number_stays_with_the_work_that_had_it_first(pool, quay):
    numbers = [{"society": society(pool).code, "number": "G1"}]
    _, song = adas_song(pool, title="Regen", work_numbers=numbers)
    eve = Musician(pool, "Eve")
    eve.commit(eve.song("Other", rights=[eve.right()], work_numbers=numbers))
    answer = quay.register(cwr(published(record("XRF", {20: "035G1", 37: "WY"}))))
    assert statuses(answer) == ["DU"] and song.code.encode() in answer


def test_namesakes_stay_apart(pool, quay):
    adas_song(pool, title="Intro")
    found = [
        [head("INTRO", f"W{n}"), writer(party, "SMITH", 100, "C")] for n, party in enumerate("ABA")
    ]
    assert statuses(quay.register(cwr(*found))) == ["AS"] * 3
    songs = pool.get("repertoire.creation").search([("title", "=", "INTRO")], order=[("id", "ASC")])
    first, second, third = (song.rights[0].holder for song in songs)
    assert first == third != second


def test_ones_own_draft_without_shares_takes_them(pool, quay):
    band = quay.add("artist", name="Gulls")
    code = quay.add("creation", title="Rain", artist=band, isrc="DEZZ92600001")
    assert statuses(quay.register(cwr(published(record("REC", {250: "DEZZ92600001"}))))) == ["AS"]
    (song,) = quay.own("creation").values()
    assert (song.code, song.title, song.artist.name, rights(song)) == (
        code,
        "Rain",
        "Gulls",
        halves(),
    )


def test_a_stranger_uses_up_no_number_of_our_files_to_a_society(pool, quay):
    gema = Sender(pool, "gema")
    partner, data = society(pool), cwr(published(), sender="SO000000035")

    def answer_to(sender, **options):
        return sender.send_file(data, **options).acknowledgements[0].name[4:]

    assert answer_to(quay) == "0001000_000.V21"
    assert answer_to(quay, by_staff=True) == "0001000_035.V21"
    partner.write([partner], {"exchange_user": gema.user.id})
    assert [answer_to(quay), answer_to(gema)] == ["0002000_000.V21", "0002000_035.V21"]
