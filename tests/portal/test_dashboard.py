from trytond.modules.collecting_society.portal.facade import PAGE

from tests.support.catalogue import Musician


def test_the_drafts_are_ones_own_newest_first_and_all_counted(pool):
    ada, bo = Musician(pool, "Ada"), Musician(pool, "Bo")
    bo.song()
    ada.commit(ada.song(rights=[{"holder": {"name": "Cy"}, "contribution": "composition"}]))
    songs = [ada.song(f"Song {number}") for number in range(PAGE + 1)]
    album = ada.album(songs[0])
    drafts = pool.get("portal.dashboard").pages(ada.user)["uncommitted"]
    assert drafts["total"] == len(songs) + 2
    assert [item["code"] for item in drafts["items"]] == [ada.artist, album, *songs[::-1]][:PAGE]
