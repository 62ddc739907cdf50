"""Tryton's own checks of a module's views, fields, buttons and access rules."""

from trytond.tests import test_tryton

from tests.support.database import build_cache


class Cached:
    @classmethod
    def setUpClass(cls):
        build_cache(cls.module)
        super().setUpClass()


class TestArchiving(Cached, test_tryton.ModuleTestCase):
    module = "archiving"


class TestCollectingSociety(Cached, test_tryton.ModuleTestCase):
    module = "collecting_society"
