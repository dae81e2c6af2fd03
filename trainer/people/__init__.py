"""People, their roles and their groups."""
