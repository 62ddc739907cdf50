"""Ports on loopback for the servers that the tests start."""

import atexit
import socket
from contextlib import suppress


def reserve_port():
    """Return a port that Linux gives to nobody else for as long as this process lives.

    A port that is merely free can go to another test before the server binds it, or while the
    server restarts. This socket never listens, so connections are refused until a server does.
    """
    holder = socket.socket()
    holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    holder.bind(("127.0.0.1", 0))
    atexit.register(holder.close)
    return holder.getsockname()[1]


def is_listening(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
