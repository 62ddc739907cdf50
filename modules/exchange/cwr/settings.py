"""Which of our tariff categories each of CWR's three rights stands for."""

from trytond.modules.collecting_society.common.options import list_reader

LISTS = {"mechanical_categories": "reproduction", "synchronisation_categories": "film advertising"}

words = list_reader(LISTS)
