"""Sets a deposit's catalogue beside what its depositor has. This only reads."""

from trytond.pool import Pool

from society_storage.inventory import Listed

from ..catalogue import Catalogue
from ..deposit import Deposit
from ..details import HEADERS
from ..problems import Report
from . import recognition
from .cast import Cast, Named
from .details import Details
from .holdings import Holdings, NoHoldings
from .recordings import Recordings
from .revising import Reviser


class Plan:
    """`works` and `albums` have those that exist. `creations` and `releases` gain the others."""

    def __init__(
        self, deposit: Deposit, catalogue: Catalogue, files: list[Listed], report: Report
    ) -> None:
        self.catalogue, self.report = catalogue, report
        self.is_trial = False
        """Whether it is written only to see what is refused, and then taken back."""
        earlier = deposit.deposited_before() if catalogue.earlier is None else catalogue.earlier
        holdings = (Holdings if catalogue.works else NoHoldings)(deposit.client, earlier)
        creations, releases = holdings.creations(), holdings.releases()
        self.held_creations, self.details = creations, Details(report)
        self.albums = recognition.releases(catalogue.albums, releases, creations)
        self.works = recognition.creations(catalogue.works, creations, self.albums, releases)
        self.reviser = Reviser(deposit.client, deposit.code, report)
        self.cast = Cast(catalogue, holdings, self.reviser)
        self.recordings = Recordings(deposit, files, catalogue.works)
        self.creations = {work: Named(held.id, held.code) for work, held in self.works.items()}
        self.releases = {album: Named(held.id, held.code) for album, held in self.albums.items()}
        self.licenses = {x.code: x.id for x in Pool().get("repertoire.license").search([])}
        self.own_drafts = {
            held.code
            for held in creations
            if held.is_theirs and held.deposited is not None and not held.is_committed
        }
        absent = [
            work
            for work in catalogue.works
            if "file" in work.values and not work.file and not files
            if work not in self.works or not self.works[work].values.get("contents")
        ]
        if absent:
            report.note("files_absent", *absent[0].at("file"), count=len(absent))

    @property
    def only_adds(self) -> bool:
        """If so, all that could be refused has been checked with the table."""
        headers = {x for work in self.catalogue.works for x in work.lines[0].headers}
        is_known = self.works or self.albums or self.cast.known or self.recordings.reused
        return not is_known and headers.isdisjoint(HEADERS)
