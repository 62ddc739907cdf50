"""Reads tables of plays or sales, from stations, DJ programs and distributors."""
