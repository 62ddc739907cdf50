"""Claims and disputes, as web users and the assignee make them."""

from datetime import date

from trytond.modules.collecting_society.workflow.commits import chain
from trytond.transaction import Transaction

from .catalogue import MODELS, add_countries


def request(musician, case, code, motivation="It is wrong.", **values):
    values |= {"case": case, "object": code, "motivation": motivation}
    return musician.pool.get("repertoire.dispute").web_request(musician.user, values)["code"]


def claim(musician, code, artist=None):
    return musician.call("claim", code, "It is mine.", artist)


def dispute(pool, code):
    (found,) = pool.get("repertoire.dispute").search([("code", "=", code)])
    return found


def resolve(pool, code, button="uphold", **values):
    Dispute, disputes = pool.get("repertoire.dispute"), [dispute(pool, code)]
    Dispute.assign(disputes)
    Dispute.write(disputes, {"resolution": "So it is."} | values)
    getattr(Dispute, button)(disputes)


def told(musician, kind):
    """Return the subject and text of each notification of this kind, oldest first."""
    items = musician.pool.get("repertoire.notification").web_find(musician.user)["items"]
    return [f"{x['subject']}\n{x['text']}" for x in reversed(items) if x["kind"] == kind]


def owners(musician, code):
    return sorted(user.email.split("@")[0] for user in musician.record(code).administrators)


def shares(pool):
    """Freeze a basis, and return by holder's name why a share is held, or that it is payable."""
    Basis = pool.get("repertoire.distribution")
    germany = (pool.get("country.country").search([("code", "=", "DE")]) or add_countries(pool))[0]
    values = {"start_date": date(2026, 1, 1), "end_date": date(2026, 1, 10), "country": germany.id}
    values["category"] = pool.get("repertoire.tariff_category").named("online").id
    bases = Basis.create([values])
    with Transaction().set_context(_skip_warnings=True):
        Basis.freeze(bases)
    lines = pool.get("repertoire.distribution.line").search([("distribution", "=", bases[0].id)])
    return {line.holder_name: line.reason or line.status for line in lines if line.holder}


def assert_chains_hold(pool):
    for model in MODELS.values():
        assert not list(chain.object_faults(pool.get(model).search([])))
    for revision in pool.get("repertoire.revision").search([]):
        assert not list(chain.revision_faults(revision))
