"""What a deposit makes, and what the next one changes."""

import datetime as dt
import io
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from trytond.modules.archiving.record_cache import forget_cached
from trytond.modules.collecting_society.ingest import removal
from trytond.modules.collecting_society.ingest.deposits import loading
from trytond.modules.collecting_society.ingest.deposits.deposit import STATES
from trytond.transaction import Transaction

from tests.support import jobs
from tests.support.audio import recording
from tests.support.catalogue import Musician, add_countries, refused
from tests.support.label import Label, work_off
from tests.support.tables import CLEAN, FILES, as_csv, rows, zipped

KINDS = ("artist", "release", "creation", "right", "release.track", "dispute", "revision")
ENTRY = b'<entry xmlns="http://www.w3.org/2005/Atom"><generator>Ledger</generator></entry>'


@pytest.fixture
def label(pool):
    return Label(pool)


def counts(pool):
    models = [*(f"repertoire.{kind}" for kind in KINDS), "archiving.content"]
    return [pool.get(model).search([], count=True) for model in models]


def package(table=CLEAN, folder="", **sounds):
    """Its files only look like FLAC: no worker runs here."""
    files = {name: sounds.get(name[:-5], name) for name in FILES}
    files = {folder + name: b"fLaC\0\0\0\x22" + sound.encode() for name, sound in files.items()}
    return zipped(files | ({f"{folder}catalogue.csv": table} if table else {}))


def shares(creation):
    return sorted((r.holder.name, r.contribution, r.share) for r in creation.rights)


def test_a_deposit_makes_drafts_with_foreign_contributors(pool, label):
    deposit = label.deposit(ENTRY, package(folder="Label/"))
    assert counts(pool)[:6] == [4, 2, 4, 6, 4, 0]
    morning = label.own("creation")["Morning Tram"]
    assert (morning.commit_state, morning.isrc, morning.license.code, morning.artist.name) == (
        *("uncommitted", "DEZZ92600001", "CC-BY-SA-4.0", "Die Möwen"),
    )
    assert shares(morning)[0] == ("Ada Beispiel", "composition", Decimal("62.5"))
    holders = {right.holder for right in pool.get("repertoire.right").search([])}
    assert sorted((x.name, x.ipi_name_number, x.is_foreign, x.administrators) for x in holders) == [
        ("Ada Beispiel", "00987654365", True, ()),
        ("Bo Muster", None, True, ()),
    ]
    (content,) = morning.contents
    assert (content.name, [job.stage for job in content.jobs]) == ("morning.flac", ["preview"])
    assert (loading.site.home().storage / content.path).read_bytes().endswith(b"morning.flac")
    assert [(x.name, x.tool, x.provider, bytes(x.data)) for x in deposit.origin.metadata][-1] == (
        *("Label/catalogue.csv", "sample tool", label.user, CLEAN),
    )
    assert (deposit.origin.metadata[0].tool, deposit.notes) == ("Ledger", "")
    assert label.export().decode("utf-8-sig").splitlines() == (
        CLEAN.decode().replace(",012", ",0012").replace("-1 Grad", "'-1 Grad").splitlines()
    )


def test_a_rejected_deposit_and_a_dry_run_store_nothing(pool, label):
    bad = package(as_csv(rows(ean={5: "4.0123E+12"}, file={3: "gone.flac"})))
    deposit = label.deposit(bad, state="rejected")
    assert deposit.errors.splitlines() == label.dry_run(bad)["errors"]
    assert deposit.errors.splitlines()[1] == (
        "catalogue.csv, row 7, column “ean”: “4.0123E+12” has lost digits in a spreadsheet."
        " Format the column as text, and enter the number again."
    )
    (told,) = pool.get("repertoire.notification").search([])
    assert "gone.flac" in told.text
    dry = label.dry_run(package())
    assert (dry["status"], counts(pool), deposit.known_origin()) == ("verified", [0] * 8, None)
    assert label.deposit(package()).directory == dry["directory"]
    before = counts(pool), label.export()
    assert label.dry_run(package(as_csv(rows(title={4: "2000"})), cafe="new"))["errors"] == []
    assert (counts(pool), label.export()) == before


def test_new_metadata_gives_the_same_directory_and_a_child_revision(pool, label):
    first = label.deposit(package(None), CLEAN)
    before = counts(pool)
    second = label.deposit(package(None), as_csv(rows(title={4: "2000"}, license={3: "CC0-1.0"})))
    third = label.deposit(ENTRY)
    assert first.directory == second.directory == third.directory
    assert [x.parent for x in (first, second, third)] == [None, first.revision, second.revision]
    assert [x.visit.number for x in (first, second, third)] == [1, 2, 3]
    assert len({x.snapshot for x in (first, second, third)}) == 3
    creations = label.own("creation")
    assert (counts(pool), "2000" in creations) == (before, True)
    assert creations["Café, später"].license.code == "CC0-1.0"
    assert Label(pool, "other").deposit(CLEAN).parent is None


