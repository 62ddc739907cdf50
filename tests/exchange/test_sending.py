"""Our works go to other societies, and their answers come back."""

from datetime import date, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from trytond.modules.collecting_society.workflow.commits.chain import object_faults, revision_faults

from tests.exchange import files
from tests.exchange.files import ISWC, OTHER_ISWC, answer, cell, collected, cwr, works
from tests.exchange.partners import (
    Sender,
    admit,
    confirm_agreements,
    number_ours,
    read_answer,
    sent,
    society,
)
from tests.support.catalogue import Musician, add_countries, refused
from tests.support.database import rolled_back

MODULE = "royalties"
GEMA = {"sender": "SO000000035", "name": "GEMA"}
MECHANICAL = ["reproduction"]


class Office:
    def __init__(self, pool, **receiver):
        self.pool, self.gema = pool, society(pool, **receiver)
        add_countries(pool)
        number_ours(pool)
        self.ada = self.member("Ada", "Ada Müller")

    def member(self, login, name, **mandate):
        musician = Musician(self.pool, login)
        musician.edit(musician.artist, name=name)
        musician.commit(musician.artist)
        admit(musician, **mandate)
        return musician

    def song(self, *rights, **values):
        return self.ada.commit(self.ada.song(rights=rights or [self.ada.right()], **values))["code"]

    def agree(self, giver, publisher, share, **scope):
        """Return the publisher's code."""
        named = publisher if publisher[1:].isdigit() else {"name": publisher, "group": True}
        values = {"writer": giver.artist, "publisher": named, "share": share} | scope
        return self.pool.get("repertoire.agreement").web_add(giver.user, values)["publisher"]

    def standing(self, code):
        return self.pool.get("exchange.registration").search([("code", "=", code)])[0]


@pytest.fixture
def office(pool):
    return Office(pool)


def test_shares_go_through_the_key_and_add_up_by_right_and_territory(pool, office):
    ada, quay = office.ada, office.member("Quay", "Quay Music")
    bo = {"holder": {"name": "Bo Muster"}, "contribution": "lyrics", "society": "035"}
    code = office.song(
        ada.right(), bo, title="Möwen über", other_titles=["Чайки"], iswc=ISWC, isrc="DEZZ92600001"
    )
    ada.commit(
        ada.song("Live", isrc="DEZZ92600002", originals=[{"creation": code, "kind": "recording"}])
    )
    ada.song("Draft", rights=[ada.right()])
    office.agree(ada, quay.artist, 25, excluded=["JP"])
    office.agree(ada, quay.artist, 25, categories=MECHANICAL, excluded=["JP"])
    office.agree(quay, "Quai", 50, territory=["FR"])
    ((title, lines),) = works(sent(office.gema)).items()
    assert (title, cell(lines[0], 82, 14), cell(lines[0], 96, 11)) == ("MOEWEN UEBER", code, ISWC)
    same = {"ADA MUELLER": (48, 32, 48), "BO MUSTER": (36, 36, 36)}
    assert collected(lines, "DE") == same | {"QUAY MUSIC": (16, 32, 16)}
    assert collected(lines, "FR") == same | dict.fromkeys(("QUAY MUSIC", "QUAI"), (8, 16, 8))
    assert collected(lines, "JP") == same | {"ADA MUELLER": (64, 64, 64)}
    assert [
        (x[:3], cell(x, 105, 2), cell(x, 127, 3)) for x in lines if x[:3] in ("SWR", "OWR")
    ] == [("SWR", "C", "997"), ("OWR", "A", "035")]
    assert [cell(x, 20, 60) for x in lines if x[:3] in ("ALT", "NAT")] == ["CHAIKI", "Чайки"]
    assert [cell(x, 250, 12) for x in lines if x[:3] == "REC"] == ["DEZZ92600001", "DEZZ92600002"]


