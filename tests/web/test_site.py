"""One served home: three journeys in a browser, and then every page that they have filled."""

import io
import re
from datetime import date
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest
from aiosmtpd.controller import Controller
from PIL import Image
from playwright.sync_api import expect

from society_web.app import create_app
from society_web.settings import read_settings
from tests.exchange.files import cwr, published, statuses
from tests.royalties.test_commands import found
from tests.support.audio import recording
from tests.support.ports import reserve_port
from tests.support.site import ADA, BO, Site, wait_for
from tests.web import journeys
from tests.web.browsing import PASSWORD, Inbox, Plain, chromium, pdf_text, violations, with_axe
from tests.web.journeys import CY, MIA, OLGA, RAIN

MODULE = "royalties"
pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]
SECRET, IBAN = "Hushed", "DE75512108001245126199"
LINKS = "[...document.links].filter(x => x.origin == origin).map(x => x.pathname + x.search)"
OPEN_TO_VISITORS = {
    *("static", "fetched_file", "home.start", "uploads.preview"),
    *(f"session.{x}" for x in ("register", "validate", "login", "reset", "language")),
    *(f"catalogue.{x}" for x in ("search", "view", "picture")),
    *("tariffs.find", "tariffs.view"),
    *(f"transparency.{x}" for x in ("find", "view", "file", "sought")),
}


@pytest.fixture(scope="module")
def world(tmp_path_factory):
    folder, mail = tmp_path_factory.mktemp("web"), Controller(Inbox(), "127.0.0.1", reserve_port())
    with Site(folder / "home", module=MODULE).with_members_site() as site:
        with open(site.home / "trytond.conf", "a") as settings:
            settings.write(f"[email]\nuri = smtp://127.0.0.1:{mail.port}\nfrom = us@example.org\n")
        found(site)
        origin, inbox = f"http://127.0.0.1:{site.site_port}", mail.handler
        mail.start()
        site.serve()
        site.admin.call("repertoire.society.create", [{"code": "FAR", "name": "Far Away"}])
        with chromium(origin) as browser:
            yield SimpleNamespace(**locals(), chromium=browser)
        mail.stop()
        assert browser.faults == []
        assert "Traceback" not in site.log.read_text()


@pytest.fixture(scope="module")
def album(world):
    return journeys.enter_an_album(world, world.folder / "Wetter")


@pytest.fixture(scope="module")
def event(world, album):
    page, licence = journeys.report_an_event(world)
    journeys.pay(world, page, world.folder)
    return page, licence


@pytest.fixture(scope="module")
def statement(world, event):
    return journeys.take_an_offer(world)


def code_in(url):
    return re.search("[A-Z][0-9]{10}", url)[0]


@pytest.fixture(scope="module")
def private(world, album, event, statement):
    """Without scripts, the three make one of each thing that no stranger may reach."""
    mia, cy, olga = (Plain(world.origin, email) for email in (MIA, CY, OLGA))
    codes = {"licences": code_in(event[1]), "statements": code_in(statement[1])}
    codes["broadcasts"] = codes["licences"]
    take = recording(world.folder / f"{SECRET}.flac", 5, 2)
    mia.open("/uploads").send("Upload", files={"files": (take.name, take.read_bytes())})
    codes["uuid"] = mia.follow(SECRET).path[-36:]
    mia.follow("Make a song of it").send("Save", title=SECRET, artist="Die Krähen")
    codes["draft"] = code_in(mia.path)
    mia.follow("Who can edit this").send("Invite", email=CY)

    mia.open(album[1]).follow("Schnee").follow("Ask for a change: Title")
    mia.send("Send the request", title="Schneefall", motivation=SECRET)
    codes["disputes"] = code_in(mia.path)
    mia.send("Send", text="See this.", files={"file": ("a.html", b"<script></script>")})
    codes["statement"] = mia.page.xpath("//a[contains(., 'a.html')]/@href")[0][-11:]
    mia.open("/deposits").send("Deposit", files={"file": (f"{SECRET}.csv", b"title,artist\nA,\n")})
    codes["deposits"] = code_in(mia.path)
    gig = {"artist": "Die Krähen", "day": str(date.today()), "venue": SECRET, "city": "Kiel"}
    mia.open("/gigs").send("Send the set list", gig, set_list="Schnee")
    codes["gigs"] = code_in(mia.page.xpath("//main//form/@action")[0])
    mia.open("/unidentified?q=nebel").follow("That is mine")
    codes["line"] = code_in(mia.path)
    mia.send("Claim it", creation=RAIN, motivation=SECRET)
    assert RAIN in mia.text
    codes["unidentified"] = code_in(mia.page.xpath("//main//form/@action")[0])
    mia.open("/agreements").send("Save", writer="Mia Berg", publisher=SECRET, share="30")
    codes["shares"] = code_in(mia.follow("Ask to end it").path)

    codes["payee"] = code_in(cy.open("/money").follow("Bank account").path)
    codes["mandate"] = code_in(cy.open("/money/membership").page.xpath("//main//form/@action")[0])
    codes["charge"] = olga.open(event[1]).follow("Send the set list").path.split("/")[3]
    codes["report"] = code_in(olga.open(event[1]).follow("Set list or report").path)
    codes["number"] = olga.open("/invoices").follow("Invoice ").path.rpartition("/")[2]
    codes["licensee"] = code_in(olga.open("/licences").follow("Address and VAT").path)
    year = world.site.admin.call("royalties.transparency.create", [{"activities": "We began."}])
    world.site.admin.call("royalties.transparency.publish", year)
    return codes