def test_a_second_version_updates_and_keeps_what_people_have_added(pool, label):
    label.deposit(package())
    creations = label.own("creation")
    morning, cafe = creations["Morning Tram"], creations["Café, später"]
    add_countries(pool)
    rights = label.get(morning.code)["rights"]
    label.edit(
        morning.code,
        rights=[
            *rights,
            rights[0] | {"contribution": "mixing", "right_type": None, "territory": ["DE"]},
        ],
    )
    label.edit(cafe.code, title="Café")
    (old,) = cafe.contents
    table = rows(share={0: "50", 1: "50"}, track={3: "3", 4: "2"}, iswc={3: "T9001234588"})
    table = [row | {"release": row["release"].replace("licht", "lichter")} for row in table]
    table.append(table[4] | {"title": "New", "track": "4", "iswc": ""})
    label.deposit(package(as_csv(table), cafe="retagged"))
    assert [share for _, _, share in shares(morning)] == [50, 100, Decimal("62.5"), 50]
    assert (cafe.title, cafe.iswc) == ("Café", "T9001234588")
    titles = [track.creation.title for track in label.own("release")["Hafenlichter"].tracks]
    assert (titles, counts(pool)[:3]) == (["Morning Tram", "1999", "Café", "New"], [4, 2, 5])
    (new,) = cafe.contents
    assert (new != old, new.may_equal(old), old.may_equal(morning.contents[0])) == (
        True,
        True,
        False,
    )
    jobs.work_off(pool, old, "same")
    assert jobs.work_off(pool, new, "same").processing_state == "archived"


def test_a_column_that_is_left_out_changes_nothing(label):
    label.deposit(CLEAN)
    before = label.export()
    for columns in (["share"], ["ipi", "isrc", "license"], ["share", "contribution"]):
        table = [row for row in rows() if "contribution" not in columns or row["title"] != "NULL"]
        table = [row for row in table if "contribution" not in columns or row != rows()[2]]
        label.deposit(as_csv([{c: row[c] for c in row if c not in columns} for row in table]))
        assert label.export() == before
    label.deposit(b"title,artist,contributor\nMorning Tram,Die M\xf6wen,Cy\n")
    rights = label.own("creation")["Morning Tram"].rights
    assert sorted((x.holder.name, x.share) for x in rights) == [("Ada Beispiel", 100), ("Cy", None)]
    assert counts(label.pool)[0] == 5


@pytest.mark.parametrize(
    "rows_again, expected",
    [
        ("Bonus,4,", {"Rain", "Sun", "Snow", "Bonus"}),
        ("Bonus,2-01,", {"Rain", "Sun", "Snow", "Bonus"}),
        ("Rain,1,|Wind,2,|Snow,3,T9001234566", {"Rain", "Wind", "Snow"}),
        ("Rain,1,|Sun,2,|Wind,3,", {"Rain", "Sun", "Snow", "Wind"}),
        ("Rain,1,|Sun,2,|Wind,3,T9001234577", {"Rain", "Sun", "Snow", "Wind"}),
        ("Rains,1,", {"Rains", "Sun", "Snow"}),
    ],
)
def test_another_song_in_its_place_does_not_overwrite_a_creation(label, rows_again, expected):
    for listed in ("Rain,1,|Sun,2,|Snow,3,T9001234566", rows_again):
        lines = [f"Ada,Sky,{row}" for row in listed.split("|")]
        label.deposit("\n".join(["artist,release,title,track,iswc", *lines]).encode())
    assert set(label.own("creation")) == expected


def test_track_numbers_keep_their_gaps(label):
    for numbers in ([2, 5], [2, 6], [2, 6, 9]):
        lines = [f"Ada,Sky,Song {at},{number}" for at, number in enumerate(numbers)]
        label.deposit("\n".join(["artist,release,title,track", *lines]).encode())
        assert [track.position for track in label.own("release")["Sky"].tracks] == numbers


