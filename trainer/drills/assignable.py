"""A drill as something to assign."""

from collections.abc import Collection, Mapping, Sequence
from datetime import datetime

from flask import url_for

from trainer.assignments.kinds import Kind, Progress
from trainer.assignments.models import Assignment
from trainer.drills.work import DRILL, progress_in


class DrillKind(Kind):
    name = DRILL
    label = "Drill"

    def progress(
        self, assignments: Sequence[Assignment], person_ids: Collection[int], now: datetime
    ) -> Mapping[tuple[int, int], Progress]:
        return progress_in(assignments, person_ids)

    def url(self, assignment: Assignment) -> str:
        return url_for("drills.show", assignment_id=assignment.id)

    def record_url(self, assignment: Assignment, person_id: int, progress: Progress) -> str | None:
        if not progress.started:
            return None
        return url_for("reports.answers", person=person_id, drill=assignment.id, phase="during")


KINDS = [DrillKind()]
