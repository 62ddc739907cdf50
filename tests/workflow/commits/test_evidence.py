"""The PDF of a revision can be checked against the revision's id."""

import hashlib
from unittest.mock import Mock

import pytest

from tests.support import pdf
from tests.support.catalogue import Musician
from tests.support.manual import run, shown


@pytest.fixture
def evidence(pool):
    ada = Musician(pool, "Ada")
    song = ada.song("<b>Дождь</b> 雨", lyrics="one\n\nCreation C0000000099\n" + "long " * 2000)
    revision_id = ada.commit(song)["revision"]
    revision = ada.record(song).revision
    assert list(revision.sections()) == [song]
    _, data, *_ = pool.get("repertoire.revision", type="report").execute([revision.id], {})
    return revision_id, bytes(data)


def assert_chained(revision_id, hashes, header):
    assert hashes["revision.txt"] == revision_id
    for part in ("public", "private"):
        assert f"{part}-text: {hashes[f'{part}.txt']}" in header


def test_the_pdf_shows_the_id_and_holds_the_texts_that_give_it(evidence):
    revision_id, data = evidence
    texts = pdf.attachments(data)
    hashes = {name: hashlib.sha256(text).hexdigest() for name, text in texts.items()}
    assert_chained(revision_id, hashes, texts["revision.txt"].decode())
    printed = "".join(map(pdf.text_of, pdf.pages(data)))
    assert revision_id in printed and "<b>Дождь</b> <U+96E8>" in printed


def test_an_edit_does_not_load_the_texts_of_the_revision_before_it(pool, monkeypatch):
    ada, Revision = Musician(pool, "Ada"), pool.get("repertoire.revision")
    ada.commit(song := ada.song("Rain"))
    (before,) = Revision.search([("code", "=", song)])
    monkeypatch.setattr(Revision, "read", read := Mock(wraps=Revision.read))
    ada.edit(song, other_titles=["Regen"])
    calls = (call.args for call in read.call_args_list)
    asked = {name for ids, names in calls if before.id in ids for name in names}
    assert "hash" in asked and not asked & {"public_text", "private_text"}


@pytest.mark.system
def test_the_manuals_commands_check_it(evidence, tmp_path):
    revision_id, data = evidence
    (tmp_path / "revision.pdf").write_bytes(data)
    said = run(shown("pdfdetach|sha256sum"), tmp_path)
    hashes = {line[66:]: line[:64] for line in said.splitlines()}
    assert_chained(revision_id, hashes, (tmp_path / "revision.txt").read_text())
