"""Tryton's own checks of a module's views, fields, buttons and access rules."""

from contextlib import contextmanager
from functools import cache

import pytest
from trytond import pool
from trytond.tests import test_tryton

from tests.support.database import build_cache

pytestmark = pytest.mark.sqlite_only


@pytest.fixture(autouse=True, scope="module")
def resolve_once():
    """Each check would import every registered class again, once for each model."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pool, "resolve", cache(pool.resolve))
        yield


class Cached:
    @classmethod
    def setUpClass(cls):
        build_cache(cls.module)
        super().setUpClass()

    @contextmanager
    def subTest(self, *arguments, **names):
        """Reporting each of Tryton's 30,000 subtests would take pytest minutes."""
        try:
            yield
        except Exception as error:
            error.add_note(f"In {arguments or ''} {names}")
            raise


class TestArchiving(Cached, test_tryton.ModuleTestCase):
    module = "archiving"


class TestCollectingSociety(Cached, test_tryton.ModuleTestCase):
    module = "collecting_society"
