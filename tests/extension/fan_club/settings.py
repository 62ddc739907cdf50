from trytond.modules.collecting_society.common.options import number_reader

NUMBERS = {"fans_per_letter": 100}
number = number_reader(NUMBERS)
