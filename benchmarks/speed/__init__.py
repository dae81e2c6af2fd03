"""The whole server under load, against the least that its stack can do."""
