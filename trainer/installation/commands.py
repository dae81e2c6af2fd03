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


COMMANDS = [serve]
