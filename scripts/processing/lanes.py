"""Lets one file be decoded while the one before it is hashed, and a third is delivered."""

import threading

LANES = {
    "preview": "decode",
    "checksum": "decide",
    "fingerprint": "decide",
    "drop": "decide",
    "archive": "deliver",
    "erase": "deliver",
}


class Lanes:
    def __init__(self, width: int) -> None:
        self._places = {lane: threading.Semaphore(width) for lane in LANES.values()}

    def enter(self, stage: str) -> "Place":
        return Place(self._places, LANES[stage])


class Place:
    """A file's place. It gets the next before it leaves the last, so no file overtakes another."""

    def __init__(self, places: dict[str, threading.Semaphore], lane: str) -> None:
        self._places, self._lane = places, lane
        places[lane].acquire()

    def move_on_to(self, stage: str) -> None:
        if (lane := LANES[stage]) != self._lane:
            self._places[lane].acquire()
            self.leave()
            self._lane = lane

    def leave(self) -> None:
        self._places[self._lane].release()
