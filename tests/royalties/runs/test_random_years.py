"""Random years against a model in exact fractions, which shares no code with the product."""

import os
import random
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

import pytest
from trytond.modules.collecting_society.common.savepoints import savepoint

from tests.support.catalogue import Musician
from tests.support.mediation import resolve
from tests.support.royalties import run_tasks

MODULE = "royalties"
SEEDS = range(*map(int, os.environ.get("SOCIETY_TEST_SEEDS", "1").split()))
TITLES = ("Rain", "Harbour Lights", "Moonwalk", "Zebra Crossing")
CENT = Fraction(1, 100)


class Killed(Exception):
    pass


@dataclass(eq=False)
class Use:
    day: date
    plays: dict
    price: int
    paid_on: date
    paid: Fraction = Fraction()


class Model:
    """10% is deducted, and composition and lyrics weigh 64 and 36."""

    def __init__(self):
        self.uses, self.songs, self.disputed = [], {}, set()
        self.last_day, self.heirs, self.credited = {}, {}, {}

    def holders(self, holder, day):
        """Return who has the share, and whose mandate covers it."""
        since, heirs = self.heirs.get(holder, (date.max, ()))
        present = heirs if since <= day else [holder]
        return [(each, Fraction(1, len(present)), {each, holder}) for each in present]

    def shares(self, use, title):
        rights = self.songs[title]
        for kind, holders in rights.items():
            key = {"composition": 64, "lyrics": 36}[kind] if len(rights) > 1 else 100
            for holder, share in holders.items():
                for present, part, through in self.holders(holder, use.day):
                    is_covered = any(use.day <= self.last_day.get(x, date.min) for x in through)
                    is_member = is_covered and present in self.last_day
                    yield kind, present, Fraction(key * share, 10_000) * part, is_member

    def run(self):
        """Return what each holder has been credited in all, and what is unidentified."""
        owed, held, unidentified = Counter(), Counter(), 0
        for use in self.uses:
            each_play = use.price * use.paid * Fraction(9, 10) / sum(use.plays.values())
            for title, plays in use.plays.items():
                if title not in self.songs:
                    unidentified += each_play * plays
                    continue
                for kind, holder, share, is_member in self.shares(use, title):
                    if title in self.disputed or is_member:
                        to = held if title in self.disputed else owed
                        to[use, title, kind, holder] += each_play * plays * share
        owed.update({key: min(x, self.credited.get(key, 0)) for key, x in held.items()})
        self.credited, totals = owed, Counter()
        for (*_, holder), amount in owed.items():
            totals[holder] += amount
        return totals, unidentified


