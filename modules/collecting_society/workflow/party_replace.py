from trytond.pool import PoolMeta


class Replace(metaclass=PoolMeta):
    __name__ = "party.replace"

    @classmethod
    def fields_to_replace(cls) -> list[tuple[str, str]]:
        ours = [("repertoire.artist", "party"), ("repertoire.society", "party")]
        return [*super().fields_to_replace(), *ours, ("repertoire.dispute", "request_party")]
