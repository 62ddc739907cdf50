"""Honest members, a greedy one and staff act at random, through the portal's calls and buttons.

After each act, whoever is owed less than before must have done it, have accepted it, or be a party
to the dispute that decided it. Whoever is only held must be a party, or have been told why.
"""

import os
import random
from collections import Counter, defaultdict
from datetime import date

import pytest
from trytond.exceptions import UserError
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.distribution.allocation import Terms
from trytond.modules.collecting_society.distribution.survey import Survey
from trytond.modules.collecting_society.repertoire.territory import find_area, place_of

from tests.support.bases import member
from tests.support.catalogue import add_countries
from tests.support.mediation import assert_chains_hold, resolve

ASKED = os.environ.get("SOCIETY_TEST_SEEDS")
# A seed takes far longer on PostgreSQL, and the rules are the same there.
FURTHER = [pytest.mark.sqlite_only, pytest.mark.system]
USUAL = [0, *(pytest.param(seed, marks=FURTHER) for seed in (1, 2))]
SEEDS = range(*map(int, ASKED.split())) if ASKED else USUAL
STEPS = 70
ISWCS = [None, None, "T9001234566", "T0345246801"]
LIMITS = [{}] * 5 + [{"territory": ["DE"]}, {"end_date": "2026-01-05"}, {"society": "ELSE"}]
# What holds a share without a dispute. Each is listed for staff, and costs the holder nothing.
CONFLICTS = {"rejected", "work_differs", "consent_missing", "identifier_clash"}


