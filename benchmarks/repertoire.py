"""How committing, freezing and searching grow with the catalogue, on PostgreSQL."""

import statistics
import time
from collections.abc import Callable
from datetime import date, timedelta
from functools import partial
from typing import Any

import pycountry

from .in_process import database

# Copies the first creation with its revision entry: the ordinary way would take many minutes.
CLONES = """
WITH entries AS (
    INSERT INTO repertoire_revision_entry (revision, code, facts)
    SELECT revision, 'C' || lpad((1000000 + n)::text, 10, '0'), facts
    FROM (SELECT * FROM repertoire_revision_entry WHERE code LIKE 'C%%' ORDER BY id LIMIT 1) AS e,
        generate_series(%s::int, %s::int) AS n
    RETURNING id, code)
INSERT INTO repertoire_creation
    (code, title, search_text, artist, commit_state, claim_state, distributed, revision_entry)
SELECT code, md5(code), md5(code) || ' ' || lower(code), %s, 'committed', 'claimed', false, id
FROM entries
"""


def main() -> None:
    with database("postgresql"):
        measure()


def measure() -> None:
    commits = {count: time_commit(count) for count in (100, 1000)}
    report("Commit of an artist", commits, 12)
    for name, prepare in (("rights", many_rights), ("rights in lines of 20", long_lines)):
        report(f"Adding a creation with {name}", time_sizes(prepare, 100, 1000), 12, "rights")
    report("Reversing a release", time_sizes(reversed_tracks, 100, 1000), 12, "tracks")
    results = {count: time_catalogue(count) for count in (10_000, 100_000)}
    for name in results[10_000]:
        target = 12 if name.startswith("Freezing") else 2
        report(name, {count: times[name] for count, times in results.items()}, target)


def report(name: str, seconds: dict[int, float], target: int, of: str = "creations") -> None:
    small, large = seconds.values()
    sizes = ", ".join(f"{count:,} {of} {each:.3f} s" for count, each in seconds.items())
    print(f"{name}: {sizes}; ratio {large / small:.1f} (target: at most {target})", flush=True)


def timed(work: Callable[[], Any]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def musician_with(pool: Any, count: int) -> Any:
    from tests.support.catalogue import Musician

    ada = Musician(pool, "Ada")
    artist = ada.record(ada.artist).id
    online = pool.get("repertoire.tariff_category").named("online").id
    rights = [{"holder": artist, "contribution": name} for name in ("composition", "lyrics")]
    parts = {
        "rights": [("create", rights)],
        "tariff_categories": [("create", [{"category": online}])],
    }
    pool.get("repertoire.creation").create(
        [{"title": f"Song {number}", "artist": artist, **parts} for number in range(count)]
    )
    return ada


def time_commit(count: int) -> float:
    from tests.support.database import rolled_back

    with rolled_back() as pool:
        ada = musician_with(pool, count)
        return timed(partial(ada.commit, ada.artist))


def time_sizes(prepare: Callable[[Any, int], Callable[[], Any]], *counts: int) -> dict[int, float]:
    from tests.support.database import rolled_back

    seconds = {}
    for count in counts:
        with rolled_back() as pool:
            seconds[count] = timed(prepare(pool, count))
    return seconds


def day(number: int) -> str:
    return (date(2000, 1, 1) + timedelta(number)).isoformat()


def many_rights(pool: Any, count: int) -> Callable[[], Any]:
    """Each has its own start date, and one of all countries."""
    codes = [country.alpha_2 for country in pycountry.countries]
    pool.get("country.country").create([{"name": code, "code": code} for code in codes])
    ada = musician_with(pool, 0)
    rights = [
        ada.right(20, territory=[codes[n % len(codes)]], start_date=day(n)) for n in range(count)
    ]
    return partial(ada.song, rights=rights)


def long_lines(pool: Any, count: int) -> Callable[[], Any]:
    ada = musician_with(pool, 0)

    def line(first: int, length: int) -> dict[str, Any]:
        successor = line(first + 100, length - 1) if length > 1 else None
        return ada.right(1, start_date=day(first), successor=successor)

    return partial(ada.song, rights=[line(n, 20) for n in range(count // 20)])


def reversed_tracks(pool: Any, count: int) -> Callable[[], Any]:
    ada = musician_with(pool, count)
    codes = [creation.code for creation in pool.get("repertoire.creation").search([])]
    album = ada.album(*codes)
    ada.commit(ada.artist)
    return partial(ada.edit, album, tracks=codes[::-1])


def time_catalogue(count: int) -> dict[str, float]:
    from trytond.transaction import Transaction

    from tests.support.catalogue import add_countries
    from tests.support.database import rolled_back

    with rolled_back() as pool:
        ada = musician_with(pool, 1)
        ada.commit(ada.artist)
        cursor = Transaction().connection.cursor()
        cursor.execute(CLONES, [2, count, ada.record(ada.artist).id])
        cursor.execute("SELECT gin_clean_pending_list('repertoire_creation_trigrams')")
        cursor.execute("ANALYZE repertoire_creation, repertoire_revision_entry")
        Creation, Basis = pool.get("repertoire.creation"), pool.get("repertoire.distribution")
        titles = [each.title[:10] for each in Creation.search([], limit=61)]
        portal, code = pool.get("portal.creation"), Creation.search([], limit=1)[0].code
        calls = {
            "Portal, search for a title, p95": partial(portal.find, ada.user),
            "Portal, first page of 20, p95": lambda _: portal.find(ada.user, ""),
            "Portal, get, p95": lambda _: portal.get(ada.user, code),
            "Portal, dashboard, p95": lambda _: pool.get("portal.dashboard").get(ada.user),
        }
        waits = {name: slow_end(call, titles) for name, call in calls.items()}
        terms = {
            "start_date": date(2026, 1, 1),
            "end_date": date(2026, 12, 31),
            "category": pool.get("repertoire.tariff_category").named("online").id,
            "country": add_countries(pool)[0].id,
        }
        bases = Basis.create([terms])
        freezing = timed(partial(Basis.freeze, bases))
        assert bases[0].creation_count == count
        return {"Freezing a basis": freezing} | waits


def slow_end(call: Callable[[str], Any], titles: list[str]) -> float:
    from trytond.modules.archiving.record_cache import forget_cached

    seconds = []
    for title in titles:
        forget_cached()
        seconds.append(timed(partial(call, title)))
    return statistics.quantiles(seconds[1:], n=20)[-1]
