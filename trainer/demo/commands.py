import gc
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
    from trainer.demo.seed import is_seeded
    from trainer.demo.sign_ins import SIGN_INS, restore_sign_ins
    from trainer.installation import server

    settings = Settings(data_dir=data.resolve(), demo=True)
    address = server.free_address(HOST, port)
    with opened(settings):
        if is_seeded():
            restore_sign_ins(now())
        else:
            _seed_showing_progress()
    click.echo(f"Dispatch Trainer demo is at {server.browser_address(settings, HOST, port)}")
    for role, (username, password) in SIGN_INS.items():
        click.echo(f"{role}: {username} {password}")
    server.run(settings, address, port)


def _seed_showing_progress() -> None:
    """A line for each fifth, which reads as well in a log as on a terminal."""
    from trainer.clock import now
    from trainer.demo.seed import seed

    shown = 0

    def show(share: float) -> None:
        nonlocal shown
        if (percent := int(share * 5) * 20) > shown:
            shown = percent
            click.echo(f"  {percent}% done", err=True)

    click.echo("Making up six months of history, on this first start only...", err=True)
    gc.disable()  # Collecting would go over the generator's index again and again.
    try:
        seed(now(), progress=show)
    finally:
        gc.enable()


COMMANDS = [demo]