def test_a_new_musician_commits_an_album(world, album):
    visitor = Plain(world.origin).open("/search?q=wetter").follow("Wetter")
    assert "Rock" in visitor.text and "14 Mar 2026" in visitor.text
    assert not visitor.follow(RAIN).page.xpath("//b")
    assert "Cy Muster" in visitor.text
    assert not re.search(rf"75|{CY}|\.flac", visitor.text)
    assert visitor.open(visitor.page.xpath("//audio/@src")[0]).response.content[:4] == b"OggS"
    evidence = Plain(world.origin, MIA).open(album[1]).follow("Evidence (PDF)").response.content
    assert "Mia Berg" in pdf_text(evidence)


def test_an_organiser_goes_from_a_price_to_a_paid_invoice(world, event):
    olga = Plain(world.origin, OLGA).open("/invoices")
    assert "€438.16" in olga.text and "Paid" in olga.text
    assert "work this price out with you" in olga.open("/tariffs").follow("Agreed amount").text


def test_a_co_writer_goes_from_the_offer_to_a_statement(world, statement):
    cy = Plain(world.origin, CY)
    assert "Schnee" in pdf_text(cy.open(statement[1]).follow("PDF").response.content)
    assert "Schnee" in cy.open(statement[1]).follow("Table").response.text
    assert "We have no mandate" in Plain(world.origin, MIA).open("/money/held").text


def requests_of(app, codes):
    """Yield each endpoint with each of its methods, at an address of somebody's private thing."""
    special = {"licences.usage": "report", "licences.address": "licensee"}
    special |= {"money.address": "payee", "money.bank_account": "payee"}
    special |= {"money.end_mandate": "mandate"}
    special |= {"broadcasts.view": "report", "broadcasts.picture": "report"}
    usual = {"kind": "creation", "field": "title", "answer": "decline", "by": "works", "year": 1}
    usual |= {"what": "creation", "name": "genres", "filename": "site.css"}
    adapter = app.url_map.bind("")
    for rule in app.url_map.iter_rules():
        group = rule.endpoint.partition(".")[0]
        code = codes.get(special.get(rule.endpoint, group), codes["draft"])
        values = usual | codes | {"code": code, "format": "csv"}
        values |= {"line": 1} if group == "statements" else {}
        for method in sorted(
            rule.methods - {"OPTIONS"} - ({"HEAD"} if "GET" in rule.methods else set())
        ):
            path = adapter.build(rule.endpoint, {x: values[x] for x in rule.arguments}, method)
            yield rule, method, path


def attempt(person, method, path, with_token=True):
    token = person.open("/login").page.xpath("//*[@name='csrf']/@value")[0]
    data = {"csrf": token} if with_token else {}
    data |= {"motivation": "Mine.", "text": "Mine.", "email": BO, "creation": "x", "title": "Taken"}
    headers = {"Tus-Resumable": "1.0.0"}
    url, data = person.origin + path, None if method in ("GET", "HEAD") else data
    return person.http.request(method, url, data=data, headers=headers, allow_redirects=False)


