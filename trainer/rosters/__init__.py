"""Imports a roster of people from a spreadsheet."""
