"""The demo's musicians become members, its licensees pay, and a run is posted."""

from datetime import date
from xml.sax.saxutils import escape

from ..demo import MUSICIAN
from ..pool import Pool, Record

MEMBER_IBAN = "DE89370400440532013000"


def is_untouched(pool: Pool) -> bool:
    begun = (
        pool.get(name).search([], limit=1) for name in ("royalties.payee", "account.statement")
    )
    return bool(pool.get("royalties.charge").search([], limit=1)) and not any(begun)


def add_money(pool: Pool) -> bool:
    """Return whether there is anything new to share out."""
    if not is_untouched(pool):
        return False
    Application = pool.get("royalties.application")
    for user in pool.get("web.user").search([("email", "=", MUSICIAN)]):
        for artist in pool.get("repertoire.artist").represented_by(user):
            if any(mandate.is_in_force and mandate.is_ours for mandate in artist.mandates):
                address = {"street": "Möwenweg 3", "postal_code": "20359", "city": "Hamburg"}
                stated = {"name": artist.name, "country": "DE", "iban": MEMBER_IBAN} | address
                code = pool.get("portal.member").apply(user, artist.code, stated)["code"]
                Application.admit(Application.with_codes([code], []))
    invoices = pool.get("account.invoice").search(
        [("charge", "!=", None), ("state", "=", "posted")]
    )
    iban = pool.get("royalties.configuration")(1).iban.replace(" ", "")
    pool.get("account.statement").book_file(_camt(iban, pool.get("ir.date").today(), invoices))
    return True


def _camt(iban: str, day: date, invoices: list[Record]) -> bytes:
    entries = "".join(
        f'<Ntry><Amt Ccy="EUR">{each.total_amount}</Amt><CdtDbtInd>CRDT</CdtDbtInd>'
        f"<BookgDt><Dt>{day}</Dt></BookgDt><NtryDtls><TxDtls>"
        f"<RltdPties><Dbtr><Pty><Nm>{escape(each.party.name)}</Nm></Pty></Dbtr></RltdPties>"
        f"<RmtInf><Ustrd>{escape(each.number)}</Ustrd></RmtInf></TxDtls></NtryDtls></Ntry>"
        for each in invoices
    )
    return (
        '<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.08"><BkToCstmrStmt><Stmt>'
        f"<Id>Sample statement</Id><Acct><Id><IBAN>{iban}</IBAN></Id></Acct>{entries}"
        "</Stmt></BkToCstmrStmt></Document>"
    ).encode()
