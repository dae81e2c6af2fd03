"""`trainer import`. A dry run loads neither Flask nor the database."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from trainer.options import data_option

if TYPE_CHECKING:
    from question_bank.importing import ImportedTable


@click.command("import")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option(
    "--kind",
    type=click.Choice(["nature", "disposition", "status", "mpds"]),
    required=True,
    help="What the table holds.",
)
@click.option("--sheet", metavar="S", help="The sheet to read, if several hold codes.")
@click.option("--name", metavar="N", help="The pack's name. By default, the file's.")
@click.option("--dry-run", is_flag=True, help="Print the table as read, as CSV. Store nothing.")
@data_option()
def import_(
    file: Path, kind: Any, sheet: str | None, name: str | None, dry_run: bool, data: Path
) -> None:
    """Make a draft pack from an agency's table of codes."""
    from question_bank.importing import import_table, to_csv
    from question_bank.sheets import read_file
    from question_bank.sheets.limits import MAX_BYTES

    with file.open("rb") as stream:
        table = import_table(read_file(stream.read(MAX_BYTES + 1), file.name), kind, sheet=sheet)
    if dry_run:
        _warn([str(finding) for finding in table.findings])
        click.echo(to_csv(table).encode(), nl=False)
    else:
        _make_draft(table, name or file.stem, file.name, data)


def _warn(warnings: list[str]) -> None:
    for warning in warnings:
        click.echo(warning, err=True)


def _make_draft(table: "ImportedTable", name: str, filename: str, data: Path) -> None:
    from scenarios.authoring.from_table import pack_from, unasked_columns
    from trainer.app import opened
    from trainer.clock import now
    from trainer.errors import UserError
    from trainer.forms import tidy
    from trainer.packs import drafts
    from trainer.settings import Settings

    if table.conflicts:
        conflict = next(finding for finding in table.findings if finding.cause == "conflict")
        raise UserError(f"{conflict} Mend the file, or import it in the browser to choose there.")
    if not 0 < len(name := tidy(name)) <= drafts.LONGEST_NAME:
        raise UserError(f"Give --name with up to {drafts.LONGEST_NAME} characters.")
    pack, settings = pack_from(table, name), Settings.from_environment(data)
    if settings.sqlite_path and not settings.sqlite_path.exists():
        raise UserError(f"There is no installation in {data}. Give its folder with --data.")
    with opened(settings):
        drafts.require_free(name)
        drafts.start(None, pack, f"{len(pack.entries):,} codes from {filename}", now())
    _warn([*map(str, table.findings), *unasked_columns(table)])
    click.echo(f"Made a draft of {name} with {len(pack.entries):,} codes.")
    click.echo("Sign in as an admin and open Packs to confirm its calls and publish it.")


COMMANDS = [import_]
