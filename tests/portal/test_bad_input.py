"""Whatever a portal sends, it gets a result or a coded refusal."""

import inspect
import logging
import re

import pytest
import requests
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from trytond import config
from trytond.exceptions import UserError

from tests.portal.calls import caller
from tests.support.cache import PROJECT
from tests.support.catalogue import Musician, refused
from tests.support.database import rolled_back
from tests.support.jobs import uploaded
from tests.support.site import RpcError
from tests.support.web import WebUser

FIELDS = [
    "name",
    "title",
    "artist",
    "members",
    "tracks",
    "rights",
    "holder",
    "contribution",
    "share",
    "contents",
    "email",
    "case",
    "object",
    "motivation",
    "changes",
    "mode",
    "ranges",
    "begin",
    "end",
    "profile",
    "password",
    "token",
    "originals",
    "license",
]
SCALARS = st.sampled_from(
    [None, True, -1, 0, 7, 10**30, 1.5, float("nan"), "", "x", "\0", "\ud800", "%", "x" * 2000]
    + ["cy@example.org", "change", "cut", "ranges", "composition", "$A", "$C", "$U"]
)
VALUES = st.recursive(
    SCALARS,
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(FIELDS), inner, max_size=3)
    ),
    max_leaves=5,
)


def filled(value, names):
    if isinstance(value, list):
        return [filled(each, names) for each in value]
    if isinstance(value, dict):
        return {key: filled(each, names) for key, each in value.items()}
    return names.get(value, value)


# Without shrinking, which would take minutes.
@settings(max_examples=6, phases=[Phase.generate])
@given(st.tuples(st.sampled_from(["$A", "$C", "$U"]) | VALUES, VALUES, VALUES))
def test_any_arguments_to_any_method(database, arguments):
    with rolled_back() as pool:
        call, ada = caller(pool), Musician(pool, "Ada")
        names = {"$A": ada.artist, "$C": ada.song(), "$U": uploaded(pool, ada.user).uuid}
        key = ada.user.new_session()
        for model, facade in sorted(pool.iterobject()):
            methods = set(facade.__rpc__) if model.startswith("portal.") else set()
            # A wrong password commits, so these have tests of their own.
            for name in sorted(methods - {"login", "logout", "change_email"}):
                given = [key] * (model != "portal.session") + filled(list(arguments), names)
                count = len(inspect.signature(getattr(facade, name)).parameters)
                try:
                    call(f"{model[7:]}.{name}", *given[:count])
                except UserError as error:
                    assert re.fullmatch(r"[a-z_]+(:.*)?", error.description, re.DOTALL)
                    assert "msg_" not in error.message


def test_a_message_is_in_the_users_language(pool):
    call, ada = caller(pool), Musician(pool, "Ada")
    (german,) = pool.get("ir.lang").search([("code", "=", "de")])
    german.write([german], {"translatable": True})
    message = pool.get("ir.model.data").get_id("collecting_society", "msg_content_deleted")
    translation = {"name": "ir.message,text", "type": "model", "res_id": message, "lang": "de"}
    pool.get("ir.translation").create([translation | {"src": "", "value": "Gelöscht."}])
    (party,) = pool.get("party.party").create([{"name": "Ada", "lang": german.id}])
    ada.user.write([ada.user], {"party": party.id})
    key = ada.user.new_session()
    for context, text in (({}, "Gelöscht."), ({"language": "en"}, "The file is deleted.")):
        uuid = uploaded(pool, ada.user).uuid
        assert call("content.remove", key, uuid, **context)["message"] == text


def test_no_key_reaches_the_log(database, caplog):
    key = "0123456789abcdef" * 4
    logger = logging.getLogger("trytond.protocols.dispatcher")
    with caplog.at_level(logging.DEBUG, logger.name):
        logger.info("%s.%s%s from %s", "portal.artist", "get", (key,), "portal")
        logger.debug("Result: %r", key)
        logger.debug("Result: %r", {"key": key})
    assert "portal.artist.get" in caplog.text
    assert key[:8] not in caplog.text


def test_limits_and_malformed_calls(shared_site):
    ada, portal = WebUser(shared_site), shared_site.portal
    deep = []
    for _ in range(40):
        deep = [deep]
    for code, method, *arguments in (
        ("nested_too_deep", "artist.add", {"members": deep}),
        ("call_too_large", "artist.add", {"name": "x" * 3_000_000}),
        ("too_long:name", "artist.add", {"name": "x" * 501}),
        ("invalid:limit", "artist.find", "", 0, 501),
        ("arguments_invalid", "artist.get"),
        (
            "arguments_invalid",
            "release.add",
            {"release_date": {"__class__": "bytes", "base64": ""}},
        ),
        ("arguments_invalid", "artist.add", {"group": {"__class__": "Decimal", "decimal": "sNaN"}}),
    ):
        with pytest.raises(RpcError, match=f"UserError.*'{code}'"):
            ada.call(method, *arguments)
    for email, parameters in ((None, {}), ("\ud800", {"password": "\0"}), ("a@b.cd", "secret")):
        with pytest.raises(RpcError, match="login_failed|parameters_invalid"):
            portal.call("portal.session.login", email, parameters)
    for params in ((), (None, "rain")):
        with pytest.raises(RpcError, match="UserError.*context"):
            portal.send("model.portal.artist.find", *params)
    headers = portal.headers | {"Content-Type": "application/json"}
    for body in ("", "[]", "{}", '{"method": 5}', "[" * 100_000, '{"__class__": "date"}'):
        assert 400 <= requests.post(portal.url, body, headers=headers).status_code < 500
    assert "Traceback" not in shared_site.log.read_text()


def test_a_dispute_keeps_nothing_that_json_cannot_say(pool):
    call, ada = caller(pool), Musician(pool, "Ada")
    ada.commit(ada.artist)
    values = {"case": "change", "object": ada.artist, "motivation": "Typo"}
    for number in ("nan", "inf"):
        changes = {"name": "Adda", "code": float(number)}
        with refused("arguments_invalid", "finite"):
            call("dispute.request", ada.user.new_session(), values | {"changes": changes})


def test_the_limits_follow_the_configuration(pool):
    call, ada = caller(pool), Musician(pool, "Ada")
    key, song = ada.user.new_session(), ada.song()
    for option, value, code, method, *arguments in (
        ("max_name_length", 5, "too_long:title", "creation.edit", song, {"title": "Drizzle"}),
        ("max_text_length", 5, "too_long:lyrics", "creation.edit", song, {"lyrics": "La la la"}),
        ("max_page_size", 50, "invalid:limit", "creation.find", "", 0, 51),
        ("max_nesting", 5, "nested_too_deep", "creation.edit", song, {"code": [[[[]]]]}),
    ):
        call(method, key, *arguments)
        config.set("society", option, str(value))
        try:
            with refused(code, str(value)):
                call(method, key, *arguments)
        finally:
            config._config.remove_option("society", option)
            config._cache_clear()


def test_each_error_has_a_message(pool):
    sources = [path.read_text() for path in (PROJECT / "modules").rglob("*.py")]
    found = re.findall(r'IngestError\(\s*(?:"[\w:]+", )?"(\w+)"', "".join(sources))
    sources = [
        path.read_text()
        for x in ("modules", "scripts", "storage")
        for path in (PROJECT / x).rglob("*.py")
    ]
    found += [f"rejected_{x}" for x in re.findall(r'FormatError\(\s*"(\w+)"', "".join(sources))]
    assert len(set(found)) > 40
    for name in found:
        assert pool.get("ir.model.data").get_id("collecting_society", f"msg_{name}")
