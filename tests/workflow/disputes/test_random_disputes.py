"""Whatever several people do to each other's objects, the repertoire stays whole."""

import random
from collections import Counter
from contextlib import suppress

from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from trytond.exceptions import UserError
from trytond.modules.collecting_society.workflow.commits.viewer import references
from trytond.modules.collecting_society.workflow.unclaimed.referrers import referrers

from tests.support.catalogue import MODELS, Musician
from tests.support.database import rolled_back
from tests.support.mediation import assert_chains_hold, claim, request, resolve


def everything(pool):
    return [record for model in MODELS.values() for record in pool.get(model).search([])]


def actions(pool, me, pick):
    """Return what a musician or staff can try, on objects that `pick` chooses."""
    records, Dispute = everything(pool), pool.get("repertoire.dispute")

    def code(letters="ARC", suits=lambda record: True):
        fitting = [r.code for r in records if r.code[0] in letters and suits(r)]
        return pick(fitting or [me.artist])

    def mine(is_committed):
        return code(
            suits=lambda r: r.is_administered_by(me.user) and r.is_committed == is_committed
        )

    def public(letters="ARC"):
        return code(letters, lambda record: record.is_public)

    def rights():
        holders = [public("A"), {"name": "Guest", "email": pick(["ada@example.org", None])}]
        return [{"holder": holder, "contribution": "lyrics"} for holder in holders]

    def decide():
        for each in Dispute.search([("state", "!=", "resolved")])[-1:]:
            Dispute.assign([each])
            with suppress(UserError):
                Dispute.look_again([each])
            button = pick(["uphold", "uphold", "dismiss"])
            resolve(pool, each.code, button, replacing=pick([True, False]))

    def staff(button, chosen):
        for record in filter(None, [me.record(chosen)]):
            getattr(record, button)([record])

    foreign = {"title": "Old", "artist": "Elder"}
    return {
        "add": lambda: me.song(
            rights=rights(), originals=[{"creation": pick([public("C"), foreign]), "kind": "cover"}]
        ),
        "album": lambda: me.album(public("C"), foreign, kind="compilation"),
        "band": lambda: me.add("artist", name="Band", group=True, members=[public("A")]),
        "commit": lambda: me.commit(mine(False)),
        "claim": lambda: claim(me, public()),
        "change": lambda: request(me, "change", mine(True), changes={"rights": rights()}),
        "deletion": lambda: request(me, "deletion", mine(True)),
        "resolve": decide,
        "delete": lambda: me.call("remove", mine(False)),
        "unclaim": lambda: staff("unclaim", code("RC")),
        "merge": lambda: staff("merge", code("AC", lambda record: record.duplicates)),
    }


def assert_whole(pool):
    records = everything(pool)
    codes = {record.code for record in records}
    for record in records:
        assert bool(record.administrators) == (record.claim_state in ("claimed", "revised"))
        assert set(references(record.facts())) <= codes
        if record.is_foreign:
            assert record.hidden != any(each.is_public for each in referrers(record))
    for dispute in pool.get("repertoire.dispute").search([]):
        assert bool(dispute.object) == (dispute.object_code in codes)
    assert {offer.object_code for offer in pool.get("repertoire.offer").search([])} <= codes


def test_no_dangling_reference_no_ownerless_claim_and_no_broken_chain(database):
    done = Counter()

    @settings(max_examples=3, phases=[Phase.generate])
    @given(st.integers())
    def play(seed):
        chance = random.Random(seed)
        with rolled_back() as pool:
            musicians = [Musician(pool, name) for name in ("Ada", "Bo", "Cy")]
            for musician in musicians:
                musician.song(rights=[{"name": "Guest", "contribution": "lyrics"}])
                musician.commit(musician.artist)
            names = [*actions(pool, musicians[0], chance.choice), "resolve", "commit", "claim"] * 2
            chance.shuffle(names)
            for name in names:
                with suppress(UserError):
                    actions(pool, chance.choice(musicians), chance.choice)[name]()
                    done[name] += 1
                assert_whole(pool)
            assert_chains_hold(pool)

    play()
    assert {"add", "commit", "claim", "deletion", "resolve", "delete"} <= done.keys()
