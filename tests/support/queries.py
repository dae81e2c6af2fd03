"""Count queries, to show that a page does not make more of them as it grows."""

from sqlalchemy import event

from trainer.db import db


def queries_in(action):
    seen = []

    def note(*_):
        seen.append(1)

    event.listen(db.engine, "before_cursor_execute", note)
    try:
        action()
    finally:
        event.remove(db.engine, "before_cursor_execute", note)
    assert seen
    return len(seen)
