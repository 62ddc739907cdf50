from society.admin.first_records import create_storehouses
from society_storage.paths import Home


def test_a_new_database_leaves_the_operators_targets_alone(pool, tmp_path):
    home = Home(tmp_path)
    home.targets.mkdir(parents=True)
    (home.targets / "HH1").write_text("archive@hamburg:/srv/inbox\n")
    create_storehouses(home, pool)
    assert {path.name: path.read_text() for path in home.targets.iterdir()} == {
        "DÜ1": f"{tmp_path}/storehouses/DÜ1\n",
        "HH1": "archive@hamburg:/srv/inbox\n",
    }