def test_changes_to_committed_data_are_free_edits_or_disputes(pool, label):
    label.deposit(package())
    label.commit(label.own("artist")["Die Möwen"].code)
    table = rows(share={0: "50", 1: "50"}, ipi={1: "00014107338", 3: "00014107338"})
    table = [row | {"release_date": "2026-04-01"} for row in table]
    table.append(table[4] | {"title": "New", "track": "4", "iswc": ""})
    deposit = label.deposit(package(as_csv(table)))
    morning, release = label.own("creation")["Morning Tram"], label.own("release")["Hafenlicht"]
    assert (release.release_date, release.revision.kind) == (dt.date(2026, 4, 1), "edit")
    (dispute,) = pool.get("repertoire.dispute").search([])
    assert (dispute.object, dispute.case, shares(morning)[0][2]) == (morning, "change", 62.5)
    assert "in a dispute" in deposit.notes and "Commit this one" in deposit.notes
    assert {right.holder.ipi_name_number for right in morning.rights} == {
        "00987654365",
        "00014107338",
    }
    dispute.uphold_change()
    assert [share for _, _, share in shares(morning)] == [50, 100, 50]
    label.commit(label.own("creation")["New"].code)
    assert label.deposit(as_csv(table)).notes == ""
    assert (len(release.tracks), counts(pool)[5]) == (4, 1)
    table[4]["license"] = "CC-BY-NC-4.0"
    assert "row 6, column “license”" in label.deposit(as_csv(table), state="rejected").errors


def test_disputes_past_the_days_allowance_wait_for_the_next_deposit(pool, label, monkeypatch):
    label.deposit(CLEAN)
    label.commit(label.own("artist")["Die Möwen"].code)
    table = as_csv(rows(title={3: "Café", 4: "2000"}))
    monkeypatch.setattr("trytond.modules.collecting_society.workflow.settings.number", lambda _: 1)
    assert ("tomorrow" in label.deposit(table).notes, counts(pool)[5]) == (True, 1)
    monkeypatch.undo()
    assert ("tomorrow" in label.deposit(table).notes, counts(pool)[5]) == (False, 2)


def test_what_has_gone_to_another_is_left_alone(pool, label):
    label.deposit(CLEAN)
    bo, null = Musician(pool, "Bo"), label.own("creation")["NULL"]
    owners = {"administrators": [("remove", [label.user.id]), ("add", [bo.user.id])]}
    for record in (null, null.artist, label.own("release")["-1 Grad"]):
        record.write([record], owners)
    table = rows(title={5: "Mine"}, release_date={5: "2020-01-01"})
    table.append({"title": "More", "artist": "Ada Beispiel"})
    assert label.deposit(as_csv(table)).notes.count("no longer administer") == 2
    assert (null.title, counts(pool)[1:3]) == ("NULL", [2, 5])
    assert label.own("creation")["More"].artist.is_foreign


@pytest.mark.parametrize("format", ["csv", "xlsx"])
def test_an_export_imports_again_unchanged(pool, label, format):
    label.deposit(package())
    label.artist = label.add("artist", name="@home")
    titles = ["=1+1", "'=1", "a;=b", "+49", "#N/A", "007", "1.5", "'Tis", "Intro", "Intro"]
    songs = [label.song(title, rights=[label.right("0.5")]) for title in titles]
    label.album(*songs[1:], title="-")
    label.album({"creation": songs[1], "license": "CC0-1.0"}, title="Hafenlicht")
    data, before, text = label.export(format), counts(pool), label.export()
    for external_id in ("ours", "another"):
        assert label.deposit(data, external_id=external_id).notes == ""
        assert (counts(pool), label.export()) == (before, text)
    other = Label(pool, "other")
    other.deposit(data)
    for name in FILES:
        text = text.replace(name.encode(), b"")
    assert other.export() == text
    if format == "xlsx":
        sheet = openpyxl.load_workbook(io.BytesIO(data)).active
        assert {cell.data_type for row in sheet for cell in row if cell.value} == {"s"}
    else:
        assert b",=" not in data and b",@" not in data and b";=" not in data


def test_an_export_tells_namesakes_and_their_files_apart(pool, label):
    label.artist = label.add("artist", name="Ada")
    for share in ("10", "20"):
        label.song("Intro", rights=[label.right(share)])
    table = b"file,title,artist,contributor\nCD2/1.flac,Two,Ada,\n1.flac,One,Ada,\n"
    sounds = {name: b"fLaC\0\0\0\x22" + name.encode() for name in ("1.flac", "CD2/1.flac")}
    first = label.deposit(zipped(sounds | {"table.csv": table, "old.wma": b"x"}))
    assert first.notes.startswith("old.wma: ")
    before = counts(pool), label.export(), label.own("creation")["Two"].contents
    assert label.deposit(before[1]).notes == ""
    assert (counts(pool), label.export(), label.own("creation")["Two"].contents) == before


