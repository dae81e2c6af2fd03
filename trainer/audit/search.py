"""Finds entries in the audit log."""

from datetime import datetime

from sqlalchemy import Select, or_, select

from trainer.audit.models import AuditEntry
from trainer.db import db
from trainer.people.models import Person
from trainer.people.names import folded

_SEARCHED = (AuditEntry.actor_label, AuditEntry.action, AuditEntry.subject_label, AuditEntry.detail)


def matching(
    words: str, kind: str, since: datetime | None, until: datetime | None
) -> Select[AuditEntry]:
    """Newest first. Every word must be somewhere in the entry."""
    entries = select(AuditEntry).order_by(AuditEntry.id.desc())
    accented = _accented_names() if words else set()
    for word in words.split():
        plain = folded(word)
        spellings = [word, *(name for name in accented if plain and plain in folded(name))]
        found = (text.icontains(each, autoescape=True) for each in spellings for text in _SEARCHED)
        entries = entries.where(or_(*found))
    if kind:
        entries = entries.where(AuditEntry.action.startswith(f"{kind}.", autoescape=True))
    if since:
        entries = entries.where(AuditEntry.at >= since)
    if until:
        entries = entries.where(AuditEntry.at < until)
    return entries


def _accented_names() -> set[str]:
    """So that "nguyen" finds Nguyễn: neither database ignores accents without an extension."""
    people = db.session.execute(select(Person.first_name, Person.last_name))
    return {word for names in people for word in " ".join(names).split() if not word.isascii()}


def kinds() -> list[str]:
    """The nouns that the log's actions start with."""
    actions = db.session.scalars(select(AuditEntry.action).distinct())
    return sorted({action.partition(".")[0] for action in actions})
