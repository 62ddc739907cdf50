"""What the site does by itself. Its back office is a port on which nobody listens."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import html
from werkzeug.datastructures import MultiDict

from society_web.app import create_app
from society_web.forms import Form
from society_web.guard import own_path
from society_web.settings import Settings, SettingsError, read_settings
from society_web.tags import draft_of
from tests.support.ports import reserve_port

TYPED = "</textarea><script>La, la</script>"


@pytest.fixture(scope="module")
def app(tmp_path_factory):
    server = f"http://127.0.0.1:{reserve_port()}/society"
    return create_app(Settings(server, "site", "sample", "s" * 32, tmp_path_factory.mktemp("npm")))


def member(app, **more):
    client = app.test_client()
    with client.session_transaction() as session:
        session.update({"csrf": "token", "key": "0" * 64, "email": "ada@example.org"} | more)
    return client


def test_a_stopped_back_office_keeps_what_was_typed(app):
    typed = {"csrf": "token", "title": "Rain", "lyrics": TYPED, "rights.0.holder": "Bo"}
    answer = member(app).post("/creations/new", data=typed)
    page = html.fromstring(answer.text)
    assert (answer.status_code, page.findtext(".//h1")) == (503, "The back office is not answering")
    assert dict(page.find(".//main//form").form_values()) == typed
    assert page.xpath("//*[@class='typed']/li/text()") == ["Rain", TYPED, "Bo"]


def test_it_asks_for_a_password_again_and_speaks_german(app):
    typed = {"csrf": "token", "email": "ada@example.org", "password": "sample password"}
    answer = member(app).post("/login", data=typed, headers={"Accept-Language": "fr, de-AT;q=0.8"})
    assert "Die Verwaltung antwortet nicht" in answer.text and "sample password" not in answer.text
    assert html.fromstring(answer.text).xpath("//input[@type='password']/@name") == ["password"]


def test_a_form_outlives_its_session_but_not_for_another_site(app):
    def post(origin):
        data = {"csrf": "former", "title": "Rain"}
        return app.test_client().post("/creations/new", data=data, headers={"Origin": origin})

    assert (post("http://localhost").status_code, post("http://localhost:1").status_code) == (
        403,
        403,
    )
    assert "Rain" in post("http://localhost").text
    assert "Rain" not in post("http://localhost:1").text


@pytest.mark.parametrize(
    ("headers", "is_shown"),
    [({}, True), ({"X-Forwarded-For": "192.0.2.1"}, False), ({"Host": "example.org"}, False)],
)
def test_a_demo_shows_no_token_through_a_proxy(app, monkeypatch, headers, is_shown):
    answers = {"site.about": {"shows_tokens": True}, "session.token": "c0ffee"}
    monkeypatch.setattr(app.extensions["office"], "call", lambda name, *_: answers.get(name))
    monkeypatch.setitem(app.extensions, "kept", {})
    client = app.test_client()
    page = html.fromstring(client.get("/register", headers=headers).text)
    typed = dict(page.find(".//main//form").form_values()) | {"email": "ada@example.org"}
    answer = client.post("/register", data=typed, headers=headers)
    assert (answer.status_code, "c0ffee" in answer.text) == (200, is_shown)


def test_logging_out_needs_no_back_office(app):
    client = member(app)
    client.post("/logout", data={"csrf": "token"})
    assert client.get("/account").location == "/login?next=/account"


def test_the_cookie_is_kept_from_scripts_and_from_plain_http(app):
    cookie = app.test_client().get("https://localhost/login").headers["Set-Cookie"]
    assert cookie.startswith("__Host-")
    assert {"Secure", "HttpOnly", "SameSite=Lax"} <= set(cookie.split("; "))


@pytest.mark.parametrize(
    "target",
    ["//example.org", "/\\example.org", "/\t/example.org", "https://example.org", "", "/\n"],
)
def test_no_redirect_leaves_the_site(target):
    assert (own_path(target), own_path("/a?b=%2F")) == ("/", "/a?b=%2F")


@given(st.permutations(range(4)), st.sampled_from(["up", "down", "remove"]), st.integers(0, 5))
def test_a_row_button_moves_only_its_row(keys, action, key):
    sent = MultiDict([*((f"a.{x}.b", str(x)) for x in keys), ("rows", f"{action} a {key}")])
    form = Form(sent=sent)
    after = [int(row["b"]) for row in form.listed("a")]
    assert not form.is_sent
    assert [x for x in after if x != key] == [x for x in keys if x != key]
    if key in keys and action != "remove":
        assert after.index(key) == min(max(keys.index(key) + (action == "down") * 2 - 1, 0), 3)
    else:
        assert key not in after


def test_tags_make_a_draft():
    def file(name, **tags):
        return {"uuid": name, "file": name, "tags": tags}

    band = {"album": "Air", "artist": "Gulls", "composer": "Muster, Bo / Ada", "date": "2026-03"}
    files = [
        file("c.flac", **band, track_number="1", disc_number="2", genre="rock; Sea shanty"),
        file("b.flac", **band | {"artist": "Gulls feat. Cy"}, track_number="10"),
        file("a.flac", **band | {"composer": "Cy", "artist": "Cy"}, track_number="9", title="Wind"),
        file("02 - Low_tide.wav"),
    ]
    draft = draft_of(files, "Ada", ["Rock", "Pop"])
    assert [(x["title"], x["disc"], x["composer"], x["artist"]) for x in draft["songs"]] == [
        ("Low tide", 1, "", ""),
        ("Wind", 1, "Cy", "Cy"),
        ("b", 1, "", ""),
        ("c", 2, "", ""),
    ]
    assert [x["holder"] for x in draft["rights"]] == ["Muster, Bo", "Ada"]
    assert [draft[x] for x in ("group", "release_date", "genres")] == [True, "2026", "Rock"]
    alone = draft_of([file("1999.wav")], "Ada", [])
    assert (alone["title"], alone["artist"], alone["group"]) == ("1999", "Ada", False)
    assert alone["rights"] == [{"holder": "Ada", "contribution": "both"}]


def test_damaged_settings_are_named_and_not_quoted(tmp_path):
    (tmp_path / "site.conf").write_text("password sample")
    with pytest.raises(SettingsError, match="--site-port") as caught:
        read_settings(tmp_path)
    assert "sample" not in str(caught.value)
