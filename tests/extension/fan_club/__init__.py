"""The fans of artists: a module that extends the society in every way that is open to it."""
