"""For migrations: has the database itself refuse to edit or delete a table's rows."""

from alembic import op


def make_append_only(table: str) -> None:
    """Call again after `batch_alter_table` rebuilds the table, which drops SQLite's triggers."""
    if op.get_bind().dialect.name == "sqlite":
        for change in ("update", "delete"):
            op.execute(
                f'CREATE TRIGGER IF NOT EXISTS {table}_no_{change} BEFORE {change} ON "{table}" '
                f"BEGIN SELECT RAISE(ABORT, '{table} is append-only'); END"
            )
        return
    op.execute(
        "CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN "
        "RAISE integrity_constraint_violation USING MESSAGE = TG_TABLE_NAME || ' is append-only'; "
        "END $$"
    )
    op.execute(f'DROP TRIGGER IF EXISTS {table}_append_only ON "{table}"')
    op.execute(
        f'CREATE TRIGGER {table}_append_only BEFORE UPDATE OR DELETE ON "{table}" '
        "FOR EACH ROW EXECUTE FUNCTION refuse_change()"
    )
