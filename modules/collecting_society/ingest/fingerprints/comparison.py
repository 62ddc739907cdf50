"""Compares fingerprints along the lines that the votes suggest. No database is involved.

Where few bits differ for some seconds on end, two recordings match.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from society_storage.fingerprints import SECONDS_PER_VALUE, SILENCE, SPAN, Probe, Values

from .voting import Integers, Lead, rows_of, vote

Floats = NDArray[np.float64]


def _values_in(seconds: float) -> int:
    return round(seconds / SECONDS_PER_VALUE)


RECORDINGS_COMPARED = 20
LEADS_COMPARED = 4
# How far the best line may lie from a lead, and at how many points each line is tried.
OFFSET_PLAY = 4
SLOPE_PLAY = 0.008
POINTS_TRIED = 600

WINDOW = _values_in(8)
MATCHING_ERROR = 0.25
SHORTEST_MATCH = _values_in(12)
# A drone resembles many drones, and does so at any offset. A true match is lost by a shift.
SHIFTS = tuple(sign * _values_in(seconds) for seconds in (1.1, 1.9, 3.1) for sign in (-1, 1))
LEAST_EVIDENCE = 0.6
DUPLICATE_ERROR = 0.22
DUPLICATE_COVERAGE = 0.7
# 15 s, and the half second by which sound blurs into the silence around it.
DUPLICATE_VALUES = _values_in(15.6)
CLOSE_ERROR = 0.1
PHRASE = _values_in(2)
REPETITION_ERROR = 0.1
PHRASES_SEARCHED = _values_in(600)
# Two tunes over one backing loop agree nearly as well when one of them is a loop ahead.
LOOP_LENGTHS = np.arange(_values_in(1), DUPLICATE_VALUES + 1)
LOOP_CONTRAST = 0.06


@dataclass(frozen=True)
class Match:
    error: float
    """The share of bits that differ where the two match."""
    query_span: tuple[float, float]
    known_span: tuple[float, float]
    speed: float
    """How many times as fast as the known recording the query runs."""
    is_duplicate: bool = False
    is_close: bool = False
    """Whatever matches one of the two matches the other."""

    @property
    def confidence(self) -> float:
        """1 for the same sound; 0 for chance, where half of the bits differ."""
        return round(max(0.0, 1 - 2 * self.error), 3)


class Overlay(NamedTuple):
    """The positions that match along one line, and the error at each."""

    probe: Probe
    slope: float
    positions: Integers
    known_positions: Integers
    errors: Floats

    @property
    def score(self) -> float:
        return float((MATCHING_ERROR + 0.1 - self.errors).sum())


def likeliest(leads: Iterable[Lead]) -> dict[int, list[Lead]]:
    """Return the best leads of each recording, the likeliest recording first."""
    found: dict[int, list[Lead]] = {}
    for lead in sorted(leads, key=lambda lead: -lead.votes):
        if len(own := found.setdefault(lead.recording, [])) < LEADS_COMPARED:
            own.append(lead)
    return found


def compare(known: Probe, leads: list[Lead], at_any_speed: bool) -> Match | None:
    """Return the best match along or next to these leads."""
    overlays = [_overlay(known.values, lead, at_any_speed) for lead in leads]
    best, *others = sorted(overlays, key=lambda overlay: -overlay.score)
    for other in others:
        best = _joined(best, other)
    probe, _, positions, known_positions, errors = best
    if len(positions) < SHORTEST_MATCH or _evidence(best, known.values) < LEAST_EVIDENCE:
        return None
    error = float(errors.mean())
    most_sound = max(np.count_nonzero(x.values != SILENCE) for x in (probe, known))
    is_duplicate = bool(
        not at_any_speed
        and error <= DUPLICATE_ERROR
        and len(positions) >= max(DUPLICATE_VALUES, DUPLICATE_COVERAGE * most_sound)
        and _is_varied(probe.values[positions])
        and not _shares_only_a_loop(best, known.values)
    )
    is_whole = bool(most_sound - len(positions) < SHORTEST_MATCH)
    return Match(
        error,
        _span(probe, positions),
        _span(known, known_positions),
        _speed(best),
        is_duplicate,
        is_duplicate and is_whole and error <= CLOSE_ERROR,
    )


def compare_directly(known: Probe, probes: list[Probe], at_any_speed: bool) -> Match | None:
    """Compare with a recording that is not in the index."""
    rows = rows_of(0, known.values)
    fitting = (probe for probe in probes if probe.version == known.version)
    leads = likeliest(lead for probe in fitting for lead in vote(probe, rows, at_any_speed))
    return compare(known, leads[0], at_any_speed) if leads else None


def _speed(overlay: Overlay) -> float:
    """A short match fits many slopes. Take the plainest: the speed follows the pitch, or is 1."""
    pitch = overlay.probe.pitch
    plain = (x for x in (1, 1 / pitch) if abs(x - overlay.slope) * len(overlay.positions) < 1.5)
    return round(next(plain, overlay.slope) * pitch, 3)


def _span(probe: Probe, positions: Integers) -> tuple[float, float]:
    first, last = int(positions.min()), int(positions.max())
    return round(probe.second(first), 1), round(probe.second(last) + SPAN, 1)


def _errors(query: Values, known: Values) -> Floats:
    return np.bitwise_count(query ^ known) / 32


def _overlay(known: Values, lead: Lead, at_any_speed: bool) -> Overlay:
    query = lead.probe.values
    first = max(0, lead.at - int(lead.known_at / lead.slope) - WINDOW)
    last = min(len(query), lead.at + int((len(known) - lead.known_at) / lead.slope) + WINDOW)
    positions = first + np.flatnonzero(query[first:last] != SILENCE)
    slope, known_at = _best_line(known, lead, positions, at_any_speed)
    known_positions = np.rint(known_at + slope * (positions - lead.at)).astype(np.int64)
    is_sound = (known_positions >= 0) & (known_positions < len(known))
    is_sound[is_sound] = known[known_positions[is_sound]] != SILENCE
    positions, known_positions = positions[is_sound], known_positions[is_sound]
    errors = _errors(query[positions], known[known_positions])
    kept = _lasting(errors)
    return Overlay(lead.probe, slope, positions[kept], known_positions[kept], errors[kept])


def _best_line(
    known: Values, lead: Lead, positions: Integers, at_any_speed: bool
) -> tuple[float, int]:
    """Return the slope, and the known position that meets `lead.at`."""
    slopes = np.array([lead.slope])
    if not len(positions):
        return lead.slope, lead.known_at
    if at_any_speed:
        steps = min(25, 2 + int(SLOPE_PLAY * np.abs(positions - lead.at).max()))
        turns = np.array(sorted(range(-steps, steps + 1), key=abs))
        slopes = lead.slope + turns * SLOPE_PLAY / steps
    points = positions[:: len(positions) // POINTS_TRIED + 1]
    lines = np.rint(slopes[:, None] * (points - lead.at)).astype(np.int64)
    anchors = lead.known_at + np.arange(-OFFSET_PLAY, OFFSET_PLAY + 1)
    met = known.take(lines[:, None, :] + anchors[:, None], mode="clip")
    differing = np.bitwise_count(met ^ lead.probe.values[points])
    # Only good points count, so that the rest of a medley has no say.
    scores = (10 - np.minimum(differing, 10)).sum(axis=2)
    slope, anchor = np.unravel_index(scores.argmax(), scores.shape)
    return float(slopes[slope]), int(anchors[anchor])


def _lasting(errors: Floats) -> NDArray[np.bool_]:
    """Mark where the error stays low for some seconds."""
    kept = np.zeros(len(errors), bool)
    if len(errors) >= WINDOW:
        window = np.ones(WINDOW)
        around = np.convolve(errors, window, "same")
        around /= np.convolve(np.ones(len(errors)), window, "same")
        edges = np.flatnonzero(np.diff(around < MATCHING_ERROR, prepend=False, append=False))
        for begin, end in edges.reshape(-1, 2).tolist():
            kept[begin:end] = end - begin >= WINDOW // 2
    return kept


def _joined(best: Overlay, other: Overlay) -> Overlay:
    """Add what matches at another offset, as after a cut or a pause in the middle."""
    if other.probe is not best.probe or abs(other.slope - best.slope) > SLOPE_PLAY:
        return best
    is_new = ~np.isin(other.positions, best.positions)
    is_new &= ~np.isin(other.known_positions, best.known_positions)
    if np.count_nonzero(is_new) < SHORTEST_MATCH:
        return best
    parts = zip(best[2:], other[2:], strict=True)
    return Overlay(best.probe, best.slope, *(np.append(a, b[is_new]) for a, b in parts))


def _evidence(overlay: Overlay, known: Values) -> float:
    """Weigh how much better the two agree than when shifted, by the root of the seconds."""
    query = overlay.probe.values[overlay.positions]
    shifted = known.take(overlay.known_positions + np.array(SHIFTS)[:, None], mode="clip")
    contrast = _errors(query, shifted).mean() - overlay.errors.mean()
    return float(contrast * np.sqrt(len(query) * SECONDS_PER_VALUE))


def _shares_only_a_loop(overlay: Overlay, known: Values) -> bool:
    points = slice(None, None, len(overlay.positions) // POINTS_TRIED + 1)
    query, at = overlay.probe.values[overlay.positions[points]], overlay.known_positions[points]
    ahead, behind = at + LOOP_LENGTHS[:, None], at - LOOP_LENGTHS[:, None]
    shifted = known.take(np.where(ahead <= at.max(), ahead, behind), mode="clip")
    least_error = _errors(query, shifted).mean(axis=1).min()
    return bool(least_error - overlay.errors[points].mean() < LOOP_CONTRAST)


def _is_varied(values: Values) -> bool:
    """Say whether there is enough sound that does not merely repeat a tone or a loop."""
    phrases = np.lib.stride_tricks.sliding_window_view(values[:PHRASES_SEARCHED], PHRASE)
    fresh = PHRASE
    for start in range(PHRASE, len(phrases), PHRASE):
        earlier = phrases[: start - PHRASE + 1]
        closest = np.bitwise_count(earlier ^ phrases[start]).sum(axis=1).min()
        fresh += PHRASE * (closest > REPETITION_ERROR * 32 * PHRASE)
        if fresh >= DUPLICATE_VALUES - PHRASE:
            return True
    return False
