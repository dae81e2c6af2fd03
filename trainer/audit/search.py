"""Finds entries in the audit log."""

from datetime import datetime

from sqlalchemy import Select, or_, select

from trainer.audit.models import AuditEntry
from trainer.db import db

_SEARCHED = (AuditEntry.actor_label, AuditEntry.action, AuditEntry.subject_label, AuditEntry.detail)


def matching(
    words: str, kind: str, since: datetime | None, until: datetime | None
) -> Select[AuditEntry]:
    """Newest first. Every word must be somewhere in the entry."""
    entries = select(AuditEntry).order_by(AuditEntry.id.desc())
    for word in words.split():
        entries = entries.where(or_(*(text.icontains(word, autoescape=True) for text in _SEARCHED)))
    if kind:
        entries = entries.where(AuditEntry.action.startswith(f"{kind}.", autoescape=True))
    if since:
        entries = entries.where(AuditEntry.at >= since)
    if until:
        entries = entries.where(AuditEntry.at < until)
    return entries


def kinds() -> list[str]:
    """The nouns that the log's actions start with."""
    actions = db.session.scalars(select(AuditEntry.action).distinct())
    return sorted({action.partition(".")[0] for action in actions})
