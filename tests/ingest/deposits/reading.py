"""What a deposit's reader makes of a table, without a database."""

from trytond.modules.collecting_society.ingest.deposits.delivery import Delivery
from trytond.modules.collecting_society.ingest.deposits.problems import Limits, Report

LICENSES = {x: x for x in ("CC-BY-SA-4.0", "CC-BY-NC-4.0", "CC-BY-4.0", "CC0-1.0")}


def read(data, **limits):
    report = Report()
    catalogue = Delivery([], None, [("table", data)]).catalogue(LICENSES, Limits(**limits), report)
    return catalogue, report


def result(data):
    catalogue, report = read(data)
    assert report.errors == []
    works = [(work.values, work.credits) for work in catalogue.works]
    albums = [
        (album.values, album.artist, [(t.position, t.values["title"]) for t in album.tracks])
        for album in catalogue.albums
    ]
    return works, albums


def errors(data, **limits):
    return [(x.place.row, x.column, x.code) for x in read(data, **limits)[1].errors]


def notes(data):
    return [(x.place.row, x.code) for x in read(data)[1].notes if x.code != "sheet_ignored"]


def titles(data):
    return [values["title"] for values, _ in result(data)[0]]
