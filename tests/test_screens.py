"""What the menus, forms and related records show."""

from collections import Counter

import pytest
from lxml import etree
from trytond.pyson import PYSONDecoder

pytestmark = pytest.mark.sqlite_only
MODULE = "royalties"
MODULES = ("archiving", "collecting_society", "royalties", "exchange")


def records_of(pool, model):
    data = pool.get("ir.model.data").search([("module", "in", MODULES), ("model", "=", model)])
    assert data
    return pool.get(model).browse([each.db_id for each in data])


def test_no_menu_entry_is_left_with_the_folder_icon(pool):
    menus = records_of(pool, "ir.ui.menu")
    assert not [menu.rec_name for menu in menus if menu.icon in (None, "tryton-folder")]


def test_each_top_menu_has_an_icon_of_its_own(pool):
    icons = [menu.icon for menu in records_of(pool, "ir.ui.menu") if not menu.parent]
    assert len(set(icons)) == len(icons)


def test_no_form_gives_two_fields_one_label(pool):
    twice = set()
    for view in records_of(pool, "ir.ui.view"):
        if (view.inherit or view).type == "form":
            form = pool.get(view.model).fields_view_get(view.id)
            labels = Counter(
                label.get("string") or form["fields"][label.get("name")]["string"]
                for label in etree.fromstring(form["arch"]).iterfind(".//label[@name]")
            )
            twice |= {(view.model, label) for label, count in labels.items() if count > 1}
    assert twice <= {("account.invoice", "expected")}  # Tryton's own.


def test_related_records_are_only_those_of_the_chosen_one(pool):
    decoder = PYSONDecoder({"active_id": 10**6, "active_ids": [10**6]})
    for keyword in records_of(pool, "ir.action.keyword"):
        if keyword.keyword == "form_relate":
            (window,) = pool.get("ir.action.act_window").search(
                [("action", "=", keyword.action.id)]
            )
            assert "active_id" in window.domain, window.name
            assert not pool.get(window.res_model).search(decoder.decode(window.domain))
