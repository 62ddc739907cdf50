"""ERN messages come in as deposits."""

import base64
import hashlib
import io
import zipfile

import pytest
from trytond.modules.exchange.ddex.message import read_message

from tests.exchange.messages import EAN, ern, purge
from tests.exchange.partners import Sender, rights
from tests.support.audio import recording

MODULE = "royalties"
LATER = "2026-04-01"


@pytest.fixture
def label(pool):
    return Sender(pool, "label")


def deliver(label, data, name="album.xml", state="done"):
    return label.send_file(data, name, state)


def tracks(label):
    releases = label.pool.get("repertoire.release").search([], order=[("id", "ASC")])
    return [[track.creation.title for track in release.tracks] for release in releases]


def zipped(members):
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return packed.getvalue()


@pytest.mark.parametrize("version", ["382", "411", "43"])
def test_a_message_makes_drafts_that_say_what_they_lack(pool, label, version):
    deposit = deliver(label, data := ern(version))
    (release,), song = label.own("release").values(), label.own("creation")["Rain"]
    assert (release.title, release.artist.name, release.ean) == ("Weather", "Die Möwen", EAN)
    assert (release.label, release.released, tracks(label)) == (
        "Quay",
        "2026-03-14",
        [["Rain", "Fog"]],
    )
    assert (song.isrc, song.duration, song.commit_state) == ("DEZZ92600001", 185, "uncommitted")
    assert rights(song) == [
        ("Ada", "composition", None),
        ("Ada", "lyrics", None),
        ("Bo", "production", None),
    ]
    assert "ERN states no shares" in deposit.notes and "without their audio: 2" in deposit.notes
    assert "shares_unstated" in [x["code"] for x in song.commit_warnings()]
    (file,) = deposit.exchanged
    assert (file.data, file.version, file.counts()) == (data, ".".join(version), {"AS": 3})


def test_an_update_revises_its_release_and_keeps_the_shares_that_were_entered(label):
    deliver(label, first := ern())
    song = label.own("creation")["Rain"]
    label.edit(song.code, rights=[x | {"share": "60"} for x in song.rights_facts()])
    deliver(label, ern(titles=["Rain!", "Fog", "Sun"], made=LATER, deal=None), "update.xml")
    assert tracks(label) == [["Rain!", "Fog", "Sun"]]
    assert {x.share for x in label.record(song.code).rights} == {60}
    assert "passed over" in deliver(label, first).notes and tracks(label) == [
        ["Rain!", "Fog", "Sun"]
    ]
    deliver(label, ern(titles=["Rain!", "Fog"], ean="4000000123460", made=LATER))
    assert (
        tracks(label) == [["Rain!", "Fog", "Sun"], ["Rain!", "Fog"]]
        and len(label.own("creation")) == 3
    )


@pytest.mark.parametrize(
    "ending",
    [
        purge(),
        ern(made=LATER, deal="<TakeDown>true</TakeDown>"),
        ern("43", made=LATER, deal=None),
        ern(
            "43", made=LATER, deal="<ValidityPeriod><EndDate>2026-03-31</EndDate></ValidityPeriod>"
        ),
    ],
    ids=["purge", "flag", "no deal", "ended"],
)
def test_a_take_down_removes_only_its_senders_draft(pool, label, ending):
    deliver(label, ern())
    if b"Purge" in ending:
        assert "nothing is taken down" in deliver(Sender(pool, "eve"), ending).notes
    assert tracks(label)
    assert deliver(label, ending).exchanged[0].counts() == {"taken_down": 1}
    assert not tracks(label) and len(label.own("creation")) == 2


def test_a_committed_release_is_deleted_only_by_a_dispute(pool, label):
    deliver(label, ern())
    label.commit_all()
    assert "stays in the repertoire" in deliver(label, ern("43", made=LATER, deal=None)).notes
    assert "dispute" in deliver(label, purge("2026-05-01")).notes
    assert tracks(label) and [x.case for x in pool.get("repertoire.dispute").search([])] == [
        "deletion"
    ]


