from trytond.transaction import Transaction


def caller(pool):
    """Return a function that calls the facade as the dispatcher does."""
    group = pool.get("ir.model.data").get_id("collecting_society", "group_portal")
    (user,) = pool.get("res.user").create(
        [{"name": "p", "login": "p", "groups": [("add", [group])]}]
    )

    def call(method, *arguments, **context):
        model, _, name = f"portal.{method}".rpartition(".")
        facade = pool.get(model)
        with Transaction().set_user(user.id), Transaction().set_context(context):
            return facade.__rpc__[name].decorate(getattr(facade, name))(*arguments)

    return call
