import datetime as dt

import pytest

from tests.support.catalogue import refused


def test_a_version_is_recorded_once_and_can_be_banned(pool):
    Client = pool.get("repertoire.client")
    client = Client.admit("tagger", "1.0")
    first = client.first_seen
    Client.write([client], {"last_seen": first - dt.timedelta(hours=1)})
    assert Client.admit("tagger", "1.0") == client
    assert Client(client.id).last_seen >= Client(client.id).first_seen == first

    Client.write([client], {"banned": True, "reason": "It swaps channels."})
    with refused("client_banned", "It swaps channels."):
        Client.admit("tagger", "1.0")
    assert Client.admit("tagger", "1.1") != client
    with refused("client_fixed"):
        Client.write([client], {"version": "0.9"})


@pytest.mark.parametrize("bad", [None, 1, "", " a", "a\n", "a\0", "<b>", "x" * 65, ["a"]])
def test_a_bad_name_or_version_is_refused(pool, bad):
    Client = pool.get("repertoire.client")
    with refused("client_name_invalid"):
        Client.admit(bad, "1")
    with refused("client_version_invalid"):
        Client.admit("tagger", bad)
    assert not Client.search([])
