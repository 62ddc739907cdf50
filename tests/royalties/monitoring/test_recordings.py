"""From a recording to a report's lines, and what staff and time do to them."""

import os
from datetime import datetime, timedelta
from decimal import Decimal
from unittest.mock import Mock

import pytest
from lxml import etree
from trytond.model.exceptions import AccessError
from trytond.modules.collecting_society.common.clock import now
from trytond.modules.royalties.usage.matching import retrying
from trytond.modules.royalties.usage.monitoring import play as monitored_play
from trytond.modules.royalties.usage.monitoring import sequence, watching
from trytond.modules.royalties.usage.monitoring.recording import moment_in
from trytond.transaction import Transaction, check_access

from society_storage.recognition import spectra
from society_storage.recognition.plays import Play
from tests.ingest.recognition.sounds import RATE, programme, saved, song, with_signature
from tests.support.catalogue import Musician, refused
from tests.support.royalties import run_tasks

MODULE = "royalties"
LIST = "Title,Artist\nRain,Ada\nRain,Ada\nElse,Stranger\n"


class Station:
    """Ada has committed Rain and Sun, the tunes 1 and 2. Tune 3 is her draft."""

    def __init__(self, office, folder):
        self.office, self.pool, self.folder = office, office.pool, folder
        self.ada = Musician(self.pool, "Ada")
        self.rain, self.sun = (
            self.record(self.ada, "Rain", song(1)),
            self.record(self.ada, "Sun", song(2)),
        )
        self.ada.commit(self.ada.artist)
        self.record(self.ada, "Draft", song(3))
        self.charge = office.charge(
            "RADIO", terms={"start_date": office.today - timedelta(3), "end_date": office.today}
        )
        self.Report = self.pool.get("royalties.usage.report")

    def record(self, musician, title, samples):
        content = with_signature(self.pool, musician.upload(), samples)
        rights = [musician.right()]
        return musician.song(
            title, contents=[content.uuid], rights=rights, tariff_categories=["radio", "live"]
        )

    def file(self, samples, name="night.wav"):
        return name, saved(self.folder / name, samples)

    def hand_in(self, *files, **values):
        values = self.charge.report_values() | {"charge": self.charge.id} | values
        report = self.Report.receive(values, files, at_once=True)
        run_tasks(self.pool)
        return self.office.fresh(report)

    def night(self, *more, **values):
        """Rain, the draft, and a scrap of Sun."""
        sound = programme((0, song(1, 0, 30)), (32, song(3, 0, 28)), (62, song(2, 10, 18)))
        return self.hand_in(self.file(sound), *more, **values)

    def plays(self, report):
        run_tasks(self.pool)
        plays = reversed(
            self.pool.get("royalties.usage.play").search(
                [("report", "=", report.id)], order=[("id", "DESC")]
            )
        )
        return [(x.state, x.item.creation and x.item.creation.code) for x in plays]


@pytest.fixture
def station(office, tmp_path, monkeypatch):
    # So clear a sound is doubtful only where it is too short to be found reliably.
    monkeypatch.setattr(monitored_play, "SURE", 0.85)
    return Station(office, tmp_path)


def test_a_recording_is_charged_by_its_seconds_and_staff_have_the_last_word(station, office):
    report = station.night()
    heard = [("matched", station.rain), ("unidentified", None), ("proposed", station.sun)]
    assert (report.state, report.format, station.plays(report)) == ("ready", "sound", heard)
    assert report.milliseconds == pytest.approx(70_000, abs=1000)
    assert office.fresh(station.charge).price == pytest.approx(Decimal("0.43"), abs=Decimal("0.03"))
    # Its title is that of a known song, which must not end the doubt.
    retrying.try_all()
    assert station.plays(report) == heard

    rain, unknown, sun = report.plays
    with refused("play_no_creation:choice"):
        unknown.confirm([unknown])
    (card,) = office.pool.get("royalties.usage.card").search([("code", "=", station.sun)])
    unknown.write([unknown], {"choice": card.id})
    assert b"what it is really" in office.fresh(unknown).player
    rain.confirm(rain.browse([unknown, sun]))
    rain.mark_elsewhere([rain])
    assert station.plays(report) == [("elsewhere", None), *[("matched", station.sun)] * 2]
    assert office.fresh(station.charge).price == pytest.approx(Decimal("0.57"), abs=Decimal("0.03"))
    rain.undo(rain.browse(report.plays))
    assert station.plays(report) == heard
    rain.item.question([rain.item])
    assert station.plays(report)[0] == ("proposed", station.rain)


def test_the_money_for_a_play_reaches_its_holder(station, office):
    office.admit(station.ada)
    station.charge = office.charge("FLAT", "Bar", amount=100)
    report = station.hand_in(station.file(song(1, 0, 20)))
    assert (report.weighing, report.uses) == ("count", 1)
    office.pay(office.bill(station.charge))
    run = office.distribute()
    assert (run.received, run.credited, run.unidentified) == (100, 90, 0)


