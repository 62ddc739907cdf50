"""Runs the stories in scenarios/, which pytest would skip if they came through `load_tests`."""

import doctest
import io
from pathlib import Path

import pytest
from trytond.tests.test_tryton import STRIP_DECIMAL, doctest_checker, drop_db

from tests.support.database import build_cache

SCENARIOS = sorted(Path(__file__).with_name("scenarios").glob("*.rst"))
FLAGS = doctest.ELLIPSIS | doctest.REPORT_ONLY_FIRST_FAILURE | STRIP_DECIMAL


@pytest.mark.database
@pytest.mark.parametrize("path", SCENARIOS, ids=lambda path: path.stem)
def test_scenario(path):
    text = path.read_text(encoding="utf-8")
    build_cache("collecting_society")
    story = doctest.DocTestParser().get_doctest(text, {}, path.name, str(path), 0)
    report = io.StringIO()
    runner = doctest.DocTestRunner(doctest_checker, False, FLAGS | doctest.IGNORE_EXCEPTION_DETAIL)
    try:
        result = runner.run(story, out=report.write)
    finally:
        drop_db()
    assert result.attempted
    assert not result.failed, report.getvalue()
