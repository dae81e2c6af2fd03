"""Moves every row between PostgreSQL and an SQLite file, a batch at a time.

Tables and columns are read from the file, which migrations made, so none is named here.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, cast

import sqlalchemy as sa
from sqlalchemy import Connection

from trainer.db import cause_of
from trainer.errors import UserError
from trainer.installation import schema
from trainer.installation.sqlite_files import connect_to_file

_BATCH_ROWS = 250


def to_file(postgres: Connection, revision: str, path: Path) -> None:
    """The caller's transaction must hold `postgres` still."""
    with connect_to_file(path) as file:
        schema.upgrade(file, revision)
        tables = _tables(file)
        for table in tables:
            file.execute(table.delete())  # A migration may have added rows.
            columns = [
                sa.cast(column, sa.Text) if isinstance(column.type, sa.Text) else column
                for column in table.columns
            ]
            rows = postgres.execute(sa.select(*columns).execution_options(yield_per=_BATCH_ROWS))
            names = table.columns.keys()
            for batch in rows.partitions():
                file.execute(table.insert(), [dict(zip(names, row, strict=True)) for row in batch])
        _compare_counts(tables, postgres, file)
        file.commit()


def from_file(path: Path, postgres: Connection) -> None:
    """Replace every row of `postgres`, which has the file's schema. The caller commits."""
    with connect_to_file(path) as file:
        tables = _tables(file)
        # The append-only triggers stay on: they guard rows, and this replaces whole tables.
        postgres.exec_driver_sql("TRUNCATE " + ", ".join(f'"{table.name}"' for table in tables))
        with _foreign_keys_checked_last(postgres, tables):
            for table in tables:
                _load(table, file, postgres)
                _restart_sequences(table, postgres)
        _compare_counts(tables, file, postgres)
        for table in tables:
            postgres.exec_driver_sql(f'ANALYZE "{table.name}"')


def _tables(file: Connection) -> list[sa.TableClause]:
    """JSON travels as text, which keeps SQL's NULL apart from JSON's null."""
    inspector = sa.inspect(file)

    def column(name: str, kind: Any) -> sa.ColumnClause[Any]:
        return sa.column(name, sa.Text() if isinstance(kind, sa.JSON) else kind)

    return [
        sa.table(name, *(column(c["name"], c["type"]) for c in inspector.get_columns(name)))
        for name in inspector.get_table_names()
    ]


def _load(table: sa.TableClause, file: Connection, postgres: Connection) -> None:
    """COPY reads SQLite's own spelling of booleans, dates and JSON."""
    columns = ", ".join(f'"{column.name}"' for column in table.columns)
    driver = cast(Any, postgres.connection.driver_connection)
    try:
        with driver.cursor().copy(f'COPY "{table.name}" ({columns}) FROM STDIN') as stream:
            for row in file.exec_driver_sql(f'SELECT {columns} FROM "{table.name}"'):
                stream.write_row(row)
    except driver.Error as error:
        raise UserError(f"PostgreSQL refused the table {table.name}: {cause_of(error)}") from error


@contextmanager
def _foreign_keys_checked_last(
    postgres: Connection, tables: list[sa.TableClause]
) -> Iterator[None]:
    """Tables may refer to each other in a circle. Adding a key back checks every row."""
    keys = postgres.execute(
        sa.text(
            "SELECT relname, conname, pg_get_constraintdef(pg_constraint.oid) FROM pg_constraint "
            "JOIN pg_class ON pg_class.oid = conrelid "
            "WHERE contype = 'f' AND pg_table_is_visible(conrelid) AND relname = ANY(:tables)"
        ),
        {"tables": [table.name for table in tables]},
    ).all()
    for table, name, _ in keys:
        postgres.exec_driver_sql(f'ALTER TABLE "{table}" DROP CONSTRAINT "{name}"')
    yield
    for table, name, definition in keys:
        postgres.exec_driver_sql(f'ALTER TABLE "{table}" ADD CONSTRAINT "{name}" {definition}')


def _restart_sequences(table: sa.TableClause, postgres: Connection) -> None:
    """With ALTER SEQUENCE, which a rollback undoes. It would not undo `setval`."""
    for column in table.columns:
        find = sa.func.pg_get_serial_sequence(f'"{table.name}"', column.name)
        if sequence := postgres.scalar(sa.select(find)):
            last = postgres.scalar(sa.select(sa.func.max(column))) or 0
            postgres.exec_driver_sql(f"ALTER SEQUENCE {sequence} RESTART WITH {last + 1}")


def _compare_counts(tables: list[sa.TableClause], source: Connection, target: Connection) -> None:
    for table in tables:
        count = sa.select(sa.func.count()).select_from(table)
        if (wanted := source.scalar(count)) != (found := target.scalar(count)):
            raise UserError(f"The copy of {table.name} has {found} rows, and should have {wanted}.")
