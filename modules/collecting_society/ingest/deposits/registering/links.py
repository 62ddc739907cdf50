"""Links a deposit's creations to their originals, and asks for its publishers' agreements."""

from collections import defaultdict
from itertools import zip_longest

from trytond.pool import Pool

from ....common.batching import batches
from ....common.tables.reader import Line
from ....common.values import Values
from ....repertoire.registered import CODE
from ....workflow.editing.reader import MAX_ITEMS
from ..catalogue import Work, key
from ..columns import contribution_of, share_text
from ..details import OF_ARTIST
from .holdings import Held
from .plan import Plan


def link_originals(plan: Plan) -> None:
    works = [work for work in plan.catalogue.works if work.states("original")]
    named: dict[tuple[str, str], list[str]] = defaultdict(list)
    for work in plan.catalogue.works if works else ():
        named[key(work.values["title"]), key(work.values["artist"])].append(
            plan.creations[work].code
        )
    for held in plan.held_creations if works else ():
        if held.is_theirs and held not in plan.works.values():
            named[key(held.values["title"]), key(held.values["artist"])].append(held.code)
    for work in works:
        held = plan.works.get(work) or _as_held(plan, work)
        wanted = {"originals": _originals(plan, work, held, named)}
        news = plan.reviser.changes(held, wanted, set(), work.at)
        plan.reviser.edit(held, news, work.at)


def _as_held(plan: Plan, work: Work) -> Held:
    made = plan.creations[work]
    values: Values = {"originals": [], "foreign_originals": []}
    return Held(
        "repertoire.creation", *made, values, False, True, plan.reviser.remembered[made.code]
    )


def _originals(
    plan: Plan, work: Work, held: Held, named: dict[tuple[str, str], list[str]]
) -> list[Values]:
    """Several stand side by side, with semicolons between them, if their kinds do."""
    values = work.values
    kinds, found = values.get("original_kind", ()), []
    titles, artists = (
        [each.strip() for each in (text.split(";") if kinds[1:] else [text])]
        for text in (values.get("original", ""), values.get("original_artist", ""))
    )
    for title, artist, kind, part in zip_longest(
        titles, artists, kinds, values.get("original_share", ())
    ):
        if not title:
            if kind or part:
                plan.report.error("required", *work.at("original"))
            continue
        name = key(title), key(artist or values["artist"])
        own = [code for code in named.get(name, ()) if code != held.code]
        own = own or [code for code, *known in held.values["foreign_originals"] if known == [*name]]
        original: str | Values
        if CODE.fullmatch(title.upper()):
            original = title.upper()
        elif len(own) == 1:
            original = own[0]
        elif artist and not own:
            original = {"title": title, "artist": artist}
        else:
            plan.report.error("original", *work.at("original"), value=title)
            continue
        is_own = name[1] == key(values["artist"]) and not CODE.fullmatch(title.upper())
        kind = kind or ("adaptation" if part else "recording" if is_own else "cover")
        found.append(
            {"creation": original, "kind": kind} | ({"share": share_text(part)} if part else {})
        )
    return sorted(found, key=lambda link: str(link["creation"]))


def describe_artists(plan: Plan) -> None:
    said: dict[str, tuple[Work, Values]] = {}
    for work in plan.catalogue.works:
        for column in work.values.keys() & OF_ARTIST:
            _, values = said.setdefault(key(work.values["artist"]), (work, {}))
            values.setdefault(column, work.values[column])
    for work, values in said.values():
        artist = plan.cast.Artist(plan.cast.artist(work.values["artist"]).id)
        if not artist.is_administered_by(plan.cast.web_user):
            continue
        # One row says it for a whole artist, so it only fills gaps and adds names.
        news = {
            OF_ARTIST[x]: value for x, value in values.items() if not getattr(artist, OF_ARTIST[x])
        }
        if names := values.get("artist_names"):
            news["other_names"] = list(dict.fromkeys([*artist.alternative_names, *names]))
        for field, value in news.items():
            column = next(column for column in OF_ARTIST if OF_ARTIST[column] == field)
            with plan.reviser.reporting(work.at(column), is_lenient=True):
                artist.web_edit(plan.cast.web_user, artist.code, {field: value})


def ask_for_agreements(plan: Plan) -> None:
    """They give away a share, so no table puts one in force: the writer accepts it."""
    Agreement = Pool().get("repertoire.agreement")
    asked: dict[tuple, dict[str, Line]] = defaultdict(dict)
    for work in plan.catalogue.works:
        for (person, role), row in work.rows.items():
            values = row.values
            is_writer = contribution_of(role) in ("composition", "lyrics")
            if "publisher" not in values or not is_writer or person.is_public_domain:
                continue
            if "publisher_share" not in values:
                plan.report.note(
                    "publisher_share", row.place._replace(row=0), row.at("publisher")[1]
                )
                continue
            terms = [values.get(f"publisher_{x}") for x in ("share", "territory", "start", "end")]
            writer = plan.cast.holder(person).code
            asked[writer, values["publisher"], *terms][plan.creations[work].code] = row
    for (writer, name, part, territory, start, end), rows in asked.items():
        where = next(iter(rows.values())).at("publisher")
        if not (publisher := plan.cast.publisher(name, writer)):
            plan.report.note("publisher_unknown", *where, value=name)
            continue
        within, excluded = territory or ((), ())
        values = {"writer": writer, "publisher": publisher, "share": part}
        values |= {"territory": within, "excluded": excluded, "start_date": start, "end_date": end}
        with plan.reviser.reporting(where):
            for works in batches(rows, MAX_ITEMS):
                if Agreement.ask_for_further(plan.cast.web_user, values | {"works": works}):
                    plan.report.note("agreement_asked", *where, value=name)
