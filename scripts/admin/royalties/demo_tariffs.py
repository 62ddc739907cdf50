"""Sample tariffs, one of each usual shape. Their rates are old, and no prices to charge."""

from decimal import Decimal
from typing import Any

Values = dict[str, Any]


def _parameter(name: str, label: str, type: str = "decimal", **more: object) -> Values:
    return {"name": name, "label": label, "type": type, **more}


def _step(label: str, kind: str, rate: str | None = None, **more: object) -> Values:
    return {"label": label, "kind": kind, "rate": rate and Decimal(rate), **more}


def _banded(label: str, kind: str, by: str, bands: dict[Any, str], **more: Any) -> Values:
    rows = [
        {"choice" if isinstance(limit, str) else "up_to": limit, "rate": Decimal(rate)}
        for limit, rate in bands.items()
    ]
    return _step(label, kind, band_parameter=by, bands=[("create", rows)], **more)


def _each_started(quantity: str, unit: int = 1, **more: object) -> Values:
    return {"quantity": quantity, "unit": unit, "is_started": True, **more}


AGREEMENT = _parameter(
    "association", "Under an association's agreement", "boolean", staff_only=True
)
DISCOUNT = _step("Association's discount", "adjustment", "-20", only_if="association")
AREA = _parameter("area", "Area (m²)")
REVENUE = _parameter("revenue", "Net revenue", source="revenue")

# By code: the name, the category, the parameters, the steps, and what else the version says.
TARIFFS: dict[str, tuple[str, str, list[Values], list[Values], Values]] = {
    "FLAT": (
        "Agreed amount",
        "live",
        [_parameter("amount", "Amount", staff_only=True)],
        [_step("Agreed amount", "amount", "1", quantity="amount")],
        {},
    ),
    "CONCERT": (
        "Concerts",
        "live",
        [
            _parameter("visitors", "Visitors", "integer"),
            _parameter("ticket_sales", "Net ticket sales"),
            _parameter("non_profit", "Cultural, religious or social, without profit", "boolean"),
            AGREEMENT,
        ],
        [
            _banded(
                "Share of the ticket sales",
                "percentage",
                "visitors",
                {2000: "5.75", 15000: "7.6", None: "8"},
                quantity="ticket_sales",
            ),
            _step(
                "Minimum for each started 150", "minimum", "23.05", **_each_started("visitors", 150)
            ),
            _step("Discount without profit", "adjustment", "-15", only_if="non_profit"),
            DISCOUNT,
        ],
        {},
    ),
    "EVENT": (
        "Events with music",
        "playing",
        [
            AREA,
            _parameter("admission", "Admission", default="0"),
            _parameter("hours", "Hours", default="8"),
            AGREEMENT,
        ],
        [
            _step("Each started 100 m²", "amount", "24.70", **_each_started("area", 100)),
            _step(
                "Each started euro of admission above 2",
                "amount",
                "7.15",
                **_each_started(
                    "area", 100, times="admission", times_above=2, times_is_started=True
                ),
            ),
            _step(
                "Each started 2 hours above 8",
                "adjustment",
                "25",
                **_each_started("hours", 2, above=8),
            ),
            DISCOUNT,
        ],
        {},
    ),
    "BACKGROUND": (
        "Background music",
        "playing",
        [AREA, _parameter("months", "Months", "integer", source="months"), AGREEMENT],
        [
            _banded(
                "Yearly rate, in twelfths",
                "amount",
                "area",
                {100: "194.90", 500: "682.15"},
                quantity="months",
                unit=12,
            ),
            _banded(
                "Paying for less than a year",
                "adjustment",
                "months",
                {1: "20", 11: "10", None: "0"},
            ),
            DISCOUNT,
        ],
        {},
    ),
    "RADIO": (
        "Radio",
        "radio",
        [_parameter("minutes", "Minutes of music", source="minutes")],
        [_step("Each minute", "amount", "0.85", quantity="minutes")],
        {"sharing": "pro_rata", "weighing": "seconds"},
    ),
    "STREAMING": (
        "Streaming",
        "online",
        [
            REVENUE,
            _parameter("streams", "Streams", "integer", source="uses"),
            _parameter(
                "interactivity",
                "Interactivity",
                "choice",
                choices="high, medium, low",
                default="high",
                staff_only=True,
            ),
        ],
        [
            _step("Share of the revenue", "percentage", "10.25", quantity="revenue"),
            _banded(
                "Minimum for each stream",
                "minimum",
                "interactivity",
                {"high": "0.006", "medium": "0.0031", "low": "0.00025"},
                quantity="streams",
            ),
        ],
        {"sharing": "pro_rata", "weighing": "revenue"},
    ),
    "ABROAD": (
        "What another society sends",
        "live",
        [REVENUE],
        [_step("The amounts of its table", "percentage", "100", quantity="revenue")],
        {"weighing": "revenue"},
    ),
    "CARRIER": (
        "Records and CDs",
        "reproduction",
        [_parameter("copies", "Copies", "integer"), _parameter("dealer_price", "Dealer price")],
        [
            _step(
                "Share of the dealer price",
                "percentage",
                "13.75",
                quantity="dealer_price",
                times="copies",
            ),
            _step("Minimum for each copy", "minimum", "0.62", quantity="copies"),
        ],
        {"sharing": "pro_rata", "weighing": "seconds"},
    ),
}

GERMAN = {
    "Admission": "Eintritt",
    "Agreed amount": "Vereinbarter Betrag",
    "Amount": "Betrag",
    "Area (m²)": "Fläche (m²)",
    "Association's discount": "Nachlass für Verbände",
    "Background music": "Hintergrundmusik",
    "Concerts": "Konzerte",
    "Copies": "Stückzahl",
    "Cultural, religious or social, without profit": "Kulturell, religiös oder sozial, ohne Gewinn",
    "Dealer price": "Händlerpreis",
    "Discount without profit": "Nachlass ohne Gewinn",
    "Each minute": "Je Minute",
    "Each started 100 m²": "Je angefangene 100 m²",
    "Each started 2 hours above 8": "Je angefangene 2 Stunden über 8",
    "Each started euro of admission above 2": "Je angefangener Euro Eintritt über 2",
    "Events with music": "Veranstaltungen mit Musik",
    "Hours": "Stunden",
    "Interactivity": "Interaktivität",
    "Minimum for each copy": "Mindestens je Stück",
    "Minimum for each started 150": "Mindestens je angefangene 150",
    "Minimum for each stream": "Mindestens je Stream",
    "Minutes of music": "Minuten Musik",
    "Months": "Monate",
    "Net revenue": "Nettoerlös",
    "Net ticket sales": "Nettoerlös aus Karten",
    "Paying for less than a year": "Zahlung für weniger als ein Jahr",
    "Records and CDs": "Schallplatten und CDs",
    "Share of the dealer price": "Anteil am Händlerpreis",
    "Share of the revenue": "Anteil am Erlös",
    "Share of the ticket sales": "Anteil am Kartenerlös",
    "The amounts of its table": "Die Beträge ihrer Tabelle",
    "Under an association's agreement": "Im Gesamtvertrag eines Verbands",
    "Visitors": "Besucher",
    "What another society sends": "Was eine andere Gesellschaft überweist",
    "Yearly rate, in twelfths": "Jahressatz, in Zwölfteln",
}
