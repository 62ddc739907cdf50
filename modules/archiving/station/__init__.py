"""The model without a table that `society disk` calls."""
