from datetime import date, timedelta

import pytest

from tests.support.catalogue import Musician, add_countries


class Desk:
    """Makes reports from items, and works as the queue and the staff would."""

    def __init__(self, pool, country):
        self.pool, self.country = pool, country
        self.Report, self.Item, self.Case, self.Card, self.Claim = (
            pool.get(f"royalties.usage.{name}")
            for name in ("report", "item", "case", "card", "claim")
        )
        self.licensee = self.add_licensee("Club Secret")

    def add_licensee(self, name):
        (party,) = self.pool.get("party.party").create([{"name": name}])
        return self.pool.get("royalties.licensee").create([{"party": party.id}])[0]

    def report(self, *lines, **values):
        """A line is "Artist|Title", or an item's values."""
        day = date(2026, 3, 1)
        usual = {"licensee": self.licensee.id, "country": self.country.id, "state": "matching"}
        (report,) = self.Report.create([usual | {"start_date": day, "end_date": day} | values])
        vlist = [
            dict(zip(("artist", "title"), line.split("|"), strict=True))
            if isinstance(line, str)
            else line
            for line in lines
        ]
        same = {"report": report.id, "state": "unidentified", "count": 1, "weight": 1}
        self.Item.create([same | each for each in vlist])
        report.match()
        self.Report.write([report], {"state": "ready"})
        return report

    def items(self, report):
        return self.Item.search([("report", "=", report.id)], order=[("id", "ASC")])

    def results(self, report):
        return [
            (x.state, getattr(x.creation or x.release, "code", None)) for x in self.items(report)
        ]

    def result(self, line, **values):
        return self.results(self.report(line, **values))[0]

    def case(self, report, place=0):
        return self.items(report)[place].usage_case

    def card(self, code):
        return self.Card.search([("code", "=", code)])[0]

    def run_queue(self):
        Queue = self.pool.get("ir.queue")
        for task in Queue.search([("finished_at", "=", None)], order=[("id", "ASC")]):
            task.run()


@pytest.fixture
def desk(pool):
    return Desk(pool, add_countries(pool)[0])


@pytest.fixture
def later(monkeypatch):
    """Each call lets an hour pass for revisions, reports and decisions."""
    from trytond.modules.collecting_society.common import clock
    from trytond.modules.collecting_society.workflow.commits import revision

    real, passed = clock.datetime, [timedelta()]

    class Clock:
        @staticmethod
        def now(zone):
            return real.now(zone) + passed[0]

    def wait():
        passed[0] += timedelta(hours=1)

    for module in (clock, revision):
        monkeypatch.setattr(module, "datetime", Clock)
    return wait


class Member(Musician):
    def publish(self, title, **values):
        code = self.song(title, **{"rights": [self.right()], **values})
        self.commit(self.artist)
        return code


@pytest.fixture
def member(pool):
    def make(login, name=None):
        musician = Member(pool, login)
        if name:
            musician.edit(musician.artist, name=name)
        return musician

    return make


@pytest.fixture
def ada(member):
    return member("Ada", "Die Möwen")


@pytest.fixture
def settled(desk, monkeypatch):
    """The reports that were passed to `on_settled`."""
    told = []
    monkeypatch.setattr(desk.Report, "on_settled", told.extend)
    return told
