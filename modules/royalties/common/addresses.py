"""The address that invoices state, of a licensee or a payee."""

from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.values import Answer, Values
from trytond.pool import Pool

ADDRESS = ("street", "postal_code", "city")


def replace_address(party: ModelSQL, address: Values) -> None:
    """The former address stays on the invoices that state it."""
    Address = Pool().get("party.address")
    if former := party.address_get("invoice"):
        Address.write([former], {"active": False})
    Address.create([address | {"party": party.id, "invoice": True}])


def described(party: ModelSQL) -> Answer:
    address, number = party.address_get("invoice"), party.tax_identifier
    return {
        "name": party.name,
        **{name: address and getattr(address, name) for name in ADDRESS},
        "country": address and address.country and address.country.code,
        "vat_number": number and number.code,
    }
