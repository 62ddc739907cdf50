"""Writes ERN messages of one album."""

EAN = "4000000123453"
HEADER = """<MessageHeader><MessageSender><PartyId>PADPIDA1</PartyId></MessageSender>
<MessageCreatedDateTime>{made}T12:00:00+01:00</MessageCreatedDateTime></MessageHeader>"""
TITLES = ("Rain", "Fog")


def _named(name):
    return f"<PartyName><FullName>{name}</FullName></PartyName>"


def _message(kind, version, made, body):
    root = f'ern:{kind}ReleaseMessage xmlns:ern="http://ddex.net/xml/ern/{version}"'
    text = f"<{root}>{HEADER.format(made=made)}{body}</ern:{kind}ReleaseMessage>"
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}'.encode()


def _recording(version, at, title, isrc, digest):
    artist = "<DisplayArtist>{}</DisplayArtist>"
    if version == "382":
        hashed = """<HashSum><HashSum>{1}</HashSum>
        <HashSumAlgorithmType>{0}</HashSumAlgorithmType></HashSum>"""
        return f"""<SoundRecording><SoundRecordingId><ISRC>{isrc}</ISRC></SoundRecordingId>
        <ResourceReference>A{at}</ResourceReference><Duration>PT3M5S</Duration>
        <ReferenceTitle><TitleText>{title}</TitleText></ReferenceTitle>
        <SoundRecordingDetailsByTerritory>{artist.format(_named("Die Möwen"))}
        <ResourceContributor>{_named("Bo")}
        <ResourceContributorRole>Producer</ResourceContributorRole></ResourceContributor>
        <IndirectResourceContributor>{_named("Ada")}<IndirectResourceContributorRole>
        ComposerLyricist</IndirectResourceContributorRole></IndirectResourceContributor>
        <TechnicalSoundRecordingDetails><File><FileName>{at}.wav</FileName>
        <FilePath>resources/</FilePath>{hashed.format(*digest) if digest else ""}</File>
        </TechnicalSoundRecordingDetails></SoundRecordingDetailsByTerritory></SoundRecording>"""
    hashed = "<HashSum><Algorithm>{}</Algorithm><HashSumValue>{}</HashSumValue></HashSum>"
    credit = """<Contributor><ContributorPartyReference>{}</ContributorPartyReference>
    <Role>{}</Role></Contributor>"""
    own = f"""<ResourceId><ISRC>{isrc}</ISRC></ResourceId><TechnicalDetails><File>
    <URI>resources/{at}.wav</URI>{hashed.format(*digest) if digest else ""}</File>
    </TechnicalDetails>"""
    return f"""<SoundRecording><ResourceReference>A{at}</ResourceReference>
    {f"<SoundRecordingEdition>{own}</SoundRecordingEdition>" if version == "43" else own}
    <DisplayTitleText>{title}</DisplayTitleText><Duration>PT3M5S</Duration>
    {artist.format("<ArtistPartyReference>PM</ArtistPartyReference>")}
    {credit.format("PB", "Producer")}{credit.format("PA", "ComposerLyricist")}</SoundRecording>"""


def ern(version="382", titles=TITLES, made="2026-03-01", deal="", digests=(), ean=EAN, first=1):
    """`deal` has the terms of the only deal, or is None for a message without one."""
    recordings = "".join(
        _recording(version, at, title, f"DEZZ926{at - 1 + first:05}", dict(digests).get(at))
        for at, title in enumerate(titles, 1)
    )
    # Their numbers say where they stand.
    items = "".join(
        f"<ResourceGroupContentItem><SequenceNumber>{at}</SequenceNumber>"
        f"<ReleaseResourceReference>A{at}</ReleaseResourceReference></ResourceGroupContentItem>"
        for at in range(len(titles), 0, -1)
    )
    shared = f"""<ResourceGroup>{items}</ResourceGroup>
    <OriginalReleaseDate>2026-03-14</OriginalReleaseDate>"""
    names = {"PM": "Die Möwen", "PA": "Ada", "PB": "Bo", "PL": "Quay"}
    parties = "".join(
        f"<Party><PartyReference>{x}</PartyReference>{_named(name)}</Party>"
        for x, name in names.items()
    )
    if version == "382":
        parties = ""
        own = f"""<ReferenceTitle><TitleText>Weather</TitleText></ReferenceTitle>
        <ReleaseDetailsByTerritory><LabelName>Quay</LabelName>{shared}</ReleaseDetailsByTerritory>
        </Release><Release><ReleaseType>TrackRelease</ReleaseType><ReleaseResourceReferenceList>
        <ReleaseResourceReference>A1</ReleaseResourceReference></ReleaseResourceReferenceList>"""
    else:
        own = f"""<DisplayTitleText>Weather</DisplayTitleText>
        <ReleaseLabelReference>PL</ReleaseLabelReference>{shared}"""
    deals = f"""<DealList><ReleaseDeal><Deal><DealTerms>{deal}</DealTerms></Deal>
    </ReleaseDeal></DealList>"""
    body = f"""<PartyList>{parties}</PartyList><ResourceList>{recordings}</ResourceList>
    <ReleaseList><Release><ReleaseId><ICPN>{ean}</ICPN></ReleaseId>{own}</Release></ReleaseList>"""
    return _message("New", version, made, body + deals * (deal is not None))


def purge(made="2026-04-01", ean=EAN):
    body = f"<PurgedRelease><ReleaseId><ICPN>{ean}</ICPN></ReleaseId></PurgedRelease>"
    return _message("Purge", "382", made, body)
