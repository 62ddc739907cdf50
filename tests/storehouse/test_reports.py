"""Reports that wait in a station's home."""

import json

from society.errors import Refused
from society.storehouse.reports import file_report
from society_storage.paths import Home
from tests.support.site import society

REPORT = {"uuid": "1", "harddisk": "UCR-HH1-9", "name": "UCR-HH1-9", "state": "error_lvm"}
REPORT |= {"timestamp": "2020-03-01T08:00:00", "details": "lvm: changed", "reference": None}


def test_a_refused_report_is_set_aside_and_told(shared_site):
    folder = shared_site.home / "reports"
    file_report(Home(shared_site.home), REPORT, None)
    (folder / "cut.json").write_text(json.dumps(REPORT)[:20])

    def send(*options):
        return society("disk", "report", "--home", shared_site.home, *options, check=False)

    first = send()
    assert first.returncode == 1 and "does not name one harddisk" in first.stdout
    assert len(list(folder.glob("refused/*.json"))) == 2
    told = shared_site.admin.find("res.notification", [], "label")
    assert {each["label"] for each in told} == {
        f"A test of {name} could not be recorded" for name in ("UCR-HH1-9", "cut.json")
    }
    assert send().returncode == 0
    assert "UCR-HH1-9: error_lvm" in send("--again").stdout


def test_a_report_waits_while_the_login_is_at_fault(tmp_path):
    class WithoutAccess:
        home = Home(tmp_path)

        def ask(self, *_):
            raise Refused("You are not allowed to access this.")

    assert "refusal" not in file_report(Home(tmp_path), REPORT, WithoutAccess())
    assert len(list(tmp_path.glob("reports/*.json"))) == 1
