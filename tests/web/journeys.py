"""A band, a co-writer and an organiser, each on a phone. What staff do, they do by command."""

import re
from datetime import date
from hashlib import sha256

from mutagen.flac import FLAC
from playwright.sync_api import expect

from tests.support.audio import recording
from tests.support.site import wait_for
from tests.web.browsing import PASSWORD

MIA, CY, OLGA = "mia@example.org", "cy@example.org", "olga@example.org"
# Whatever shows a title must show this as text.
RAIN = 'Rain <b>& "Hail"</b>'
SHARED = {"album": "Wetter", "artist": "Die Krähen", "date": "2026-03-14", "genre": "Rock"}
SHARED |= {"composer": "Mia Berg; Cy Muster", "lyricist": "Mia Berg; Cy Muster"}


def press(page, name, role="button"):
    page.get_by_role("main").get_by_role(role, name=name, exact=True).first.click()


def follow(page, name):
    press(page, name, "link")


def fill(page, **values):
    for name, value in values.items():
        page.fill(f"[name={name}]", value)


def shows(page, text):
    expect(page.get_by_role("main")).to_contain_text(text)


def drop(page, *paths):
    """As from a file manager, so that a folder arrives as one."""
    session = page.context.new_cdp_session(page)
    data = {"items": [], "files": list(map(str, paths)), "dragOperationsMask": 1}
    for step in ("dragEnter", "dragOver", "drop"):
        session.send("Input.dispatchDragEvent", {"type": step, "x": 180, "y": 260, "data": data})


def register(page, inbox, origin, name, email):
    """With the keyboard alone."""
    page.get_by_label("Your name").focus()
    for text, key in ((name, "Tab"), (email, "Tab"), (PASSWORD, "Enter")):
        page.keyboard.insert_text(text)
        page.keyboard.press(key)
    shows(page, "a link is on its way")
    page.goto(inbox.link(email, f"{origin}/validate"))
    press(page, "Confirm my email")
    shows(page, "Your email is confirmed")
    fill(page, email=email, password=PASSWORD)
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="Account")).to_be_visible()


def album_folder(folder):
    """The first file has several pieces, and the names are not in the tracks' order."""
    folder.mkdir()
    for name, seed, seconds, tags in (
        ("a.flac", 1, 3, {"title": "Schnee", "tracknumber": "2", "isrc": "DEZZ92600002"}),
        ("b.flac", 2, 3, {"title": RAIN, "tracknumber": "1/2", "isrc": "not one"}),
    ):
        file = FLAC(recording(folder / name, seed, seconds))
        file.update(SHARED | tags)
        file.save(padding=lambda info, name=name: 5_000_000 * (name == "a.flac"))
    (folder / "cover.jpg").write_bytes(b"\xff\xd8\xff")
    return folder


def enter_an_album(world, folder):
    page, offsets = world.chromium.person(), []
    page.goto("/")
    follow(page, "Register")
    register(page, world.inbox, world.origin, "Mia Berg", MIA)
    shows(page, "Nothing waits for you.")
    page.get_by_role("link", name="Add an album").click()

    def lose_one_piece(route):
        offsets.append(int(route.request.headers.get("upload-offset", -1)))
        is_lost = offsets[-1] > 0 and offsets.count(offsets[-1]) == 1
        route.abort("connectionreset") if is_lost else route.continue_()

    page.route("**/tus/*-*", lose_one_piece)
    page.wait_for_load_state()
    drop(page, album_folder(folder))
    expect(page.locator("#files .badge")).to_have_text(["Archived"] * 2)
    assert sorted(x for x in offsets if x >= 0) == [0, 0, 2**22, 2**22]
    page.unroute("**/tus/*-*")
    (stored,) = world.site.admin.find("archiving.content", [["name", "=", "a.flac"]], "sha256")
    assert stored["sha256"] == sha256((folder / "a.flac").read_bytes()).hexdigest()
    page.get_by_role("button", name="Play the preview of a.flac").click()
    page.wait_for_function("() => [...document.querySelectorAll('audio')].some(x => x.currentTime)")

    follow(page, "Make a release")
    titles = page.locator("ol [name$='.title']")
    assert [each.input_value() for each in titles.all()] == [RAIN, "Schnee"]
    page.fill("[name='rights.0.share']", "75")
    page.fill("[name='rights.1.share']", "35")
    expect(page.locator(".totals .bad")).to_have_text(["Music: 110\xa0%", "Lyrics: 110\xa0%"])
    page.fill("[name='rights.1.share']", "25")
    page.fill("[name='rights.1.email']", CY)
    expect(page.locator(".totals .good")).to_have_count(2)
    press(page, "Move down")
    press(page, "Save and check")
    expect(page.locator("[aria-invalid]")).to_have_value("not one")
    expect(page.locator("[name='rights.1.email']")).to_have_value(CY)
    page.locator("[aria-invalid]").fill("")
    page.keyboard.press("Enter")

    shows(page, "This becomes public")
    names = ["Die Krähen", "Mia Berg", "Wetter", "Schnee", RAIN]
    assert sorted(page.locator(".item .name").all_inner_texts()) == sorted(names)
    press(page, "Commit")
    shows(page, "Committed. It is public now.")
    expect(page.locator(".item .name")).to_have_text(["Schnee", RAIN])
    release = page.url
    follow(page, RAIN)
    shows(page, "Cy Muster")
    return page, release


