"""Tryton's own checks of a module's views, fields, buttons and access rules."""

from contextlib import contextmanager

import pytest
from trytond.tests import test_tryton

from tests.support.database import build_cache

pytestmark = pytest.mark.sqlite_only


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
