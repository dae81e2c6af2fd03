"""The "what changed" refresher as something to assign."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime

from flask import url_for
from sqlalchemy import case, func, select

from trainer.assignments.kinds import Kind, Progress
from trainer.assignments.models import Assignment
from trainer.db import db
from trainer.packs.refreshers import KIND
from trainer.records.models import Result, Run


class ChangesKind(Kind):
    name = KIND
    label = "What changed"

    def progress(
        self, assignments: Sequence[Assignment], person_ids: Collection[int], now: datetime
    ) -> Mapping[tuple[int, int], Progress]:
        runs = db.session.execute(
            select(
                Run.origin,
                Run.person_id,
                Run.length,
                func.count(),
                func.count(case((Result.correct, 1))),
                func.max(Result.answered_at),
            )
            .join(Result, Result.run_id == Run.id)
            .where(Run.person_id.in_(person_ids))
            .where(Run.origin.in_({each.settings["origin"] for each in assignments}))
            .group_by(Run.id)
        )
        return {
            (assignment.id, person_id): Progress(
                started=True,
                done_at=last if answered == length else None,
                detail=f"{answered} of {length} answered, {correct} correct",
            )
            for origin, person_id, length, answered, correct, last in runs
            for assignment in assignments
            if assignment.settings["origin"] == origin
        }

    def url(self, assignment: Assignment) -> str:
        return url_for("packs.refresher", assignment_id=assignment.id)


KINDS = [ChangesKind()]
