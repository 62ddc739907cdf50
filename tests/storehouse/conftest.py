import pytest

from tests.storehouse.sshd import sshd


@pytest.fixture(scope="module")
def ssh(tmp_path_factory):
    """The start of the ssh location of any folder on this host."""
    with sshd(tmp_path_factory.mktemp("ssh")) as (url, config), pytest.MonkeyPatch.context() as env:
        env.setenv("SOCIETY_SSH_CONFIG", str(config))
        yield url
