"""The keys of real answers: two musicians use each door of a served home."""

import json
import shutil

import requests

from tests.support.audio import recording
from tests.support.site import ADA, BO, PASSWORDS, society
from tests.support.web import WebUser

JSON = {"Accept": "application/json"}
TABLE = b"title,artist,contributor,contribution\nFog,Cy,Cy,composition\n"
LISTS = "contributions genres instruments licenses societies tariff_categories territories"


def key_paths(value, path=""):
    if isinstance(value, dict):
        for key, part in value.items():
            yield f"{path}.{key}"
            yield from key_paths(part, f"{path}.{key}")
    elif isinstance(value, list):
        for part in value:
            yield from key_paths(part, f"{path}[]")


class Visit:
    """Makes calls, and notes the keys of their answers in `lines`."""

    def __init__(self, site):
        self.site, self.lines = site, set()
        self.ada, self.bo = WebUser(site, ADA), WebUser(site, BO)

    def note(self, door, answer):
        self.lines |= {f"answer {door} {path}" for path in key_paths(answer)}
        return answer

    def call(self, user, method, *arguments):
        return self.note(f"portal.{method}", user.call(method, *arguments))

    def route(self, method, path, *arguments, **options):
        response = self.ada.request(method, path.format(*arguments), **options)
        door = f"{method} {path.replace('{}', '*')} {response.status_code}"
        return self.note(door, response.json())

    def command(self, name, *arguments):
        as_ada = ["--url", self.site.url, "--email", ADA]
        place = as_ada if name in ("upload", "match", "deposit") else ["--home", self.site.home]
        printed = society(*name.split(), *place, "--json", *arguments, check=False).stdout
        return self.note(f"society {name}", json.loads(printed))


def answer_keys(site, folder):
    visit = Visit(site)
    first, copy = _files(visit, folder)
    objects = _catalogue(visit, first)
    _offers_and_disputes(visit, objects)
    _deposit(visit, folder)
    _overviews(visit)
    visit.call(visit.ada, "content.keep", copy)
    visit.call(visit.ada, "content.remove", copy)
    (site.home / "storage/uploaded/stray").write_bytes(b"stray")
    visit.command("check")
    visit.command("targets list")
    visit.command("shard list")
    return visit.lines


def _files(visit, folder):
    ada, url = visit.ada, visit.site.url
    login = {"email": ADA, "password": PASSWORDS["SOCIETY_PASSWORD"]}
    visit.route("POST", "upload/session", json=login)
    visit.route("POST", "upload/session", json=login | {"email": "nobody@example.org"})
    visit.note("GET health 200", requests.get(f"{url}/health").json())
    song = recording(folder / "song.flac", 1, 20, "-ar 11025 -ac 1 -metadata title=Drizzle")
    data = song.read_bytes()
    for begin, end in ((0, 1000), (2000, 3000), (1000, len(data))):
        response = ada.chunk(song.name, data, begin, end)
        first = visit.note(f"POST upload {response.status_code}", response.json()).get("uuid")
    (copy,) = visit.command("upload", shutil.copy(song, folder / "copy.flac"))
    visit.site.run("process", "--once", "--jobs", "1")
    visit.route("GET", "upload/{}", first)
    visit.command("match", song)
    query = {"size": len(data), "sha256": ada.status(first)["sha256"]}
    visit.route("POST", "match", json=query | {"client": "tagger", "version": "1"})
    visit.call(ada, "match.find", "tagger", "1", query)
    visit.call(ada, "content.set_preview", first, {"mode": "cut", "begin": 1, "length": 8})
    return first, copy["uuid"]


def _catalogue(visit, content):
    """Return the code of a committed object of each kind."""
    ada = visit.ada

    def add(kind, **values):
        return visit.call(ada, f"{kind}.add", values)["code"]

    artist = add("artist", name="Möwen", group=True, members=[{"name": "Bo", "email": BO}])
    right = {"holder": artist, "contribution": "composition", "share": 50}
    original = {"creation": {"title": "Shanty", "artist": "Deckhands"}, "kind": "cover"}
    song = {"artist": artist, "license": "CC-BY-4.0", "tariff_categories": ["online"]}
    creation = add("creation", title="Rain", rights=[right], originals=[original], **song)
    add("creation", title="Hail", originals=[{"creation": creation, "kind": "remix"}], **song)
    producer = {"holder": artist, "contribution": "production"}
    release = add("release", title="Weather", artist=artist, tracks=[creation], rights=[producer])
    visit.call(ada, "content.link", content, creation)
    visit.call(ada, "content.get", content)
    objects = {"creation": creation, "release": release, "artist": artist}
    for kind, code in objects.items():
        visit.call(ada, f"{kind}.edit", code, {})
        visit.call(ada, f"{kind}.commit_preview", code)
    visit.call(ada, "dashboard.get")
    for kind, code in reversed(objects.items()):
        visit.call(ada, f"{kind}.commit", code)
    for kind, code in objects.items():
        for method in ("get", "revisions"):
            visit.call(ada, f"{kind}.{method}", code)
        for method in ("find", "mine"):
            visit.call(ada, f"{kind}.{method}")
    return objects


def _offers_and_disputes(visit, objects):
    ada, bo = visit.ada, visit.bo
    for kind, code in objects.items():
        visit.call(bo, f"{kind}.claim", code, "It is mine.")
        visit.call(ada, f"{kind}.invite", code, BO)
    change = {"case": "change", "object": objects["creation"], "changes": {"title": "Snow"}}
    dispute = visit.call(ada, "dispute.request", change | {"motivation": "I mistyped it."})
    visit.call(ada, "dispute.get", dispute["code"])
    crons = visit.site.admin.find("ir.cron", [["method", "=", "repertoire.dump|serve"]])
    visit.site.admin.call("ir.cron.run_once", [cron["id"] for cron in crons])
    (request,) = visit.call(ada, "change_request.find")["items"]
    visit.call(ada, "change_request.get", request["code"])
    for user in (ada, bo):
        visit.call(user, "dashboard.get")
        visit.call(user, "dashboard.offers")
        visit.call(user, "account.export")
    visit.call(ada, "change_request.decline", request["code"])
    for kind, code in objects.items():
        visit.call(bo, f"{kind}.accept", code)


def _deposit(visit, folder):
    (folder / "table.csv").write_bytes(TABLE)
    code = visit.command("deposit", folder / "table.csv")["id"]
    visit.route("GET", "sword/servicedocument", headers=JSON)
    visit.route("GET", "sword/collection/{}", "personal", headers=JSON)
    visit.route("GET", "sword/deposit/{}", code, headers=JSON)
    visit.route("GET", "sword/deposit/{}/status", code, headers=JSON)
    visit.route("GET", "sword/deposit/{}", "missing", headers=JSON)
    visit.call(visit.ada, "deposit.get", code)
    visit.call(visit.ada, "deposit.export")


def _overviews(visit):
    for name in ("content", "deposit", "dispute", "notification"):
        visit.call(visit.ada, f"{name}.find")
    for name in LISTS.split():
        visit.call(visit.ada, f"list.{name}")
    visit.call(visit.ada, "account.export")