def test_without_a_table_the_tags_serve(pool, label, tmp_path):
    def tagged(name, **tags):
        options = " ".join(f"-metadata {tag}={value}" for tag, value in tags.items())
        return {name: recording(tmp_path / name, len(name), 1, options).read_bytes()}

    album = {"artist": "Möwen", "album": "Licht", "date": "2026-03-14"}
    files = tagged("a.flac", title="Two", track="2/2", isrc="DE-ZZ9-26-00001", **album)
    files |= tagged("bb.mp3", title="One", track="1", composer="Ada", **album)
    bare = label.deposit(zipped(files | tagged("ccc.ogg", title="Who")), state="rejected")
    assert bare.errors.startswith("ccc.ogg, column “artist”: The file lacks this tag.")
    label.deposit(
        zipped(files | {"cover.jpg": b"a picture", "notes.txt": b'"Enjoy", "all" of you.'})
    )
    assert label.export().decode().splitlines()[1:] == [
        "bb.mp3,One,Möwen,Licht,1,2026-03-14,,,,,Ada,,composition,",
        "a.flac,Two,Möwen,Licht,2,2026-03-14,,DEZZ92600001,,,,,,",
    ]
    files |= tagged("bb.mp3", title="One", track="1", composer="Bo", **album)
    label.deposit(zipped(files))
    assert shares(label.own("creation")["One"]) == [("Bo", "composition", None)]


def test_a_release_with_a_guest_stays_its_artists(label):
    lines = ["title,artist,release,album artist", "A,Ada,Sky,Ada", "B,Ada feat. Bo,Sky,Ada"]
    label.deposit("\n".join(lines).encode())
    other = Label(label.pool, "other")
    other.deposit(label.export())
    label.deposit("\n".join(line.rpartition(",")[0] for line in lines).encode())
    assert [x.own("release")["Sky"].artist.name for x in (label, other)] == ["Ada", "Ada"]


def test_a_column_of_lyricists_changes_only_the_lyrics(label):
    label.deposit(b"title,artist,contributor,role,share\nRain,X,Ada,CA,60")
    label.deposit(b"title,artist,lyricist\nRain,X,Bo")
    rain = label.own("creation")["Rain"]
    assert shares(rain) == [("Ada", "composition", 60), ("Bo", "lyrics", None)]
    label.deposit(b"title,artist,lyricist\nRain,X,")
    assert shares(rain) == [("Ada", "composition", 60)]


@pytest.mark.parametrize("blank", ["\u200b", "\u2060 \u200e"])
def test_a_name_that_shows_nothing_is_refused_and_a_stored_one_is_exported(pool, label, blank):
    with refused("required:name"):
        label.add("artist", name=blank)
    label.deposit(b"title,artist,release,contributor\nRain,Ada,Sky,Bo")
    for kind, column in (("artist", "name"), ("release", "title"), ("creation", "title")):
        table = pool.get(f"repertoire.{kind}").__table__()
        Transaction().connection.cursor().execute(*table.update([getattr(table, column)], [blank]))
    forget_cached()
    before, text = counts(pool), label.export()
    assert label.deposit(text, external_id="export").notes == ""
    assert (counts(pool), label.export()) == (before, text)


def test_many_errors_of_one_kind_are_counted(label):
    lines = ["title,artist,isrc", *(f"Song {n},Ada,bad {n}" for n in range(500)), "Last,,"]
    found = label.dry_run("\n".join(lines).encode())["errors"]
    assert len(found) == 22
    assert found[20].endswith("479. The last is catalogue.csv, row 501, column “isrc”.")
    assert found[21].startswith("catalogue.csv, row 502, column “artist”")


def overdue(deposit):
    deposit.write([deposit], {"retry_at": dt.datetime(2000, 1, 1)})
    deposit.look_after()


@pytest.mark.parametrize("fault", ["ReleaseLoader.load", "durable.write", "Deposit.hand_over"])
def test_a_step_that_fails_is_repeated_without_harm(pool, label, monkeypatch, fault):
    def fail(*arguments):
        raise OSError("No space left on device")

    deposit = label.send(package())
    owner, name = fault.split(".")
    with monkeypatch.context() as patch:
        patch.setattr(getattr(loading, owner), name, fail)
        for _ in range(5):
            deposit.advance()
    assert deposit.describe(label.user)["waiting"]
    overdue(deposit)
    deposit.advance()
    assert (work_off(deposit).state, counts(pool)) == ("done", [4, 2, 4, 6, 4, 0, 2, 3])
    assert [len(content.jobs) for content in deposit.contents] == [1, 1, 1]


