"""Each command imports what it needs, so that `trainer --help` and `lookup` start quickly."""

import json
import secrets
from itertools import islice
from typing import Any

import click


@click.command()
def packs() -> None:
    """List the built-in packs."""
    from question_bank.catalog import builtin_packs

    for pack in builtin_packs():
        codes = sum(not entry.retired and not entry.action for entry in pack.entries)
        tasks = ", ".join(pack.tasks)
        click.echo(f"{pack.id:<14} {codes:>3} codes  {tasks:<22} {pack.name} ({pack.version})")


@click.command()
@click.argument("pack_id", metavar="PACK")
@click.argument("codes", metavar="CODE...", nargs=-1, required=True)
def lookup(pack_id: str, codes: tuple[str, ...]) -> None:
    """Print each code's row of the table, as a line of JSON."""
    from question_bank.catalog import builtin_pack
    from scenarios.listing import row_record

    for record in [row_record(builtin_pack(pack_id), code) for code in codes]:
        click.echo(json.dumps(record, ensure_ascii=False))


@click.command()
@click.argument("pack_id", metavar="PACK")
@click.option("--count", type=click.IntRange(min=1), default=10, show_default=True, metavar="N")
@click.option("--seed", metavar="S", help="The same seed gives the same questions.")
@click.option("--task", metavar="T", help="One of the pack's tasks.")
@click.option("--code", metavar="C", help="Ask only about this code.")
@click.option(
    "--difficulty",
    type=click.Choice(["easy", "medium", "hard"]),
    default="medium",
    show_default=True,
)
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "jsonl", "moodle-xml"]),
    default="text",
    show_default=True,
)
def generate(
    pack_id: str,
    count: int,
    seed: str | None,
    task: Any,
    code: str | None,
    difficulty: Any,
    style: str,
) -> None:
    """Write questions with their keys, drawn as an exam draws them."""
    from question_bank.catalog import builtin_pack
    from scenarios.generator import generator_for
    from scenarios.listing import question_record, question_text
    from scenarios.moodle import moodle_xml

    pack = builtin_pack(pack_id)
    rows = [] if code is None else pack.table.meant_by(code)
    questions = generator_for(pack).questions(
        secrets.token_hex(8) if seed is None else seed,
        task=task,
        difficulty=difficulty,
        codes=[entry.code for entry in rows],
    )
    if style == "moodle-xml":
        click.echo(moodle_xml(pack, islice(questions, count)), nl=False)
        return
    for question in islice(questions, count):
        if style == "jsonl":
            click.echo(json.dumps(question_record(pack, question), ensure_ascii=False))
        else:
            click.echo(question_text(pack, question) + "\n")


@click.command()
@click.argument("pack_id", metavar="[PACK]", required=False)
def audit(pack_id: str | None) -> int:
    """Check a pack's rules and calls, or every pack's, and print the figures."""
    from question_bank.catalog import builtin_ids, builtin_pack
    from scenarios.audit import audit as audit_pack
    from scenarios.generator import generator_for

    faults = 0
    for each in [pack_id] if pack_id else builtin_ids():
        report = audit_pack(generator_for(builtin_pack(each)))
        click.echo(f"{report}\n")
        faults += len(report.faults)
    return 1 if faults else 0


COMMANDS = [packs, lookup, generate, audit]
