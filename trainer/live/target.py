"""How long the agency allows from pickup to the first entry."""

from datetime import datetime

from sqlalchemy import select

from trainer.audit import log as audit
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.live.models import CallTarget
from trainer.people.models import Person

DEFAULT_SECONDS = 60


def target_seconds() -> int:
    return db.session.scalar(select(CallTarget.seconds)) or DEFAULT_SECONDS


def set_target(by: Person, seconds: int, now: datetime) -> None:
    with writing():
        lock(agency())
        if (before := target_seconds()) != seconds:
            db.session.merge(CallTarget(id=1, seconds=seconds))
            detail = f"Time target: {before} s → {seconds} s"
            audit.record(by, "agency.changed", "Live calls", detail, now)
