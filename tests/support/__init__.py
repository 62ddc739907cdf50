"""What several tests share: homes, databases, recordings and browsers."""
