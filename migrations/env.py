"""Run by `trainer.installation.schema`, which supplies the connection and the transaction."""

from alembic import context

from trainer.db import Base

# With the metadata, constraints get their conventional names without being named.
context.configure(connection=context.config.attributes["connection"], target_metadata=Base.metadata)
context.run_migrations()
