"""Tryton's own checks of the module's views, fields, buttons and access rules."""

import pytest
from trytond.tests import test_tryton

from tests.test_modules import Cached, resolve_once  # noqa: F401

pytestmark = pytest.mark.sqlite_only


class TestRoyalties(Cached, test_tryton.ModuleTestCase):
    module = "royalties"
