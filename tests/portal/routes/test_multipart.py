"""A part arrives byte for byte, wherever the reads of its request end."""

import io

import pytest
from trytond.modules.collecting_society.portal.routes import sword_body
from trytond.modules.collecting_society.portal.routes import upload as upload_routes
from werkzeug.wrappers import Request

HEAD = b'--MARK\r\nContent-Disposition: form-data; name="files[]"; filename=a.wav\r\n\r\n'
END = b"--MARK--\r\n"


def request_with(*parts):
    body = b"".join(HEAD + part + b"\r\n" for part in parts) + END
    kind = "multipart/form-data; boundary=MARK"
    stream = {"input_stream": io.BytesIO(body), "content_length": len(body)}
    return Request.from_values(method="POST", content_type=kind, **stream)


@pytest.mark.parametrize("ending", [b"x", b"\r", b"\n", b"\r\n--MAR"])
def test_the_parts_of_a_deposit(tmp_path, monkeypatch, ending):
    parts = [b"\none" + ending, b"two" + ending]
    for size in range(len(HEAD), 3 * len(HEAD)):
        monkeypatch.setattr(sword_body, "CHUNK_SIZE", size)
        payloads = sword_body.read_body(request_with(*parts), tmp_path, 1000)
        assert [payload.path.read_bytes() for payload in payloads] == parts
        for payload in payloads:
            payload.path.unlink()


def test_the_part_of_an_upload():
    for short in range(2 * len(END)):
        data = b"x" * (64 * 1024 - len(HEAD) - short)
        assert upload_routes._name_and_bytes(request_with(data)) == ("a.wav", data)
