"""The matching service, groups, the deletion queue and the review of pairs, on made-up values."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from trytond.exceptions import UserError
from trytond.modules.collecting_society.ingest.fingerprints import index, voting

from society_storage.fingerprints import MOST_VALUES, Probe
from tests.support.catalogue import Musician, erase
from tests.support.jobs import uploaded, work_off
from tests.support.mediation import resolve, told

CLIENT = ("player", "2")


def sound(seed, count=400):
    return np.random.default_rng(seed).integers(0, 2**32, count, np.uint32)


def worn(values, seed, share=0.02):
    bits = np.random.default_rng(seed).random((len(values), 32)) < share
    return values ^ np.packbits(bits, axis=1).view(np.uint32)[:, 0]


def sent(values):
    return [Probe(values).plain()]


def rows(values):
    return set(index.rows_with(voting.keys(values)[0])[:, 1].tolist())


@pytest.fixture
def matcher(pool):
    from trytond.transaction import Transaction

    with Transaction().set_user(0):
        yield pool.get("repertoire.matcher")


@pytest.fixture
def original(pool):
    """Make a content that waits for its fingerprint, or that has these values."""

    def make(values=None, uploader=None, **fields):
        content = work_off(pool, uploaded(pool, uploader), until="fingerprint")
        content.write([content], fields)
        if values is not None:
            assert content.claim_fingerprint([Probe(values)], "test") is None
        return content

    return make


def found(matcher, values):
    answer = matcher.match(*CLIENT, {"fingerprints": sent(values)})
    return [match["uuid"] for match in answer["matches"]]


def test_the_outcomes(pool, matcher, original):
    content, query = original(), {"fingerprints": sent(sound(1))}
    first = matcher.match(*CLIENT, query, content.uuid)
    assert (first["outcome"], first["store"], first["shard"]) == ("unmatched", "stored", 0)
    assert matcher.store(*CLIENT, content.uuid, sent(sound(1)))["outcome"] == "already_stored"

    answer = matcher.match(*CLIENT, {"fingerprints": sent(worn(sound(1), 2)[100:300])})
    assert (answer["outcome"], answer["comparisons"]) == ("matched", 1)
    assert answer["milliseconds"] >= 0
    (match,) = answer["matches"]
    assert match["known_span"] == pytest.approx([12.4, 39.6], abs=0.2)
    stored = pool.get("repertoire.fingerprint").of(content)
    assert (stored.match_count, stored.best_match) == (1, match["confidence"])
    assert stored.last_match and 0.94 < stored.best_match < 0.98

    by_hash = matcher.match(*CLIENT, {"size": 1, "sha256": content.sha256.upper()})
    assert (by_hash["matches"][0]["uuid"], by_hash["comparisons"]) == (content.uuid, 0)
    assert matcher.match(*CLIENT, {"size": 2, "sha256": content.sha256})["outcome"] == "unmatched"

    outcomes = [matcher.delete(*CLIENT, content.uuid)["outcome"] for _ in range(2)]
    assert outcomes == ["deleted", "not_found"]
    assert found(matcher, sound(1)) == []
    statistics = matcher.load_statistics(*CLIENT)
    assert (statistics["deletions"], statistics["shards"][0]["fingerprints"]) == (1, 0)
    assert rows(sound(1))
    pool.get("repertoire.fingerprint.deletion").work_off()
    assert not rows(sound(1)) and matcher.load_statistics(*CLIENT)["deletions"] == 0


def test_a_banned_client_is_refused(pool, matcher):
    Client = pool.get("repertoire.client")
    Client.write([Client.admit(*CLIENT)], {"banned": True})
    with pytest.raises(UserError, match="client_banned"):
        found(matcher, sound(1))
    assert matcher.load_statistics("player", "3")["fingerprints"] == 0


JUNK = st.recursive(
    st.none() | st.integers() | st.floats() | st.text(max_size=8) | st.binary(max_size=200),
    lambda parts: (
        st.lists(parts, max_size=2)
        | st.dictionaries(st.sampled_from([*Probe._fields, "size", "sha256"]), parts, max_size=3)
    ),
    max_leaves=5,
)


@settings(max_examples=60)
@given(st.one_of(JUNK, JUNK.map(lambda junk: {"fingerprints": [junk]})))
def test_any_query_gets_an_answer_or_a_clear_error(matcher, query):
    try:
        assert matcher.match(*CLIENT, query)["outcome"] == "unmatched"
    except UserError as error:
        assert error.description in ("invalid:query", "invalid:fingerprints")


@pytest.mark.parametrize(
    ("fingerprints", "cause"),
    [
        ([{"values": bytes(4 * MOST_VALUES + 4)}], "up to 1000000 values"),
        ([{"values": bytes(3 * MOST_VALUES)}] * 2, "Send a part"),
        ([{"values": ""}] * 41, "up to 40 fingerprints"),
        ([{"values": "AQAAz0mUaEkSRZEGAA"}], "base64"),
        ([{"values": "", "pitch": 0}], "pitch is a number"),
    ],
    ids=["long", "long together", "many", "compressed", "pitch"],
)
def test_malformed_and_oversized_fingerprints(matcher, fingerprints, cause):
    with pytest.raises(UserError, match=cause):
        matcher.match(*CLIENT, {"fingerprints": fingerprints})


def test_a_group_is_found_through_its_representative(pool, matcher, original):
    Fingerprint = pool.get("repertoire.fingerprint")
    first = original(worn(sound(1), 1))
    second, master = (original(x, version_of=first.id) for x in (worn(sound(1), 2), sound(1)))
    group = [Fingerprint.of(content) for content in (first, second, master)]
    assert [each.representative for each in group] == [group[2], group[2], None]
    assert group[1].id not in rows(group[1].probe.values)
    assert found(matcher, group[1].probe.values) == [second.uuid, master.uuid, first.uuid]
    assert {pair.state for pair in pool.get("repertoire.fingerprint.match").search([])} == {
        "version"
    }
    for gone in (master, first):
        gone.withdraw()
    assert found(matcher, sound(1)) == [second.uuid]


def test_common_keys_are_left_out_but_hide_nothing(pool, matcher, original):
    jingle = sound(9, 2000)
    for fingerprint in range(1000, 1040):
        index.add(fingerprint, 0, jingle)
    content = original(np.concatenate([jingle, sound(1)]))
    pool.get("repertoire.fingerprint").count_common_keys()
    assert len(index.telling_keys(jingle[::4])) == 4000 // 41
    assert found(matcher, jingle) == [content.uuid]


def test_the_index_is_rebuilt_from_the_fingerprints(pool, matcher, original):
    Fingerprint, content = pool.get("repertoire.fingerprint"), original(sound(1))
    stored = Fingerprint.of(content)
    index.remove(stored.id, 0, sound(1))
    for orphan in (stored.id, stored.id + 5):
        index.add(orphan, 0, sound(2))
    assert not stored.is_in_index
    assert (Fingerprint.reindex(0), Fingerprint.reindex(stored.id)) == ((stored.id, 1), None)
    assert stored.is_in_index and not rows(sound(2))
    assert found(matcher, sound(1)) == [content.uuid]


@pytest.fixture
def pair(pool):
    ada, bo = Musician(pool, "ada"), Musician(pool, "bo")
    for musician, values in ((ada, sound(1)), (bo, sound(1)[:200])):
        musician.content = work_off(pool, uploaded(pool, musician.user), values=values)
    (found,) = pool.get("repertoire.fingerprint.match").search([])
    return found, ada, bo


@pytest.mark.parametrize("later_wins", [False, True])
def test_the_same_recording_opens_a_dispute_that_takes_it_from_one(pool, pair, later_wins):
    match, ada, bo = pair
    assert (match.lower_content, match.higher_content) == (ada.content, bo.content)
    for _ in range(2):
        match.mark_same([match])
    (dispute,) = pool.get("repertoire.dispute").search([])
    for musician, other in ((ada, bo), (bo, ada)):
        assert len(told(musician, "dispute_opened")) == 1
        shown = dispute.describe(musician.user)
        assert shown["object"] == musician.content.uuid and other.content.uuid not in str(shown)
        assert musician.content.is_disputed
    with pytest.raises(UserError, match="Resolve it first"):
        match.mark_unrelated([match])
    resolve(pool, dispute.code, later_wins=later_wins)
    assert (ada.content.is_deleted, bo.content.is_deleted) == (later_wins, not later_wins)
    assert dispute.object_name
    (party,) = pool.get("party.party").create([{"name": "Bo"}])
    bo.user.write([bo.user], {"party": party.id})
    party.write([party], {"active": False})
    erase(pool, party)
    assert type(dispute)(dispute.id).object_name is None


def test_a_pair_is_stored_once_and_keeps_its_mark(pool, pair):
    match, ada, _ = pair
    match.mark_derivative([match])
    Fingerprint = pool.get("repertoire.fingerprint")
    own = Fingerprint.of(ada.content)
    assert match.queue(own, Fingerprint.look_up([own.probe], besides=own).matches) == []
    assert [(x.state, x.reviewer.id) for x in match.search([])] == [("derivative", 1)]


def test_a_file_name_stays_text_in_the_picture(pair):
    from xml.etree import ElementTree

    match, ada, _ = pair
    ada.content.write([ada.content], {"name": "<script>&.wav"})
    assert "<script>&.wav (1:40)" in ElementTree.fromstring(match.picture).itertext()
