import json

import pytest


def findings(site, *options):
    result = site.run("check", "--json", *options, check=False)
    found = json.loads(result.stdout)
    assert result.returncode == any(not finding["repaired"] for finding in found)
    return found


@pytest.mark.sqlite_only
def test_an_unmounted_storehouse_is_a_finding(site):
    assert findings(site) == []
    (site.home / "storehouses/HH1/STOREHOUSE").unlink()
    assert [(each["kind"], each["storehouse"]) for each in findings(site)] == [
        ("unavailable", "HH1")
    ]
