"""The repertoire of a collecting society, and the files that belong to it."""

from .options import refuse_mistakes

# Every program of Tryton imports this when it starts. Later, it would only end a thread.
refuse_mistakes()
