"""The `society` command, with a folder for each kind of user."""

from society_storage.former_names import keep_importable

from .moved import MOVED

keep_importable(__name__, MOVED)
