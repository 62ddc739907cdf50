"""The repertoire of a collecting society, and the files that belong to it."""

from society_storage.former_names import keep_importable

from .common.options import refuse_mistakes
from .moved import MOVED

keep_importable(__name__, MOVED)
# Every program of Tryton imports this when it starts. Later, it would only end a thread.
refuse_mistakes()
