"""Running an installation: its schema, its secret key, its server and its backups."""
