"""Slows password guessing for each account, since a whole center shares one address."""

import math
from datetime import datetime, timedelta

from sqlalchemy import delete
from sqlalchemy.dialects import postgresql, sqlite

from trainer.db import db, writing
from trainer.errors import UserError
from trainer.signin.digests import keyed_digest
from trainer.signin.models import SignInThrottle

FREE_TRIES = 5
LONGEST_WAIT_MINUTES = 15
_FORGET_AFTER = timedelta(days=1)


class Throttled(UserError):
    def __init__(self, wait: timedelta) -> None:
        minutes = math.ceil(wait.total_seconds() / 60)
        super().__init__(
            f"Too many tries. Wait {minutes} minute{'' if minutes == 1 else 's'}, "
            "or ask a supervisor for a password link."
        )


def count_try(username: str, now: datetime) -> None:
    """Counted before the password is checked, so that parallel guesses gain nothing."""
    digest = _digest(username)
    insert = sqlite.insert if db.engine.dialect.name == "sqlite" else postgresql.insert
    with writing():
        db.session.execute(
            delete(SignInThrottle).where(SignInThrottle.last_try_at < now - _FORGET_AFTER)
        )
    with writing():
        # The empty update locks a row that already exists.
        db.session.execute(
            insert(SignInThrottle)
            .values(username_digest=digest, tries=0, last_try_at=now)
            .on_conflict_do_update(
                index_elements=["username_digest"], set_={"username_digest": digest}
            )
        )
        row = db.session.get_one(SignInThrottle, digest)
        if row.tries >= FREE_TRIES:
            minutes = min(2 ** (row.tries - FREE_TRIES), LONGEST_WAIT_MINUTES)
            next_try_at = row.last_try_at + timedelta(minutes=minutes)
            if now < next_try_at:
                raise Throttled(next_try_at - now)
        row.tries += 1
        row.last_try_at = now


def forgive(username: str) -> None:
    with writing():
        db.session.execute(
            delete(SignInThrottle).where(SignInThrottle.username_digest == _digest(username))
        )


def _digest(username: str) -> str:
    return keyed_digest("throttle", username)
