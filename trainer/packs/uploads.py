"""Keep an uploaded table while an admin checks how it was read, then make a draft of it."""

import base64
import secrets
from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta
from functools import lru_cache
from typing import cast

from sqlalchemy import delete

from question_bank.documents import Document
from question_bank.importing import (
    Block,
    Column,
    ImportedTable,
    Kind,
    Layout,
    Role,
    import_table,
)
from question_bank.sheets import Sheet, read_file, read_pasted
from scenarios.authoring.editing import slug
from scenarios.authoring.from_table import pack_from, revised_by
from trainer import audit
from trainer.db import db, lock, writing
from trainer.packs import drafts
from trainer.packs.models import PackUpload
from trainer.people.models import Person

KEPT_FOR = timedelta(days=7)


class Corrections(Document):
    sheet: str | None = None
    header_row: int | None = None
    layout: Layout | None = None
    edits: dict[str, str] = {}
    choices: dict[str, str] = {}


@lru_cache(maxsize=1)
def _sheets(content: str, filename: str) -> Sequence[Sheet]:
    data = base64.b64decode(content)
    return read_file(data, filename) if filename else read_pasted(data.decode())


def sheets_of(upload: PackUpload) -> Sequence[Sheet]:
    return _sheets(upload.content, upload.filename)


def receive(
    data: bytes, filename: str, kind: str, name: str, revises: str, now: datetime
) -> PackUpload:
    """Raises ContentError, and keeps nothing, if the file cannot be read at all."""
    upload = PackUpload(
        token=secrets.token_hex(8),
        pack=revises or slug(name),
        name=name,
        kind=kind,
        revises=bool(revises),
        filename=filename,
        content=base64.b64encode(data).decode(),
        corrections={},
        created_at=now,
    )
    sheets_of(upload)
    with writing():
        db.session.execute(delete(PackUpload).where(PackUpload.created_at < now - KEPT_FOR))
        db.session.add(upload)
    return upload


def read(upload: PackUpload, corrections: Corrections) -> ImportedTable:
    return import_table(sheets_of(upload), cast(Kind, upload.kind), **dict(corrections))


def correct(upload: PackUpload, corrections: Corrections) -> None:
    with writing():
        upload.corrections = corrections.model_dump(mode="json", exclude_defaults=True)


def with_roles(
    layout: Layout | None, sheet: Sheet, header_row: int, last_row: int, roles: Mapping[int, Role]
) -> Layout:
    """A layout with these roles. A column that was not read joins the block to its left."""
    blocks = layout.blocks if layout else ()
    starts = sorted({0, *sorted(min(c.index for c in block.columns) for block in blocks)[1:]})
    known = {column.index: column for block in blocks for column in block.columns}
    header = next((row for row in sheet.rows if row.number == header_row), None)
    grouped: dict[int, list[Column]] = {}
    for index, role in sorted(roles.items()):
        if role != Role.IGNORE:
            heading = " ".join(header.cell(index).text.split()) if header else ""
            name = known[index].name if index in known else heading
            start = max(start for start in starts if start <= index)
            grouped.setdefault(start, []).append(Column(index=index, role=role, name=name))
    return Layout(
        sheet=sheet.name,
        header_row=header_row or None,
        last_row=last_row or None,
        blocks=tuple(Block(columns=tuple(columns)) for columns in grouped.values()),
    )


def finish(actor: Person, upload: PackUpload, table: ImportedTable, now: datetime) -> None:
    """Make the draft, or lay the table over the one that it revises. All or nothing."""
    source = f"{len(table.rows):,} codes from {upload.filename or 'pasted cells'}"
    with writing():
        if lock(upload).done:
            return
        if upload.revises:
            draft = drafts.revise(actor, upload.pack, now)
            drafts.edit(draft, lambda pack: revised_by(pack, table), now)
            audit.record(actor, "pack.reimported", draft, source, now)
        else:
            drafts.require_free(upload.name)
            drafts.start(actor, pack_from(table, upload.name), source, now)
        upload.done, upload.content = True, ""


def abandon(upload: PackUpload) -> None:
    with writing():
        db.session.execute(delete(PackUpload).filter_by(id=upload.id))
