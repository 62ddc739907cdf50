"""Public files from other programs, where SOCIETY_TEST_FILES names their folders."""

import csv
import json
import os
from pathlib import Path

import pytest

from tests.exchange.files import ISWC, cwr, published
from tests.exchange.partners import Sender
from tests.support.site import society

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]
MODULE = "royalties"
FOLDERS = filter(None, os.environ.get("SOCIETY_TEST_FILES", "").split(":"))
FILES = {path.name: path.read_bytes() for folder in FOLDERS for path in Path(folder).iterdir()}
FILES["own.V21"] = cwr(published(iswc=ISWC))
ROWS = csv.DictReader(Path(__file__).with_name("samples.csv").read_text().splitlines())
EXPECTED = {row["file"]: row for row in ROWS}


@pytest.mark.parametrize("name", [name for name in FILES if EXPECTED[name]["works"]])
def test_the_command_reads_it(name, tmp_path):
    (tmp_path / name).write_bytes(FILES[name])
    found = json.loads(society("cwr", "read", "--json", tmp_path / name, check=False).stdout)
    counts = {key: len(found[key]) for key in ("works", "acknowledgements")}
    counts["iswcs"] = sum(bool(work["iswc"]) for work in found["works"])
    counts["rejected"] = sum(work["rejected"] for work in found["works"])
    assert counts == {key: int(EXPECTED[name][key]) for key in counts}
    assert bool(found["errors"]) == bool(counts["rejected"])


@pytest.mark.parametrize("name", FILES)
def test_it_is_deposited(pool, name):
    sender, expected = Sender(pool), EXPECTED[name]
    file = sender.send_file(FILES[name], name, expected["state"]).exchanged[-1]
    assert (file.data, file.version) == (FILES[name], expected["version"])
    assert " ".join(f"{x} {n}" for x, n in file.counts().items()) == expected["statuses"]
    for model in ("creation", "release"):
        assert pool.get(f"repertoire.{model}").search([], count=True) == int(expected[f"{model}s"])
