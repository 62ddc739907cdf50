"""Pays balances out: self-billed invoices, the SEPA file, and the bank's answer."""
