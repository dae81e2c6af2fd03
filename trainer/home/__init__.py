"""The home page: the one next thing to do."""
