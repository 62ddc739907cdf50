"""What the Overview and cron do about reports."""

from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.pool import PoolMeta


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        group, action = "royalties.group_licensing", "royalties.act_usage_report"
        cls.add_duty("failed_reports", Duty("Usage reports with errors", group, action, "failed"))


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection.append(("royalties.usage.report|resume", "Resume Usage Reports"))
