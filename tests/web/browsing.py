"""People on the members' site: in Chromium, or with a browser that runs no script."""

from contextlib import contextmanager
from email import message_from_bytes, policy
from urllib.parse import urljoin, urlsplit

import requests
from lxml import html
from playwright.sync_api import sync_playwright

from society.admin.web_client import fetched
from tests.support.browser import launch
from tests.support.host.browser_files import AXE
from tests.support.pdf import pages, text_of
from tests.support.site import PASSWORDS, wait_for

PASSWORD = PASSWORDS["SOCIETY_PASSWORD"]
PHONE = {"width": 360, "height": 740}
WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]


def pdf_text(data):
    return " ".join(map(text_of, pages(data)))


def _said(response):
    return html.fromstring(response.text).xpath("//h1/text() | //*[@role='alert']//li/text()")


class Inbox:
    def __init__(self):
        self.mails = []

    async def handle_DATA(self, server, session, envelope):
        message = message_from_bytes(envelope.content, policy=policy.default)
        self.mails.append((envelope.rcpt_tos, message.get_body(("html", "plain")).get_content()))
        return "250 OK"

    def link(self, email, start):
        """Return the last link to this address that begins so."""

        def find():
            texts = [text for to, text in self.mails if email in to and start in text]
            return texts and start + texts[-1].split(start)[1].split('"')[0].split()[0]

        return wait_for(find).replace("&amp;", "&")


class Plain:
    """It fills in the forms that a page has, as a browser without scripts does."""

    def __init__(self, origin, email=None, password=PASSWORD):
        self.origin, self.http = origin, requests.Session()
        if email:
            self.open("/login").send("Log in", email=email, password=password)

    def _show(self, response, status):
        assert response.status_code == status, (response.url, _said(response))
        self.response, self.path = response, urlsplit(response.url).path
        if "html" in response.headers["Content-Type"]:
            self.page = html.fromstring(response.text)
            self.text = " ".join(self.page.find(".//main").text_content().split())
        return self

    def open(self, path, status=200):
        return self._show(self.http.get(urljoin(self.origin, path)), status)

    def follow(self, text):
        return self.open(self.page.xpath("//main//a[contains(., $x)]/@href", x=text)[0])

    def send(self, label, fields=(), files=None, status=200, **more):
        """Press the first button with this label."""
        named = (
            "//main//button[normalize-space() = $x or @aria-label = $x][not(ancestor::template)]"
        )
        button = self.page.xpath(named, x=label)[0]
        form = next(button.iterancestors("form"))
        typed = dict(fields, **more)
        values = [pair for pair in form.form_values() if ".999999." not in pair[0]]
        # lxml takes a radio button's empty value for a missing one.
        values = [(name, "" if value == "on" else value) for name, value in values]
        assert typed.keys() <= set(form.xpath(".//*/@name")), form.xpath(".//*/@name")
        values = [(name, typed.pop(name, value)) for name, value in values] + list(typed.items())
        values += [(button.get("name"), button.get("value"))] if button.get("name") else []
        url = urljoin(self.response.url, form.get("action", ""))
        if form.method == "GET":
            return self._show(self.http.get(url, params=values), status)
        return self._show(self.http.post(url, values, files=files), status)

    def value(self, name):
        (field,) = self.page.xpath("//main//*[@name = $x]", x=name)
        return field.value

    def error(self, name):
        return " ".join(self.page.xpath("//*[@id = $x]/p[@class = 'error']/text()", x=f"s-{name}"))


class Chromium:
    def __init__(self, browser, origin):
        self.browser, self.origin, self.faults = browser, origin, []

    def person(self, **options):
        context = self.browser.new_context(base_url=self.origin, viewport=PHONE, **options)
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: self.faults.append(str(error)))
        page.on("console", self._note_policy)
        page.on("request", self._note_host)
        return page

    def _note_policy(self, message):
        self.faults += [message.text] * ("Content Security Policy" in message.text)

    def _note_host(self, request):
        self.faults += [request.url] * (not request.url.startswith((self.origin, "data:")))


@contextmanager
def chromium(origin):
    with sync_playwright() as playwright:
        browser = launch(playwright)
        try:
            yield Chromium(browser, origin)
        finally:
            browser.close()


def with_axe(page):
    page.add_init_script(path=fetched(AXE) / "axe.js")
    return page


def violations(page, only=None):
    """Return what axe-core finds, with all details open, and whether the page is too wide."""
    rules = {"type": "rule", "values": only} if only else {"type": "tag", "values": WCAG}
    return page.evaluate(
        """async (runOnly) => {
            document.querySelectorAll("details").forEach((each) => { each.open = true; });
            const options = { runOnly, resultTypes: ["violations"], preload: false };
            const { violations } = await axe.run(options);
            const found = violations.flatMap((x) => x.nodes.map((node) => `${x.id} ${node.html}`));
            const isWide = document.documentElement.scrollWidth > innerWidth;
            return isWide ? [...found, "too wide"] : found;
        }""",
        rules,
    )
