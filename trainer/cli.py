"""The `trainer` command. Each feature's `commands.py` lists its own in `COMMANDS`."""

import io
import sys
from typing import NoReturn

import click

from question_bank.errors import ContentError
from trainer.discovery import modules_named
from trainer.errors import UserError


def build() -> click.Group:
    return click.Group(
        "trainer",
        commands=[command for module in modules_named("commands") for command in module.COMMANDS],
        help="Training and certification for 9-1-1 dispatchers.",
        context_settings={"help_option_names": ["-h", "--help"]},
    )


def main(arguments: list[str] | None = None) -> NoReturn:
    """Run a command. Whatever a person can put right is one line on standard error."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows code page cannot write Ω, and an argument can hold any bytes.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        status = build().main(arguments, prog_name="trainer", standalone_mode=False)
    except click.exceptions.NoArgsIsHelpError as error:
        click.echo(error.format_message())
        status = 0
    except click.ClickException as error:
        _fail(error.format_message(), error.exit_code)
    except (UserError, ContentError) as error:
        _fail(str(error), 1)
    except OSError as error:
        _fail(f"{error.filename}: {error.strerror}." if error.filename else str(error), 1)
    except (click.Abort, KeyboardInterrupt):
        _fail("Stopped.", 130)
    except Exception as error:
        if sys.flags.dev_mode:
            raise
        summary = f"{type(error).__name__}: {error}".partition("\n")[0]
        _fail(f"A fault in the program ({summary}). Set PYTHONDEVMODE=1 to see where.", 70)
    sys.exit(status if isinstance(status, int) else 0)


def _fail(message: str, status: int) -> NoReturn:
    click.echo(f"trainer: {' '.join(message.split())}", err=True)
    sys.exit(status)