def test_plays_are_joined_across_a_loggers_files_in_the_order_of_their_names(station, office):
    sound, day = programme((0, song(2, 0, 15)), (15, song(1))), f"{office.today:%Y%m%d}"
    first = station.file(sound[: 35 * RATE], f"{day}-060000.mp3")
    report = station.hand_in(station.file(sound[35 * RATE :], f"{day}-060035.mp3"), first)
    assert station.plays(report) == [("matched", station.sun), ("matched", station.rain)]
    assert (report.plays[1].seconds, report.first_day) == (pytest.approx(40, abs=2), office.today)
    again = station.hand_in(first)
    assert [each.code for each in again.remarks] == ["duplicate"]


def test_a_list_in_the_same_report_is_only_compared(station):
    report = station.night(("list.csv", LIST.encode()))
    assert report.line_count == 3
    assert [line.rpartition(" (")[0] for line in report.differences.splitlines()] == [
        "Ada – Rain: listed 2×, heard 1×",
        "Ada – Sun: listed 0×, heard 1×",
    ]


@pytest.mark.parametrize("is_list_first", [True, False])
def test_a_use_that_is_listed_and_recorded_counts_once(station, office, is_list_first):
    def listed():
        return office.report(station.charge, "Title,Artist,Seconds\nRain,Ada,120\n")

    list_, recording = (
        (listed(), station.night()) if is_list_first else (station.night(), listed())[::-1]
    )
    assert office.fresh(station.charge).standing_reports == [list_]
    assert "Rain: listed 1× (0:02:00), heard 1×" in office.fresh(recording).differences
    assert office.fresh(station.charge).price == Decimal("1.70")
    instead = station.night(replaces=list_.id)
    assert office.fresh(station.charge).standing_reports == [instead]
    assert "listed 1×" in instead.differences


def test_whoever_registers_the_night_itself_is_not_paid_for_it(station):
    sound, eve = programme((0, song(1, 0, 25)), (25, song(2, 0, 25))), Musician(station.pool, "Eve")
    theft = station.record(eve, "Mine", sound)
    eve.commit(eve.artist)
    report = station.hand_in(station.file(sound))
    assert station.plays(report) == [("proposed", theft)]
    assert report.plays[0].alternative == "Ada – Rain"


def test_plays_follow_a_lost_dispute_and_a_withdrawal(station):
    report, bo = station.hand_in(station.file(song(1, 0, 20))), Musician(station.pool, "Bo")
    own = station.record(bo, "Really Mine", song(1))
    report.plays[0].confirm(report.plays)
    station.ada.record(station.rain).contents[0].forfeit(bo.record(own).contents[0], "It is Bo's.")
    assert station.plays(report) == [("unidentified", None)]
    bo.commit(bo.artist)
    assert station.plays(report) == [("matched", own)]
    assert station.office.fresh(station.charge).price > 0
    retrying.withdraw([own])
    assert station.plays(report) == [("unidentified", None)]
    assert station.office.fresh(station.charge).price == 0


def test_a_damaged_recording_fails_the_report_and_is_kept(station):
    name, path = station.file(song(1, 0, 5), "night.flac")
    report = station.hand_in((name, path.read_bytes()[:60]))
    assert (report.state, [x.code for x in report.remarks]) == ("failed", ["sound_unreadable"])
    assert report.files[0].path.exists()


def test_a_listener_goes_on_where_one_died_and_keeps_a_second_out(station, monkeypatch):
    monkeypatch.setattr(spectra, "STRETCH", 30 * spectra.PER_SECOND)
    values = station.charge.report_values() | {"charge": station.charge.id}
    report = station.Report.receive(values, [station.file(programme((3, song(1))))])
    run_tasks(station.pool)
    (recording,) = report.recordings
    dying = recording.steps()
    next(dying), next(dying)
    assert (station.office.fresh(report).state, list(recording.steps())) == ("reading", [])
    recording.write([recording], {"lease_until": now() - timedelta(seconds=1)})
    assert len(list(recording.steps())) == 4
    assert list(dying) == []
    report.process([report])
    assert station.plays(report) == [("matched", station.rain)]


def test_the_sound_goes_after_its_time_and_the_plays_stay(station):
    report = station.night()
    (recording,), (file,) = report.recordings, report.files
    assert report.plays[0].player.count(b"<audio") == 1
    for days, is_kept in ((29, True), (30, False)):
        recording.write([recording], {"accepted_at": now() - timedelta(days)})
        recording.erase_due()
        assert file.path.exists() == is_kept
    file, play = station.office.fresh(file), station.office.fresh(report.plays[0])
    assert (file.data, file.fault(), play.state) == (None, None, "matched")
    assert b"<audio" not in play.player