def test_a_deposit_fails_in_the_end_and_the_next_one_goes_on(pool, label):
    first, second = label.send(CLEAN), label.send(CLEAN)
    for deposit in (first, first, second):
        deposit.advance()
    for _ in range(10):
        assert (first.state, second.state) == ("loading", "deposited")
        overdue(first)
    assert (first.state, first.revision, counts(pool)) == ("failed", None, [0] * 8)
    assert (work_off(second).state, second.parent) == ("done", None)


def test_another_host_passes_the_task_on(pool, label):
    deposit, Queue = label.send(CLEAN), pool.get("ir.queue")
    deposit.write([deposit], {"hostname": "elsewhere"})
    for _ in range(25):
        for task in Queue.search([("finished_at", "=", None)]):
            task.run()
    assert (deposit.state, Queue.search([], count=True)) == ("deposited", 21)


def test_an_idle_deposit_expires(label):
    idle, active = label.begin(CLEAN), label.begin(CLEAN)
    long_ago = dt.datetime.now().replace(microsecond=0) - dt.timedelta(days=8)
    idle.write([idle, active], {"reception_date": long_ago})
    idle.requests[0].write(list(idle.requests), {"date": long_ago})
    idle.look_after()
    assert (idle.state, active.state) == ("expired", "partial")
    with refused("not_partial", "expired"):
        idle.complete()


def test_erasing_a_client_leaves_only_hashes(pool, label, monkeypatch):
    monkeypatch.setattr(removal, "AfterCommit", lambda action: action())
    deposit = label.send(package(), external_id="Ada's songs")
    Erase = pool.get("party.erase", type="wizard")
    erase = Erase(Erase.create()[0])
    with refused("under_way"):
        erase.erase_web_user(label.user)
    revision = work_off(deposit).revision
    erase.erase_web_user(label.user)
    assert (deposit.revision, deposit.folder.exists()) == (revision, False)
    assert ([x.data for x in deposit.origin.metadata], deposit.origin.deposited()) == ([None], {})
    assert "Ada" not in deposit.origin.url + deposit.external_id + deposit.visit.manifest


def test_only_the_specified_transitions_happen(label):
    allowed = "partial expired|partial deposited|deposited rejected|deposited verified"
    allowed += "|verified loading|loading done|loading failed"
    deposit = label.begin()

    @given(st.sampled_from(STATES), st.sampled_from(STATES))
    @settings(max_examples=64)
    def move(old, new):
        deposit.write([deposit], {"state": old})
        if f"{old} {new}" in allowed.split("|"):
            deposit.move_to(new)
            assert deposit.state == new
        else:
            with refused("not_partial"):
                deposit.move_to(new)

    move()


def test_an_earlier_files_path_beats_a_new_file_that_ends_alike(label, tmp_path):
    a, b = (recording(tmp_path / f"{seed}.wav", seed, 1).read_bytes() for seed in (1, 2))
    table = b"artist,title,file\nAda,Rain,01.wav\n"
    label.deposit(zipped({"table.csv": table, "01.wav": a + b"a"}))
    label.deposit(zipped({"table.csv": table + b"Ada,Sun,B/01.wav\n", "B/01.wav": b}))
    sizes = {
        title: [x.size for x in song.contents] for title, song in label.own("creation").items()
    }
    assert sizes == {"Rain": [len(a) + 1], "Sun": [len(b)]}


def test_namesakes_keep_their_own_shares_without_that_column(label):
    credits = [("00987654365", 70), ("00123456790", 30)]
    same = {"artist": "Ada", "title": "Rain", "contributor": "Peter Müller"}
    label.deposit(as_csv([same | {"ipi": ipi, "share": share} for ipi, share in credits]))
    label.deposit(as_csv([same | {"ipi": ipi} for ipi, _ in credits]))
    rights = label.own("creation")["Rain"].rights
    assert sorted(right.share for right in rights) == [30, 70]


def test_the_bytes_of_an_unknown_content_are_taken_in_anew(label, tmp_path):
    sound = recording(tmp_path / "a.wav", 1, 1).read_bytes()
    package = zipped({"table.csv": b"artist,title,file\nAda,Rain,a.wav\n", "a.wav": sound})
    label.deposit(package)
    (lost,) = label.own("creation")["Rain"].contents
    lost.write([lost], {"processing_state": "unknown"})
    label.deposit(package)
    contents = label.own("creation")["Rain"].contents
    assert "uploaded" in [content.processing_state for content in contents]
