from society.admin.database import in_transaction
from society.admin.pool import Pool
from society_storage.paths import Home


def add_fans(home: Home) -> None:
    def add(pool: Pool) -> None:
        Fan = pool.get("fan_club.fan")
        if not Fan.search([], limit=1):
            for band in pool.get("repertoire.artist").search([("name", "=", "Die Möwen")]):
                Fan.create([{"name": "Dee Probe", "artist": band.id}])

    in_transaction(home, add)
