"""Which fields everybody may see once an object is committed.

Revisions, the answers to web users and the client's forms all follow this table. A dotted name
is a key of each item in a list. Another module adds its own to the model's `_publicity`.
"""

PUBLIC, PRIVATE = True, False

RIGHTS = {
    "rights": PUBLIC,
    "rights.holder": PUBLIC,
    "rights.right_type": PUBLIC,
    "rights.contribution": PUBLIC,
    "rights.instruments": PUBLIC,
    "rights.role": PUBLIC,
    "rights.public_domain": PUBLIC,
    "rights.share": PRIVATE,
    "rights.start_date": PRIVATE,
    "rights.end_date": PRIVATE,
    "rights.territory": PRIVATE,
    "rights.society": PRIVATE,
    "rights.successor": PRIVATE,
}
STATUS = {
    "code": PUBLIC,
    "commit_state": PUBLIC,
    "claim_state": PUBLIC,
    "administrators": PRIVATE,
    "revision": PRIVATE,
    "review_reason": PRIVATE,
    "distributed": PRIVATE,
}
FIELDS = {
    "repertoire.artist": {
        **STATUS,
        "name": PUBLIC,
        "group": PUBLIC,
        "members": PUBLIC,
        "isni": PUBLIC,
        "ipi_name_number": PRIVATE,
        "party": PRIVATE,
    },
    "repertoire.release": {
        **STATUS,
        "title": PUBLIC,
        "kind": PUBLIC,
        "artist": PUBLIC,
        "split_artists": PUBLIC,
        "label": PUBLIC,
        "catalog_number": PUBLIC,
        "ean": PUBLIC,
        "release_date": PUBLIC,
        "genres": PUBLIC,
        "tracks": PUBLIC,
        "tracks.creation": PUBLIC,
        "tracks.license": PUBLIC,
        **RIGHTS,
    },
    "repertoire.creation": {
        **STATUS,
        "title": PUBLIC,
        "artist": PUBLIC,
        "isrc": PUBLIC,
        "iswc": PUBLIC,
        "license": PUBLIC,
        "lyrics": PRIVATE,
        "contents": PUBLIC,
        "contents.uuid": PUBLIC,
        "contents.name": PRIVATE,
        "contents.sha256": PRIVATE,
        "originals": PUBLIC,
        "originals.creation": PUBLIC,
        "originals.kind": PUBLIC,
        "originals.share": PRIVATE,
        "derivatives": PUBLIC,
        "derivatives.creation": PUBLIC,
        "derivatives.kind": PUBLIC,
        "releases": PUBLIC,
        "releases.release": PUBLIC,
        "releases.license": PUBLIC,
        "tariff_categories": PRIVATE,
        **RIGHTS,
    },
}
