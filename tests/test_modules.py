"""Tryton's own checks of a module's views, fields, buttons and access rules."""

import pytest
from trytond.tests import test_tryton

from tests.support.database import build_cache

pytestmark = pytest.mark.sqlite_only


class Cached:
    @classmethod
    def setUpClass(cls):
        build_cache(cls.module)
        super().setUpClass()


class TestArchiving(Cached, test_tryton.ModuleTestCase):
    module = "archiving"


class TestCollectingSociety(Cached, test_tryton.ModuleTestCase):
    module = "collecting_society"
