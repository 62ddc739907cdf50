"""A computed Boolean field is searched as a stored one is."""

from trytond.model import ModelSQL, fields

MODULE = "royalties"
NAMES = ("archiving", "collecting_society", "royalties", "exchange")
OURS = tuple(f"trytond.modules.{name}." for name in NAMES)


def searchable_booleans(pool):
    for _, Model in pool.iterobject():
        for name, field in Model._fields.items():
            is_searched = isinstance(field, fields.Function) and field.searcher
            is_ours = is_searched and getattr(Model, field.searcher).__module__.startswith(OURS)
            if is_ours and field._type == "boolean":
                yield Model, name


def test_not_true_finds_what_false_does(pool):
    def query(Model, *clause):
        """A singleton's own search gives no query."""
        return tuple(ModelSQL.search.__func__(Model, [clause], order=[], query=True))

    found = list(searchable_booleans(pool))
    assert len(found) > 10
    for Model, name in found:
        true, false = (query(Model, name, "=", value) for value in (True, False))
        assert true != false, (Model.__name__, name)
        assert query(Model, name, "!=", True) == false, (Model.__name__, name)
        assert query(Model, name, "!=", False) == true, (Model.__name__, name)
