"""What every menu entry of the modules shows."""

import pytest

pytestmark = pytest.mark.sqlite_only
MODULES = ("archiving", "collecting_society")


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
