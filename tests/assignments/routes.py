from tests.support import exams
from tests.support.routes import Sample


def _assignment(world):
    return Sample(assignment_id=exams.assignment(world.supervisor, world.group).id)


SAMPLES = dict.fromkeys(
    ["assignments.cancel", "assignments.dates", "assignments.show"], _assignment
)
