"""Plays the clients that send dumps, and the clock and cron that act on them."""

import datetime as dt
import hashlib
from uuid import uuid4

from trytond.modules.archiving.record_cache import forget_cached
from trytond.transaction import Transaction

ISRC, OTHER_ISRC, ISWC = "DEZZ92600001", "DEZZ92600002", "T9001234566"
MEASURED = {"length": 100.0, "channels": 2, "sample_rate": 44100, "sample_width": 16}
TIMES = {
    "archiving.content": "create_date",
    "repertoire.dump": "state_since",
    "repertoire.change_request": "raised",
}


def new_hash():
    return hashlib.sha256(uuid4().bytes).hexdigest()


def dump_of(sha256, **changes):
    tags = {n: changes.pop(n) for n in ("title", "artist", "album", "isrc", "iswc") if n in changes}
    values = {"sha256": sha256, "size": 1_000_000, "tag_size": 0, "codec": "flac"}
    return values | {"bitrate": 80_000, **MEASURED, "tags": tags, **changes}


class Desk:
    def __init__(self, pool):
        self.pool = pool
        self.Dump, self.Request = pool.get("repertoire.dump"), pool.get("repertoire.change_request")

    def file(self, musician, sha256=None, **values):
        usual = {"size": 1_000_000, "name": "take.flac", "uploader": musician.user.id, **MEASURED}
        usual |= {"sha256": sha256 or new_hash(), "processing_state": "archived"}
        usual |= {"storage_hostname": "testhost"}
        return self.pool.get("archiving.content").create([usual | values])[0]

    def send(self, content, version="1.0", client="tagger", **changes):
        """Return the newest dump."""
        dump = dump_of(getattr(content, "sha256", content), **changes)
        assert self.Dump.submit(client, version, dump) == {"valid": True, "error": None}
        return self.Dump.search([], limit=1)[0]

    def wait(self, **duration):
        cursor = Transaction().connection.cursor()
        for model, field in TIMES.items():
            table = self.pool.get(model).__table__()
            for record in self.pool.get(model).search([]):
                earlier = getattr(record, field) - dt.timedelta(**duration)
                where = table.id == record.id
                cursor.execute(*table.update([getattr(table, field)], [earlier], where=where))
        forget_cached()

    def cron(self, method):
        (cron,) = self.pool.get("ir.cron").search([("method", "like", f"%|{method}")])
        cron.run_once()
        while tasks := Transaction().tasks:
            self.pool.get("ir.queue")(tasks.pop()).run()

    def serve(self):
        self.wait(minutes=11)
        self.cron("serve")

    def grant(self):
        self.wait(hours=24, minutes=1)
        self.cron("grant_due")

    def requests(self, *domain):
        return self.Request.search(list(domain), order=[("id", "ASC")])

    def asked(self):
        return [(each.field, each.new_value, each.state) for each in self.requests()]

    def tagged(self, musician, song=None, **tags):
        """Return a creation, and the request that a file's tags have raised for it."""
        content = self.file(musician)
        song = song or musician.song()
        content.link_to(musician.user, song)
        self.send(content, **tags)
        self.serve()
        return song, next(iter(self.requests(("content", "=", content.id))), None)
