import doctest
import subprocess
import sys

from tests.support.audio import recording
from tests.support.cache import PROJECT
from tests.support.site import PASSWORDS, environment


def test_the_examples_run(shared_site, tmp_path):
    names = {
        "URL": shared_site.url,
        "PORTAL_PASSWORD": PASSWORDS["SOCIETY_PORTAL_PASSWORD"],
        "PASSWORD": PASSWORDS["SOCIETY_PASSWORD"],
        "RECORDING": recording(tmp_path / "song.wav", 1, 10),
    }
    result = doctest.testfile(
        str(PROJECT / "docs/portal.rst"), False, globs=names, encoding="utf-8"
    )
    assert (result.failed, result.attempted > 10) == (0, True)
    command = [sys.executable, "-S", PROJECT / "examples/portal_client.py", shared_site.url, "cafe"]
    assert "Café, später" in subprocess.check_output(command, env=environment(), text=True)
