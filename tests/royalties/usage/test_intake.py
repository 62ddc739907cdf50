from datetime import date

MODULE = "royalties"


def test_a_report_is_kept_read_and_stored(pool):
    Report = pool.get("royalties.usage.report")
    (party,) = pool.get("party.party").create([{"name": "Club"}])
    (licensee,) = pool.get("royalties.licensee").create([{"party": party.id}])
    (country,) = pool.get("country.country").create([{"name": "Germany", "code": "DE"}])
    day = date(2026, 3, 1)
    values = {"licensee": licensee.id, "start_date": day, "end_date": day, "country": country.id}
    report = Report.receive(values, [("a.csv", b"title,artist,count\nA,B,2\nA,B,3\n")], at_once=True)
    (item,) = pool.get("royalties.usage.item").search([])
    assert (report.state, report.line_count, item.title, item.weight) == ("ready", 2, "A", 5)
