"""Puts a report's recordings in a row, and says what was heard from their start to their end."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from society_storage.recognition.plays import LONG_GAP, Play, joined

from .recording import Recording

# In seconds. A shorter gap between two plays is no line.
LEAST_UNKNOWN = 10
# So far the name of a logger's file may be from the end of the one before.
SLACK = 15
# Unknown sound counts as one play for each so many seconds.
USUAL_LENGTH = 210


class Heard(NamedTuple):
    """A play, or unknown sound. It begins in this recording, and may run on into the next."""

    recording: Recording
    begin: float
    seconds: float
    plays: int
    play: Play[int] | None = None

    @property
    def moment(self) -> datetime | None:
        begins = self.recording.begins
        return begins and begins + timedelta(seconds=self.begin)


def in_order(recordings: list[Recording]) -> list[Recording]:
    """By the times in their names if all have one, and else as they were given."""
    is_timed = all(each.begins for each in recordings)
    return sorted(recordings, key=lambda each: (is_timed and each.begins, each.id))


def _follows(before: Recording, after: Recording) -> bool:
    if not (before.begins and after.begins) or before.begins == after.begins:
        return True
    return bool(abs((after.begins - before.begins).total_seconds() - before.seconds) <= SLACK)


def _before(first: Recording) -> Recording | None:
    """Return the file of the day before that leads up to this one."""
    report = first.report
    if not first.begins:
        return None
    same = [("report.licensee", "=", report.licensee.id), ("report.tariff", "=", report.tariff)]
    earlier = [("report.end_date", "=", report.start_date - timedelta(1))]
    others = first.search([*same, *earlier, ("report.state", "=", "ready")])
    leading = (x for x in others if x.begins and x.begins < first.begins and _follows(x, first))
    return next(leading, None)


def heard_in(recordings: list[Recording]) -> list[Heard]:
    row = in_order(recordings)
    starts, at = [], 0.0
    for before, recording in zip([None, *row], row, strict=False):
        at += 0 if not before or _follows(before, recording) else 2 * LONG_GAP
        starts.append(at)
        at += recording.seconds
    pieces = [
        x.shifted(start) for each, start in zip(row, starts, strict=True) for x in each.found()
    ]
    earlier = _before(row[0])
    past = [each.shifted(-earlier.seconds) for each in earlier.found()] if earlier else []
    # What began the day before has been counted there, unless too little of it had been heard.
    counted = {(play.begin, name) for play in joined(past) for name in play.recordings}
    plays = [play for play in joined(past + pieces) if play.end > 1]
    heard = []
    for recording, start in zip(row, starts, strict=True):
        end = start + recording.seconds
        for play in plays:
            if start <= (begin := max(play.begin, 0)) < end:
                rest = play._replace(position=play.position + (begin - play.begin) * play.speed)
                is_new = (play.begin, play.recordings[0]) not in counted
                heard.append(Heard(recording, begin - start, play.end - begin, int(is_new), rest))
        for begin, seconds in _gaps(plays, start, end):
            heard.append(Heard(recording, begin - start, seconds, round(seconds / USUAL_LENGTH)))
    places = {recording: place for place, recording in enumerate(row)}
    return sorted(heard, key=lambda each: (places[each.recording], each.begin))


def _gaps(plays: list[Play[int]], at: float, end: float) -> Iterator[tuple[float, float]]:
    for begin, until in [*((play.begin, play.end) for play in plays), (end, end)]:
        if (seconds := min(begin, end) - at) >= LEAST_UNKNOWN:
            yield at, seconds
        at = max(at, until)
