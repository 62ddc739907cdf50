"""Test processes that run side by side must not take each other's ports."""

import socket

from tests.support.ports import is_listening, reserve_port


def any_free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def test_a_reserved_port_goes_to_nobody_else():
    reserved = {reserve_port() for _ in range(30)}
    assert len(reserved) == 30
    assert reserved.isdisjoint(any_free_port() for _ in range(5000))


def test_a_server_starts_and_restarts_on_a_reserved_port():
    port = reserve_port()
    for _ in range(2):
        assert not is_listening(port)
        with socket.create_server(("127.0.0.1", port)):
            assert is_listening(port)
