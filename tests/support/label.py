"""A web user who deposits, in this process. The queue's steps run at once."""

import hashlib
from pathlib import Path
from tempfile import TemporaryDirectory

from trytond.modules.collecting_society.ingest.deposits.deposit import UNDER_WAY
from trytond.modules.collecting_society.ingest.deposits.export import export
from trytond.modules.collecting_society.ingest.deposits.loading import delivery_of
from trytond.modules.collecting_society.ingest.deposits.problems import Report
from trytond.modules.collecting_society.ingest.deposits.request import Payload, incoming, kind_of

from .catalogue import Musician


def payload(folder, data, name="catalogue.csv"):
    path = Path(folder, "body")
    path.write_bytes(data)
    kind = "metadata" if data.startswith(b"<") and name == "catalogue.csv" else kind_of(path, name)
    return Payload(path, kind, name, hashlib.sha256(data).hexdigest())


def work_off(deposit):
    for _ in range(1000):
        if deposit.state not in UNDER_WAY:
            break
        deposit.advance()
        assert not deposit.fault
    return deposit


class Label(Musician):
    def __init__(self, pool, name="label", user=None):
        super().__init__(pool)
        values = {"email": f"{name}@example.org", "email_valid": True}
        self.user = user or pool.get("web.user").create([values])[0]

    def begin(self, *bodies, external_id="ours", by_staff=False):
        Deposit = self.pool.get("repertoire.deposit")
        deposit = Deposit.start(self.user, None, external_id, by_staff=by_staff)
        for data in bodies:
            with TemporaryDirectory(dir=incoming()) as folder:
                deposit.receive([payload(folder, data)], "sample tool")
        return deposit

    def send(self, *bodies, **options):
        deposit = self.begin(*bodies, **options)
        deposit.complete()
        return deposit

    def deposit(self, *bodies, state="done", **options):
        deposit = work_off(self.send(*bodies, **options))
        assert deposit.state == state, deposit.errors
        return deposit

    def dry_run(self, data, external_id="ours"):
        with TemporaryDirectory() as folder:
            report = Report()
            delivery = delivery_of([payload(folder, data)], Path(folder, "unpacked"), report)
            Deposit = self.pool.get("repertoire.deposit")
            return Deposit.dry_run(self.user, external_id, delivery, report)

    def export(self, format="csv"):
        return export(self.user, format).data

    def own(self, model):
        """Return the records that this web user administers, by name."""
        Model = self.pool.get(f"repertoire.{model}")
        found = Model.search([("administrators", "=", self.user.id)])
        return {record.display_name: record for record in found}
