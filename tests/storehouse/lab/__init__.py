"""A user-mode kernel, in which the tests have real block devices."""
