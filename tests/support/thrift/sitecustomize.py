"""Saves processor time that no test is about. Each Python that the tests start imports this."""

import gc

import argon2

# A real hash takes 0.2 s at each login, on purpose.
argon2.DEFAULT_TIME_COST, argon2.DEFAULT_MEMORY_COST, argon2.DEFAULT_PARALLELISM = 1, 8, 1
# Tryton makes many objects that live long, and Python would keep searching them for garbage.
gc.set_threshold(50_000, 20, 100)
