import datetime as dt
from typing import TypedDict

from trytond.model import ModelSQL, ModelView, fields
from trytond.pool import Pool


class Identity(TypedDict):
    """What a worker says of itself with each call."""

    name: str
    host: str
    process: str
    storage: str
    """The storage host whose files it works on."""


class Worker(ModelSQL, ModelView):
    """A `society process` that has called in."""

    __name__ = "repertoire.worker"

    name = fields.Char("Name", required=True, readonly=True)
    hostname = fields.Char("Storage Host", required=True, readonly=True)
    last_seen = fields.DateTime("Last Seen", required=True, readonly=True)

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls._order.insert(0, ("last_seen", "DESC"))

    @classmethod
    def seen(cls, worker: Identity) -> None:
        Pool().get("archiving.turnstile").enter(f"worker {worker['name']}")
        key = {"name": worker["name"], "hostname": worker["storage"]}
        now = {"last_seen": dt.datetime.now()}
        if known := cls.search([(name, "=", value) for name, value in key.items()]):
            cls.write(known, now)
        else:
            cls.create([key | now])
