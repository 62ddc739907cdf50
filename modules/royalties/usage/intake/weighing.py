"""Makes a report's lines ready to be stored: converts, dates and weighs them, and sums them up."""

from datetime import date
from typing import Self

import numpy as np
from trytond.model import ModelSQL

from ..reading.limits import LARGEST_SUM
from ..reading.result import (
    COUNT,
    CURRENCY,
    DAY,
    MILLISECONDS,
    MUSIC,
    UNITS,
    UNKNOWN,
    Reading,
    TooMuch,
    known,
)
from ..reading.spool import Block, Rows
from .rates import Converter

# Once the amounts are converted, the weight takes the place of their currency.
WEIGHT = CURRENCY
WEIGHED_BY = {"count": COUNT, "seconds": MILLISECONDS, "revenue": UNITS}


class Weighed:
    """What is wrong is added to the reading. Nothing is written to the database yet."""

    def __init__(self, report: ModelSQL, reading: Reading) -> None:
        self._report, self._reading = report, reading
        self.lines = Rows(WEIGHT + 1)
        self.counts = np.zeros(reading.music_count, np.int64)
        self.weights = np.zeros(reading.music_count, np.int64)
        self.days: set[date] = set()
        """Those that the lines state, also outside the period."""
        self.units: int | None = None
        self.milliseconds: int | None = None
        self.has_amounts = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.lines.close()

    def weigh(self) -> None:
        report, reading = self._report, self._reading
        last_day = reading.period[1] if reading.period else report.end_date
        converter, average = Converter(last_day), self._average()
        outside = unweighed = 0
        size = 0.0
        for block in reading.lines:
            self.has_amounts |= bool((block[:, UNITS] != UNKNOWN).any())
            converter.convert(block)
            outside += self._keep_in_period(block)
            weights = block[:, WEIGHED_BY[report.weighing]]
            lacking = weights == UNKNOWN
            unweighed += int(lacking.sum())
            estimate = average if report.weighing == "seconds" else 0
            size += np.abs(known(block[:, [COUNT, MILLISECONDS, UNITS]])).sum(dtype=float)
            size += np.abs(block[lacking, COUNT]).sum(dtype=float) * estimate
            if size > LARGEST_SUM:
                raise TooMuch("sum_too_large")
            block[:, WEIGHT] = np.where(lacking, block[:, COUNT] * estimate, weights)
            np.add.at(self.counts, block[:, MUSIC], block[:, COUNT])
            np.add.at(self.weights, block[:, MUSIC], block[:, WEIGHT])
            self.units = (self.units or 0) + int(known(block[:, UNITS]).sum())
            self.lines.add_block(block)
        if converter.missing or not self.has_amounts:
            self.units = None
        self._tell_of_rates(converter)
        self._tell_of_period(outside)
        if unweighed and not (converter.missing and report.weighing == "revenue"):
            self._tell_of_unweighed(unweighed, average)
        if negative := int((self.weights < 0).sum()):
            reading.note("negative_items", count=negative)

    def _average(self) -> int:
        """Return the milliseconds of one play, among the lines that have a time."""
        time = plays = 0
        for block in self._reading.lines:
            timed = block[block[:, MILLISECONDS] != UNKNOWN]
            time += int(np.abs(timed[:, MILLISECONDS]).sum())
            plays += int(np.abs(timed[:, COUNT]).sum())
            if len(timed):
                self.milliseconds = (self.milliseconds or 0) + int(timed[:, MILLISECONDS].sum())
        return (time + plays // 2) // plays if plays else 0

    def _keep_in_period(self, block: Block) -> int:
        """Return how many lines lie outside it. They lose their day. A night may pass its end."""
        days = block[:, DAY]
        first, last = self._report.start_date.toordinal(), self._report.end_date.toordinal()
        self.days.update(map(date.fromordinal, np.unique(days[days != UNKNOWN]).tolist()))
        days[days == last + 1] = last
        outside = (days != UNKNOWN) & ((days < first) | (days > last))
        days[outside] = UNKNOWN
        return int(outside.sum())

    def _tell_of_rates(self, converter: Converter) -> None:
        is_needed = self._report.weighing == "revenue"
        tell = self._reading.error if is_needed else self._reading.note
        for currency, day in sorted(converter.missing.items()):
            if converter.code:
                tell("rate_missing", currency=currency, ours=converter.code, day=day)
            else:
                tell("company_missing", currency=currency)

    def _tell_of_period(self, outside: int) -> None:
        report, reading = self._report, self._reading
        if outside:
            reading.note("outside_period", count=outside, first=min(self.days), last=max(self.days))
        if reading.period and reading.period != (report.start_date, report.end_date):
            reading.note("other_period", first=reading.period[0], last=reading.period[1])

    def _tell_of_unweighed(self, count: int, average: int) -> None:
        reading = self._reading
        if self._report.weighing == "revenue":
            if self.has_amounts:
                reading.note("amounts_lacking", count=count)
            else:
                reading.error("no_amounts")
        elif average:
            reading.note("times_lacking", count=count, seconds=round(average / 1000))
        else:
            reading.error("no_times")
