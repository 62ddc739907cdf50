"""Each option is declared, documented and checked."""

import re

import pytest
from trytond import config
from trytond.modules.collecting_society.common import options

from tests.support.cache import PROJECT

MANUAL = (PROJECT / "docs/configuration.rst").read_text()
# Such as config.getint("society", "required_copies") and settings["society"]["home"].
READING = re.compile(r'(?:\.get\w*\(\s*|\[(?="\w+"\]))"(\w+)"(?:,\s*|\]\[)"(\w+)"')
DECLARED = {*options.declared(), *options.declared("royalties"), *options.declared("exchange")}
SECTIONS = ("society", "database", "web", "email", "session", "queue", "request")


def options_read():
    paths = [path for name in ("modules", "scripts") for path in (PROJECT / name).rglob("*.py")]
    found = {pair for path in paths for pair in READING.findall(path.read_text())}
    return {(section, option) for section, option in found if section in SECTIONS}


def test_the_manual_has_the_declared_options_and_no_other():
    ours = MANUAL.partition("Tryton's own options")[0]
    assert set(re.findall(r"^``(\w+)``", ours, re.MULTILINE)) == DECLARED


def test_each_option_that_the_code_reads_is_known():
    read = options_read() | set(options.TRYTON_NUMBERS)
    assert {("society", "required_copies"), ("email", "from")} <= read
    for section, option in read:
        if section == "society":
            assert option in DECLARED, "Declare it in a settings.py."
        else:
            assert f"``[{section}] {option}``" in MANUAL


@pytest.fixture
def mistakes_with():
    def mistakes(section, option, value):
        former = config.get(section, option)
        config.set(section, option, value)
        try:
            return " ".join(options.mistakes())
        finally:
            config._config.remove_option(section, option)
            config._cache_clear()
            if former is not None:
                config.set(section, option, former)

    return mistakes


@pytest.mark.parametrize(
    ("section", "option", "wrong", "right"),
    [
        ("society", "max_file_size", "16 GiB", "17179869184"),
        ("society", "max_chunk_size", "0", "1"),
        ("society", "max_page_size", "10", "50"),
        ("society", "job_lease", "120 # seconds", "120"),
        ("society", "requests_per_day", "-1", "0"),
        ("society", "required_copies", "", "3"),
        ("society", "label_capacity", "9" * 20, "900_000_000_000"),
        ("society", "formats", "wav flack", "WAV, .flac"),
        ("society", "formats", "", "pdf"),
        ("society", "home", "relative", "/"),
        ("society", "hostname", "", "storage001"),
        ("society", "orchestration", "somewhere", "ops@central.example.org:/srv/targets"),
        ("web", "num_proxies", "one", "1"),
        ("queue", "worker", "maybe", "yes"),
        ("email", "uri", "mail.example.org", "smtp+tls://mail.example.org:587"),
    ],
)
def test_a_wrong_value_is_named(mistakes_with, section, option, wrong, right):
    assert mistakes_with(section, option, wrong).startswith(f"[{section}] {option} must")
    assert mistakes_with(section, option, right) == ""


def test_a_misspelt_option_is_named(mistakes_with):
    assert "no option hostnmae. Did you mean hostname?" in mistakes_with("society", "hostnmae", "a")
    assert "sample" not in mistakes_with("society", "secret", "sample")


@pytest.mark.sqlite_only
def test_serve_does_not_start_with_one(site):
    site.configure(max_lenght=5)
    result = site.run("serve", check=False)
    (line,) = result.stderr.splitlines()
    assert (result.returncode, "Did you mean max_length?" in line) == (1, True)
