"""How files come in, with what its folders share and the board on which staff watch it."""
