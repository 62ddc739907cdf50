"""What all of this module shares: refusals, exact amounts, groups and the top menu."""
