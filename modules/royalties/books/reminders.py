from trytond.pool import PoolMeta


class Level(metaclass=PoolMeta):
    __name__ = "account.dunning.level"

    def get_rec_name(self, name: str) -> str:
        """Tryton calls the first one "0@Three reminders"."""
        levels = self.procedure.levels
        return f"{levels.index(self) + 1}/{len(levels)} {self.procedure.rec_name}"
