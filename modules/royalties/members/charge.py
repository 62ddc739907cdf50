from trytond.modules.collecting_society.workflow.holders.scope import Scope
from trytond.pool import Pool, PoolMeta


class Charge(metaclass=PoolMeta):
    __name__ = "royalties.charge"

    def collected_for(self) -> dict[str, list[tuple[Scope, int]]]:
        """What another society sends is for our members alone."""
        is_from_abroad = self.licensee.kind == "society"
        return {} if is_from_abroad else Pool().get("royalties.representation").in_force()
