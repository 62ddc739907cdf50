from datetime import date
from decimal import Decimal

import pytest
from trytond.exceptions import UserError
from trytond.modules.collecting_society.common.refusals import problems_of
from trytond.modules.collecting_society.workflow.holders import own_shares

from tests.support.bases import admit, committed, freeze, lines, split, supplement
from tests.support.catalogue import Musician, refused
from tests.support.mediation import claim, request, resolve, told


@pytest.fixture
def gema(pool):
    return pool.get("repertoire.society").create([{"code": "ELSE", "name": "Elsewhere"}])[0]


def agree(writer, publisher, share=50, by=None, **values):
    values |= {"writer": writer.artist, "publisher": publisher.artist, "share": share}
    return writer.pool.get("repertoire.agreement").web_add((by or writer).user, values)["code"]


def stored(pool, kind, code):
    return pool.get(f"repertoire.{kind}").with_codes([code], [])


def test_band_album_songs_and_a_mandate_are_enough(pool):
    di = Musician(pool, "Di")
    band = di.add("artist", name="Band", group=True, members=[di.artist])
    song = di.song(artist=band, rights=[di.right()])
    di.add("release", title="Album", artist=band, tracks=[song])
    di.edit(di.artist, ipi_name_number="00987654365")
    for artist in (di.artist, band):
        di.commit(artist)
    Mandate = pool.get("repertoire.mandate")
    asked = Mandate.web_request(di.user, di.artist, {})
    assert Mandate.web_request(di.user, di.artist, {}) == asked
    assert split(pool, song) == {"not_represented": 0}
    Mandate.confirm(stored(pool, "mandate", asked["code"]))
    (line,) = lines(pool, freeze(pool))
    assert (line.status, line.share, line.society, line.ipi) == (
        "payable",
        100,
        "OWN",
        "00987654365",
    )
    assert told(di, "mandate")


def test_each_share_goes_to_its_own_society(pool, ada, gema):
    di = Musician(pool, "Di")
    di.commit(di.artist)
    admit(di, society="ELSE", excluded=["FR"])
    elsewhere = [{"category": "online", "society": "ELSE"}]
    song = committed(ada, ada.right(), di.right(), tariff_categories=elsewhere)
    named = committed(ada, ada.right(society="ELSE"), di.right(society="OWN"))
    plain = committed(ada, ada.right(), di.right())
    basis = freeze(pool)
    assert split(pool, song, basis) == {"Ada": 50, "Di represented_elsewhere": 50}
    assert split(pool, named, basis) == {"Ada represented_elsewhere": 50, "Di": 50}
    assert [x.society for x in lines(pool, basis, song)] == ["OWN", "ELSE"]
    assert split(pool, plain, freeze(pool, "FR")) == {"Ada": 50, "Di not_represented": 50}


def test_a_mandate_has_its_rights_categories_and_days(pool, gema):
    di = Musician(pool, "Di")
    di.commit(di.artist)
    code = admit(di, right_type="copyright", categories=["online"], start_date="2026-01-07")
    song = committed(di, di.right(), di.right(contribution="mixing"))
    basis = freeze(pool)
    assert split(pool, song, basis) == {"Di": 40, "Di not_represented": 60}
    assert split(pool, song, basis, "mixing") == {"Di not_represented": 100}
    assert split(pool, song, freeze(pool, category="live")) == {"not_represented": 0}
    with refused("in_use:society", code):
        admit(di, society="ELSE")
    admit(di, society="ELSE", end_date="2026-01-06")
    with refused("invalid:end_date"):
        pool.get("repertoire.mandate").web_end(di.user, code, "2026-01-08")
    assert pool.get("repertoire.mandate").web_end(di.user, code, "2199-01-01")["end_date"]


def test_nobody_declares_for_another(pool, ada, bo, gema):
    Mandate, Agreement = pool.get("repertoire.mandate"), pool.get("repertoire.agreement")
    with refused("forbidden:artist"):
        Mandate.web_request(bo.user, ada.artist, {"society": "ELSE"})
    values = {"holder": ada.record(ada.artist).id, "society": gema.id, "state": "in_force"}
    with refused("invalid:territory", "Mars"):
        Mandate.create([values | {"territory": "de, Mars"}])
    (entered,) = Mandate.create([values])
    assert entered.state == "requested"
    with refused("consent_needed"):
        Mandate.confirm([entered])
    song = committed(ada, ada.right())
    code = agree(ada, bo, by=bo)
    (agreement,) = stored(pool, "agreement", code)
    with refused("forbidden"):
        Agreement.web_accept(bo.user, code)
    Agreement.confirm([agreement])
    assert split(pool, song) == {"Ada": 100}
    Agreement.web_accept(ada.user, code)
    assert split(pool, song) == {"Ada": 50, "Bo": 50}
    for change in ({"share": 99}, {"works": [("add", [ada.record(song).id])]}):
        with refused("immutable"):
            Agreement.write([agreement], change)
    with refused("dispute_needed:end_date"):
        Agreement.write([agreement], {"end_date": date(2020, 1, 1)})
    with refused("not_found:code"):
        Agreement.web_get(Musician(pool, "Eve").user, code)


