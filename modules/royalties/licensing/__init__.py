"""Who may use the repertoire, and at what price: licensees, tariffs and licences."""