@pytest.mark.parametrize("version", ["382", "43"])
def test_audio_is_linked_if_it_has_the_declared_hashes(pool, label, tmp_path, version):
    one, two = (recording(tmp_path / f"{n}.wav", n, 1).read_bytes() for n in (1, 2))
    digests = {1: ("MD5", hashlib.md5(one).hexdigest().upper())}
    digests[2] = "SHA2", base64.b64encode(hashlib.sha256(two).digest()).decode()
    other = ern(version, ["Sun"], ean="4000000123460", first=9)
    members = {"a/a.xml": ern(version, digests=digests), "b/b.xml": other}
    swapped = zipped(members | {"a/resources/1.wav": two, "a/resources/2.wav": one})
    deposit = deliver(label, swapped, "batch.zip", "rejected")
    assert deposit.errors.count("hash that the message declares") == 2 and not tracks(label)
    assert [x.state for x in deposit.exchanged] == ["rejected"] * 2
    deliver(
        label, zipped(members | {"a/resources/1.wav": one, "a/resources/2.wav": two}), "batch.zip"
    )
    linked = {
        title: [x.name for x in song.contents] for title, song in label.own("creation").items()
    }
    assert linked == {"Rain": ["1.wav"], "Fog": ["2.wav"], "Sun": []}


def test_a_wrong_identifier_is_a_note_and_another_version_an_error(label):
    deposit = deliver(label, ern(ean="4000000123450").replace(b"DEZZ92600001", b"X"))
    assert deposit.notes.count("is not valid") == 2 and not label.own("creation")["Rain"].isrc
    assert "Send ERN 3.8.2 or 4" in deliver(label, ern("341"), state="rejected").errors


def test_another_label_changes_nothing_with_the_same_identifiers(pool, label):
    deliver(label, ern())
    label.commit_all()
    theirs = [*label.own("creation").values(), *label.own("release").values()]
    before, eve = [x.facts() for x in theirs], Sender(pool, "eve")
    deliver(eve, ern("43", ["Mine"], LATER).replace(b">Ada<", b">Eve<"))
    deliver(eve, purge("2026-05-01"))
    assert [label.record(x.code).facts() for x in theirs] == before
    assert not pool.get("repertoire.dispute").search([]) and not eve.own("release")
    eve.commit_all()
    assert eve.own("creation")["Mine"].conflict == "identifier_clash"
    assert not label.own("creation")["Rain"].conflict


def changed(data, **replacements):
    """Each name is a tag, and its value goes in front of the first."""
    for tag, text in replacements.items():
        data = data.replace(f"<{tag}>".encode(), f"{text}<{tag}>".encode(), 1)
    return data


def test_editions_and_artists_roles_count_but_not_supplements_or_clips(label):
    supplement = """<SoundRecording IsSupplemental="true"><ResourceReference>A9</ResourceReference>
    <DisplayTitleText>Sampled</DisplayTitleText></SoundRecording>"""
    more = """<SoundRecordingEdition><ResourceId><ISRC>DEZZ92600077</ISRC></ResourceId>
    </SoundRecordingEdition>
    <DisplayArtist><ArtistPartyReference>PM</ArtistPartyReference>
    <ArtisticRole>LeadVocalist</ArtisticRole></DisplayArtist>
    <Contributor><ContributorPartyReference>PL</ContributorPartyReference></Contributor>"""
    clip = "<ClipDetails><DeliveryFile><File><URI>clip.wav</URI></File></DeliveryFile>"
    data = changed(
        ern("43", ["Rain"]), SoundRecording=supplement, Duration=more, File=f"{clip}</ClipDetails>"
    )
    notes = deliver(label, data).notes
    (song,) = label.own("creation").values()
    assert [song.isrc, *(x.isrc for x in song.other_isrcs)] == ["DEZZ92600001", "DEZZ92600077"]
    assert ("Die Möwen", "instrument", None) in rights(song)
    assert "supplemental are passed over: 1" in notes and "no rights: Quay" in notes
    assert [x.path for x in read_message("", data).recordings[0].files] == ["resources/1.wav"]


@pytest.mark.parametrize(("kind", "discs"), [("Component", [1, 2]), ("MultiWorkPart", [None] * 2)])
def test_the_parts_of_a_work_are_no_disc(kind, discs):
    data = ern("43").replace(b"<ResourceGroupContentItem>", b"<G><ResourceGroupContentItem>")
    data = data.replace(b"</ResourceGroupContentItem>", b"</ResourceGroupContentItem></G>")
    data = data.replace(b"<G>", f'<ResourceGroup ResourceGroupType="{kind}">'.encode())
    (release,) = read_message("", data.replace(b"</G>", b"</ResourceGroup>")).releases
    assert [disc for disc, _ in release.tracks] == discs


def test_a_video_does_not_stop_its_batch(label):
    video = ern("43", ["Film"], ean="4000000123460").replace(b"SoundRecording>", b"Video>")
    album = ern().replace(b"ern/382", b"ern/383")
    deposit = deliver(label, zipped({"a.xml": album, "b.xml": video}), "batch.zip")
    assert tracks(label) == [["Rain", "Fog"]] and "Videos are passed over" in deposit.notes
    assert "Videos are passed over" in deliver(label, video).notes
