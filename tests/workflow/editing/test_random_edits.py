"""Whatever people try, what money depends on changes only by a revision that may change it."""

from contextlib import suppress

from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from trytond.exceptions import UserError
from trytond.modules.collecting_society.workflow.commits import chain

from tests.support.catalogue import Musician
from tests.support.database import rolled_back

LICENSES = ["CC-BY-NC-4.0", "CC-BY-ND-4.0", "CC-BY-4.0"]
MAY_GROW = {"license", "tariff_categories"}


def actions(ada, song, other, album, n):
    """Return what can be tried on two songs and an album, with `n` to vary the values."""
    record, license = ada.record(song), LICENSES[n % 3]
    Right, Track = (ada.pool.get(f"repertoire.{name}") for name in ("right", "release.track"))
    return [
        lambda: ada.commit(song),
        lambda: ada.commit(album),
        lambda: ada.commit(ada.artist),
        lambda: record.reject([record], "No"),
        lambda: record.revise([record]),
        lambda: ada.edit(song, title=f"Song {n}", license=license),
        lambda: ada.edit(song, rights=[ada.right(n), ada.right(40)]),
        lambda: ada.edit(song, tariff_categories=["live", "radio"][: n % 3]),
        lambda: ada.edit(song, originals=[{"creation": other, "kind": "cover"}][: n % 2]),
        lambda: ada.edit(album, label=f"Label {n}"),
        lambda: ada.edit(album, tracks=[{"creation": song, "license": license}, other][n % 2 :]),
        lambda: Right.write(list(record.rights), {"share": n}),
        lambda: Right.write(list(record.rights), {"creation": ada.record(other).id}),
        lambda: Right.delete(list(record.rights)),
        lambda: Right.copy(list(record.rights)),
        lambda: Track.delete(list(record.releases)),
    ]


@settings(max_examples=6, phases=[Phase.generate])
@given(
    st.lists(
        st.tuples(st.integers(0, 15), st.booleans(), st.integers(1, 70)), min_size=10, max_size=18
    )
)
def test_distribution_data_never_changes_outside_a_revision(database, steps):
    with rolled_back() as pool:
        ada = Musician(pool, "Ada")
        songs = [ada.song(rights=[ada.right(30)]) for _ in range(2)]
        album = ada.album(songs[0])
        for action, which, n in steps:
            frozen = {r.code: r.facts() for r in map(ada.record, songs) if r.is_committed}
            release = ada.record(album)
            tracks = release.facts()["tracks"] if release.is_committed else []
            with suppress(UserError):
                actions(ada, songs[which], songs[not which], album, n)[action]()
            for code, before in frozen.items():
                after = ada.record(code).facts()
                assert {name for name in after if after[name] != before[name]} <= MAY_GROW
                assert all(x in after["tariff_categories"] for x in before["tariff_categories"])
            listed = [track["creation"] for track in ada.record(album).facts()["tracks"]]
            assert all(track["creation"] in listed for track in tracks)
            for code in (*songs, album, ada.artist):
                assert not list(chain.object_faults([ada.record(code)]))
        for revision in pool.get("repertoire.revision").search([]):
            assert not list(chain.revision_faults(revision))
