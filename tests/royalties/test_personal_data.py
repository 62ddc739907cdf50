"""Nothing that the module holds on a person is left out of their export by oversight."""

import pytest

from tests.portal.people import fields_of, unexported

pytestmark = pytest.mark.sqlite_only
MODULE = "royalties"
EXEMPT = {("royalties.licensee", "party"): "The business, which its web users get as a licensee."}


def test_every_reference_to_a_person_is_exported_or_exempt(pool):
    left = unexported(pool, pool.get("portal.account").sections()) & fields_of(pool, [MODULE])
    assert left == set(EXEMPT), "Add a section in modules/royalties/portal"