def test_a_publisher_takes_a_part_by_country_and_gives_it_back(pool, ada, bo, cy):
    song = committed(ada, ada.right(60), cy.right(40), ada.right(contribution="mixing"))
    agree(ada, bo, excluded=["FR"], end_date="2026-01-05")
    basis = freeze(pool, "150")
    assert split(pool, song, basis, countries="DE") == {"Ada": 45, "Bo": 15, "Cy": 40}
    assert split(pool, song, basis, countries="FR") == {"Ada": 60, "Cy": 40}
    assert split(pool, song, basis, "mixing", "DE") == {"Ada": 100}
    assert [x.role for x in lines(pool, basis) if x.holder_name == "Bo"] == ["publisher"]
    assert bo.artist not in {right["holder"] for right in Musician(pool).get(song)["rights"]}


def test_a_french_sub_publisher_does_not_drop_a_song_from_europe(pool, ada, bo):
    song, other = (committed(ada, ada.right()) for _ in range(2))
    cover = committed(bo, originals=[{"creation": song, "kind": "cover"}])
    agree(ada, bo, 40, works=[cover])
    paris = {"name": "Paris", "email": "paris@example.org"}
    values = {"writer": bo.artist, "publisher": paris, "share": 25, "territory": ["fr"]}
    pool.get("repertoire.agreement").web_add(bo.user, values)
    (artist,) = pool.get("repertoire.artist").search([("name", "=", "Paris")])
    with refused("in_use"):
        bo.call("remove", artist.code)
    with refused("dispute_needed:email"):
        bo.edit(artist.code, email="bo@example.org")
    basis = freeze(pool, "150")
    for code in (song, cover):
        assert split(pool, code, basis, countries="DE") == {"Ada": 60, "Bo": 40}
        french = split(pool, code, basis, countries="FR")
        assert french == {"Ada": 60, "Bo": 30, "Paris unclaimed": 10}
    assert split(pool, other, basis) == {"Ada": 100}
    artist.write([artist], {"administrators": [("add", [Musician(pool, "Eve").user.id])]})
    released = lines(pool, supplement(basis), song)
    assert [(x.role, x.share, x.status, x.countries) for x in released] == [
        ("sub_publisher", 10, "payable", "FR")
    ]


def test_whoever_was_invited_cannot_sign_the_shares_away(pool, ada, bo):
    artist, Agreement = ada.record(ada.artist), pool.get("repertoire.agreement")
    artist.write([artist], {"administrators": [("add", [bo.user.id])]})
    asked = Agreement.web_add(bo.user, {"writer": ada.artist, "publisher": bo.artist, "share": 100})
    assert asked["state"] == "requested"
    with refused("forbidden"):
        Agreement.web_accept(bo.user, asked["code"])
    assert Agreement.web_accept(ada.user, asked["code"])["state"] == "in_force"


def test_publishers_take_no_more_than_all(pool, ada, bo, cy):
    song = committed(ada, ada.right())
    code = agree(ada, bo, 60, territory=["150"], excluded=["FR"], categories=["live"])
    assert agree(ada, bo, 60, territory=["150"], excluded=["FR"], categories=["live"]) == code
    agree(ada, cy, 60, territory=["FR", "JP"])
    agree(ada, cy, 60, territory=["DE"], categories=["online"])
    with refused("shares_exceeded:share", "101%"):
        agree(ada, cy, 41, territory=["DE"], works=[song])


