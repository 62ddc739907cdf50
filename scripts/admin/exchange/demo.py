"""A publisher's CWR file, a label's ERN message, and the demo's works at another society."""

import io
from datetime import datetime
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from society_storage.paths import Home

from ..pool import Pool
from ..royalties.running import as_the_server_would
from . import taking_in

PUBLISHER, PARTNER = "publisher@example.org", "998"
# By number, the title and the writer. The last claims a song of the sample musician.
WORKS = {
    "FV001": ("NORDWIND", "GREET"),
    "FV002": ("LANDUNTER", "HAUKE"),
    "FV003": ("MORGENBAHN", "HAUKE"),
}
ISWC = "T9001234566"
ERN = """<?xml version="1.0" encoding="UTF-8"?>
<ern:NewReleaseMessage xmlns:ern="http://ddex.net/xml/ern/43">
  <MessageHeader>
    <MessageSender><PartyName><FullName>Fähre Records</FullName></PartyName></MessageSender>
    <MessageCreatedDateTime>2026-03-01T12:00:00Z</MessageCreatedDateTime>
  </MessageHeader>
  <PartyList>
    <Party>
      <PartyReference>P1</PartyReference><PartyName><FullName>Wattwurm</FullName></PartyName>
    </Party>
    <Party>
      <PartyReference>P2</PartyReference><PartyName><FullName>Inge Exempel</FullName></PartyName>
    </Party>
  </PartyList>
  <ResourceList>
    <SoundRecording>
      <ResourceReference>A1</ResourceReference>
      <SoundRecordingEdition>
        <ResourceId><ISRC>DEZZ92600901</ISRC></ResourceId>
      </SoundRecordingEdition>
      <DisplayTitleText>Priel</DisplayTitleText>
      <DisplayArtist><ArtistPartyReference>P1</ArtistPartyReference></DisplayArtist>
      <Contributor>
        <ContributorPartyReference>P2</ContributorPartyReference><Role>Composer</Role>
      </Contributor>
      <Duration>PT3M20S</Duration>
    </SoundRecording>
  </ResourceList>
  <ReleaseList>
    <Release>
      <ReleaseId><GRid>A1ZZZZZ0000000901X</GRid></ReleaseId>
      <DisplayTitleText>Schlick</DisplayTitleText>
      <ResourceGroup><ResourceGroupContentItem>
        <ReleaseResourceReference>A1</ReleaseResourceReference>
      </ResourceGroupContentItem></ResourceGroup>
    </Release>
  </ReleaseList>
</ern:NewReleaseMessage>
"""


def add(home: Home) -> None:
    if not as_the_server_would(home, _add_partners):
        return
    with TemporaryDirectory() as folder:
        for name, data in (
            ("CW260001FV_000.V21", _publishers_file()),
            ("schlick.xml", ERN.encode()),
        ):
            Path(folder, name).write_bytes(data)
            taking_in.deposit(home, PUBLISHER, Path(folder, name))
    as_the_server_would(home, _send_works)


def _add_partners(pool: Pool) -> bool:
    """A home that has exchanged anything is left alone."""
    User, Society = pool.get("web.user"), pool.get("repertoire.society")
    every = ("active", "in", [True, False])
    if pool.get("exchange.file").search([], limit=1) or User.search(
        [("email", "=", PUBLISHER), every]
    ):
        return False
    if Society.search([("cisac_number", "=", PARTNER), every]):
        return False
    User.create([{"email": PUBLISHER, "email_valid": True}])
    Society.create([{"code": "SAMPLE", "name": "Sample Society Abroad", "cisac_number": PARTNER}])
    return True


def _publishers_file() -> bytes:
    from trytond.modules.exchange.cwr.layouts import layouts
    from trytond.modules.exchange.cwr.writing import Envelope, framed

    def line(kind: str, **values: object) -> str:
        return layouts("2.1")[kind].line(kind, **values)

    publisher, world = "FAEHRE VERLAG", {"inclusion": "I", "territory": 2136, "order": 1}
    theirs, own = (
        {"party": "P1", "pr": 4000, "mr": 4000, "sr": 4000},
        {"pr": 6000, "mr": 6000, "sr": 6000},
    )
    works = [
        [
            line(
                "NWR",
                title=title,
                number=number,
                iswc=ISWC * (number == "FV003"),
                category="POP",
                recorded="U",
                version="ORI",
            ),
            line("SPU", chain=1, name=publisher, role="E", **theirs),
            line("SPT", **theirs, **world),
            line(
                "SWR",
                party=first,
                name="EXEMPEL",
                first=first,
                role="CA",
                pr_society=PARTNER,
                **own,
            ),
            line("SWT", party=first, **own, **world),
            line("PWR", publisher="P1", name=publisher, party=first),
        ]
        for number, (title, first) in WORKS.items()
    ]
    data = b"".join(
        framed(Envelope("2.1", "1", publisher, "000", 1, datetime(2026, 3, 1)), {"NWR": works})
    )
    return data.replace(b"HDRSO", b"HDRPB", 1)


def _send_works(pool: Pool) -> None:
    """The other society accepts all but the last, which it has not answered yet."""
    from trytond.modules.collecting_society.ingest.deposits.delivery import Document
    from trytond.modules.exchange.cwr.reading import Reader
    from trytond.modules.exchange.cwr.sending import answers
    from trytond.modules.exchange.cwr.sending.export import export
    from trytond.modules.exchange.cwr.writing import Envelope, acknowledgement, framed

    society = pool.get("repertoire.society").named(PARTNER)
    if not (sent := export(society).file):
        return
    reader = Reader(io.BytesIO(b"".join(sent.pieces())))
    answered = [
        acknowledgement(reader.header, sent.name, transaction, "AS", f"S{7000 + at}", [], sent.time)
        for at, transaction in enumerate(reader, 1)
    ]
    envelope = Envelope("2.1", PARTNER, society.name, sent.sender, 1, sent.time)
    data = b"".join(framed(envelope, {"ACK": answered[:-1] or answered}))
    file = answers.receive(Document(envelope.name, len(data), partial(io.BytesIO, data)))
    while answers.read_portion(type(file)(file.id)):
        pass