def test_every_route_as_a_visitor_and_as_a_stranger(world, private):
    app, reached = create_app(read_settings(world.site.home)), set()
    visitor, stranger = Plain(world.origin), Plain(world.origin, BO)
    for rule, method, path in requests_of(app, private):
        answers = [attempt(visitor, method, path)]
        is_kept_out = answers[0].headers.get("Location", "").startswith("/login")
        if not (is_kept_out or answers[0].status_code == 401):
            reached.add(rule.endpoint)
        if method not in ("GET", "HEAD"):
            assert attempt(stranger, method, path, with_token=False).status_code == 403, path
        if rule.endpoint != "session.logout":
            answers.append(attempt(stranger, method, path))
        if rule.arguments & {"code", "uuid", "number"}:
            assert answers[1].status_code == 404, (method, path, answers[1].text[-2000:])
        for answer in answers:
            assert answer.status_code < 500, path
            assert "default-src 'none'" in answer.headers["Content-Security-Policy"]
            assert not re.search(f"{SECRET}|{MIA}|{CY}|Olga|DE89|Deich", answer.text), path
    assert reached == OPEN_TO_VISITORS
    assert SECRET in Plain(world.origin, MIA).open(f"/creations/{private['draft']}").text


def test_every_page_is_accessible_and_fits_a_phone(world, album, event, statement, private):
    app = create_app(read_settings(world.site.home))
    adapter, seen, found = app.url_map.bind(""), set(), {}
    files = {"file", "export", "evidence", "picture", "preview", "suggest", "suggest_term", "tus"}
    unlinked = [
        ["/validate?token=0", "/reset?token=0"],
        ["/account/email/confirm", "/albums/new", f"/music/rights?song={private['draft']}"],
        [f"{event[1]}/{private['charge']}/figures", "/licences/new?tariff=CONCERT"],
        [f"{statement[1]}/works"],
    ]
    unlinked[0] += ["/tariffs/EVENT?values.area=500&values.admission=x"]
    unlinked[1] += [f"/uploads/{private['uuid']}/dispute"]
    unlinked[1] += [f"/creations/{private['draft']}", f"{album[1]}/change/tracks"]
    unlinked[1] += [f"{album[1]}/{name}" for name in ("deletion", "history", "people")]
    unlinked[2] += [f"{album[1]}/claim", f"/reports/{private['report']}/plays"]
    people = [None, album[0], event[0], statement[0]]
    for person, more in zip(people, unlinked, strict=True):
        page = with_axe(
            world.chromium.person(storage_state=person and person.context.storage_state())
        )
        waiting = ["/", *more]
        for url in waiting:
            endpoint, values = adapter.match(urlsplit(url).path, "GET")
            is_general = endpoint in ("home.start", "money.overview", "licences.find")
            shape = endpoint, values.get("kind"), url in more and url, is_general and person
            if shape in seen or endpoint.partition(".")[2] in files or "format=" in url:
                continue
            page.goto(url)
            if "/login?" in page.url and "/login" not in url:
                continue
            seen.add(shape)
            found[url] = violations(page)
            if endpoint in ("home.start", "catalogue.view", "editing.new", "uploads.find"):
                page.emulate_media(color_scheme="dark")
                found[url] += violations(page, ["color-contrast"])
                page.emulate_media(color_scheme="light")
            waiting += [link for link in page.evaluate(LINKS) if link not in waiting]
        page.evaluate("document.body.append(document.createElement('input'))")
        assert violations(page, ["label"]), "axe-core sees nothing"
        page.context.close()
    assert {url: each for url, each in found.items() if each} == {}
    pages = {
        x.endpoint for x in app.url_map.iter_rules() if "GET" in x.methods and "." in x.endpoint
    }
    assert {x for x in pages if x.partition(".")[2] not in files} - {x[0] for x in seen} == set()