def test_the_plans_key_counts_for_each_right(pool, office):
    key = [("create", [{"contribution": x, "share": 50} for x in ("composition", "lyrics")])]
    rule = {"category": pool.get("repertoire.tariff_category").named("reproduction").id, "key": key}
    pool.get("royalties.plan").create(
        [{"name": "Plan", "start_date": date(2000, 1, 1), "rules": [("create", [rule])]}]
    )
    office.song(office.ada.right(), {"holder": {"name": "Bo"}, "contribution": "lyrics"})
    assert collected(works(sent(office.gema))["RAIN"])["BO"] == (36, 50, 36)


def test_nothing_is_claimed_where_a_mandate_does_not_reach(office):
    bo = office.member("Bo", "Bo", excluded=["FR"])
    code = office.song(bo.right())
    (lines,) = files.transactions(sent(office.gema))
    assert (collected(lines, "DE"), collected(lines, "FR")) == ({"BO": (100, 100, 100)}, {})
    assert "differs between countries" in office.standing(code).remarks_text


def test_only_news_is_sent_and_their_answer_is_kept(pool, office):
    ada, File = office.ada, pool.get("exchange.file")
    rain, fog, sun = (office.song(title=title) for title in ("Rain", "Fog", "Sun"))
    assert [x[0][:3] for x in works(sent(office.gema)).values()] == ["NWR"] * 3
    assert sent(office.gema) is None
    (first,) = File.search([])
    answers = [
        answer(rain, "AS", "G1", ISWC, first.made),
        answer(fog, "RJ", "", OTHER_ISWC, first.made, "NO IPI"),
    ]
    answers += [answer(sun, "AC", "G3", ISWC, first.made), answer("C0000009999")]
    assert read_answer(cwr(*answers, **GEMA)).counts() == {
        "AC": 1,
        "AS": 1,
        "RJ": 1,
        "passed_over": 1,
    }
    assert [(office.standing(x).status, ada.get(x)["iswc"]) for x in (rain, fog, sun)] == [
        ("AS", ISWC),
        ("RJ", None),
        ("AC", None),
    ]
    assert ada.get(rain)["work_numbers"] == [{"society": "S035", "number": "G1"}]
    assert "NO IPI" in office.standing(fog).messages_text
    assert sent(office.gema) is None
    for code in (rain, fog):
        ada.edit(code, other_titles=["Other"])
    assert {title: x[0][:3] for title, x in works(sent(office.gema)).items()} == {
        "RAIN": "REV",
        "FOG": "NWR",
    }
    read_answer(cwr(*answers, **GEMA))
    assert office.standing(rain).status == "REV"
    assert len(works(sent(society(pool, "052")))) == 3
    names = [x.name[4:] for x in File.search([("direction", "=", "sent")])]
    assert names == ["0001997_052.V21", "0002997_035.V21", "0001997_035.V21"]


def test_an_answer_makes_one_revision_for_each_owner_and_undoes_no_review(pool, office):
    bo, Creation = office.member("Bo", "Bo"), pool.get("repertoire.creation")
    codes = [office.song(title=title) for title in ("Rain", "Fog", "Hail", "Snow")]
    codes += [bo.commit(bo.song("Sun", rights=[bo.right()]))["code"]]
    sent(office.gema)
    Creation.revise([Creation.by_code(codes[0])], "Seen")
    Creation.set_status([Creation.by_code(codes[3])], claimed_at=datetime(2026, 1, 1))
    answers = [answer(code, "AS", f"G{at}") for at, code in enumerate(codes)]
    answers[2] = answer(codes[2], "AS", "G" * 20)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("trytond.modules.collecting_society.common.settings.limit", lambda name: 15)
        read_answer(cwr(*answers, **GEMA))
    songs = rain, fog, _, _, sun = list(map(Creation.by_code, codes))
    assert [[x.number for x in song.work_numbers] for song in songs] == [
        *(["G0"], ["G1"], [], [], ["G4"])
    ]
    assert (rain.commit_state, rain.review_reason) == ("revised", "Seen")
    assert not list(object_faults(songs))
    read_answer(cwr(*(answer(x, iswc=files.iswc(at)) for at, x in enumerate(codes, 1)), **GEMA))
    rain, fog, _, _, sun = map(Creation.by_code, codes)
    assert rain.revision == fog.revision != sun.revision and sun.revision.kind == "edit"
    assert not list(revision_faults(rain.revision))


