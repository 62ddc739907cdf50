"""A report is kept, read, weighed and stored, and known when it comes again."""

import hashlib
from datetime import date
from decimal import Decimal

import pytest
from trytond.exceptions import UserError
from trytond.model.exceptions import AccessError
from trytond.transaction import Transaction, check_access

from tests.support.royalties import run_tasks
from tests.support.usage import BASIC_AUDIO, dsr

MODULE = "royalties"
MARCH = date(2026, 3, 1), date(2026, 3, 31)
SET = "1. Die Möwen – Hafenlicht\n2. Die Möwen – Ebbe\n3. Die Möwen – Flut\n"
LOG = "Date,Title,Artist\n2026-03-02,A,X\n2026-03-03,B,X\n2026-03-04,C,X\n"
DOLLARS = "Date,Title,Amount,Currency\n2026-03-02,A,10,USD\n2026-03-20,A,10,USD\n2026-03-20,B,1,EUR"


@pytest.fixture
def send(office):
    def send(text, name="report.txt", licensee="Club", period=MARCH, at_once=True, **values):
        pool = office.pool
        (country,) = pool.get("country.country").search([("code", "=", "DE")])
        values |= {"licensee": pool.get("royalties.licensee").named(licensee).id}
        values |= {"start_date": period[0], "end_date": period[1], "country": country.id}
        files = [(name, text.encode() if isinstance(text, str) else text)] if text else []
        return pool.get("royalties.usage.report").receive(values, files, at_once)

    return send


def rows(office, report, model, *names):
    found = office.pool.get(f"royalties.usage.{model}").search(
        [("report", "=", report.id)], order=[("id", "ASC")]
    )
    return [tuple(getattr(each, name) for name in names) for each in found]


def said(report, kind):
    return [remark.code for remark in report.remarks if remark.kind == kind and remark.message]


def as_member_of(office, group):
    id_ = office.pool.get("ir.model.data").get_id("royalties", f"group_{group}")
    (user,) = office.pool.get("res.user").create([{"login": group, "groups": [("add", [id_])]}])
    return Transaction().set_user(user.id)


def test_a_report_is_kept_and_read_once_by_the_queue(office, send):
    text = "Title;Artist;Plays;Country\nA;X;2;Österreich\nB;X;;\nA;X;3;DE\n".encode("cp1252")
    report = send(text, "march.csv", at_once=False)
    assert report.state == "reading"
    report.resume()
    run_tasks(office.pool)
    report = office.fresh(report)
    assert (report.state, report.format, report.line_count, report.uses) == ("ready", "table", 3, 6)
    assert rows(office, report, "item", "title", "count", "weight") == [("A", 5, 5), ("B", 1, 1)]
    lines = rows(office, report, "line", "row", "country", "count", "year")
    assert lines == [(2, "AT", 2, 2026), (3, None, 1, 2026), (4, "DE", 3, 2026)]
    (file,) = report.files
    assert (file.name, file.data, file.sha256) == (
        "march.csv",
        text,
        hashlib.sha256(text).hexdigest(),
    )
    listed = office.pool.get("royalties.usage.line").listed(report.id, 0, 10).values()
    assert [(x["title"], x["state"]) for x in listed] == [(x, "unidentified") for x in "ABA"]


def test_errors_store_no_line_and_block_nothing(office, send):
    text = "Title,Plays,Date\nA,many,2026-03-02\nB,1,03/04/2026\nC,1,\n"
    for _ in range(2):
        report = send(text)
        assert (report.state, rows(office, report, "item")) == ("failed", [])
    assert [(x.row, x.column, x.code) for x in report.remarks] == [
        (2, "Plays", "number"),
        (3, "Date", "date_ambiguous"),
    ]
    assert '"many"' in report.remarks[0].message


def test_seconds_fall_back_on_the_length_and_then_on_the_average(office, send):
    text = "Title,Count,Playtime,Length\nA,2,1:00,4:00\nB,1,,3:00\nC,2,,\n"
    report = send(text, weighing="seconds")
    assert rows(office, report, "line", "weight") == [(120_000,), (180_000,), (200_000,)]
    assert "times_lacking" in said(report, "note")
    assert said(send(SET, weighing="seconds"), "error") == ["no_times"]
    assert said(send(SET, weighing="revenue"), "error") == ["no_amounts"]


