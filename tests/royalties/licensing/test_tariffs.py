"""Prices, and versions that never change once used."""

from datetime import date
from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.royalties.licensing import calculator
from trytond.modules.royalties.licensing.calculator import Factor, Step, calculate
from trytond.modules.royalties.licensing.formula import read_number, stored

from tests.support.catalogue import refused
from tests.support.royalties import run_tasks

MODULE = "royalties"
YEAR = {"start_date": date(2025, 1, 1), "end_date": date(2025, 12, 31)}
PRICES = [
    ("EVENT", {"area": 500, "admission": 10}, "409.50"),
    ("EVENT", {"area": "100,5", "admission": "2.01"}, "63.70"),
    ("EVENT", {"area": 100, "hours": "10.5", "association": "ja"}, "29.64"),
    ("CONCERT", {"visitors": 2000, "ticket_sales": 40000}, "2300.00"),
    ("CONCERT", {"visitors": 2001, "ticket_sales": 40000}, "3040.00"),
    ("CONCERT", {"visitors": 151, "ticket_sales": 0, "non_profit": True}, "39.18"),
    ("BACKGROUND", {"area": 101, "terms": YEAR}, "682.15"),
    ("FLAT", {"amount": "1.234,56", "terms": {"is_unlicensed": True}}, "2469.12"),
]
AMOUNTS = st.decimals(0, 10**6, places=3)


def test_each_shape_gives_its_price(office):
    found = [(code, x, str(office.charge(code, **x).price)) for code, x, _ in PRICES]
    assert found == PRICES
    assert office.charge("EVENT", area=500, admission=10).calculation.endswith(
        "Each started 100 m²: 5 × 24.70 = 123.50\n"
        "Each started euro of admission above 2: 5 × 8 × 7.15 = 286.00\n"
        "Price, net: 409.50"
    )


def test_a_bad_or_missing_value_is_named(office):
    for value in ("1.500", "-1", "ten", "NaN", "1e3", True, 1e30):
        with refused("invalid:values.amount", "Amount"):
            office.charge(amount=value)
    with refused("unknown_field:values.amont", "amount"):
        office.charge(amont=1)
    for charge, code in (
        (office.charge(), "required:values.amount"),
        (office.charge("BACKGROUND", area=501), "invalid:values.area"),
    ):
        assert (charge.state, charge.price) == ("waiting", None)
        with refused(code):
            office.bill(charge)


def test_a_used_version_never_changes_and_its_copy_takes_over(office):
    charge = office.charge("CONCERT", visitors=10, ticket_sales=1000)
    version, step = charge.version, charge.version.steps[0]
    band, Key = step.bands[0], office.pool.get("royalties.tariff.key")
    for change in (
        lambda: version.write([version], {"sharing": "pro_rata"}),
        lambda: version.tariff.write([version.tariff], {"code": "OTHER"}),
        lambda: step.delete([step]),
        lambda: band.write([band], {"rate": 1}),
        lambda: version.parameters[0].write([version.parameters[0]], {"default": "1"}),
        lambda: Key.create([{"version": version.id, "contribution": "lyrics", "share": 100}]),
    ):
        with refused("immutable"), savepoint():
            change()
    (new,) = version.copy([version])
    band.write([new.steps[0].bands[0]], {"rate": 10})
    version.write([new], {"start_date": office.today})
    run_tasks(office.pool)
    later = office.charge("CONCERT", visitors=10, ticket_sales=1000)
    assert (office.fresh(charge).price, later.price) == (Decimal("57.50"), 100)


def test_a_formula_that_names_no_parameter_is_refused(office):
    version = office.pool.get("royalties.tariff").named("flat").versions[0]
    step = {"label": "More", "rate": 1, "quantity": "area"}
    with refused("invalid:quantity", "amount"), savepoint():
        version.write([version], {"steps": [("create", [step])]})
    with refused("invalid:key"):
        version.write([version], {"key": [("create", [{"contribution": "lyrics", "share": 99}])]})


@given(AMOUNTS)
def test_a_stored_number_reads_as_itself(number):
    assert read_number(stored(number)) == number


@given(
    st.lists(
        st.tuples(
            st.sampled_from(calculator.KINDS), st.decimals(-150, 150, places=4), st.booleans()
        ),
        max_size=6,
    ),
    AMOUNTS,
)
def test_rows_are_whole_cents_and_never_lead_below_zero(shapes, value):
    steps = [
        Step("x", kind, rate, [Factor("x", Decimal(7), started)]) for kind, rate, started in shapes
    ]
    total = 0
    for row in calculate(steps, {"x": value}):
        total += row.amount
        assert total >= 0 and row.amount.as_tuple().exponent == -2
