"""Finds where the models refer to a person."""

from trytond.model import ModelSQL, fields

PEOPLE = ("web.user", "party.party")


def stored_models(pool):
    return {
        name: model
        for name, model in pool.iterobject()
        if issubclass(model, ModelSQL) and not callable(model.table_query)
    }


def fields_of(pool, modules):
    found = pool.get("ir.model.field").search([("module", "in", modules)])
    return {(field.model, field.name) for field in found}


def unexported(pool, sections):
    """Return the model and field of each reference that none of these sections follows."""
    references = {
        (name, field.name)
        for name, model in stored_models(pool).items()
        for field in model._fields.values()
        if isinstance(field, fields.Many2One) and field.model_name in PEOPLE
    }
    for section in sections.values():
        for model, name, _ in (section.steps(path)[-1] for path in section.links.split()):
            field = pool.get(model)._fields[name]
            is_many = isinstance(field, fields.Many2Many)
            references.discard((field.relation_name, field.target) if is_many else (model, name))
    return references
