"""A member's own set list counts only once staff have put it with a charge."""

from datetime import timedelta

from tests.support.catalogue import Musician, refused
from tests.support.royalties import run_tasks

MODULE = "royalties"


def test_a_gig_from_the_member_to_the_report(office):
    pool, calls, Gig = office.pool, office.pool.get("portal.gig"), office.pool.get("royalties.gig")
    ada, eve = Musician(pool, "Ada"), Musician(pool, "Eve")
    ada.song(rights=[ada.right()])
    ada.commit(ada.artist)
    values = {"day": str(office.today), "venue": "Club", "city": "Kiel", "set_list": "Rain\r\nSnow"}
    with refused("forbidden:artist"):
        calls.add(eve.user, ada.artist, values)
    with refused("invalid:day"):
        calls.add(ada.user, ada.artist, values | {"day": str(office.today + timedelta(1))})
    codes = [calls.add(ada.user, ada.artist, values)["code"] for _ in range(2)]
    with refused("not_found:code"):
        calls.withdraw(eve.user, codes[0])
    assert calls.find(eve.user)["total"] == pool.get("royalties.usage.report").search_count([]) == 0

    first, second = (Gig.with_codes([code], [])[0] for code in codes)
    with refused("required:charge"):
        Gig.hand_in([first])
    Gig.write([first, second], {"charge": office.charge(amount=100).id})
    Gig.hand_in([first])
    run_tasks(pool)
    items = pool.get("royalties.usage.item").search(
        [("report", "=", office.fresh(first).report.id)]
    )
    assert {x.title: x.state for x in items} == {"Rain": "matched", "Snow": "unidentified"}
    with refused("invalid:charge", "Beside Its Other Reports"):
        Gig.hand_in([second])
    report = office.fresh(first).report
    report.licensee.write([report.licensee], {"web_users": [("add", [eve.user.id])]})
    with refused("forbidden:replaces"):
        other = {"set_list": "Hail", "replaces": report.code}
        pool.get("portal.usage").add(eve.user, report.charge.code, other)
    with refused("forbidden:values.amount"):
        own_price = {"tariff": "FLAT", "start_date": values["day"], "values": {"amount": "0.01"}}
        pool.get("portal.license").add(eve.user, report.licensee.code, own_price)
    with refused("forbidden"):
        calls.withdraw(ada.user, first.code)
    calls.withdraw(ada.user, second.code)
    assert [x["state"] for x in calls.find(ada.user)["items"]] == ["taken"]
