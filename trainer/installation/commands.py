from pathlib import Path

import click

from trainer.options import data_option, port_option
from trainer.settings import Settings


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="Address to listen on.")
@port_option
@data_option()
def serve(host: str, port: int, data: Path) -> None:
    """Serve the agency's installation."""
    from trainer.agency.setup import is_set_up, setup_code
    from trainer.app import opened
    from trainer.installation import server

    settings = Settings.from_environment(data)
    address = server.free_address(host, port)
    url = server.browser_address(settings, host, port)
    with opened(settings):
        click.echo(f"Dispatch Trainer is at {url}")
        if not is_set_up():
            click.echo(f"Create the admin with this one-time link: {url}/setup?code={setup_code()}")
    server.run(settings, address, port)


@click.command()
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@data_option()
def backup(file: Path, force: bool, data: Path) -> None:
    """Copy every record to FILE. The server can stay running."""
    from trainer.installation.backup import back_up

    back_up(Settings.from_environment(data), file, overwrite=force)
    click.echo(f"Backed up to {file} ({file.stat().st_size / 1e6:,.1f} MB), and checked.")


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--force", is_flag=True, help="Replace the records that are there, keeping a copy.")
@data_option()
def restore(file: Path, force: bool, data: Path) -> None:
    """Put a backup in place. Stop the server first."""
    from trainer.clock import now
    from trainer.installation.restore import restore as restore_backup

    settings = Settings.from_environment(data)
    kept = restore_backup(settings, file, now(), force=force)
    click.echo(f"Restored {file} to {settings.sqlite_path or 'PostgreSQL'}.")
    if kept:
        click.echo(f"The records that it replaced are kept in {kept}")


COMMANDS = [serve, backup, restore]
