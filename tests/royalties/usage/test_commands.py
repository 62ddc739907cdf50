"""`society usage`, and what a kill, a second worker, a check and a backup do to a report."""

import csv
import json
import os
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest

from tests.support.postgres import Cluster
from tests.support.site import Site, environment, society

MODULE = "royalties"
FOLDERS = filter(None, os.environ.get("SOCIETY_TEST_REPORTS", "").split(":"))
SAMPLES = sorted(path for folder in FOLDERS for path in Path(folder).iterdir())
ROWS = csv.DictReader(Path(__file__).with_name("samples.csv").read_text("utf-8").splitlines())
TOTALS = {row["file"]: row for row in ROWS}
# A worker. Its first argument says what it does, or where it is killed.
WORKER = """
import os, signal, sys
from datetime import date
from pathlib import Path
from society.admin.database import in_transaction
from society_storage.paths import Home

step, home = sys.argv[1], Home(Path(sys.argv[2]))

def work(pool):
    from trytond.modules.royalties.usage.intake import storing
    Report = pool.get("royalties.usage.report")
    if step == "receive":
        (country,) = pool.get("country.country").search([("code", "=", "DE")])
        licensee = pool.get("royalties.licensee").named("Club")
        values = {"licensee": licensee.id, "country": country.id}
        values |= dict.fromkeys(("start_date", "end_date"), date(2012, 3, 1))
        text = "Title,Artist\\n" + "".join(f"Song {n % 7},Nobody\\n" for n in range(25_000))
        return print(Report.receive(values, [("log.csv", text.encode())]).code)
    original = storing._columns
    blocks = []

    def columns(*arguments):
        if blocks:
            os.kill(os.getpid(), signal.SIGKILL)
        blocks.append(1)
        return original(*arguments)

    if step == "storing":
        storing._columns = columns
    Report.process(Report.search([]))
    if step == "committing":
        os.kill(os.getpid(), signal.SIGKILL)

in_transaction(home, work)
"""


def read(*files):
    done = society("usage", "read", "--json", *files, check=False)
    answer = json.loads(done.stdout)
    assert done.returncode == bool(answer["errors"])
    return answer


def test_read_prints_lines_or_errors(tmp_path):
    (file := tmp_path / "log").write_text("Title,Artist,Plays,Length,Amount\nA,B,2,1:00.25,1.50\n")
    (line,) = read(file)["lines"]
    names = "title", "artist", "isrc", "iswc", "count", "seconds", "amount"
    assert [line[name] for name in names] == ["A", "B", None, None, 2, 120.5, "1.5"]
    assert society("usage", "read", file).stdout == "A\tB\t\t\t2\t120.5\t1.5\t\n"
    file.write_text("Title,Plays\nA,\x1b[2J\n")
    done = society("usage", "read", file, check=False)
    assert done.returncode == 1
    assert done.stderr.startswith('Error: log, row 2, column Plays: "\\x1b[2J" is no count.')


if SAMPLES:

    @pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.name[-60:])
    def test_a_real_report_gives_its_totals(path):
        answer, stated = read(path), TOTALS[path.name]
        lines = answer["lines"]
        found = {
            "errors": len(answer["errors"]),
            "lines": len(lines),
            "distinct": len({(line["title"], line["artist"]) for line in lines}),
            **{
                name: sum(Decimal(str(line[name] or 0)) for line in lines)
                for name in ("count", "seconds", "amount")
            },
        }
        given = {name: Decimal(stated[name]) for name in found if stated[name]}
        assert {name: found[name] for name in given} == given
        assert answer["format"] == stated["format"]
        assert stated["title"] in [line["title"] for line in lines]


@pytest.mark.system
def test_kills_and_two_workers_lose_and_double_nothing(site, tmp_path):
    def start(step):
        command = [sys.executable, "-c", WORKER, step, site.home]
        return subprocess.Popen(command, env=environment(), stdout=subprocess.PIPE, text=True)

    def lines(of):
        return json.loads(of.run("usage lines", "--json", code).stdout)

    code = start("receive").communicate()[0].strip()
    for step in ("storing", "committing"):
        assert start(step).wait() == -9
    assert [worker.wait() for worker in (start("process"), start("process"))] == [0, 0]
    found = lines(site)
    assert [line["title"] for line in found] == [f"Song {n % 7}" for n in range(25_000)]
    assert found[0] == {
        "title": "Song 0",
        "artist": "Nobody",
        "state": "unidentified",
        "creation": None,
    }

    site.run("backup", tmp_path / "backup")
    (original,) = site.home.glob("**/usage/*/*")
    (kept,) = (tmp_path / "backup").glob("**/usage/*/*")
    assert kept.read_bytes() == original.read_bytes()
    with Site(tmp_path / "restored", is_empty=True) as restored:
        restored.cluster = site.cluster and Cluster().start()
        uri = restored.cluster.uri if restored.cluster else ""
        restored.run("restore", tmp_path / "backup", "--port", restored.port, SOCIETY_DATABASE=uri)
        assert lines(restored) == found

    original.write_bytes(original.read_bytes().replace(b"Song 1", b"Song 2"))
    findings = json.loads(site.run("check", "--json", check=False).stdout)
    assert [x["kind"] for x in findings if code in x["message"]] == ["original_changed"]
