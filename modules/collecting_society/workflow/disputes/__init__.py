"""What only a mediator may decide: a request, its case, and its outcome."""
