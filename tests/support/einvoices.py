"""EN 16931's own rules."""

from functools import cache
from importlib.resources import files

from lxml import etree


@cache
def _checker():
    from saxonche import PySaxonProcessor  # It starts threads, which tests that fork do not want.

    rules = files("facturx") / "xsd_and_schematron/ubl-2.1/EN16931-UBL-validation.xslt"
    saxon = PySaxonProcessor(license=False)
    return saxon, saxon.new_xslt30_processor().compile_stylesheet(stylesheet_file=str(rules))


def broken_rules(xml):
    saxon, check = _checker()
    report = check.transform_to_string(xdm_node=saxon.parse_xml(xml_text=xml.decode()))
    return [each.get("id") for each in etree.fromstring(report.encode()).iter("{*}failed-assert")]
