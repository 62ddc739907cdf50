"""A licensee's invoices, and a member's payouts."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue as Reply

from ..api import api, paged
from ..forms import download, show
from . import with_royalties

pages = with_royalties(Blueprint("invoices", __name__, url_prefix="/invoices"))


@pages.get("")
def find() -> Reply:
    return show("invoices/find", page=paged("invoice.find"))


@pages.get("/<path:number>")
def view(number: str) -> Reply:
    if format := request.args.get("format"):
        return download(api("invoice.file", number, format))
    return show("invoices/view", invoice=api("invoice.get", number))
