"""Each pack's table and notes, to search and read."""
