"""An upload beside a bare route that only hashes and writes the same chunks, on PostgreSQL."""

import hashlib
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SIZE = 200 * 2**20
ROUNDS = 5
CHECKSUMS = 1_000_000
FILL = """
INSERT INTO archiving_checksum (content, kind, timestamp, algorithm, "begin", "end", checksum)
SELECT (SELECT min(id) FROM archiving_content), 'chunk', now(), 'sha256', n, n,
    encode(sha256(n::text::bytea), 'hex')
FROM generate_series(1, %s) AS n
"""


def serve_with_bare_route():
    """Run trytond, with one more route. Like ours it syncs each chunk."""
    from trytond import config
    from trytond.cli import main as trytond

    config.update_etc(sys.argv[2])
    from trytond.protocols.wrappers import Response, set_max_request_size
    from trytond.wsgi import app

    @app.route("/bare/upload", methods=["POST"])
    @set_max_request_size(None)
    def bare(request):
        data = request.get_data()
        with open(Path(sys.argv[2]).with_name("bare"), "ab") as file:
            file.write(data)
            file.flush()
            os.fdatasync(file.fileno())
        return Response(f'"{hashlib.sha256(data).hexdigest()}"')

    trytond()


def main():
    os.environ["SOCIETY_TEST_BACKEND"] = "postgresql"
    import psycopg

    from tests.support.ports import is_listening
    from tests.support.site import Site, wait_for
    from tests.support.web import WebUser

    with tempfile.TemporaryDirectory() as scratch, Site(Path(scratch, "home")) as site:
        script = "from benchmarks.upload import serve_with_bare_route as run; run()"
        options = ["-c", site.home / "trytond.conf", "-d", "society"]
        server = subprocess.Popen(
            [sys.executable, "-c", script, *options], stderr=subprocess.DEVNULL
        )
        try:
            wait_for(lambda: is_listening(site.port))
            ada, ours = WebUser(site), site.url

            def seconds(url):
                site.url, data = url, os.urandom(SIZE)
                started = time.perf_counter()
                ada.send("noise.wav", data)
                return time.perf_counter() - started

            def report(label):
                pairs = [
                    (seconds(ours), seconds(ours.replace("society", "bare"))) for _ in range(ROUNDS)
                ]
                upload, bare = map(min, zip(*pairs, strict=True))
                print(f"200 MiB, {label}: {upload:.2f} s, bare {bare:.2f} s;", end=" ")
                print(f"ratio {upload / bare:.2f} (target: at most 2)", flush=True)

            report("few checksums")
            with psycopg.connect(site.cluster.uri + "society") as connection:
                connection.execute(FILL, [CHECKSUMS])
                connection.execute("ANALYZE archiving_checksum")
            report("a million checksums")
        finally:
            server.terminate()
            server.wait()
