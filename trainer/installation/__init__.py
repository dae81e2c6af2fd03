"""Starting an installation: its schema, its secret key and its server."""
