"""Which of our recordings can be heard in a long sound, such as a broadcast."""
