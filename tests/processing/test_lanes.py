"""Files pass through the lanes in the order in which they entered."""

from threading import Thread

from society.processing.lanes import DECODED, Lanes


def test_a_short_file_decodes_on_but_does_not_overtake_a_long_one():
    lanes = Lanes(1)
    long = lanes.enter("preview")
    long.free_decoder()
    short = lanes.enter("preview")
    short.free_decoder()
    moving = Thread(target=short.move_on_to, args=["checksum"], daemon=True)
    moving.start()
    moving.join(0.2)
    assert moving.is_alive() and long._lane == DECODED
    long.move_on_to("checksum")
    long.leave()
    moving.join(60)
    assert not moving.is_alive()
