"""Who is paid for a holder's shares: members, their splits, and other societies."""