def test_forms_without_scripts_lose_nothing(world):
    ada = Plain(world.origin, ADA).open("/creations/new")
    ada.send("Add a person", {"rights.0.holder": "Zed", "rights.0.share": "60"}, title="Wind")
    second = {"rights.1.holder": "Yva", "rights.1.email": "yva", "rights.1.share": "many"}
    ada.send("Save", second, artist="Ada", isrc="1", lyrics="La\nla", status=422)
    assert all(map(ada.error, ("isrc", "rights.1.email", "rights.1.share")))
    assert not ada.error("rights.0.share") and ada.value("lyrics") == "La\nla"
    mended = {"rights.1.email": "yva@example.org", "rights.1.share": "40", "isrc": ""}
    wind = ada.send("Save", mended, license="CC-BY-SA-4.0").path
    assert "Remixes must have the same licence." in ada.text

    def stored():
        return ada.open(wind).text

    before = stored()
    assert "Zed has no email" in ada.follow("Check and commit").text
    ada.follow("Add their email").send("Save", email="zed@example.org")
    assert "no email" not in ada.open(f"{wind}/commit").text
    ada.open(wind).follow("Edit").send("Save")
    assert stored() == before
    other = Plain(world.origin, ADA).open(f"{wind}/edit")
    ada.follow("Edit").send("Save", title="Gale")
    assert other.send("Save", title="Breeze", status=422).value("title") == "Breeze"

    ada.open("/creations/new").send("Save", {"rights.0.holder": "yva"}, title="Calm", artist="Ada")
    assert "yva@example.org" in ada.follow("Yva").follow("Edit").response.text
    ada.open("/releases/new").send(
        "Add a song", {"tracks.0.creation": "Gale"}, title="Air", artist="Ada"
    )
    ada.send("Move down", {"tracks.1.creation": "Calm"}).send("Save", release_date="1.2.2026")
    assert re.search("Calm.*Gale.*1 Feb 2026", ada.text)
    ada.follow("Same writers for all songs").send("Save", {"rights.0.holder": "Ada"})
    assert "Yva" not in stored()

    photo = io.BytesIO()
    Image.effect_noise((2500, 2500), 90).save(photo, "PNG")
    ada.follow("Ada").follow("Edit").send("Save", files={"picture": ("me.png", photo.getvalue())})
    assert ada.open(ada.page.xpath("//main//img/@src")[0]).response.content[:2] == b"\xff\xd8"


def test_a_holder_answers_a_dispute_and_gets_its_file_only_as_a_download(world, private):
    mia = Plain(world.origin, MIA).open(f"/disputes/{private['disputes']}")
    assert "Schneefall" in mia.text
    headers = mia.follow("a.html").response.headers
    assert headers["Content-Type"] == "application/octet-stream"
    assert headers["Content-Disposition"].startswith("attachment")
    mia.open(f"/creations/{private['draft']}").follow("Die Krähen").follow("Schnee")
    mia.open(f"{mia.path}/change/rights")
    shares = {f"rights.{n}.holder": mia.value(f"rights.{n}.holder") for n in (0, 1)}
    shares = {x.replace("holder", "share"): "80" if "Mia" in y else "20" for x, y in shares.items()}
    dispute = mia.send("Send the request", shares, motivation="I wrote more.").path
    cy = Plain(world.origin, CY).open(dispute)
    assert re.search(r"Cy Muster\s*Music\s*25.%\s*20.%", cy.text)
    assert "Declined" in cy.send("Decline", text="No.").text
    assert "Withdrawn" in mia.open(dispute).send("Withdraw").text


def test_a_change_that_costs_only_its_requester_needs_nobody_else(world):
    ada = Plain(world.origin, ADA).open("/creations/new")
    own = {"rights.0.holder": "Solo", "rights.0.email": ADA}
    song = ada.send("Save", own, title="Alone", artist="Solo").path
    ada.follow("Check and commit").send("Commit").follow("Ask for a change: Writers")
    ada.send("Send the request", {"rights.0.share": "50"}, motivation="Half is traditional.")
    assert "Upheld" in ada.send("Make the change").text
    assert "50 %" in ada.open(song).text


