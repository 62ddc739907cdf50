"""What was found, and how the pieces of one play are joined."""

from collections.abc import Iterable, Mapping
from typing import Generic, NamedTuple, TypeVar

Name = TypeVar("Name")
Other = TypeVar("Other")

# With less evidence nothing is reported, and with less confidence a play is doubtful.
LEAST_EVIDENCE = 15.0
SURE = 0.7
# In seconds. Across the longer gap a play goes on only where the recording has run on meanwhile.
SHORT_GAP, LONG_GAP, DRIFT = 4, 30, 2


class Play(NamedTuple, Generic[Name]):
    recordings: tuple[Name, ...]
    """Those that fit about equally well, as versions do. The oldest comes first."""
    begin: float
    end: float
    position: float
    """The second of the recording at which it begins."""
    end_position: float
    speed: float
    evidence: float
    rivals: tuple[Name, ...] = ()
    """Others that can be heard in it, as a song is in a medley. They are not reported."""

    @property
    def confidence(self) -> float:
        return round(1 - 0.5 ** (self.evidence / LEAST_EVIDENCE), 3)

    def renamed(self, names: Mapping[Name, Other]) -> "Play[Other]":
        """Those that have no other name are left out. The rest come in the order of `names`."""
        recordings, rivals = (
            tuple(new for old, new in names.items() if old in each)
            for each in (self.recordings, self.rivals)
        )
        return Play(recordings, *self[1:-1], rivals)

    def shifted(self, seconds: float) -> "Play[Name]":
        return self._replace(begin=self.begin + seconds, end=self.end + seconds)


def _goes_on(play: Play[Name], piece: Play[Name]) -> bool:
    gap = piece.begin - play.end
    if not set(play.recordings) & set(piece.recordings):
        return False
    if abs(piece.position - play.end_position - gap * play.speed) <= DRIFT:
        return gap <= LONG_GAP
    # A jump is a loop or a cut, unless it leads back to the start. Heard at once, the two are
    # one passage that the recording has twice.
    starts_again = piece.position < SHORT_GAP < play.end_position and gap > -SHORT_GAP
    return gap <= SHORT_GAP and not starts_again


def _merged(play: Play[Name], piece: Play[Name]) -> Play[Name]:
    last = max(play, piece, key=lambda each: each.end)
    best = max(play, piece, key=lambda each: each.evidence)
    new_part = max(0, piece.end - max(play.end, piece.begin)) / (piece.end - piece.begin)
    evidence = (play.evidence**2 + new_part * piece.evidence**2) ** 0.5
    return play._replace(
        recordings=tuple(each for each in play.recordings if each in piece.recordings),
        end=last.end,
        end_position=last.end_position,
        speed=best.speed,
        evidence=max(evidence, best.evidence),
        rivals=tuple(dict.fromkeys(play.rivals + piece.rivals)),
    )


def joined(pieces: Iterable[Play[Name]]) -> list[Play[Name]]:
    """Return the plays that have enough evidence, in the order in which they begin."""
    plays: list[Play[Name]] = []
    running: list[int] = []
    for piece in sorted(pieces, key=lambda each: each.begin):
        running = [at for at in running if plays[at].end + LONG_GAP >= piece.begin]
        for at in reversed(running):
            if _goes_on(plays[at], piece):
                plays[at] = _merged(plays[at], piece)
                break
        else:
            running.append(len(plays))
            plays.append(piece)
    return [play for play in plays if play.evidence >= LEAST_EVIDENCE]
