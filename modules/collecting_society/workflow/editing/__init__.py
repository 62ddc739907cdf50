"""How a web user's plain values become an object, and an object their answer."""
