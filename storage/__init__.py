"""Files on disk: where they lie, their checksums, and how they move without loss."""

from .former_names import keep_importable
from .moved import MOVED

keep_importable(__name__, MOVED)