def test_a_member_looks_after_their_payee(world, statement):
    cy = Plain(world.origin, CY).open("/money").follow("Address and VAT")
    assert "Lübeck" in cy.send("Save", city="Lübeck").text
    cy.follow("Bank account").send("Save", iban=IBAN, password="wrong one", status=422)
    assert cy.error("password") and cy.value("iban") == IBAN
    assert "a new account waits" in cy.send("Save", password=PASSWORD).text
    assert "a new account waits" in cy.open("/").text
    part = {"parts.0.artist": "Cy Muster", "parts.0.share": "90"}
    assert (
        cy.open("/money/splits").send("Save", part, artist="Cy Muster", status=422).error("parts")
    )
    assert "until" in cy.open("/money/membership").send("Yes, do it").text
    assert "New" not in cy.open("/notifications").send("Mark these as read").page.xpath(
        "//span/text()"
    )


def test_an_organiser_states_figures_corrects_a_list_and_calls_off(world, event):
    olga = Plain(world.origin, OLGA).open("/licences/new?tariff=EVENT")
    licence = olga.send("Get this licence, and pay for it", start_date="2099-01-01").path
    assert "€123.50" in olga.follow("State the figures").send("Save", {"values.area": "500"}).text
    for titles, more in (("Eins", {}), ("Zwei", {"replaces": True})):
        olga.open(licence).follow("Send the set list")
        more = {name: olga.page.xpath("//*[@name='replaces']/@value")[0] for name in more}
        table = f"Titel;Interpret\n{titles};Chor\n".encode("utf-16")
        olga.send("Send the set list", more, files={"files": ("list.csv", table)})
        wait_for(lambda: "Processed" in olga.open(olga.path).text)
        assert titles in olga.text
    assert "Replaced" in olga.open(licence).follow("Set list or report 2").text + (
        olga.open(licence).follow("Set list or report 1").text
    )
    assert "Cancelled" in olga.open(licence).send("Yes, do it").text


def test_an_upload_is_previewed_rejected_contested_and_deleted(world):
    take = {"files": ("take.wav", recording(world.folder / "take.wav", 8, 3).read_bytes())}
    ada, eve = Plain(world.origin, ADA), Plain(world.origin, BO)
    for person, outcome in ((ada, "Archived"), (eve, "Exactly this file")):
        person.open("/uploads").send("Upload", files=take).follow("take.wav")
        wait_for(lambda person=person, outcome=outcome: outcome in person.open(person.path).text)
    assert not ada.send("Save", mode="none").page.xpath("//audio")
    eve.follow("This recording is mine").send("Send the request", motivation="I sang it.")
    assert "I sang it." in ada.open("/disputes").open(eve.path).text
    eve.send("Withdraw").open("/uploads").follow("take.wav").send("Yes, do it")
    assert "take.wav" not in eve.open("/uploads").text


