"""A licensee's events and standing licences, with what was played."""

from datetime import date

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue as Reply

from ..api import LONG_PAGE, about, api, paged
from ..entries import code_in
from ..forms import FORM, Form, chosen_files, done, encoded, refuse, show
from ..language import _
from ..office import Answer
from . import with_royalties
from .money import ADDRESS
from .tariffs import own_parameters, stated, version_on

pages = with_royalties(Blueprint("licences", __name__))


@pages.get("/licences")
def find() -> Reply:
    licensees = paged("licensee.find", parameter="licensees")
    return show("licences/find", page=paged("license.find"), licensees=licensees)


@pages.route("/licences/new", methods=FORM)
def new() -> Reply:
    if "tariff" not in request.args:
        return redirect(url_for("tariffs.find"), 303)
    tariff = api("tariff.get", request.args["tariff"])
    licensees = api("licensee.find", 0, LONG_PAGE)["items"]
    form = Form({"country": about()["country"], **request.args.to_dict()})
    parameters = own_parameters(version_on(tariff, form.text("start_date")))
    if form.is_sent:
        with form.trying(lambda field: "payer" if field == "name" and not licensees else field):
            if not licensees:
                payer = form.texts("kind", *ADDRESS, "country", "vat_number")
                licensees = [api("licensee.add", payer | {"name": form.text("payer")})]
            values = form.texts("name", "period", "start_date", "end_date", "country")
            values |= {"tariff": tariff["code"], "values": stated(form, parameters)}
            code = api("license.add", form.text("licensee") or licensees[0]["code"], values)["code"]
            return done(_("Your licence is registered."), url_for(".view", code=code))
    return show(
        "licences/new", form=form, tariff=tariff, parameters=parameters, licensees=licensees
    )


@pages.get("/licences/<code:code>")
def view(code: str) -> Reply:
    licence, today = api("license.get", code), str(date.today())
    last = licence["start_date"] if licence["period"] == "once" else licence["end_date"]
    return show("licences/view", licence=licence, is_past=last and last < today)


@pages.post("/licences/<code:code>/cancel")
def cancel(code: str) -> Reply:
    api("license.cancel", code)
    return done(_("Saved."), url_for(".view", code=code))


def licence_and_charge(code: str, charge: str) -> tuple[Answer, Answer]:
    licence = api("license.get", code)
    return licence, next((x for x in licence["charges"] if x["code"] == charge), None) or abort(404)


@pages.route("/licences/<code:code>/<code:charge>/figures", methods=FORM)
def figures(code: str, charge: str) -> Reply:
    licence, period = licence_and_charge(code, charge)
    tariff = api("tariff.get", licence["tariff"])
    parameters = own_parameters(version_on(tariff, period["start_date"]))
    form = Form({f"values.{name}": x for name, x in (licence["values"] | period["values"]).items()})
    if form.is_sent:
        with form.trying():
            api("license.state", charge, stated(form, parameters))
            return done(_("Saved."), url_for(".view", code=code))
    return show("licences/figures", form=form, licence=licence, parameters=parameters)


@pages.route("/licences/<code:code>/<code:charge>/report", methods=FORM)
def report(code: str, charge: str) -> Reply:
    licence, period = licence_and_charge(code, charge)
    form = Form()
    if form.is_sent:
        with form.trying():
            values = form.texts("set_list", "replaces")
            if values["replaces"] == "nothing":
                values |= {"replaces": None, "is_separate": True}
            values["files"] = list(map(encoded, chosen_files("files")))
            if form.text("artist"):
                values["artist"] = _performer(form)
            made = api("usage.add", charge, values)["code"]
            return done(_("We have your set list."), url_for(".usage", code=made))
    reports = [api("usage.get", each) for each in period["reports"][:10]]
    standing = [each for each in reports if each["state"] not in ("draft", "failed", "replaced")]
    return show("licences/report", form=form, licence=licence, charge=period, reports=standing)


def _performer(form: Form) -> str:
    if code := code_in(form.values, "artist"):
        return code
    name = form.text("artist")
    found = api("artist.find", name, 0, LONG_PAGE)["items"]
    same = [each["code"] for each in found if each["name"].casefold() == name.casefold()]
    if len(same) != 1:
        text = _("We know no single artist of this name. Leave it out, and name them in each line.")
        raise refuse("artist", text)
    return same[0]


@pages.get("/reports/<code:code>")
def usage(code: str) -> Reply:
    if (found := api("usage.get", code))["recordings"]:
        return redirect(url_for("broadcasts.view", code=code), 303)
    return show("licences/usage", report=found, page=paged("usage.lines", code))


@pages.route("/licensees/<code:code>", methods=FORM)
def address(code: str) -> Reply:
    licensee = api("licensee.get", code)
    form = Form(licensee)
    if form.is_sent:
        with form.trying():
            api("licensee.edit", code, form.texts(*ADDRESS, "vat_number"))
            return done(_("Saved."), url_for(".find"))
    return show("money/address", form=form, name=licensee["name"])
