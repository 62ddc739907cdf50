"""A society with books and the sample tariffs, in this process."""

from contextlib import contextmanager
from datetime import date
from decimal import Decimal
from itertools import count
from xml.sax.saxutils import escape

from trytond.model import ModelSQL
from trytond.transaction import Transaction

from society.admin.royalties.check_runs import faults
from society.admin.royalties.demo import IBAN, add_company, add_plan, add_tariffs
from society.admin.royalties.demo_money import MEMBER_IBAN

from .catalogue import add_countries
from .database import rolled_back

_references = count(1)


@contextmanager
def with_all_locks():
    """Accounting asks for many, and a test cannot be run again as a request is."""
    booked = ("account.", "bank", "ir.sequence", "royalties.configuration")
    with rolled_back() as pool:
        models = [x for name, x in pool.iterobject() if name.startswith(booked)]
    tables = {x._table for x in models if issubclass(x, ModelSQL) and not callable(x.table_query)}
    with rolled_back(locks=sorted(tables)) as pool:
        yield pool


def found_society(pool):
    for add in (add_countries, add_company, add_tariffs, add_plan):
        add(pool)


def found_for_good():
    with with_all_locks() as pool:
        found_society(pool)
        Transaction().commit()


def run_tasks(pool):
    """Do what the server does after a request."""
    tasks = Transaction().tasks
    while tasks:
        pool.get("ir.queue")(tasks.pop(0)).run()


def camt(*transfers, opening="0", closing=None, name=None, day=None, iban=IBAN, version="08"):
    """A transfer is an amount and a text, or further lines of it."""
    day = day or date.today()

    def amount(value):
        side = "DBIT" if Decimal(value) < 0 else "CRDT"
        return f'<Amt Ccy="EUR">{abs(Decimal(value))}</Amt><CdtDbtInd>{side}</CdtDbtInd>'

    def balance(code, value):
        kind = f"<Tp><CdOrPrtry><Cd>{code}</Cd></CdOrPrtry></Tp>"
        return f"<Bal>{kind}{amount(value)}<Dt><Dt>{day}</Dt></Dt></Bal>"

    def entry(value, *texts):
        said = "".join(
            x if x.startswith("<") else f"<RmtInf><Ustrd>{escape(x)}</Ustrd></RmtInf>"
            for x in texts
        )
        return (
            f"<Ntry>{amount(value)}<Sts><Cd>BOOK</Cd></Sts><BookgDt><Dt>{day}</Dt></BookgDt>"
            f"<AcctSvcrRef>{next(_references)}</AcctSvcrRef>"
            f"<NtryDtls><TxDtls>{said}</TxDtls></NtryDtls></Ntry>"
        )

    if closing is None:
        closing = Decimal(opening) + sum(Decimal(each[0]) for each in transfers)
    return (
        f'<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.{version}"><BkToCstmrStmt>'
        f"<Stmt><Id>{name or next(_references)}</Id><Acct><Id><IBAN>{iban}</IBAN></Id></Acct>"
        f"{balance('OPBD', opening)}{balance('CLBD', closing)}"
        f"{''.join(entry(*each) for each in transfers)}</Stmt></BkToCstmrStmt></Document>"
    ).encode()


class Office:
    """Staff, who license, invoice and book."""

    def __init__(self, pool):
        self.pool, self.today = pool, pool.get("ir.date").today()
        self.books = pool.get("royalties.configuration")(1)

    def fresh(self, record):
        return type(record)(record.id)

    def license(self, tariff="FLAT", licensee="Club", terms=(), **values):
        named = self.pool.get("royalties.licensee").named(licensee)
        chosen = self.pool.get("royalties.tariff").named(tariff)
        terms = {"start_date": self.today, **dict(terms)}
        return self.pool.get("royalties.license").grant(named, chosen, values, **terms)

    def charge(self, *arguments, **values):
        return self.license(*arguments, **values).charges[0]

    def report(self, charge, text, /, name="report.csv", **values):
        values = charge.report_values() | {"charge": charge.id} | values
        Report = self.pool.get("royalties.usage.report")
        report = Report.receive(values, [(name, text.encode())], at_once=True)
        assert report.state == "ready", report.outcome()
        run_tasks(self.pool)
        return self.fresh(report)

    def bill(self, charge):
        (invoice,) = charge.bill([charge])
        return invoice

    def invoice(self, amount=100, licensee="Club"):
        return self.bill(self.charge(licensee=licensee, amount=amount))

    def bank(self, *transfers, **options):
        return self.pool.get("account.statement").book_file(camt(*transfers, **options))

    def pay(self, invoice):
        self.bank((self.fresh(invoice).amount_to_pay, invoice.number))

    def balance(self, code):
        lines = self.pool.get("account.move.line").search([("account.code", "=", code)])
        return sum(line.debit - line.credit for line in lines)

    def unassigned(self):
        Line = self.pool.get("account.move.line")
        return Line.search([("is_unassigned", "=", True)], order=[("id", "ASC")])

    def apply(self, musician, artist=None, **values):
        stated = {"name": musician.user.email, "street": "Kai 1", "city": "Köln", "country": "DE"}
        stated |= {"iban": MEMBER_IBAN} | values
        answer = self.pool.get("portal.member").apply(
            musician.user, artist or musician.artist, stated
        )
        return self.pool.get("royalties.application").with_codes([answer["code"]], [])[0]

    def admit(self, musician, artist=None, **values):
        """Make the musician a member who is paid for this artist, and return the payee."""
        application = self.apply(musician, artist, **values)
        application.admit([application])
        return self.fresh(application).payee

    def split(self, artist, start_date, shares):
        """Put a split in force, with everybody's consent: percentages by payee."""
        split = self.pool.get("royalties.split").request(artist, shares, start_date, None)
        for payee in split.losers():
            split.answer(payee.web_user, True)
        if self.fresh(split).state == "requested":
            split.confirm([split])
        return self.fresh(split)

    def pay_out(self):
        (payout,) = self.pool.get("royalties.payout").create([{}])
        payout.bill([payout])
        run_tasks(self.pool)
        return self.fresh(payout)

    def findings(self):
        return list(faults(self.pool))

    def earn(self, amount, text, **options):
        """License a use with this report, and have it paid. Return its charge."""
        charge = self.charge(licensee=f"Club {next(_references)}", amount=amount, **options)
        if text:
            self.report(charge, text)
        self.pay(self.bill(charge))
        return self.fresh(charge)

    def trial(self, until=None):
        (run,) = self.pool.get("royalties.run").create([{"until": until}])
        run.calculate([run])
        run_tasks(self.pool)
        run = self.fresh(run)
        assert run.state == "trial", run.error
        return run

    def distribute(self, until=None):
        run = self.trial(until)
        run.post([run])
        run_tasks(self.pool)
        return self.fresh(run)
