"""Who holds which share: the basis that money is shared out on."""
