"""Sets a catalogue beside what its depositor has, and adds or revises each object in it."""