def test_returns_never_give_an_item_a_negative_weight(office, send):
    report = send("Title,Amount\nA,5\nA,-2\nB,-1\n", weighing="revenue")
    assert rows(office, report, "item", "weight") == [(3 * 10**10,), (0,)]
    assert [weight // 10**10 for (weight,) in rows(office, report, "line", "weight")] == [5, -2, 0]
    assert report.revenue == 2


def test_amounts_are_converted_at_the_rate_of_their_day(office, send):
    report = send(DOLLARS, weighing="revenue")
    assert (report.state, said(report, "error")) == ("failed", ["rate_missing"])
    counted = send(DOLLARS, licensee="Shop")
    assert (counted.state, counted.revenue) == ("ready", None)
    assert "rate_missing" in said(counted, "note")
    Currency = office.pool.get("currency.currency")
    found = Currency.search([("code", "=", "USD")])
    (dollar,) = found or Currency.create([{"name": "Dollar", "code": "USD", "symbol": "$"}])
    rates = {date(2026, 3, 1): Decimal(2), date(2026, 3, 10): Decimal("1.25")}
    office.pool.get("currency.currency.rate").create(
        [{"currency": dollar.id, "date": day, "rate": rate} for day, rate in rates.items()]
    )
    report.hand_in([report], at_once=True)
    assert rows(office, report, "line", "amount") == [(5,), (8,), (1,)]
    assert (office.fresh(report).revenue, said(office.fresh(report), "error")) == (14, [])


def test_lines_outside_the_period_count_without_a_day(office, send):
    report = send("Date,Title\n2026-03-31,A\n2026-04-01,B\n2001-01-01,C\n")
    assert rows(office, report, "line", "day") == [(MARCH[1],), (MARCH[1],), (None,)]
    assert said(report, "note") == ["outside_period"]


def test_the_same_report_is_refused_under_any_name_and_in_any_form(send):
    first = send(LOG)
    april = date(2026, 4, 1), date(2026, 4, 30)
    with pytest.raises(UserError, match=first.code):
        send(LOG, "other.csv", period=april)
    again = send("Interpret;Titel;Datum\r\nX;C;4.3.2026\r\nX;A;2.3.2026\r\nX;B;3.3.2026\r\n")
    assert said(again, "error") == ["duplicate"]
    assert first.code in again.remarks[0].message
    assert said(send(LOG, licensee="Sister Station"), "note") == ["same_elsewhere"]
    assert send(LOG, period=april, replaces=first.id).state == "ready"


def test_a_band_may_play_the_same_set_again(office, send):
    first = send(None, set_list=SET)
    assert (first.state, first.files[0].data) == ("ready", SET.encode())
    with pytest.raises(UserError, match=first.code):
        send(SET)
    others = [
        send(SET, period=(date(2026, 4, 1),) * 2),
        send(SET, licensee="Hall"),
        send(SET, is_separate=True),
    ]
    assert {office.fresh(each).state for each in (first, *others)} == {"ready"}


def test_a_correction_replaces_its_predecessor_unless_it_fails(office, send):
    first = send(SET)
    failed = send("Title,Plays\nA,x\n", replaces=first.id)
    assert (failed.state, office.fresh(first).state) == ("failed", "ready")
    second = send("Etwas ganz anderes\n", replaces=failed.id)
    assert second.replaces == first
    assert [office.fresh(x).state for x in (first, failed)] == ["replaced", "replaced"]
    assert said(send("Noch etwas\n", replaces=first.id), "error") == ["already_replaced"]
    third = send(SET)
    assert (third.state, third.replaces) == ("ready", None)
    fourth = send(SET + "4. Die Möwen – Sturm\n")
    assert (fourth.replaces, said(fourth, "note")) == (third, ["replaces"])
    assert send(SET + "4. Die Möwen – Wind\n", is_separate=True).replaces is None
    assert [office.fresh(x).state for x in (second, third, fourth)] == [
        "ready",
        "replaced",
        "ready",
    ]


def test_another_week_with_the_same_music_is_no_correction(send):
    send(LOG)
    assert send(LOG.replace("03-0", "03-1")).replaces is None


def test_a_service_corrects_only_the_same_territory(send):
    first = send(dsr(*BASIC_AUDIO), weighing="revenue")
    assert (first.revenue, first.uses) == (Decimal("148.60"), 3020)
    assert send(dsr(*BASIC_AUDIO).replace("\tDE\t", "\tFR\t")).replaces is None
    assert send(dsr(*BASIC_AUDIO).replace("\t2000", "\t2001")).replaces == first


def test_unknown_headers_are_assigned_once(office, send):
    report = send("Woche 10;;\nWas;Wer;Wie oft\nHafenlicht;Die Möwen;3\nEbbe;Die Möwen;1\n")
    assert said(report, "error") == ["unknown_columns"]
    Assign = office.pool.get("royalties.usage.assign", type="wizard")
    chosen = {"active_model": report.__name__, "active_id": report.id, "active_ids": [report.id]}
    with as_member_of(office, "licensing"), check_access(), Transaction().set_context(chosen):
        session, *_ = Assign.create()
        columns = Assign.execute(session, {}, "start")["view"]["defaults"]["columns"]
        assert [x["examples"] for x in columns] == [
            "Hafenlicht | Ebbe",
            "Die Möwen | Die Möwen",
            "3 | 1",
        ]
        with pytest.raises(UserError, match="names the music"):
            Assign.execute(session, {"start": {"columns": columns}}, "keep")
        for column, meaning in zip(columns, ("title", "artist", "count"), strict=True):
            column["meaning"] = meaning
        start = office.pool.get("royalties.usage.assign.start")(columns=columns)
        assert start.on_change_with_preview().startswith("Die Möwen – Hafenlicht · 3 ×\n")
        Assign.execute(session, {"start": {"columns": columns}}, "keep")
    run_tasks(office.pool)
    assert rows(office, report, "item", "title", "count") == [("Hafenlicht", 3), ("Ebbe", 1)]
    later = "wer,WAS,Wie oft\nNora,Nacht,2\nNora,Tag,2\n"
    assert (send(later).uses, send(later, licensee="Hall").state) == (4, "failed")


def test_clients_change_nothing_that_was_read(office, send):
    report = send(SET)
    Report, File, Item, Line = (
        office.pool.get(f"royalties.usage.{name}") for name in ("report", "file", "item", "line")
    )
    with as_member_of(office, "licensing"), check_access():
        assert File.read([report.files[0].id], ["data"])[0]["data"] == SET.encode()
        (copy,) = Report.copy([report])
        assert (copy.state, copy.files, copy.line_count) == ("draft", (), None)
        for attempt in (
            lambda: Report.write([report], {"end_date": date(2026, 4, 1)}),
            lambda: Report.write([copy], {"state": "ready"}),
            lambda: Report.delete([report]),
            lambda: Report.submit([report]),
            lambda: File.delete(list(report.files)),
            lambda: Item.write(Item.search([]), {"weight": 9}),
            lambda: Line.delete(Line.search([])),
            lambda: File.create([{"report": report.id, "name": "more", "data": b"More"}]),
        ):
            with pytest.raises(UserError):
                attempt()
        File.create([{"report": copy.id, "name": "other", "data": b"Another Song"}])
        Report.submit([copy])
    run_tasks(office.pool)
    assert rows(office, copy, "item", "title") == [("Another Song",)]
    with as_member_of(office, "accountant"), check_access():
        assert len(Line.search([("report", "=", report.id)])) == 3
        with pytest.raises(AccessError):
            File.search([])
        with pytest.raises(AccessError):
            Report.read([report.id], ["set_list"])


def test_a_changed_original_is_not_read(office, send):
    report = send(SET, at_once=False)
    report.files[0].path.write_text(SET.replace("Ebbe", "Egge"))
    run_tasks(office.pool)
    assert said(office.fresh(report), "error") == ["original_lost"]


@pytest.mark.postgresql_only
def test_lines_lie_in_the_partition_of_their_year_also_after_an_upgrade(office, send):
    Line, cursor = office.pool.get("royalties.usage.line"), Transaction().connection.cursor()
    send("Date,Title\n2011-12-31,A\n2012-01-01,B\n", period=(date(2011, 1, 1), date(2012, 1, 1)))
    cursor.execute(f"INSERT INTO {Line._table} (report, item, year) VALUES (0, 0, 1999)")
    Line.__register__("royalties")
    cursor.execute(f"SELECT tableoid::regclass::text FROM {Line._table} ORDER BY year")
    assert [name[-4:] for (name,) in cursor] == ["1999", "2011", "2012"]
