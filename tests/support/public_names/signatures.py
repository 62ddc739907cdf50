"""A signature as text, and whether every call that it took still binds."""

import inspect
from inspect import Parameter
from types import FunctionType

POSITIONAL = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
STARRED = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)


def text_of(function):
    """Return "(a, b=0)", where 0 stands for any default, or "" for what has no signature."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except (TypeError, ValueError):
        return ""
    bare = [
        Parameter(x.name, x.kind, default=Parameter.empty if x.default is Parameter.empty else 0)
        for x in parameters
    ]
    return str(inspect.Signature(bare))


def takes_instance(cls, name):
    return isinstance(inspect.getattr_static(cls, name, None), FunctionType)


def takes_calls_of(text, function, without_self=False):
    """`without_self` is for a method that has become a class method, which records call alike."""
    old = list(inspect.signature(eval(f"lambda {text[1:-1]}: 0")).parameters.values())
    old = old[without_self:]
    try:
        new = inspect.signature(function)
        for arguments, keywords in _calls(old):
            bound = new.bind(*arguments, **keywords).arguments
            given = {*arguments, *keywords} & _keyword_names(old) & new.parameters.keys()
            if any(bound.get(name) != name for name in given):
                return False  # The call binds, but a value reaches another parameter.
    except (TypeError, ValueError):
        return False
    return {x.kind for x in old if x.kind in STARRED} <= {x.kind for x in new.parameters.values()}


def _keyword_names(parameters):
    kinds = (Parameter.POSITIONAL_OR_KEYWORD, Parameter.KEYWORD_ONLY)
    return {x.name for x in parameters if x.kind in kinds}


def _calls(parameters):
    """Yield the shortest and the longest call, by position and by keyword. A value is its name."""
    named = [x for x in parameters if x.kind not in STARRED]
    for given in ([x for x in named if x.default is Parameter.empty], named):
        for by_position in (POSITIONAL, POSITIONAL[:1]):
            arguments = [x.name for x in given if x.kind in by_position]
            yield arguments, {x.name: x.name for x in given if x.kind not in by_position}
