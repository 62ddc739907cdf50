"""What the back office's codes are called on a page."""

from babel import Locale
from flask import g

from .api import terms
from .language import N_, _
from .office import Answer

WORDS = {
    "kind": {"artist": N_("Artist"), "release": N_("Release"), "creation": N_("Song")},
    "kinds": {"creation": N_("Songs"), "release": N_("Releases"), "artist": N_("Artists")},
    "new": {"artist": N_("New artist"), "release": N_("New release"), "creation": N_("New song")},
    "field": {
        "name": N_("Name"),
        "email": N_("Email"),
        "other_names": N_("Other names"),
        "group": N_("A band or group"),
        "members": N_("Members"),
        "isni": N_("ISNI"),
        "ipi_name_number": N_("IPI name number"),
        "description": N_("Description"),
        "website": N_("Website"),
        "picture": N_("Picture"),
        "title": N_("Title"),
        "kind": N_("Kind"),
        "artist": N_("Artist"),
        "split_artists": N_("Artists of a split release"),
        "label": N_("Label"),
        "catalog_number": N_("Catalogue number"),
        "ean": N_("Barcode"),
        "release_date": N_("Release date"),
        "genres": N_("Genres"),
        "tracks": N_("Tracks"),
        "rights": N_("Writers and shares"),
        "own_rights": N_("Writers and shares"),
        "other_titles": N_("Other titles"),
        "isrc": N_("ISRC"),
        "other_isrcs": N_("Other ISRCs"),
        "iswc": N_("ISWC"),
        "work_numbers": N_("Work numbers at other societies"),
        "duration": N_("Length"),
        "length": N_("Length"),
        "language": N_("Language"),
        "license": N_("Licence"),
        "lyrics": N_("Lyrics"),
        "contents": N_("Recordings"),
        "originals": N_("Based on"),
        "derivatives": N_("Covers and versions"),
        "releases": N_("Releases"),
        "tariff_categories": N_("Uses that we collect for"),
        "channels": N_("Channels"),
        "sample_rate": N_("Sample rate"),
        "sample_width": N_("Bit depth"),
    },
    "help": {
        "other_names": N_("One a line. They help us to find your music in reports."),
        "other_titles": N_("One a line. They help us to find your music in reports."),
        "other_isrcs": N_("One a line."),
        "artist": N_("One of your artists. A new name makes a new artist."),
        "release_date": N_("A day such as 2026-03-14, or just the year."),
        "genres": N_("With commas between them."),
        "duration": N_("Such as 3:35. We measure it if the song has a recording."),
        "isrc": N_("The recording's number, if it has one."),
        "iswc": N_("The work's number, if it has one."),
        "originals": N_("For a cover, remix, adaptation or sample, name the original."),
        "tariff_categories": N_("Not needed if the writers are members."),
        "rights": N_(
            "Leave the shares empty to split equally. Names are public; shares and emails are not."
        ),
    },
    "release_kind": {
        "artist": N_("By one artist"),
        "split": N_("Split release"),
        "compilation": N_("Compilation"),
    },
    "derivation": {
        "cover": N_("Cover"),
        "recording": N_("Another recording"),
        "adaptation": N_("Adaptation"),
        "remix": N_("Remix"),
        "sample": N_("Sample"),
    },
    "contribution": {
        "both": N_("Music and lyrics"),
        "composition": N_("Music"),
        "lyrics": N_("Lyrics"),
        "instrument": N_("Performance"),
        "production": N_("Production"),
        "mixing": N_("Mixing"),
        "mastering": N_("Mastering"),
        "artwork": N_("Artwork"),
        "text": N_("Liner notes"),
        "layout": N_("Layout"),
    },
    "role": {
        "arranger": N_("Arranger"),
        "publisher": N_("Publisher"),
        "sub_publisher": N_("Sub-publisher"),
        "requester": N_("Requester"),
        "respondent": N_("Other party"),
        "mediator": N_("Mediator"),
    },
    "commit": {
        "uncommitted": N_("Draft"),
        "committed": N_("Committed"),
        "revised": N_("Checked by us"),
        "rejected": N_("Rejected"),
    },
    "stage": {
        "uploaded": N_("Making the preview"),
        "previewed": N_("Checking the file"),
        "checksummed": N_("Looking for duplicates"),
        "fingerprinted": N_("Accepted"),
        "dropped": N_("Accepted"),
        "archived": N_("Archived"),
        "rejected": N_("Rejected"),
        "unknown": N_("Our staff will look at it"),
    },
    "state": {
        "requested": N_("Waiting"),
        "asked": N_("Waiting"),
        "waiting": N_("Waiting"),
        "pending": N_("Waiting"),
        "reported": N_("Waiting"),
        "open": N_("Waiting"),
        "assigned": N_("With a mediator"),
        "resolved": N_("Closed"),
        "upheld": N_("Upheld"),
        "dismissed": N_("Dismissed"),
        "withdrawn": N_("Withdrawn"),
        "in_force": N_("In force"),
        "admitted": N_("Admitted"),
        "given": N_("Agreed"),
        "confirmed": N_("Confirmed"),
        "taken": N_("Accepted"),
        "accepted": N_("Accepted"),
        "granted": N_("Applied"),
        "referred": N_("In a dispute"),
        "declined": N_("Declined"),
        "refused": N_("Declined"),
        "void": N_("No longer valid"),
        "lapsed": N_("No longer valid"),
        "obsolete": N_("No longer valid"),
        "expired": N_("No longer valid"),
        "halted": N_("Stopped"),
        "reverted": N_("Taken back"),
        "partial": N_("Incomplete"),
        "deposited": N_("Being checked"),
        "verified": N_("Being loaded"),
        "loading": N_("Being loaded"),
        "done": N_("Loaded"),
        "rejected": N_("Rejected"),
        "failed": N_("Failed"),
        "draft": N_("Draft"),
        "reading": N_("Being read"),
        "matching": N_("Being matched"),
        "ready": N_("Processed"),
        "replaced": N_("Replaced"),
        "matched": N_("Identified"),
        "unidentified": N_("Not identified yet"),
        "elsewhere": N_("Not our repertoire"),
        "due": N_("Invoice follows"),
        "invoiced": N_("Invoiced"),
        "posted": N_("Open"),
        "paid": N_("Paid"),
        "cancelled": N_("Cancelled"),
        "written_off": N_("Written off"),
        "returned": N_("Returned by the bank"),
    },
    "case": {
        "ownership": N_("Whose it is"),
        "change": N_("A change"),
        "deletion": N_("Deletion"),
        "correction": N_("A correction by staff"),
        "authorship": N_("Who made the recording"),
        "match": N_("The same recording"),
        "agreement": N_("End of an agreement"),
        "succession": N_("Succession"),
    },
    "statement": {
        "reply": N_("Reply"),
        "acceptance": N_("Agreed"),
        "refusal": N_("Declined"),
        "withdrawal": N_("Withdrawn"),
    },
    "held": {
        "unclaimed": N_("Nobody has claimed this artist yet."),
        "newly_claimed": N_("Our staff have yet to check your claim."),
        "holder_uncommitted": N_("The artist is still a draft. Commit it."),
        "uncommitted": N_("The song is a draft. Commit it."),
        "rejected": N_("The song was rejected. Correct it, and commit it again."),
        "disputed": N_("A dispute about it is open."),
        "shares_exceeded": N_("Its shares add up to more than the whole."),
        "no_holder": N_("Nobody is named for this part."),
        "not_represented": N_("We have no mandate to collect for you. Become a member."),
        "no_payee": N_("We do not know where to pay. Become a member."),
        "represented_elsewhere": N_("Another society represents this share."),
        "territory_differs": N_("Its holders differ from country to country."),
        "public_domain": N_("This part is in the public domain."),
        "forfeited": N_("The song was lost in a dispute."),
        "identifier_clash": N_("Another song had its ISRC or ISWC first."),
        "work_differs": N_("It names other writers than its original."),
        "consent_missing": N_("The writers of its original have yet to agree."),
        "content_unchecked": N_("Its recording is still being checked."),
        "no_report": N_("The licensee has yet to say what was played."),
        "open_lines": N_("The uses are not identified yet."),
        "rounding": N_("Less than a cent, which is carried on."),
    },
    "obstacle": {
        "no_address": N_("We need your address before we can pay."),
        "no_account": N_("We need your bank account before we can pay."),
        "account_returned": N_("Your bank has returned a payment. Give us another account."),
        "account_waits": N_("For your safety, a new account waits some days before we pay to it."),
        "not_sepa": N_("We can pay only to accounts in the SEPA area."),
    },
    "by": {
        "works": N_("By song"),
        "periods": N_("By period"),
        "categories": N_("By kind of use"),
        "countries": N_("By country"),
        "rights": N_("By contribution"),
    },
    "total": {
        "gross": N_("Collected for you"),
        "administration": N_("Administration"),
        "cultural": N_("Cultural fund"),
        "social": N_("Social fund"),
    },
    "licensee": {
        "organiser": N_("Organiser"),
        "venue": N_("Venue"),
        "station": N_("Radio or TV station"),
        "label": N_("Label"),
        "service": N_("Online service"),
    },
    "period": {
        "once": N_("One event"),
        "month": N_("Ongoing, billed monthly"),
        "quarter": N_("Ongoing, billed quarterly"),
        "year": N_("Ongoing, billed yearly"),
    },
    "invoice": {
        "invoice": N_("Invoice"),
        "credit_note": N_("Credit note"),
        "self_billed_invoice": N_("Payout"),
        "self_billed_credit_note": N_("Correction of a payout"),
    },
    "format": {"pdf": N_("PDF"), "csv": N_("Table"), "xml": N_("E-invoice")},
}
TONES = {
    "good": "committed revised fingerprinted dropped archived upheld in_force admitted given"
    " confirmed taken accepted granted done ready matched paid invoiced",
    "bad": "rejected failed declined refused returned dismissed",
    "open": "uncommitted requested asked waiting pending reported open assigned posted unknown"
    " unidentified due",
}