def test_an_upload_goes_on_after_its_page_was_closed(world):
    folder, piece, offsets = world.folder / "Long", 2**22, []
    folder.mkdir()
    for name in ("kept.wav", "lost.wav"):
        (folder / name).write_bytes(name.encode() * (piece // 7))
    page = world.chromium.person()
    page.goto("/login?next=/uploads")
    journeys.fill(page, email=ADA, password=PASSWORD)
    journeys.press(page, "Log in")
    expect(page.locator("#drop.scripted")).to_be_visible()

    def only_the_first_piece(route):
        is_later = route.request.headers.get("upload-offset", "0") != "0"
        route.abort("connectionreset") if is_later else route.continue_()

    page.route("**/tus/*-*", only_the_first_piece)
    page.set_input_files("input[webkitdirectory]", folder)
    expect(page.locator("#sending [role=status]")).to_contain_text(["No connection"] * 2)
    # Closing ends the route first, and a further try could then send part of its piece.
    page.goto("about:blank")
    page.close()

    page = page.context.new_page()
    page.on("request", lambda request: offsets.append(request.headers.get("upload-offset")))
    page.goto("/uploads")
    expect(page.locator("#sending [role=status]")).to_contain_text(["Interrupted"] * 2)
    page.locator("#sending .item", has_text="lost.wav").get_by_role("button").click()
    journeys.drop(page, folder / "kept.wav")
    expect(page.locator("#files")).to_contain_text("kept.wav")
    expect(page.locator("#sending .item")).to_have_count(0)
    page.context.close()
    assert list(filter(None, offsets)) == [str(piece)]
    (stored,) = world.site.admin.find("archiving.content", [["name", "=", "kept.wav"]], "size")
    assert stored["size"] == (folder / "kept.wav").stat().st_size
    assert world.site.admin.find("repertoire.upload", [["name", "=", "lost.wav"]]) == []


def test_a_member_changes_societies_and_takes_an_invitation_back(world):
    bo = Plain(world.origin, BO).open("/artists/new").send("Save", name="Wanderer")
    bo.follow("Check and commit").send("Commit").follow("Who can edit this")
    assert "typo@" in bo.send("Invite", email="typo@example.org").text
    assert "typo@" not in bo.send("Withdraw").text
    bo.open("/money/mandates/other")
    assert bo.page.xpath("//*[@name='society']/option/text()") == ["Far Away"]
    bo.send("Save", artist="Wandrer", society="FAR", status=422)
    assert "We do not know “Wandrer”" in bo.error("artist")
    bo.send("Save", artist="Wanderer").send("Yes, do it").follow("Become a member")
    own = {"artist": "Wanderer", "name": "Bo", "street": "Kai 1", "city": "Kiel", "iban": IBAN}
    assert "Far Away represents" in bo.send("Apply", own, status=422).text
    assert "Waiting" in bo.send("Apply", start_date="2099-01-01").text
    assert "Waiting" not in bo.send("Withdraw").text


def test_a_label_checks_deposits_and_exports(world):
    label = Plain(world.origin, ADA)
    table = "title;artist;isrc\nEins;Chor;DEZZ92600011\nZwei;Chor;%s\n"
    label.open("/deposits").send("Only check it", files={"file": ("Über.csv", table % "x")})
    assert "row 3, column “isrc”" in label.page.xpath("//*[@class='name']")[0].text
    label.open("/deposits").send("Deposit", files={"file": ("Über.csv", table % "")})
    wait_for(lambda: "Loaded" in label.open(label.path).text)
    assert "DEZZ92600011" in label.open("/deposits").follow("CSV").response.text


def test_a_publisher_deposits_cwr_and_fetches_the_answer(world):
    works = cwr(published(title="DRIZZLE"), published(number="W2", ada=60))
    quay = Plain(world.origin, ADA).open("/deposits")
    quay.send("Deposit", files={"file": ("CW260001QM_000.V21", works)})
    wait_for(lambda: "the rest is loaded" in quay.open(quay.path).text)
    assert statuses(quay.follow("Acknowledgement").response.content) == ["AS", "RJ"]


def test_an_account_from_a_forgotten_password_to_erasure(world):
    email, new = "eve@example.org", "eve@example.com"
    world.site.admin.call("web.user.create", [{"email": email, "email_valid": True}])
    eve = Plain(world.origin).open("/reset").send("Send me a link", email=email)
    eve.open(world.inbox.link(email, f"{world.origin}/reset")).send("Save", password=PASSWORD)
    eve.open("/login?next=//example.org").send("Log in", email=email, password=PASSWORD)
    assert eve.response.url == f"{world.origin}/"
    eve.open("/account/email").send("Send me a link", email=new, password=PASSWORD)
    eve.open(world.inbox.link(new, f"{world.origin}/account/email/confirm"))
    assert new in eve.send("Confirm my email").text
    other = Plain(world.origin, new)
    eve.follow("Change password").send("Save", password=PASSWORD, new_password=PASSWORD[::-1])
    assert other.open("/account").path == "/login"
    assert eve.follow("Export my data").response.json()["account"]["total"] == 1
    eve.open("/account").follow("Ask for erasure").send("Ask for erasure")
    assert "Löschung" in eve.send("Withdraw").send("Deutsch").text
    assert eve.send("Abmelden").open("/account").path == "/login"


def test_serve_names_the_site_and_runs_on_if_its_port_is_taken(world, site):
    assert f"Members:    {world.origin}/" in world.site.log.read_text()
    path = Path(site.with_members_site().home, "site.conf")
    path.write_text(path.read_text().replace(str(site.site_port), str(world.site.site_port)))
    site.configure(show_tokens=1)
    assert site.serve("--no-workers").admin.user_id
    assert "remove show_tokens" in site.log.read_text()
    assert "no members' site. Cannot listen" in site.log.read_text()
