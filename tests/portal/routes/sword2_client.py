"""Deposits with the sword2 client, and prints what it saw."""

import json
import os
import sys
from pathlib import Path

from sword2 import Connection, Entry

SIMPLE_ZIP = "http://purl.org/net/sword/package/SimpleZip"
url, email, archive, table = sys.argv[1:]
connection = Connection(
    f"{url}/sword/servicedocument",
    user_name=email,
    user_pass=os.environ["SOCIETY_PASSWORD"],
    error_response_raises_exceptions=False,
)
connection.get_service_document()
((_, collections),) = connection.workspaces
address = collections[0].href
zipped = {
    "payload": Path(archive).read_bytes(),
    "filename": "a b.zip",
    "mimetype": "application/zip",
}
seen = {"service": [connection.sd.valid, connection.sd.version, collections[0].title]}


def statement(receipt):
    found = connection.get_atom_sword_statement(receipt.atom_statement_iri)
    return [found.states[0][0].rpartition(":")[2], len(found.original_deposits)]


binary = connection.create(
    col_iri=address, packaging=SIMPLE_ZIP, suggested_identifier="binary", **zipped
)
seen["binary"] = [binary.code, binary.valid, binary.title]

entry = Entry(title="Catalogue", id="urn:label:atom", dcterms_publisher="Rain & Co")
atom = connection.create(col_iri=address, metadata_entry=entry, in_progress=True)
steps = [
    connection.append(se_iri=atom.se_iri, in_progress=True, **zipped),
    connection.update_files_for_resource(
        Path(table).read_bytes(),
        "t.csv",
        "text/csv",
        edit_media_iri=atom.edit_media,
    ),
    connection.update_metadata_for_resource(entry, edit_iri=atom.edit, in_progress=True),
]
seen["partial"] = statement(atom)
steps.append(connection.complete_deposit(se_iri=atom.se_iri))
seen["atom"] = [atom.code, *(step.code for step in steps)]
receipt = connection.get_deposit_receipt(atom.edit)
seen["title"], seen["terms"] = receipt.title, receipt.metadata["dcterms_publisher"]

errors = [
    connection.append(se_iri=atom.se_iri, **zipped),
    connection.create(col_iri=address, md5sum="0" * 32, **zipped),
    connection.create(col_iri=address, packaging="urn:unknown", **zipped),
    connection.create(col_iri=address, on_behalf_of="bo", **zipped),
]
seen["errors"] = [[error.code, error.error_href.rpartition("/")[2]] for error in errors]
print(json.dumps({"seen": seen, "deposits": [binary.edit, atom.edit]}))
