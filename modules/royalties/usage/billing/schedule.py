"""What is invoiced by itself: each period of a standing licence, and what is identified later."""

import logging
from datetime import timedelta

from trytond.exceptions import UserError
from trytond.model import ModelSQL
from trytond.modules.collecting_society.common.savepoints import savepoint
from trytond.modules.collecting_society.ingest.overview import Duty
from trytond.pool import Pool, PoolMeta
from trytond.transaction import without_check_access

from ...books.configuration import LICENSING
from ...licensing.charge import DUE
from ...licensing.license import ONCE
from ...licensing.tariff import PRO_RATA

logger = logging.getLogger(__name__)
# So long after its period a charge is looked at again for shares that have become ours.
LOOK_BACK = timedelta(days=4 * 366)


class License(metaclass=PoolMeta):
    __name__ = "royalties.license"

    @classmethod
    @without_check_access
    def bill_due(cls) -> None:
        pool = Pool()
        Charge, today = pool.get("royalties.charge"), pool.get("ir.date").today()
        if pool.get("royalties.configuration")(1).is_incomplete:
            return
        running = ["OR", ("end_date", "=", None), ("end_date", ">", today - LOOK_BACK)]
        cls.open_periods(cls.search([("period", "!=", ONCE), running]))
        pro_rata = [("version.sharing", "=", PRO_RATA), ("end_date", ">", today - LOOK_BACK)]
        standing = [("state", "=", DUE), ("license.period", "!=", ONCE)]
        for charge in Charge.search([["OR", pro_rata, standing], ("start_date", "<=", today)]):
            Charge.__queue__.bill_by_itself([charge])


class Charge(metaclass=PoolMeta):
    __name__ = "royalties.charge"

    @classmethod
    @without_check_access
    def bill_by_itself(cls, charges: list[ModelSQL]) -> None:
        """An event's first invoice, a credit note, and a cancelled invoice are left to staff."""
        pool = Pool()
        least, today = (
            pool.get("royalties.configuration")(1).least_supplement,
            pool.get("ir.date").today(),
        )
        for charge in cls.search([("id", "in", list(map(int, charges)))]):
            is_first = charge.billed is None
            if (
                any(each.state == "cancelled" for each in charge.invoices)
                or (is_first and charge.license.period == ONCE)
                or (charge.version.needs_report and today <= charge.end_date)
            ):
                cls.measure([charge])
                continue
            try:
                with savepoint():
                    cls.bill([charge], least=0 if is_first else least)
            except UserError as error:
                # It stays on the Overview, and staff meet the same error there.
                logger.warning("%s was not invoiced: %s", charge.code, error.message)


class Cron(metaclass=PoolMeta):
    __name__ = "ir.cron"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.method.selection.append(("royalties.license|bill_due", "Invoice Licences"))


class Notification(metaclass=PoolMeta):
    __name__ = "repertoire.notification"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        cls.kind.selection.append(("invoice", "Invoice"))


class Waiting(metaclass=PoolMeta):
    __name__ = "repertoire.waiting"

    @classmethod
    def __setup__(cls) -> None:
        super().__setup__()
        charges = LICENSING, "royalties.act_charge"
        cls.add_duty("charges_due", Duty("Charges to invoice", *charges, "due"))
        cls.add_duty(
            "charges_waiting", Duty("Charges that lack a value or a report", *charges, "waiting")
        )
        without = Duty("Reports without a tariff", LICENSING, "royalties.act_report_without_tariff")
        cls.add_duty("reports_without_tariff", without)
