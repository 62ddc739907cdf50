"""A tus client with its default settings sends a whole file in one request."""

import re
import socket
from importlib import resources

import pytest

from tests.support.host.units import nginx_command, running
from tests.support.ports import is_listening, reserve_port
from tests.support.site import wait_for
from tests.support.web import MIB, WebUser

pytestmark = [pytest.mark.system, pytest.mark.sqlite_only]
SIZE = 600 * MIB
TUS = {"Tus-Resumable": "1.0.0"}


def test_a_large_request_that_breaks_off_leaves_its_bytes(shared_site, tmp_path):
    port, user = reserve_port(), WebUser(shared_site)
    values = {"listen": f"listen 127.0.0.1:{port};", "server_name": "_", "database": "society"}
    values["upstream"] = f"http://127.0.0.1:{shared_site.port}"
    shipped = (resources.files("society.etc") / "services/nginx.conf").read_text()
    without_tls = re.sub(r"ssl_.*", "", shipped)
    (tmp_path / "site.conf").write_text(re.sub(r"@(\w+)@", lambda x: values[x[1]], without_tls))
    announced = TUS | {"Upload-Length": str(SIZE), "Upload-Metadata": "filename YS53YXY="}
    uuid = user.request("POST", "tus/", announced).headers["Location"].rpartition("/")[2]
    headers = TUS | {"Host": "127.0.0.1", "Authorization": f"Bearer {user.key}"}
    headers |= {"Content-Type": "application/offset+octet-stream"}
    headers |= {"Upload-Offset": 0, "Content-Length": SIZE}
    lines = [f"PATCH /society/tus/{uuid} HTTP/1.1", *(f"{k}: {v}" for k, v in headers.items())]

    def offset():
        return int(user.request("HEAD", f"tus/{uuid}", TUS).headers["Upload-Offset"])

    with running(tmp_path / "log", **nginx_command(tmp_path / "site.conf", tmp_path)):
        wait_for(lambda: is_listening(port))
        with socket.create_connection(("127.0.0.1", port)) as line:
            line.sendall("\r\n".join([*lines, "", ""]).encode() + bytes(3 * MIB + 100_000))
            wait_for(lambda: offset() >= 3 * MIB)
    assert offset() >= 3 * MIB