def test_a_licensee_sees_their_own_timeline_without_proposals(station):
    olga, eve = Musician(station.pool, "Olga"), Musician(station.pool, "Eve")
    licensee, Portal = station.charge.licensee, station.pool.get("portal.recording")
    licensee.write([licensee], {"web_users": [("add", [olga.user.id])]})
    report = station.night()
    plays = Portal.plays(olga.user, report.code)["items"]
    assert [(x["state"], x["title"]) for x in plays] == [
        ("matched", "Rain"),
        *[("unidentified", None)] * 2,
    ]
    for picture, shows_proposal in (
        (Portal.timeline(olga.user, report.code), False),
        (report.picture, True),
    ):
        text = "".join(etree.fromstring(picture).itertext())
        assert ("Rain" in text, "Sun" in text, "Draft" in text) == (True, shows_proposal, False)
    assert [
        x["title"] for x in station.pool.get("portal.usage").lines(olga.user, report.code)["items"]
    ][0] == "Rain"
    for method in (Portal.plays, Portal.timeline, Portal.differences):
        with refused("not_found:code"):
            method(eve.user, report.code)


@pytest.mark.parametrize("group", ["licensing", "accountant"])
def test_staff_see_the_timeline_and_only_licensing_listens(station, group):
    report, pool = station.night(("list.csv", LIST.encode())), station.pool
    Plays, id_ = pool.get("royalties.usage.play"), report.plays[0].id
    groups = [("add", [pool.get("ir.model.data").get_id("royalties", f"group_{group}")])]
    (user,) = pool.get("res.user").create([{"login": group, "groups": groups}])
    with Transaction().set_user(user.id), check_access():
        assert all(station.Report.read([report.id], ["picture", "differences"])[0].values())
        if group == "accountant":
            with pytest.raises(AccessError):
                Plays.read([id_], ["player"])
            return
        assert (
            Plays.read([id_], ["player", "music", "recording.rec_name"])[0]["music"] == "Ada – Rain"
        )
        Plays.mark_wrong([Plays(id_)])
        assert Plays.search([("state", "=", "unidentified")], count=True) == 2


def test_a_watched_folder_gives_a_report_a_day_and_counts_midnight_once(station, monkeypatch):
    monkeypatch.setattr(watching, "SETTLED", 0)
    monkeypatch.setattr(watching, "QUIET", timedelta(seconds=-5))
    sound, first = song(1), station.office.today - timedelta(2)
    station.file(sound[: 20 * RATE], f"{first:%Y-%m-%d}_23-59-40.mp3")
    station.file(sound[20 * RATE :], f"{first + timedelta(1):%Y-%m-%d}_00-00-00.mp3")
    station.file(sound, "20010101-00.mp3")
    (station.folder / "notes.txt").write_text("Not sound")
    (station.folder / "link.mp3").symlink_to(station.folder / "20010101-00.mp3")
    for path in watching._finished_files(station.folder) * 2:
        station.Report.take_file(station.charge.license, path)
    reports = station.Report.search([], order=[("start_date", "ASC")])
    assert [(x.state, len(x.files)) for x in reports] == [("draft", 1)] * 2
    for report in reports:
        list(report.recordings[0].steps())
    station.Report.close_days()
    reports = station.Report.browse(reports)
    assert [(x.state, x.uses, round(x.milliseconds, -4)) for x in reports] == [
        ("ready", 1, 20_000),
        ("ready", 0, 20_000),
    ]


def test_the_file_that_a_stalled_logger_may_have_open_is_left_for_an_hour(tmp_path, monkeypatch):
    monkeypatch.setattr(watching, "SETTLED", 0)
    paths = [tmp_path / f"{now() - timedelta(hours=x):%Y%m%d%H}.mp3" for x in (1, 0)]
    for path in paths:
        path.touch()
    assert watching._finished_files(tmp_path) == paths[:1]
    os.utime(paths[1], (0, paths[1].stat().st_mtime - 3600))
    assert watching._finished_files(tmp_path) == paths


@pytest.mark.parametrize(("evidence", "count"), [(12, 1), (20, 0)])
def test_a_play_across_midnight_counts_on_the_first_day_that_can_tell(monkeypatch, evidence, count):
    def logged(*piece):
        return Mock(seconds=60, begins=None, found=lambda: [Play((1,), *piece)])

    monkeypatch.setattr(sequence, "_before", lambda _: logged(56, 60, 0, 4, 1, evidence))
    (heard,) = sequence.heard_in([logged(0, 60, 4, 64, 1, 90)])
    assert (heard.seconds, heard.plays) == (60, count)


@pytest.mark.parametrize(
    ("name", "moment"),
    [
        ("2026030106.mp3", "2026-03-01 06:00"),
        ("FM 98.3 2026-03-01 06h30.aac", "2026-03-01 06:30"),
        ("20260301T063015Z.ts", "2026-03-01 06:30:15"),
        ("night 2026.03.01.wav", "2026-03-01"),
        ("2026-03-01 98.3.mp3", "2026-03-01"),
        ("ZOOM0001.WAV", None),
        ("20261399.mp3", None),
    ],
)
def test_the_time_in_a_files_name(name, moment):
    assert moment_in(name) == (moment and datetime.fromisoformat(moment))
