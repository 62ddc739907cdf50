"""Tryton's own checks of the module's views, fields, buttons and access rules."""

import pytest
from trytond.tests import test_tryton

from tests.support.database import start_afresh
from tests.test_modules import Cached, resolve_once  # noqa: F401

pytestmark = [pytest.mark.sqlite_only, pytest.mark.system]


class TestExchange(Cached, test_tryton.ModuleTestCase):
    module = "exchange"

    @classmethod
    def setUpClass(cls):
        """The database of royalties has this module too."""
        start_afresh("royalties")

    @classmethod
    def tearDownClass(cls):
        """It is left for the next file."""
