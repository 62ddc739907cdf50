"""From reports to invoices: what is ours of a report, and what is billed for it."""
