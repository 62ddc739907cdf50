import pytest

from tests.support.catalogue import MODELS


@pytest.fixture
def ousted(pool, monkeypatch):
    """By code, the web users for whom `oust` is called."""
    calls = {}
    for Model in map(pool.get, MODELS.values()):

        def oust(records, web_users, original=Model.oust):
            calls.update(dict.fromkeys((record.code for record in records), web_users))
            original(records, web_users)

        monkeypatch.setattr(Model, "oust", staticmethod(oust))
    return calls
