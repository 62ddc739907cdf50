"""A report whose lines are what was heard in its recordings."""

from collections.abc import Iterable
from datetime import date
from itertools import accumulate
from typing import Self

from trytond import config
from trytond.i18n import gettext
from trytond.model import ModelSQL, fields
from trytond.modules.archiving.language import option_text
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.collecting_society.common.tables.problems import NOWHERE, Place, Problem
from trytond.modules.collecting_society.common.values import Answer, ViewAttribute, WebUser
from trytond.modules.collecting_society.ingest.contents.listening import as_asked
from trytond.pool import Pool, PoolMeta
from trytond.pyson import Bool, Eval
from trytond.transaction import without_check_access

from ..intake import repeats, steps
from ..intake.settings import reading_limits
from ..lines import ELSEWHERE, MATCHED, PROPOSED, UNIDENTIFIED
from ..reading.result import Music, Reading
from . import play, sequence, timeline
from .differences import differences
from .recording import MOST_HOURS, Recording

SOUND = "sound"


class Report(metaclass=PoolMeta):
    __name__ = "royalties.usage.report"

    recordings = fields.One2Many("royalties.usage.recording", "report", "Recordings", readonly=True)
    plays = fields.One2Many("royalties.usage.play", "report", "Plays", readonly=True)
    picture = fields.Function(fields.Binary("Timeline"), "get_picture")
    differences = fields.Function(fields.Text("Differences from the List"), "get_differences")

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.format.selection.append((SOUND, "Recording"))
        cls._results |= {"recordings", "plays"}

    @classmethod
    def view_attributes(cls) -> list[ViewAttribute]:
        unheard = {"invisible": Eval("format") != SOUND}
        return [
            *super().view_attributes(),
            ("//page[@id='timeline']", "states", unheard, ["format"]),
            ("//page[@name='differences']", "states", {"invisible": ~Bool(Eval("differences"))}),
            ("//page[@name='recordings']", "states", {"invisible": ~Bool(Eval("recordings"))}),
        ]

    @classmethod
    @without_check_access
    def hand_in(cls, reports: list[Self], at_once: bool = False) -> None:
        """Without a queue worker a task would hold up the caller, so cron listens instead."""
        Recordings = Pool().get("royalties.usage.recording")
        for report in cls.browse(reports):
            report.check_open()
            if report.recordings and not report.tariff:
                cls.write([report], {"weighing": "seconds"})
            for recording in report.recordings if at_once else ():
                list(recording.steps())
        super().hand_in(reports, at_once)
        if not at_once and config.getboolean("queue", "worker", default=False):
            Recordings.queue_waiting(("report", "in", list(map(int, reports))))

    @classmethod
    @without_check_access
    def process(cls, reports: list[Self]) -> None:
        super().process([each for each in cls.browse(reports) if not each.is_listened_to])

    @property
    def is_listened_to(self) -> bool:
        return any(each.state == "waiting" for each in self.recordings)

    def reading(self) -> Reading:
        if not self.recordings:
            return super().reading()
        reading = Reading(reading_limits())
        # Two hours of one station are alike, but neither corrects the other.
        reading.format, reading.origin = SOUND, f"{SOUND} {self.files_digest}"
        if lists := [each for each in self.files if not each.recordings]:
            with steps.read_files(self, lists) as listed:
                reading.errors += listed.errors
            reading.note("list_compared")
        self._check_recordings(reading)
        for row, heard in enumerate(() if reading.errors else self._heard(), 1):
            name = f"{heard.recording.file.sha256} {heard.begin}"
            day, milliseconds = heard.moment and heard.moment.date(), round(heard.seconds * 1000)
            reading.add_play(Music(f"{name} {row}"), row, day, milliseconds, heard.plays)
        if not (reading.errors or len(reading.lines)):
            reading.error("sound_too_short")
        Fingerprint = Pool().get("repertoire.fingerprint")
        if count := Fingerprint.search_count(Fingerprint.unsigned()):
            reading.note("unsigned", count=count)
        return reading

    def _heard(self) -> list[sequence.Heard]:
        return sequence.heard_in(list(self.recordings))

    def _check_recordings(self, reading: Reading) -> None:
        Original = Pool().get("royalties.usage.file")
        seen: dict[str, ModelSQL] = {}
        exempt = [self.id, *map(int, repeats.named_by(self))]
        others = [("report.licensee", "=", self.licensee.id), ("report", "not in", exempt)]
        others.append(("report.state", "in", repeats.IN_FORCE))
        for recording in self.recordings:
            file, place = recording.file, Place(recording.file.name)
            if recording.state == "failed":
                reading.error("sound_unreadable", place, hours=MOST_HOURS)
            elif (first := seen.setdefault(file.sha256, file)) != file:
                reading.error("file_twice", place, other=first.name)
            # Hours of dead air are equal bit for bit.
            elif recording.found():
                for same in Original.search([others, ("sha256", "=", file.sha256)], limit=1):
                    reading.error("duplicate", place, report=same.report.code)

    @without_check_access
    def match(self) -> None:
        if not self.recordings:
            super().match()
            return
        pool = Pool()
        Play, Item = pool.get("royalties.usage.play"), pool.get("royalties.usage.item")
        if not self.plays:
            items = Item.search([("report", "=", self.id)], order=[("id", "ASC")])
            pairs = zip(self._heard(), items, strict=True)
            Play.create([play.values_of(heard) | {"item": item.id} for heard, item in pairs])
            self.recordings[0].write(list(self.recordings), {"accepted_at": now()})
        Play.settle(Play.search([("report", "=", self.id)]))

    @property
    def days_heard(self) -> tuple[date, date]:
        first, last = self.first_day or self.start_date, self.last_day or self.end_date
        # A night passes midnight, and a recorder's clock may be wrong.
        if not self.start_date <= first <= self.end_date:
            first, last = self.start_date, self.end_date
        return first, min(last, self.end_date)

    def _of_the_same_use(self, *domain: object) -> list[Self]:
        same = [(x, "=", getattr(self, x)) for x in ("licensee", "tariff", "country", "artist")]
        same += [("start_date", "<=", self.end_date), ("end_date", ">=", self.start_date)]
        charge = ["OR", ("charge", "=", self.charge), ("charge", "=", None)] if self.charge else []
        return self.search([same, charge, *domain], order=[("id", "ASC")])

    def _is_covered_by(self, listed: Self) -> bool:
        (first, last), (start, end) = self.days_heard, listed.days_heard
        return start <= last and first <= end

    def lists_of_the_same_use(self) -> list[Self]:
        in_force = ["OR", ("state", "=", "ready"), ("id", "=", self.replaces and self.replaces.id)]
        found = self._of_the_same_use(in_force, ("format", "!=", SOUND))
        return [each for each in found if self._is_covered_by(each)]

    @classmethod
    @without_check_access
    def on_settled(cls, reports: list[Self]) -> None:
        """A use that was both listed and recorded is charged once, by its list."""
        gone = []
        for report in cls.browse(reports):
            if report.state != "ready":
                continue
            sound = [("state", "=", "ready"), ("format", "=", SOUND)]
            for heard in [report] if report.format == SOUND else report._of_the_same_use(sound):
                lists = [each for each in heard.lists_of_the_same_use() if each.state == "ready"]
                if lists and not heard.is_separate:
                    heard._give_way_to(lists[0])
                    gone.append(heard)
        super().on_settled(cls.browse(list(dict.fromkeys([*gone, *reports]))))

    def _give_way_to(self, listed: Self) -> None:
        charge = {"charge": listed.charge or self.charge}
        self.write([self], {"state": "replaced"} | charge, [listed], charge)
        note = Problem.of("only_compared", NOWHERE, "", report=listed.code)
        Pool().get("royalties.usage.remark").add(self, "note", [note])

    @without_check_access
    def timeline(self, only: Iterable[Recording] = (), for_staff: bool = True) -> bytes | None:
        """To a licensee, what staff have yet to decide is unidentified."""
        pool, report = Pool(), type(self)(self.id)
        row = sequence.in_order(list(only) or list(report.recordings))
        starts = dict(zip(row, accumulate([0, *(each.seconds for each in row)]), strict=False))
        states = [MATCHED, *[PROPOSED] * for_staff, UNIDENTIFIED, ELSEWHERE]
        bars = []
        for each in (x for x in report.plays if x.recording in starts):
            begin, item = starts[each.recording] + each.begin, each.item
            is_named = item.state in states and item.creation
            state = item.state if item.state in states else UNIDENTIFIED
            label = f"{item.title} ({item.artist})" if is_named else ""
            bars.append(timeline.Bar(begin, begin + each.seconds, state, label))
        legend = {x: option_text(pool.get("royalties.usage.item"), "state", x) for x in states}
        return timeline.drawn(bars, sum(each.seconds for each in row), legend) if bars else None

    def get_picture(self, name: str) -> bytes | int | None:
        return as_asked(self.__name__, name, self.timeline() if self.format == SOUND else None)

    @without_check_access
    def get_differences(self, name: str) -> str | None:
        report = type(self)(self.id)
        if report.format != SOUND or not report.plays or (found := differences(report)) is None:
            return None

        def times(count: int, seconds: int | None) -> str:
            return f"{count}×" + (f" ({timeline.clock(seconds)})" if seconds else "")

        lines = (
            gettext(
                "royalties.msg_play_difference",
                name=each.name,
                listed=times(each.listed, each.listed_seconds),
                heard=times(each.heard, each.heard_seconds),
            )
            for each in found
        )
        return "\n".join(lines) or gettext("royalties.msg_play_no_difference")

    def describe(self, web_user: WebUser) -> Answer:
        recordings = [
            {"name": each.file.name, "state": each.state, "seconds": round(each.seconds)}
            | {"is_deleted": bool(each.erased_at)}
            for each in sequence.in_order(list(self.recordings))
        ]
        return super().describe(web_user) | {"recordings": recordings}