def report_an_event(world):
    page = world.chromium.person()
    page.goto("/")
    follow(page, "What does my event cost?")
    page.locator("a[href$='/EVENT']").click()
    page.fill("[name='values.area']", "500")
    page.fill("[name='values.admission']", "10")
    fill(page, start_date=str(date.today()))
    press(page, "Show the price")
    expect(page.locator(".figure")).to_have_text("€409.50")
    follow(page, "Get this licence")
    follow(page, "Register")
    register(page, world.inbox, world.origin, "Olga", OLGA)

    expect(page.locator("[name='values.area']")).to_have_value("500")
    fill(
        page,
        name="Hafenfest",
        payer="Olga's Club",
        street="Kai 2",
        postal_code="20457",
        city="Kiel",
    )
    press(page, "Get this licence, and pay for it")
    shows(page, "€409.50")
    licence = page.url
    follow(page, "Send the set list")
    fill(page, set_list="1. Schnee\n2. Nebel")
    page.get_by_role("combobox", name="Who played?").press_sequentially("krah")
    expect(page.get_by_role("option")).to_contain_text(["Die Krähen"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    press(page, "Send the set list")
    expect(page.locator(".item", has_text="Schnee")).to_contain_text("Identified")
    expect(page.locator(".item", has_text="Nebel")).to_contain_text("Not identified yet")

    charges = [each["id"] for each in world.site.admin.find("royalties.charge", [])]
    world.site.admin.call("royalties.charge.invoice", charges)
    page.goto("/")
    shows(page, "Open invoices")
    follow(page, "Read")
    shows(page, "€438.16")
    with page.expect_download() as download:
        follow(page, "PDF")
    assert download.value.path().read_bytes().startswith(b"%PDF")
    return page, licence


def pay(world, page, folder):
    from tests.support.royalties import camt

    (folder / "bank.xml").write_bytes(camt(("438.16", page.url.rpartition("/")[2])))
    world.site.run("bank import", folder / "bank.xml")
    page.reload()
    expect(page.locator(".badge")).to_have_text("Paid")


def take_an_offer(world):
    page, admin = world.chromium.person(), world.site.admin
    page.goto("/register")
    register(page, world.inbox, world.origin, "Cy Muster", CY)
    shows(page, "Somebody has named this with your email.")
    follow(page, "Answer")
    press(page, "Accept")
    shows(page, "It is yours now.")
    (artist,) = admin.find("repertoire.artist", [["name", "=", "Cy Muster"]], "code")
    admin.call("repertoire.artist.revise_claim", [artist["id"]])
    page.reload()
    shows(page, "Owner confirmed")
    if page.get_by_role("link", name="Check and commit").count():
        follow(page, "Check and commit")
        press(page, "Commit")
        shows(page, "It is public now.")
    page.goto("/")
    follow(page, "Become a member")
    fill(
        page, street="Deich 1", postal_code="24103", city="Kiel", iban="DE89 3704 0044 0532 0130 01"
    )
    press(page, "Apply")
    expect(page.locator("[aria-invalid]")).to_have_attribute("name", "iban")
    fill(page, iban="DE89 3704 0044 0532 0130 00")
    press(page, "Apply")
    shows(page, "We have your application.")
    world.site.run("member admit", artist["code"])
    wait_for(lambda: admin.find("royalties.usage.report", [["state", "=", "ready"]]))
    world.site.run("distribute", "--post")

    page.get_by_role("link", name="Money", exact=True).click()
    page.get_by_role("link", name=re.compile("Statement of")).click()
    # A quarter of one of two songs, of 409.50 less a tenth.
    expect(page.locator(".figure")).to_have_text(re.compile(r"€46\.0[67]"))
    statement = page.url
    page.get_by_role("link", name="Schnee").click()
    follow(page, "Schnee")
    shows(page, "1 use · Row 1 of the report")
    return page, statement
