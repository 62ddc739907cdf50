from society.client.sending import files_in


def test_a_drives_bin_and_other_clutter_are_not_uploaded(tmp_path):
    names = ["$RECYCLE.BIN/S-1/$R1.wav", "System Volume Information/x", "__MACOSX/a.wav"]
    for name in [*names, "Album/Thumbs.db", "Album/.hidden", "Album/song.wav"]:
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).touch()
    assert list(files_in([tmp_path])) == [tmp_path / "Album/song.wav"]
