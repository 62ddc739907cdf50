"""What the module holds on a sender is in their export, and goes when they are erased."""

from tests.exchange.files import cwr, published
from tests.exchange.partners import Sender
from tests.portal.people import fields_of, unexported
from tests.support.catalogue import erase

MODULE = "royalties"


def test_every_reference_to_a_person_is_exported(pool):
    sections = pool.get("portal.account").sections()
    assert not unexported(pool, sections) & fields_of(pool, ["exchange"])


def test_an_erasure_takes_the_senders_files(pool):
    sender = Sender(pool)
    (party,) = pool.get("party.party").create([{"name": "Quay"}])
    sender.user.write([sender.user], {"party": party.id})
    sender.send_file(cwr(published()))
    export = pool.get("portal.account").export(sender.user)
    assert [export[x]["total"] for x in ("exchanged_files", "submitted_works")] == [2, 1]
    party.write([party], {"active": False})
    erase(pool, party)
    for name in ("piece", "entry", "submission", "party_number"):
        assert not pool.get(f"exchange.{name}").search([])
    files = pool.get("exchange.file").search([])
    assert [(x.data, x.partner, x.is_intact()) for x in files] == [(None, None, True)] * 2