@pytest.mark.parametrize(
    ("values", "error"),
    [
        ({"share": 0}, "invalid:share"),
        ({"share": None}, "required:share"),
        ({"works": []}, "required:works"),
        ({"territory": ["Mars"]}, "invalid:territory"),
        ({"territory": ["FR"], "excluded": ["150"]}, "invalid:excluded"),
        ({"start_date": "2026-02-01", "end_date": "2026-01-01"}, "invalid:end_date"),
        ({"categories": ["nothing"]}, "invalid:categories"),
        ({"countries": []}, "unknown_field:countries"),
    ],
)
def test_an_agreement_must_make_sense(pool, ada, bo, values, error):
    with refused(error):
        agree(ada, bo, **values)
    assert not pool.get("repertoire.agreement").search([])


@pytest.mark.parametrize("way", ["the publisher ends it", "accepts", "a mediator decides"])
def test_a_writer_cannot_leave_a_publisher_unasked(pool, ada, bo, way):
    Agreement = pool.get("repertoire.agreement")
    song, code = committed(ada, ada.right()), agree(ada, bo)
    with refused("dispute_needed:end_date"):
        Agreement.web_end(ada.user, code)
    ada.record(song).reject([ada.record(song)], "A typo.")
    ada.edit(song, rights=[ada.right(holder=ada.add("artist", name="Alias"))])
    with refused("consent_needed:rights", "Bo"):
        ada.commit(song)
    ada.edit(song, rights=[ada.right()])
    ada.commit(song)
    if way == "the publisher ends it":
        Agreement.web_end(bo.user, code, "2026-01-02")
    else:
        asked = request(ada, "agreement", code, end_date="2026-01-02")
        Dispute = pool.get("repertoire.dispute")
        assert Dispute.web_get(bo.user, asked)["changes"] == {"end_date": "2026-01-02"}
        Dispute.web_accept(ada.user, asked, 1)
        assert split(pool, song) == {"Ada": 50, "Bo": 50}
        Dispute.web_accept(bo.user, asked, 1) if way == "accepts" else resolve(pool, asked)
    assert split(pool, song) == {"Ada": 90, "Bo": 10}


def test_a_sub_publisher_is_asked_before_the_publisher_gives_a_share_back(pool, ada, bo, cy):
    song, code = committed(ada, ada.right()), agree(ada, bo)
    agree(bo, cy)
    with refused("dispute_needed:end_date"):
        pool.get("repertoire.agreement").web_end(bo.user, code, "2020-01-01")
    asked = request(bo, "agreement", code, end_date="2020-01-01")
    assert split(pool, song) == {"Ada": 50, "Bo": 25, "Cy": 25}
    pool.get("repertoire.dispute").web_accept(cy.user, asked, 1)
    assert split(pool, song) == {"Ada": 100}


def succession(pool, holder, *heirs):
    values = {"holder": holder.id, "start_date": date(2026, 1, 3), "reason": "A certificate."}
    rows = [{"artist": heir.record(heir.artist).id, "share": share} for heir, share in heirs]
    return pool.get("repertoire.succession").create([values | {"heirs": [("create", rows)]}])[0]


def test_one_record_passes_all_shares_to_the_heirs(pool, ada, bo, cy):
    (party,) = pool.get("party.party").create([{"name": "Di"}])
    (di,) = pool.get("repertoire.artist").create([{"name": "Di", "party": party.id}])
    di.commit([di])
    rights = [
        ada.right(),
        ada.right(holder=di.code),
        ada.right(holder=di.code, contribution="mixing"),
    ]
    song = committed(ada, *rights, tariff_categories=["online"])
    wrong = succession(pool, di, (bo, 75), (cy, 20))
    with refused("invalid:heirs"):
        wrong.confirm([wrong])
    record = succession(pool, di, (bo, 75), (cy, None))
    record.confirm([record])
    basis = freeze(pool)
    assert split(pool, song, basis) == {"Ada": 50, "Di": 10, "Bo": 30, "Cy": 10}
    assert split(pool, song, basis, "mixing") == {"Di": 20, "Bo": 60, "Cy": 20}
    assert [x["code"] for x in own_shares.find(cy.user, "", 0, 9, None)["items"]] == [song]
    assert told(cy, "consent")
    for attempt in (lambda: record.delete([record]), lambda: record.heirs[0].delete(record.heirs)):
        with refused("immutable"):
            attempt()


