from trytond.modules.collecting_society.common.values import Answer, WebUser
from trytond.pool import Pool, PoolMeta


class Site(metaclass=PoolMeta):
    __name__ = "portal.site"

    @classmethod
    def about(cls, visitor: WebUser | None) -> Answer:
        about = super().about(visitor) | {"has_royalties": True, "currency": "EUR", "country": None}
        if company := Pool().get("royalties.configuration")(1).company:
            home = Pool().get("royalties.license").default_country()
            about |= {"name": company.party.name, "currency": company.currency.code}
            about["country"] = home and Pool().get("country.country")(home).code
        return about