class Year:
    def __init__(self, office, seed):
        self.office, self.pool, self.random = office, office.pool, random.Random(seed)
        self.people = [Musician(self.pool, name) for name in ("Ada", "Bo", "Cy", "Di")]
        for each in self.people:
            each.commit(each.artist)
        self.model, self.charges, self.codes, self.disputes = Model(), {}, {}, {}
        self.credited, self.totals = Counter(), Counter()

    def day(self, first, last):
        return self.office.today + timedelta(self.random.randint(first, last))

    def register(self):
        if not (free := [each for each in TITLES if each not in self.codes]):
            return
        title, rights = self.random.choice(free), {}
        living = [each for each in self.people if each.artist not in self.model.heirs]
        for kind in self.random.choice((["composition"], ["composition", "lyrics"])):
            shares = self.random.choice(([100], [50, 50], [70, 17, 13], [33, 33]))
            holders = self.random.sample(living, len(shares))
            rights[kind] = {x.artist: share for x, share in zip(holders, shares, strict=True)}
        rows = [
            {"holder": holder, "contribution": kind, "share": share}
            for kind, holders in rights.items()
            for holder, share in holders.items()
        ]
        ada = self.people[0]
        self.codes[title] = ada.commit(ada.song(title, rights=rows))["code"]
        self.model.songs[title] = rights

    def admit(self):
        taken = {*self.model.last_day, *self.model.heirs}
        if others := [each for each in self.people if each.artist not in taken]:
            member = self.random.choice(others)
            self.office.admit(member)
            self.model.last_day[member.artist] = date.max

    def withdraw(self):
        members = [x for x in self.people if self.model.last_day.get(x.artist) == date.max]
        if members := [each for each in members if each.artist not in self.model.heirs]:
            member, last = self.random.choice(members), self.day(190, 260)
            self.pool.get("portal.member").withdraw(member.user, member.artist, str(last))
            self.model.last_day[member.artist] = last

    def die(self):
        if self.model.heirs:
            return
        dead = self.random.choice(self.people[1:])
        heirs = self.random.sample([x.artist for x in self.people if x != dead], 2)
        since, Succession = self.day(-100, 200), self.pool.get("repertoire.succession")
        values = {"start_date": str(since), "heirs": heirs, "reason": "A will."}
        code = Succession.web_request(dead.user, dead.artist, values)["code"]
        Succession.confirm(Succession.with_codes([code], []))
        self.model.heirs[dead.artist] = since, heirs

    def dispute(self):
        title = self.random.choice(sorted(self.codes))
        if title in self.disputes:
            resolve(self.pool, self.disputes.pop(title), "dismiss")
        else:
            song, Dispute = (
                self.people[0].record(self.codes[title]),
                self.pool.get("repertoire.dispute"),
            )
            self.disputes[title] = Dispute.open_by_staff("correction", song, "A letter.").code
        self.model.disputed = set(self.disputes)

    def report(self):
        plays = {x: self.random.randint(1, 999) for x in self.random.sample(TITLES, 3)}
        last_year = date(self.office.today.year - 1, 6, 1)
        paid_on = self.random.choice((last_year, self.office.today))
        use = Use(self.day(-200, 400), plays, 100 * self.random.randint(2, 50), paid_on)
        charge = self.office.charge(amount=use.price, terms={"start_date": use.day})
        rows = "".join(f"{title},Ada,{count}\n" for title, count in plays.items())
        self.office.report(charge, f"Title,Artist,Plays\n{rows}")
        self.charges[use] = charge, self.office.bill(charge)
        self.model.uses.append(use)
        self.pay(use)

    def pay(self, use=None):
        use = use or self.random.choice(self.model.uses)
        if part := min(1 - use.paid, Fraction(self.random.choice((37, 100)), 100)):
            amount = Decimal(int(use.price * part * 107)) / 100
            self.office.bank((amount, self.charges[use][1].number), day=use.paid_on)
            use.paid += part

    def credit(self):
        use = self.random.choice(self.model.uses)
        if use.paid == 1 and use.price > 100:
            use.price = 100 * self.random.randrange(1, use.price // 100)
            self.charges[use][0].state_values({"amount": use.price})
            self.office.bill(self.charges[use][0])

    def pay_out(self):
        if self.pool.get("royalties.payout").due(self.office.books)[0]:
            self.office.pay_out()

    def distribute(self):
        """Its pieces are done in any order, some twice, and some are killed halfway."""
        run_tasks(self.pool)
        (run,) = self.pool.get("royalties.run").create([{}])
        parts = [part for piece in run.prepare() for part in piece]
        for part in self.random.choices(parts, k=2):
            with suppress(Killed), savepoint():
                part.work_out([part])
                if self.random.random() < 0.5:
                    raise Killed
        run.resume()
        run_tasks(self.pool)
        run.post([run])
        summary = self.office.fresh(run).summary()
        self.credited.update({x["artist"]: Fraction(x["credited"]) for x in summary["holders"]})
        names = ("received", "deducted", "credited", "held", "unidentified")
        received, *shared = (Fraction(summary[name]) for name in names)
        assert received == sum(shared)
        self.totals.update(dict(zip(names, (received, *shared), strict=True)))
        self.compare()

    def compare(self):
        owed, unidentified = self.model.run()
        for each in self.people:
            assert -CENT / 1000 < owed[each.artist] - self.credited[each.artist] < CENT
        assert abs(self.totals["unidentified"] - unidentified) <= CENT
        assert self.totals["received"] == sum(use.price * use.paid for use in self.model.uses)
        unpaid = sum(use.price * (1 - use.paid) for use in self.model.uses)
        booked = [-Fraction(self.office.balance(code)) for code in ("3500", "3520", "3530", "4000")]
        assert booked == [unpaid, *(self.totals[x] for x in ("held", "unidentified", "deducted"))]


@pytest.mark.parametrize("seed", SEEDS)
def test_each_holder_gets_what_the_model_says(office, seed):
    year = Year(office, seed)
    for step in (year.register, year.register, year.admit, year.admit, year.report):
        step()
    steps = [year.register, year.admit, year.withdraw, year.die, year.credit, year.pay_out]
    steps += [year.dispute, year.report, year.pay, year.distribute] * 2
    year.random.shuffle(steps)
    for step in (year.distribute, *steps, year.distribute):
        step()
    assert sum(year.credited.values()) > 0
    assert office.trial().is_empty
    assert office.findings() == []