def test_a_holder_with_an_account_is_heard_first_and_publishers_stay(pool, ada, bo, cy):
    song = committed(ada, ada.right())
    agree(ada, cy, 20)
    record = succession(pool, ada.record(ada.artist), (bo, None))
    record.confirm([record])
    (opened,) = pool.get("repertoire.dispute").web_find(ada.user)["items"]
    assert (record.state, opened["motivation"]) == ("requested", "A certificate.")
    resolve(pool, opened["code"])
    assert split(pool, song) == {"Ada": 16, "Bo": 64, "Cy": 20}
    with refused("in_use"):
        agree(ada, cy, 80)
    values = {"start_date": "2027-01-01", "heirs": [ada.artist], "reason": "A gift."}
    with refused("loop:heirs"):
        pool.get("repertoire.succession").web_request(bo.user, bo.artist, values)
    resolve(pool, request(ada, "succession", record.code))
    assert split(pool, song) == {"Ada": 80, "Cy": 20}


def test_a_holder_can_pass_their_shares_on_once_staff_confirm(pool, ada, bo):
    Succession = pool.get("repertoire.succession")
    song = committed(ada, ada.right())
    values = {"start_date": "2020-01-01", "heirs": [bo.artist], "reason": "A sale."}
    with refused("forbidden:artist"):
        Succession.web_request(bo.user, ada.artist, values)
    code = Succession.web_request(ada.user, ada.artist, values)["code"]
    assert split(pool, song) == {"Ada": 100}
    Succession.confirm(stored(pool, "succession", code))
    assert split(pool, song) == {"Bo": 100}


def test_a_right_that_ends_enlarges_no_unstated_share(pool, ada, bo, cy):
    ending = bo.right(end_date="2026-01-05")
    alone = committed(ada, ada.right(), ending)
    heirs = [each.right(start_date="2026-01-06") for each in (bo, cy)]
    inherited = committed(ada, ada.right(), ending, *heirs)
    basis = freeze(pool)
    assert split(pool, alone, basis) == {"Ada": 50, "Bo": 25, "no_holder": 25}
    assert split(pool, inherited, basis) == {
        "Ada": 50,
        "Bo": Decimal("37.5"),
        "Cy": Decimal("12.5"),
    }


def test_what_the_loser_of_an_artist_declared_is_void(pool, ada, bo):
    song = committed(bo, bo.right(), tariff_categories=["online"])
    values = {"writer": bo.artist, "publisher": {"name": "Mine"}, "share": 100}
    pool.get("repertoire.agreement").web_add(bo.user, values)
    resolve(pool, claim(ada, bo.artist)["dispute"], replacing=True)
    ada.commit(bo.artist)
    assert split(pool, song) == {"Bo": 100}
    assert [x.state for x in ada.record(bo.artist).mandates] == ["void"]


def test_a_declaration_reports_all_of_its_errors_with_their_rows(pool, ada, bo):
    def errors(kind, method, *arguments):
        with pytest.raises(UserError) as caught:
            getattr(pool.get(f"repertoire.{kind}"), f"web_{method}")(ada.user, *arguments)
        assert "Repertoire" not in caught.value.message
        return [(x["field"], x["row"]) for x in problems_of(caught.value)]

    scope = {"categories": ["live", "x"], "territory": ["XX", "DE", "YY"], "end_date": "soon"}
    faults = [("categories", 2), ("territory", 1), ("territory", 3), ("end_date", None)]
    assert errors("mandate", "request", ada.artist, scope | {"society": "x"}) == [
        ("society", None),
        *faults,
    ]
    assert errors("agreement", "add", scope | {"writer": ada.artist, "works": ["x"]}) == [
        *(("publisher", None), ("share", None), ("works", 1)),
        *faults,
    ]
    heirs = [bo.artist, {"artist": "x", "share": "half"}]
    assert errors("succession", "request", ada.artist, {"heirs": heirs}) == [
        *(("start_date", None), ("reason", None)),
        *(("heirs.artist", 2), ("heirs.share", 2)),
    ]


@pytest.mark.parametrize("by_hand", [False, True])
def test_an_unchecked_claimants_mandate_goes_with_the_claim(pool, ada, bo, gema, by_hand):
    named = {"holder": {"name": "Di"}, "contribution": "composition"}
    song = committed(ada, ada.right(), named, tariff_categories=["online"])
    di = ada.record(song).rights[1].holder
    claim(bo, di.code)
    admit(bo, di.code, territory=["FR"])
    with refused("forbidden", "nobody has checked"):
        admit(bo, di.code, society="ELSE", territory=["DE"])
    if by_hand:
        di.write([di], {"administrators": [("remove", [bo.user.id])]})
    else:
        di.unclaim([di])
    assert {each.state for each in ada.record(di.code).mandates} == {"void"}
    assert split(pool, song) == {"Ada": 50, "Di unclaimed": 50}
