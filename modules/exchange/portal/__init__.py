"""What senders get back, and what is held on them."""