def word(code: str | None, group: str) -> str:
    """Another module may know further codes."""
    text = WORDS[group].get(code or "")
    return (
        _(text) if text else "" if group == "help" else (code or "").replace("_", " ").capitalize()
    )


def tone(code: str) -> str:
    return next((name for name, codes in TONES.items() if code in codes.split()), "")


def choices(group: str) -> list[tuple[str, str]]:
    return [(code, _(text)) for code, text in WORDS[group].items()]


def contributions(kind: str) -> list[tuple[str, str]]:
    codes = [each["code"] for each in terms("contributions") if each["object"] == kind]
    return [(x, word(x, "contribution")) for x in ["both"] * (kind == "creation") + codes]


def countries() -> list[tuple[str, str]]:
    names = Locale.parse(g.language).territories
    known = (each for each in terms("territories") if each["kind"] == "country")
    found = ((each["code"], names.get(each["code"], each["name"])) for each in known)
    return sorted(found, key=lambda x: x[1].translate(str.maketrans("ÄÅÖÜ", "AAOU")))


def languages() -> list[tuple[str, str]]:
    names = Locale.parse(g.language).languages
    found = ((each["code"], names.get(each["code"], each["name"])) for each in terms("languages"))
    return sorted(found, key=lambda each: each[1])


def licence(code: str | None) -> Answer:
    """Return a licence with what it means. Without one, all rights are reserved."""
    found: Answer = next(
        (each for each in terms("licenses") if each["code"] == code), {"permits": []}
    )
    permits = set(found["permits"])
    if not permits:
        plain = _("Others must ask, or pay, before they use it.")
        return {"code": code or "", "name": _("All rights reserved"), "plain": plain}
    is_commercial = "commercial_use" in permits
    parts = [
        _("Anyone may share it, also to earn money.")
        if is_commercial
        else _("Anyone may share it, but not to earn money.")
    ]
    if "adaptation" not in permits:
        parts.append(_("No remixes."))
    elif "any_terms" in permits:
        parts.append(_("Remixes are allowed."))
    else:
        parts.append(_("Remixes must have the same licence."))
    is_named = "no_attribution" not in permits
    parts.append(_("The artist must be named.") if is_named else _("No credit is needed."))
    return found | {"plain": " ".join(parts)}


def licences(present: str | None) -> list[Answer]:
    """Of several that mean the same, only the first is offered, or else the present one."""
    offered: dict[tuple[str, ...], str | None] = {(): None}
    for each in terms("licenses"):
        if tuple(each["permits"]) not in offered or each["code"] == present:
            offered[tuple(each["permits"])] = each["code"]
    return [licence(code) for code in offered.values()]


FUNCTIONS = (tone, choices, contributions, countries, languages, licence, licences)
