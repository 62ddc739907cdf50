"""A real sshd on loopback, with keys of its own."""

import getpass
import os
import subprocess
from contextlib import contextmanager

from ..ports import is_listening, reserve_port
from ..site import wait_for


@contextmanager
def sshd(folder):
    """Yield the start of a location, and the client's configuration file."""
    port = reserve_port()
    for name in ("host", "client"):
        subprocess.run(["ssh-keygen", "-qN", "", "-t", "ed25519", "-f", folder / name], check=True)
    (folder / "sshd_config").write_text(
        f"ListenAddress 127.0.0.1:{port}\nHostKey {folder}/host\nPidFile none\nStrictModes no\n"
        f"AuthorizedKeysFile {folder}/client.pub\nPasswordAuthentication no\nUsePAM no\n"
        f"KexAlgorithms curve25519-sha256\nSetEnv HOME={folder}\n"
    )
    (folder / "known").write_text(f"[127.0.0.1]:{port} {(folder / 'host.pub').read_text()}")
    client = folder / "the client's config"
    client.write_text(
        f"IdentityFile {folder}/client\nUserKnownHostsFile {folder}/known\nIdentityAgent none\n"
    )
    if os.geteuid() == 0:
        os.makedirs("/run/sshd", exist_ok=True)
    command = ["/usr/sbin/sshd", "-D", "-f", folder / "sshd_config", "-E", folder / "sshd.log"]
    with subprocess.Popen(command) as server:
        try:
            wait_for(lambda: is_listening(port), 20)
            yield f"ssh://{getpass.getuser()}@127.0.0.1:{port}", client
        finally:
            server.terminate()
