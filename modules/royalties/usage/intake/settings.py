"""The options in the [society] section of trytond.conf that limit a usage report."""

from trytond.modules.collecting_society.common.options import number_reader

from ..reading.limits import Limits

NUMBERS = {
    "max_report_size": Limits.size,
    "max_report_lines": Limits.lines,
    "max_report_download": 200_000_000,
}

limit = number_reader(NUMBERS)


def reading_limits() -> Limits:
    return Limits(size=limit("max_report_size"), lines=limit("max_report_lines"))