class World:
    def __init__(self, pool, seed):
        self.pool, self.random = pool, random.Random(seed)
        add_countries(pool)
        pool.get("repertoire.society").create([{"code": "ELSE", "name": "Elsewhere"}])
        self.honest = [member(pool, name) for name in ("Ada", "Bo", "Cy")]
        self.greedy = member(pool, "Eve")
        self.everybody = [*self.honest, self.greedy]
        self.Creation, self.Dispute = (pool.get(f"repertoire.{x}") for x in ("creation", "dispute"))
        self.pick = self.random.choice
        for author in (self.honest[0], self.greedy, self.greedy):
            self.write_song(author)

    def call(self, who, name, *arguments):
        model, method = name.split(".")
        return getattr(self.pool.get(f"portal.{model}"), method)(who.user, *arguments)

    def song(self, who=None):
        """Mostly one that they administer, if they are named."""
        songs = self.Creation.search([], order=[("id", "ASC")])
        own = [each for each in songs if who and who.user in each.administrators]
        return self.pick(own if own and self.random.random() < 0.9 else songs)

    def rights(self, who):
        if who is self.greedy and self.random.random() < 0.3:
            return [who.right()]
        holders = [who, *self.random.sample([x for x in self.everybody if x is not who], 2)]
        shares = self.pick([(None, None, None), (50, 25, 25), (80, None, 10), (98, 1, 1), (60, 20)])
        return [
            x.right(share, **self.pick(LIMITS)) for x, share in zip(holders, shares, strict=False)
        ]

    def changes(self, who):
        link = {"creation": self.song().code, "kind": self.pick(["cover", "recording"])}
        remix = link | {"kind": "remix", "share": self.pick([1, 50])}
        return self.pick(
            [
                *[{"rights": self.rights(who)}] * 4,
                {"originals": self.pick([[], [link], [remix]])},
                {"originals": [link], "rights": []},
                {"iswc": self.pick(ISWCS)},
                {"license": "CC0-1.0"},
                {"tariff_categories": self.pick([[], [{"category": "online", "society": "ELSE"}]])},
            ]
        )

    def write_song(self, who):
        values = {"title": "Song", "artist": who.artist, "rights": self.rights(who)}
        values |= {"iswc": self.pick(ISWCS), "tariff_categories": self.pick([[], ["online"]])}
        if self.Creation.search([]) and self.random.random() < 0.5:
            values |= self.changes(who)
        self.call(who, "creation.commit", self.call(who, "creation.add", values)["code"])

    def edit(self, who):
        self.call(who, "creation.edit", self.song(who).code, self.changes(who))

    def edit_and_commit(self, who):
        waiting = [("commit_state", "in", ["rejected", "uncommitted"])]
        song = self.pick(self.Creation.search([*waiting, ("administrators", "=", who.user.id)]))
        if self.random.random() < 0.7:
            self.call(who, "creation.edit", song.code, self.changes(who))
        else:
            facts = song.revision_entry.read_facts()
            names = ("rights", "originals", "tariff_categories", "license")
            self.call(who, "creation.edit", song.code, {name: facts[name] for name in names})
        self.call(who, "creation.commit", song.code)

    def remove(self, who):
        self.call(who, "creation.remove", self.song(who).code)

    def claim(self, who):
        if self.random.random() < 0.8:
            self.call(who, "creation.claim", self.song().code, "Mine.")
        else:
            self.call(who, "artist.claim", self.pick(self.everybody).artist, "Me.")

    def request(self, who):
        values = {"case": "change", "changes": self.changes(who)}
        if self.random.random() < 0.2:
            values = {"case": "deletion"}
        self.call(
            who, "dispute.request", values | {"object": self.song(who).code, "motivation": "Yes."}
        )

    def answer_dispute(self, who):
        found = self.pick(self.call(who, "dispute.find", 0, 20, True)["items"])
        if found["role"] == "requester":
            self.call(who, "dispute.withdraw", found["code"])
        else:
            self.call(who, "dispute.accept", found["code"], found["version"])

    def publish(self, who):
        other = self.pick([each for each in self.everybody if each is not who])
        writer, publisher = self.random.sample([who.artist, other.artist], 2)
        values = {"writer": writer, "publisher": publisher, "share": self.pick([30, 60])}
        self.call(who, "agreement.add", values | self.pick([{}, {"excluded": ["FR"]}]))

    def answer_agreement(self, who):
        code = self.pick(self.pool.get("repertoire.agreement").search([])).code
        way = self.pick(["accept", "accept", "end", "decline", "dispute"])
        if way == "dispute":
            values = {"case": "agreement", "object": code, "end_date": "2026-01-03"}
            self.call(who, "dispute.request", values | {"motivation": "Enough."})
        else:
            self.call(who, f"agreement.{way}", code, *["2026-01-03"] * (way == "end"))

    def consent(self, who):
        code = self.pick(self.pool.get("repertoire.consent").search([("state", "=", "asked")])).code
        self.call(who, f"consent.{self.pick(['accept', 'accept', 'decline'])}", code)

    def declare(self, who):
        artist = self.pick(self.everybody).artist
        if self.random.random() < 0.5:
            self.call(who, "mandate.request", artist, {"society": "ELSE"})
        else:
            values = {
                "start_date": "2026-01-08",
                "heirs": [self.greedy.artist],
                "reason": "A gift.",
            }
            self.call(self.greedy, "succession.request", artist, values)

    def staff_reject(self):
        self.Creation.reject([self.song()], "A typo.")

    def staff_decide(self):
        code = self.pick(self.Dispute.search([("state", "!=", "resolved")])).code
        button = self.pick(["uphold", "uphold", "dismiss"])
        resolve(self.pool, code, button, replacing=self.random.random() < 0.3)

    def staff_confirm(self):
        Model = self.pool.get(f"repertoire.{self.pick(['mandate', 'agreement', 'succession'])}")
        Model.confirm([self.pick(Model.search([("state", "=", "requested")]))])

    def staff_commit(self):
        self.Creation.commit([self.song()])

    def act(self):
        """Return who has acted, and what they have tried."""
        if self.random.random() < 0.3:
            acts = [
                *[self.staff_reject, self.staff_decide] * 3,
                self.staff_confirm,
                self.staff_commit,
            ]
            return None, self.pick(acts)
        who = self.greedy if self.random.random() < 0.55 else self.pick(self.honest)
        acts = [self.write_song, self.edit, self.remove, self.claim, self.declare, self.publish]
        acts += [self.request, self.answer_dispute, self.answer_agreement, self.consent] * 2
        return who, self.pick([*acts, *[self.edit_and_commit] * 5])

    def shares(self):
        """Return by holder, creation and country what is payable, and what is held and why."""
        places = {code: place_of(find_area(code)) for code in ("DE", "FR")}
        terms = Terms(date(2026, 1, 1), date(2026, 1, 10), "online", "OWN", tuple(places.values()))
        survey, found = Survey(terms), defaultdict(Counter)
        for source in survey.load([each.code for each in self.Creation.search([])]):
            for within, outcome in survey.outcomes(source):
                portions = [] if isinstance(outcome, str) else outcome["composition"]
                assert sum(portion.share for portion in portions) in (0, 100)
                for x in (x for x in portions if x.holder and x.society == "OWN"):
                    for country in (code for code in places if places[code] in within):
                        found[x.holder, source.code, country][x.reason or x.status] += x.share
        return found

    def check(self, who, before, after, decided):
        """Return the excuse for each loss."""
        for (holder, song, country), had in before.items():
            has = after.get((holder, song, country), Counter())
            users = set(self.pool.get("repertoire.artist").by_code(holder).administrators)
            users |= {each.user for each in self.everybody if each.artist == holder}
            if has.total() >= had.total() and has["payable"] >= had["payable"]:
                continue
            if who and who.user in users:
                yield "consent"
            elif any(users & set(each.parties) for each in decided):
                yield "decided"
            else:
                assert has.total() >= had.total(), (holder, song, country, had, has)
                grown = {reason for reason in has if has[reason] > had[reason]}
                if grown & CONFLICTS:
                    yield "conflict"
                else:
                    parties = {x for each in self.Dispute.search([]) for x in each.parties}
                    assert users & parties, (holder, song, country, had, has)
                    yield "held"


@pytest.mark.parametrize("seed", SEEDS)
def test_no_share_falls_without_consent_or_a_dispute(pool, seed):
    world, seen, story = World(pool, seed), Counter(), []
    before, upheld = world.shares(), []
    while len(story) < STEPS:
        who, act = world.act()
        try:
            with savepoint():
                act(who) if who else act()
        except IndexError:
            continue  # There is nothing to do it to.
        except UserError as error:
            story.append((who and who.artist, act.__name__, error.description))
            seen["refused"] += 1
            continue
        story.append((who and who.artist, act.__name__))
        print(story[-1])
        after, known = world.shares(), upheld
        upheld = world.Dispute.search([("outcome", "=", "upheld")])
        seen.update(world.check(who, before, after, set(upheld) - set(known)))
        before = after
    assert 10 < seen.pop("refused") < STEPS - 15 and seen, "It has tried too little."
    assert_chains_hold(pool)
