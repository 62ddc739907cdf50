"""Tryton's web client in a real Chromium."""

import shutil
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import expect, sync_playwright

from .site import PASSWORDS

OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
# Without a graphics card, Chromium would imitate one at twice the cost.
PLAIN = ["--disable-gpu", "--disable-software-rasterizer"]
expect.set_options(timeout=60_000)


class WebClient:
    def __init__(self, page):
        self.page = page
        self.errors = []
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: self.errors.append(str(error)))
        page.on("response", self._note_failure)
        page.add_init_script(path=Path(__file__).with_name("settle.js"))

    def settle(self):
        """Wait until the client has finished: until then it moves the focus and ignores buttons."""
        self.page.wait_for_function("() => hasSettled()", polling="raf")

    def click(self, element):
        """Click when the client is ready, and wait for what follows."""
        self.settle()
        element.click()
        self.settle()

    def _note_failure(self, response):
        if response.status >= 500:
            self.errors.append(f"{response.status} {response.url}")

    def log_in(self, port, login, password):
        self.page.goto(f"http://127.0.0.1:{port}/")
        self.settle()
        self.page.fill("input[name=login]", login)
        expect(self.page.locator("[name=database]:visible")).to_have_value("society")
        self.click(self.page.locator(".modal button[type=submit]").first)
        self.page.fill("input[type=password]", password)
        self.page.press("input[type=password]", "Enter")
        expect(self.page.locator("#menu tbody tr").first).to_be_visible()
        expect(self.rows.first).to_be_visible()  # The overview opens by itself.
        self.settle()

    @property
    def tab(self):
        """The open tab of the client."""
        return self.page.locator("#tabcontent > .tab-pane.active")

    def start(self, entry):
        """Choose a menu entry, such as "Processing / Contents", in the search box."""
        self.settle()
        search = self.page.locator("#global-search-entry")
        search.fill("")
        search.press_sequentially(entry.split(" / ")[-1])
        self.click(self.page.locator("#global-search .dropdown-menu a", has_text=entry).first)

    def open(self, *path):
        """Open a list by its place in the menu, such as ("Processing", "Contents")."""
        self.start(" / ".join(path))
        expect(self.page.locator("#tablist li.active")).to_contain_text(path[-1])

    def choose_tab(self, title):
        """Click a list's tab or a form's page."""
        self.click(self.tab.locator(".nav-tabs a:visible", has_text=title).first)

    @property
    def rows(self):
        return self.tab.locator("table.tree:visible tbody tr")

    def open_row(self, text):
        self.settle()
        self.rows.filter(has_text=text).first.locator("td:visible").nth(2).dblclick()
        expect(self.tab.locator(".form:visible").first).to_be_visible()
        self.settle()

    def field(self, name):
        return self.tab.locator(f".form [name={name}]:visible").first

    def enter_number(self, area, value):
        """Type into the first number field in a part of the page."""
        self.settle()
        area.locator(".form-float input:visible").first.focus()
        self.settle()  # The client swaps in another input, and a timer gives it the focus.
        number = area.locator(".form-float input[type=number]:visible")
        number.fill(value)
        number.press("Tab")
        self.settle()

    def press(self, button):
        self.click(self.tab.locator("button:visible", has_text=button).first)

    def press_icon(self, title):
        self.click(self.tab.locator(f"button[title='{title}']:visible").first)

    def choose_web_user(self, email):
        """In a wizard."""
        dialog = self.page.locator(".modal:visible")
        expect(dialog.locator("input[name=web_user]")).to_be_visible()
        self.settle()
        dialog.locator("input[name=web_user]").press_sequentially(email)
        self.page.keyboard.press("Tab")
        self.settle()
        dialog.last.locator("tbody td:visible", has_text=email).first.dblclick()
        expect(dialog).to_have_count(1)
        self.settle()

    def confirm(self):
        self.click(self.page.locator(".modal:visible button.btn-primary").last)


def launch(playwright):
    """The headless shell is Chromium without its own windows, which cost a second to start."""
    path = shutil.which("chromium-headless-shell") or shutil.which("chromium")
    return playwright.chromium.launch(executable_path=path, args=OFFLINE + PLAIN)


@contextmanager
def web_client(port, login="admin", password=PASSWORDS["SOCIETY_ADMIN_PASSWORD"]):
    with sync_playwright() as playwright:
        browser = launch(playwright)
        client = WebClient(
            browser.new_page(viewport={"width": 1500, "height": 900}, locale="en-US")
        )
        try:
            client.log_in(port, login, password)
            yield client
            assert not client.errors
        except Exception as error:
            dialogs = client.page.locator(".modal:visible").all_inner_texts()
            error.add_note(f"Open dialogs: {dialogs}. Errors: {client.errors}")
            raise
        finally:
            browser.close()
