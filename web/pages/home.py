"""The first page: a welcome for visitors, and what waits for a member."""

from flask import Blueprint, session
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged
from ..forms import show
from ..guard import public

pages = Blueprint("home", __name__)


@pages.get("/")
@public
def start() -> Reply:
    if "key" not in session:
        newest = paged("release.find", "", after=(None, "-created"), size=6)
        return show("home/welcome", releases=newest)
    waiting = api("dashboard.get")
    unread = waiting.pop("unread")
    return show("home/dashboard", waiting=waiting, unread=unread)
