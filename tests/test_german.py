"""Each text that the modules show has its German in locale/de.po."""

import os
import re
from tempfile import NamedTemporaryFile

import polib
import pytest
from trytond.i18n import gettext
from trytond.transaction import Transaction

from society.admin.first_records import translate_countries
from tests.archiving.records import finalize, make_label, make_storehouse, register_pair, report
from tests.support.cache import PROJECT
from tests.support.catalogue import Musician, add_countries
from tests.support.dumps import Desk

pytestmark = pytest.mark.sqlite_only
MODULE = "royalties"
MODULES = ("archiving", "collecting_society", "royalties", "exchange")
PLACEHOLDER = re.compile(r"%\(\w+\)\w|%%")


def path_of(module):
    return PROJECT / "modules" / module / "locale" / "de.po"


def present_texts(pool):
    """Return each module's catalogue, as Tryton would export it."""
    SetTranslations = pool.get("ir.translation.set", type="wizard")
    session, _, _ = SetTranslations.create()
    views = pool.get("ir.ui.view").search([("module", "in", MODULES)])
    with Transaction().set_context(active_model="ir.ui.view", active_ids=list(map(int, views))):
        SetTranslations(session).set_view()
    export = pool.get("ir.translation").translation_export
    return {module: polib.pofile(export("en", module).decode()) for module in MODULES}


def update(catalogues):
    """A new sentence gets the German of an equal one. A word or two may mean something else."""
    stored = [entry for x in MODULES if path_of(x).exists() for entry in polib.pofile(path_of(x))]
    exact = {(entry.msgctxt, entry.msgid): entry.msgstr for entry in stored}
    alike = {
        entry.msgid: entry.msgstr for entry in stored if entry.msgstr and entry.msgid.count(" ") > 1
    }
    for module, catalogue in catalogues.items():
        for entry in catalogue:
            entry.msgstr = exact.get((entry.msgctxt, entry.msgid)) or alike.get(entry.msgid, "")
        path_of(module).parent.mkdir(exist_ok=True)
        catalogue.save(path_of(module))


def load(pool, module, *contexts):
    """Import only the texts whose context has one of these in it, and return the language."""
    entries = polib.POFile()
    entries.extend(
        entry
        for entry in polib.pofile(path_of(module))
        if any(context in entry.msgctxt for context in contexts)
    )
    (german,) = pool.get("ir.lang").search([("code", "=", "de")])
    german.write([german], {"translatable": True})
    with NamedTemporaryFile(suffix=".po") as file:
        entries.save(file.name)
        pool.get("ir.translation").translation_import("de", module, [file.name])
    return german


def test_no_translation_is_missing(pool):
    catalogues = present_texts(pool)
    if os.environ.get("SOCIETY_UPDATE_TRANSLATIONS"):
        update(catalogues)
    for module, catalogue in catalogues.items():
        german = polib.pofile(path_of(module)).translated_entries()
        stored, wanted = ({(x.msgctxt, x.msgid) for x in each} for each in (german, catalogue))
        assert not wanted ^ stored, f"Run tools/update-translations, and fill in {path_of(module)}"


@pytest.mark.parametrize("module", MODULES)
def test_a_translation_keeps_its_placeholders_and_lines(module):
    for entry in polib.pofile(path_of(module)):
        english, german = (
            (set(PLACEHOLDER.findall(text)), "\n" in text) for text in (entry.msgid, entry.msgstr)
        )
        assert english == german, entry


def test_tryton_reads_the_file(pool):
    pool.get("ir.translation").translation_import("de", "archiving", [str(path_of("archiving"))])
    with Transaction().set_context(language="de"):
        assert pool.get("archiving.content").fields_get(["size"])["size"]["string"] == "Größe"
        assert "UUID" in (message := gettext("archiving.msg_content_uuid_unique"))
    assert message != gettext("archiving.msg_content_uuid_unique")


def test_options_that_a_method_returns_are_translated_too(pool):
    """Tryton's export, and so the test of missing translations, does not see these."""
    load(pool, MODULES[1], ":msg_right_")
    load(pool, MODULES[2], "model:ir.message,")
    computed = [
        (model, field.selection)
        for name, model in pool.iterobject()
        if name.startswith(("archiving.", "repertoire.", "royalties.", "exchange."))
        for field in model._fields.values()
        if field._type == "selection" and isinstance(field.selection, str)
    ]
    assert computed
    for model, method in computed:
        options = getattr(model(**model.default_get(list(model._fields), False)), method)
        with Transaction().set_context(language="de"):
            german = options()
        assert german != options(), method


def test_staff_read_a_disks_state_and_layers_in_german(pool):
    german = load(pool, "archiving", "msg_test_failed", "msg_lacks_", "selection:")
    storehouse = make_storehouse(pool)
    storehouse.admin.write([storehouse.admin], {"language": german.id})
    disk, _ = register_pair(pool, labels=[make_label(pool)])
    with Transaction().set_context(language="de"):
        assert "Prüfsumme (Dateisystem)" in disk.filesystems[0].missing()[0]
    finalize(pool, disk)
    report(pool, disk, "error_filesystem")
    (told,) = pool.get("res.notification").search([])
    assert told.label.endswith("hat den Test nicht bestanden: Fehler: Dateisystem")


def test_a_musician_reads_of_change_requests_in_german(pool):
    german = load(pool, MODULES[1], "msg_notice_change_request", "repertoire.creation,title")
    ada, desk = Musician(pool, "Ada"), Desk(pool)
    (party,) = pool.get("party.party").create([{"name": "Ada", "lang": german.id}])
    ada.user.write([ada.user], {"party": party.id})
    desk.tagged(ada, title="Sun")
    desk.grant(), desk.serve()
    (told,) = pool.get("repertoire.notification").search([("kind", "=", "change_request")])
    assert told.subject.startswith("Die Tags Ihrer Dateien")
    assert told.text.endswith("Rain, Titel: Sun")


def test_terms_countries_and_record_names_are_german_and_found_in_both_languages(pool):
    load(pool, MODULES[1], "model:repertoire.tariff_category,", "license,name:", ":msg_right_")
    germany, *_ = add_countries(pool)
    translate_countries(pool)
    ada, Category = Musician(pool, "Ada"), pool.get("repertoire.tariff_category")
    song = ada.song(rights=[ada.right()], tariff_categories=["vervielfaltigung"])
    with Transaction().set_context(language="de"):
        assert Category.named("Reproduction").name == "Vervielfältigung"
        assert type(germany)(germany.id).name == "Deutschland"
        assert ada.record(song).rights[0].rec_name == "Ada: Komposition"
        names = pool.get("repertoire.license").codes_by_name()
        assert names["All Rights Reserved"] == names["Alle Rechte vorbehalten"]
        assert ada.get(song)["tariff_categories"][0]["category"] == "reproduction"
