"""What belongs to holders: their consent, mandates, publishers and heirs."""
