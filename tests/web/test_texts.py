"""Each text of the site has its German, and each code of the back office its words."""

import os
import re

import pytest
from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from society_web.words import WORDS
from tests.support.cache import PROJECT

MODULE = "royalties"
GERMAN = PROJECT / "web/locale/de.po"
SELECTIONS = {
    "held": ["royalties.allocation reason"],
    "case": ["repertoire.dispute case"],
    "commit": ["repertoire.creation commit_state"],
    "derivation": ["repertoire.creation.derivation kind"],
    "release_kind": ["repertoire.release kind"],
    "field": ["repertoire.change_request field"],
    "period": ["royalties.license period"],
    "state": [
        *(f"repertoire.{x} state" for x in ("dispute", "mandate", "consent", "deposit")),
        *(f"royalties.{x} state" for x in ("application", "charge", "usage.report", "gig")),
        *("repertoire.change_request state", "royalties.usage.claim state"),
        "repertoire.dispute outcome",
    ],
}


def texts():
    kinds = [("**.py", "python"), ("**.html", "jinja2")]
    found = extract_from_dir(PROJECT / "web", kinds, {"**.html": {"silent": "false"}})
    return {text if isinstance(text, str) else text[:2] for _, _, text, *_ in found}


def update(wanted):
    with GERMAN.open("rb") as file:
        known = {message.id: message.string for message in read_po(file)}
    catalog = Catalog("de", header_comment="#", fuzzy=False, project="society_web", version="")
    for text in wanted:
        catalog.add(text, known.get(text))
    with GERMAN.open("wb") as file:
        file.write(b'msgid ""\nmsgstr ""\n"Language: de\\n"\n')
        file.write(b'"Content-Type: text/plain; charset=utf-8\\n"\n')
        file.write(b'"Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n\n')
        write_po(file, catalog, width=100, omit_header=True, sort_output=True)


def test_every_text_is_in_german_with_the_same_blanks():
    wanted = texts()
    if os.environ.get("SOCIETY_UPDATE_TRANSLATIONS"):
        update(wanted)
    with GERMAN.open("rb") as file:
        german = {message.id: message.string for message in read_po(file) if message.id}
    assert german.keys() == wanted, "Run tools/update-translations."
    assert [text for text, said in german.items() if not (said and all(said))] == []
    for pair in german.items():
        english, translated = (sorted(re.findall(r"%\S{0,2}\w*", str(each))) for each in pair)
        assert english == translated


@pytest.mark.sqlite_only
@pytest.mark.parametrize("group", SELECTIONS)
def test_no_code_is_shown_raw(pool, group):
    for model, field in map(str.split, SELECTIONS[group]):
        codes = {code for code, _ in pool.get(model)._fields[field].selection if code}
        assert codes and codes - WORDS[group].keys() == set(), model
