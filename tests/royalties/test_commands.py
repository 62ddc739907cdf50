"""From a new song to the bank's confirmation, by the commands, and then into PostgreSQL."""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from importlib.resources import files

import pytest
from lxml import etree

from tests.support.postgres import Cluster
from tests.support.records import records_of
from tests.support.site import ADA, PASSWORDS, Site, environment

MODULE = "royalties"
pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]
IBAN = "DE89370400440532013000"
TOTALS = ("received", "deducted", "credited", "held", "unidentified")


def found(site):
    """The demo's company, tariffs and plan, without its recordings."""
    script = """
import pathlib, sys
from society.admin.database import in_transaction
from society.admin.royalties import demo
from society_storage.paths import Home

for step in (demo.add_company, demo.add_tariffs, demo.add_plan):
    in_transaction(Home(pathlib.Path(sys.argv[1])), step)
"""
    subprocess.run([sys.executable, "-c", script, site.home], env=environment(), check=True)


def test_a_played_song_is_paid_out_once(site, tmp_path):
    from tests.support.royalties import camt

    def run(command, *arguments):
        return json.loads(site.run(command, "--json", *arguments).stdout)

    def portal(method, *arguments):
        return site.portal.call(f"portal.{method}", *arguments)

    def bank(data):
        (file := tmp_path / "bank.xml").write_bytes(data)
        return run("bank import", file)

    found(site)
    site.start_server()
    key = portal("session.login", ADA, {"password": PASSWORDS["SOCIETY_PASSWORD"]})
    artist = portal("artist.add", key, {"name": "Ada"})["code"]
    rights = [{"holder": artist, "contribution": "composition"}]
    song = portal("creation.add", key, {"title": "Rain", "artist": artist, "rights": rights})
    portal("artist.commit", key, artist)
    address = {"street": "Kai 1", "postal_code": "50667", "city": "Köln", "country": "DE"}
    portal("member.apply", key, artist, {"name": "Ada Beispiel", "iban": IBAN} | address)
    site.run("member admit", artist)

    (log := tmp_path / "log.csv").write_text("Titel;Interpret;Anzahl\nRAIN;Ada;3\nHail;Zed;1\n")
    terms = ["--licensee", "Club", "--tariff", "FLAT", "--set", "amount=100", "--country", "DE"]
    today = date.today()
    report = run("usage add", *terms, "--from", today, "--to", today, "--invoice", log)
    invoice = report["invoice"]
    assert (report["price"], invoice["untaxed"], invoice["total"]) == ("100.00", "100.00", "107.00")
    assert date.fromisoformat(invoice["due"]) > today + timedelta(7)
    lines = [(x["title"], x["state"], x["creation"]) for x in run("usage lines", report["code"])]
    assert lines == [("RAIN", "matched", song["code"]), ("Hail", "unidentified", None)]

    paid = camt(("107.00", f"Rechnung {invoice['number'].lower().replace('-', ' ')}"))
    assert [x["open"] for x in bank(paid)["invoices"]] == ["0.00"]
    assert bank(paid)["booked"] == 0

    with ThreadPoolExecutor() as threads:
        runs = threads.map(lambda _: run("distribute", "--post"), range(2))
        totals = sorted(" ".join(each[name] for name in TOTALS) for each in runs)
    assert totals == ["0.00 0.00 0.00 0.00 0.00", "100.00 10.00 67.50 0.00 22.50"]
    (statement,) = portal("statement.find", key)["items"]
    assert portal("statement.get", key, statement["code"])["credited"] == "67.50"

    assert run("payout", sepa := tmp_path / "sepa.xml")["total"] == "67.50"
    order = etree.parse(sepa)
    schema = files("sepaxml") / "schemas/pain.001.001.09.xsd"
    etree.XMLSchema(etree.parse(str(schema))).assertValid(order)
    assert order.findtext(".//{*}CdtrAcct//{*}IBAN") == IBAN
    reference = f"<Refs><EndToEndId>{order.findtext('.//{*}EndToEndId')}</EndToEndId></Refs>"
    assert bank(camt(("-67.50", reference), opening="107"))["unassigned"] == 0
    assert [x["state"] for x in site.admin.find("account.payment", [], "state")] == ["succeeded"]
    assert run("payout", sepa)["count"] == 0
    site.run("check")

    site.run("backup", tmp_path / "backup")
    with Site(tmp_path / "grown", is_empty=True) as grown:
        grown.cluster = Cluster().start()
        grown.run("restore", "--database", grown.cluster.uri, tmp_path / "backup")
        before, after = records_of(site.home), records_of(grown.home)
        assert before["royalties.allocation"]
        assert [name for name in before | after if before[name] != after[name]] == []
        again = json.loads(grown.run("distribute", "--json", "--post").stdout)
        assert {again[name] for name in TOTALS} == {"0.00"}
        grown.run("check")