def test_the_works_of_a_rejected_file_go_again(pool, office):
    office.song()
    sent(office.gema)
    read_answer(
        cwr(
            answer("", "RJ", "", "", pool.get("exchange.file").search([])[0].made, kind="HDR"),
            **GEMA,
        )
    )
    assert works(sent(office.gema))["RAIN"][0][:3] == "NWR"


def test_only_a_societys_own_account_deposits_its_answers(pool, office):
    code, eve = office.song(), Sender(pool, "eve")
    sent(office.gema)
    data = cwr(answer(code, "AS", "G1", ISWC), **GEMA)
    assert "own account" in eve.send_file(data, state="rejected").errors
    prs = society(pool, "052", exchange_user=eve.user.id)
    eve.send_file(data)
    assert (office.standing(code).status, office.ada.get(code)["iswc"]) == ("NWR", None)
    prs.write([office.gema], {"exchange_user": eve.user.id})
    assert not eve.send_file(data).acknowledgements
    assert (office.standing(code).status, office.ada.get(code)["iswc"]) == ("AS", ISWC)
    with refused("invalid:data"):
        read_answer(cwr(files.published()))


def test_what_cannot_be_expressed_is_listed_with_its_remedy(pool, office):
    ada, draft = office.ada, office.ada.add("artist", name="Secret")
    expected = {
        office.song(title="Most"): "at most 50%",
        office.song(title="Online"): "all or none",
        office.song(title="Apart"): "sub-publisher",
        office.song(title="☔"): "letters or digits",
        office.song(ada.right(contribution="mixing")): "Add its writers",
        office.song(ada.right(holder=draft)): "is a draft",
        office.song(ada.right(territory=["DE"])): "whole world",
    }
    office.song(title="First", iswc=ISWC)
    expected[office.song(title="Second", iswc=ISWC)] = "Identifier Stated Before"
    most, online, apart, *_ = expected
    office.agree(ada, "Quay", 60, works=[most])
    office.agree(ada, "Quay", 10, works=[online], categories=["online"])
    for name, country in (("Quay", "DE"), ("Quai", "FR")):
        office.agree(ada, name, 10, works=[apart], territory=[country])
    data = sent(office.gema)
    assert list(works(data)) == ["FIRST"] and b"SECRET" not in data
    for code, remedy in expected.items():
        assert office.standing(code).is_withheld and remedy in office.standing(code).remarks_text
    (first,) = pool.get("repertoire.creation").search([("title", "=", "First")])
    first.reject([first], "Wrong")
    ada.commit(draft)
    assert b"SECRET" in sent(office.gema)
    assert "no longer committed" in office.standing(first.code).remarks_text


def test_an_adaptation_has_its_originals_writers_and_heirs_stay_here(pool, office):
    ada, bo = office.ada, office.member("Bo", "Bo")
    remix = bo.song(
        "Remix",
        rights=[bo.right()],
        originals=[{"creation": office.song(), "kind": "remix", "share": 60}],
    )
    bo.commit(remix)
    assert list(works(sent(office.gema))) == ["RAIN"]
    Consent, Succession = pool.get("repertoire.consent"), pool.get("repertoire.succession")
    Consent.web_answer(ada.user, Consent.search([])[0].code, True)
    heirs = {"start_date": "2020-01-01", "reason": "Will", "heirs": [{"artist": bo.artist}]}
    Succession.confirm(
        Succession.with_codes([Succession.web_request(ada.user, ada.artist, heirs)["code"]], [])
    )
    ((title, lines),) = works(sent(office.gema)).items()
    assert (title, collected(lines)) == ("REMIX", {"ADA MUELLER": (60,) * 3, "BO": (40,) * 3})
    assert [cell(x, 20, 60) for x in lines if x[:3] == "VER"] == ["RAIN"]


