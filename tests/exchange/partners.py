"""Those who send us files, and the societies that we send to."""

import io
from functools import partial
from tempfile import TemporaryDirectory

from trytond.modules.collecting_society.ingest.deposits.delivery import Document
from trytond.modules.collecting_society.ingest.deposits.request import incoming
from trytond.modules.exchange.cwr.sending import answers
from trytond.modules.exchange.cwr.sending.export import export

from tests.support.label import Label, payload, work_off


class Sender(Label):
    def __init__(self, pool, name="quay"):
        super().__init__(pool, name)

    def send_file(self, data, name="CW260001QM_000.V21", state="done", by_staff=False):
        deposit = self.begin(external_id=name, by_staff=by_staff)
        with TemporaryDirectory(dir=incoming()) as folder:
            deposit.receive([payload(folder, data, name)], "sample tool")
        deposit.complete()
        assert work_off(deposit).state == state, deposit.errors
        return deposit

    def register(self, data, **options):
        """Return the acknowledgement."""
        (file,) = self.send_file(data, **options).acknowledgements
        return file.data

    def commit_all(self):
        for artist in self.own("artist").values():
            self.commit(artist.code)


def society(pool, number="035", **values):
    values = {"code": f"S{number}", "name": f"Society {number}", "cisac_number": number} | values
    return pool.get("repertoire.society").create([values])[0]


def number_ours(pool, number="997"):
    own = pool.get("repertoire.society").own()
    own.write([own], {"cisac_number": number})


def admit(musician, artist=None, **values):
    Mandate = musician.pool.get("repertoire.mandate")
    code = Mandate.web_request(musician.user, artist or musician.artist, values)["code"]
    Mandate.confirm(Mandate.with_codes([code], [("state", "=", "requested")]))


def confirm_agreements(pool):
    Agreement = pool.get("repertoire.agreement")
    for agreement in Agreement.search([("state", "=", "requested")]):
        if user := agreement.writer.signatory:
            Agreement.web_accept(user, agreement.code)
        else:
            Agreement.confirm([agreement])


def sent(receiver):
    file = export(type(receiver)(receiver.id)).file
    return file and file.data


def read_answer(data):
    file = answers.receive(Document("answer.V21", len(data), partial(io.BytesIO, data)))
    while answers.read_portion(type(file)(file.id)):
        pass
    return type(file)(file.id)


def rights(creation):
    return sorted(
        (x.holder.name if x.holder else "", x.role or x.contribution, x.share)
        for x in creation.rights
    )


def agreements(pool, state="requested"):
    return sorted(
        (
            x.writer.name,
            x.publisher.name,
            x.share,
            len(x.categories or ()),
            x.territory or "",
            x.excluded or "",
            len(x.works),
        )
        for x in pool.get("repertoire.agreement").search([("state", "=", state)])
    )
