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
ASIDE = "aside"
# For the rest of the preview stage, once the decoder nears its end.
DECODED = "decoded"


class Lanes:
    def __init__(self, width: int) -> None:
        lanes = (*LANES.values(), DECODED, ASIDE)
        self._places = {lane: threading.Semaphore(width) for lane in lanes}

    def enter(self, stage: str) -> "Place":
        self._places[LANES[stage]].acquire()
        return Place(self._places, LANES[stage])

    def enter_aside(self) -> "Place | None":
        """Nobody waits for this lane, as new uploads would wait behind them."""
        return Place(self._places, ASIDE) if self._places[ASIDE].acquire(blocking=False) else None


class Place:
    """A file's place. It gets the next before it leaves the last, so no file overtakes another."""

    def __init__(self, places: dict[str, threading.Semaphore], lane: str) -> None:
        self._places, self._lane = places, lane

    def move_on_to(self, stage: str) -> None:
        if self._lane == LANES["preview"] != LANES[stage]:
            self._change_to(DECODED)
        if self._lane != ASIDE:
            self._change_to(LANES[stage])

    def free_decoder(self) -> None:
        """It goes on with its own work while the file before it is still in the way."""
        if self._lane == LANES["preview"]:
            self._change_to(DECODED, waits=False)

    def _change_to(self, lane: str, waits: bool = True) -> None:
        if self._lane != lane and self._places[lane].acquire(waits):
            self.leave()
            self._lane = lane

    def leave(self) -> None:
        self._places[self._lane].release()
