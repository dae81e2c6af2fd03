from pathlib import Path

import click

from trainer.options import data_option, port_option
from trainer.settings import Settings

HOST = "127.0.0.1"


@click.command()
@port_option
@data_option("trainer-demo")
def demo(port: int, data: Path) -> None:
    """Serve a made-up agency, to try things out."""
    from trainer.app import opened
    from trainer.clock import now
    from trainer.demo.seed import SIGN_INS, seed
    from trainer.installation import server

    settings = Settings(data_dir=data.resolve(), demo=True)
    address = server.free_address(HOST, port)
    with opened(settings):
        seed(now())
    click.echo(f"Dispatch Trainer demo is at {server.browser_address(settings, HOST, port)}")
    for role, (username, password) in SIGN_INS.items():
        click.echo(f"{role}: {username} {password}")
    server.run(settings, address, port)


COMMANDS = [demo]
