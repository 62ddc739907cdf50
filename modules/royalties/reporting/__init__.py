"""Accounts for the money: payees' statements, the deadlines, and the transparency report."""
