from collections.abc import Callable
from datetime import timedelta
from hashlib import sha256
from pathlib import Path

from flask import Flask, send_from_directory, url_for
from flask.typing import ResponseReturnValue as Reply
from jinja2 import ChainableUndefined, pass_context
from werkzeug.routing import BaseConverter

from . import api, guard, language, showing, words
from .errors import handle_errors
from .office import BackOffice
from .pages import blueprints
from .settings import Settings

# Every template can call these, and each of them those before it.
MACROS = ("ui", "inputs", "music", "editors")
YEAR = 365 * 24 * 3600


class Kind(BaseConverter):
    """An address has the plural."""

    regex = "(?:artist|release|creation)s"

    def to_python(self, value: str) -> str:
        return value[:-1]

    def to_url(self, value: str) -> str:
        return f"{value}s"


class Code(BaseConverter):
    regex = showing.CODE


def create_app(settings: Settings) -> Flask:
    app = Flask(__name__)
    app.config.update(
        SECRET_KEY=settings.secret,
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_REFRESH_EACH_REQUEST=False,
        PERMANENT_SESSION_LIFETIME=timedelta(days=30),
        MAX_CONTENT_LENGTH=guard.LARGEST_FORM,
        MAX_FORM_MEMORY_SIZE=4 * 2**20,
        MAX_FORM_PARTS=20_000,
        SEND_FILE_MAX_AGE_DEFAULT=YEAR,
    )
    app.session_interface = guard.Cookie()
    app.extensions |= {"office": BackOffice(settings), "kept": {}}
    app.url_map.converters |= {"kind": Kind, "code": Code}
    app.before_request(language.choose_language)
    app.before_request(guard.admit)
    app.after_request(guard.secure)
    handle_errors(app)
    _set_up_templates(app)
    _serve_files(app, settings.fetched)
    for name in MACROS:
        app.jinja_env.globals[name] = app.jinja_env.get_template(f"macros/{name}.html").module
    for pages in blueprints():
        app.register_blueprint(pages)
    return app


def _set_up_templates(app: Flask) -> None:
    app.jinja_options = {
        "extensions": ["jinja2.ext.i18n"],
        "trim_blocks": True,
        "lstrip_blocks": True,
        "undefined": ChainableUndefined,
        "finalize": lambda value: "" if value is None else value,
    }
    templates = app.jinja_env
    templates.install_gettext_callables(language._, language.ngettext, newstyle=True)  # type: ignore[attr-defined]
    filters = (*showing.FILTERS, api.term_name, words.word)
    templates.filters |= {each.__name__: _per_request(each) for each in filters}
    functions = (*showing.FUNCTIONS, *words.FUNCTIONS, api.options, guard.csrf_token)
    templates.globals |= {each.__name__: each for each in (*functions, guard.former_page)}
    templates.globals["LANGUAGES"] = language.LANGUAGES


def _per_request(function: Callable[..., str]) -> Callable[..., str]:
    """Jinja would work a constant out once, in the language of the first visitor."""
    return pass_context(lambda context, *arguments: function(*arguments))


def _serve_files(app: Flask, fetched: Path) -> None:
    """A browser keeps them for a year, so their addresses change with them."""
    files = sorted([*Path(__file__).with_name("static").iterdir(), *fetched.glob("*")])
    version = sha256(b"".join(each.read_bytes() for each in files)).hexdigest()[:10]

    @app.get("/static/fetched/<name>")
    @guard.public
    def fetched_file(name: str) -> Reply:
        return send_from_directory(fetched, name)

    @app.template_global()
    def asset(name: str) -> str:
        return url_for("static", filename=name, v=version)