def test_a_societys_own_works_do_not_go_back_to_it(pool, office):
    gema = Sender(pool, "gema")
    gema.send_file(cwr([files.head(), files.writer("A", "ADA", 100, society="035")], **GEMA))
    gema.commit_all()
    assert sent(office.gema) is None and list(works(sent(society(pool, "052")))) == ["RAIN"]


NAMES = ("Bo", "Cy Exempel", "Дора Иванова", "Emil Øre")
SCOPES = [{}, {"excluded": ["FR"]}, {"territory": ["DE", "JP"]}]
WRITERS = st.dictionaries(
    st.sampled_from(NAMES), st.tuples(st.integers(0, 9), st.integers(0, 3)), min_size=1
)
DEALS = st.lists(
    st.tuples(
        st.sampled_from(NAMES),
        st.sampled_from([0, 1]),
        st.sampled_from(["12.5", "16.6667", "25"]),
        st.booleans(),
    ),
    max_size=4,
    unique_by=lambda x: x[:2],
)


def first_home(office, songs, deals, scope, sub_scope):
    writers = {name: office.member(f"W{at}", name) for at, name in enumerate(NAMES)}
    publishers = [office.member(name, f"{name} Music") for name in ("Quay", "Pier")]
    for at, (weights, extra) in enumerate(songs):
        rights = []
        for side, contribution in enumerate(("composition", "lyrics")):
            own = {
                name: x[side] + (not side and name == min(weights)) for name, x in weights.items()
            }
            total = sum(own.values()) + bool(extra and not side)
            rights += [
                writers[name].right(f"{1000000 * n // total / 10000:.4f}", contribution)
                for name, n in own.items()
                if n
            ]
        if extra in ("arranger", "free"):
            rest = (
                {"role": "arranger"}
                if extra == "arranger"
                else {"holder": None, "public_domain": True}
            )
            rights.append(office.ada.right("2.5", **rest))
        office.song(
            *rights,
            title=f"Song {at} für Ёлка" if extra else f"Song {at}",
            iswc=files.iswc(at + 1),
            duration=200,
            language="de",
        )
    for name, at, share, has_more in deals:
        office.agree(writers[name], publishers[at].artist, share, **scope)
        if has_more:
            office.agree(writers[name], publishers[at].artist, 25, categories=MECHANICAL, **scope)
    office.agree(publishers[0], "Quai", "33.3333", **sub_scope)


def said(data):
    """Each home has numbers of its own for works and parties."""
    own = {"NWR": [(82, 14)], "PWR": [(20, 9), (102, 9)]} | {
        x: [(22, 9)] for x in ("SPU", "OPU", "NPN")
    }
    own |= {x: [(20, 9)] for x in ("SPT", "OPT", "SWR", "OWR", "SWT", "OWT", "NWN")}
    found = []
    for line in (line for lines in works(data).values() for line in lines if line[:3] != "XRF"):
        for column, size in own.get(line[:3], ()):
            line = line[: column - 1] + " " * size + line[column - 1 + size :]
        found.append(line.rstrip())
    return found


def round_trip(songs, deals, scope, sub_scope, version):
    with rolled_back() as pool:
        office = Office(pool, cwr_version=version)
        first_home(office, songs, deals, scope, sub_scope)
        first = sent(office.gema)
    assert len(works(first)) == len(songs)
    with rolled_back() as pool:
        office, sender = Office(pool, cwr_version=version), Sender(pool)
        assert set(files.statuses(sender.register(first))) <= {"AS", "AC"}
        sender.commit_all()
        confirm_agreements(pool)
        assert said(sent(office.gema)) == said(first)


@pytest.mark.system
@pytest.mark.sqlite_only
@settings(max_examples=4)
@given(
    st.lists(
        st.tuples(WRITERS, st.sampled_from([None, "arranger", "free", "unknown"])),
        min_size=4,
        max_size=4,
    ),
    DEALS.filter(bool),
    st.sampled_from(SCOPES),
    st.sampled_from(SCOPES),
    st.sampled_from(["2.1", "2.2"]),
)
def test_a_second_home_exports_the_same_works(database, songs, deals, scope, sub_scope, version):
    round_trip(songs, deals, scope, sub_scope, version)
