from tests.support import records
from tests.support.routes import EVERYONE, OWNER, Sample


def _pack(world):
    return Sample(EVERYONE, pack_id="redcom")


def _run(world):
    return Sample(OWNER, run_id=records.run(world.trainee).id)


def _question(world):
    return Sample(OWNER, run_id=records.asked(world.trainee).run_id, position=1)


SAMPLES = {
    "console.codes": lambda world: Sample(
        EVERYONE, digest=records.asked(world.trainee).pack_digest
    ),
    "practice.choose": _pack,
    "practice.drill": _pack,
    "practice.look_alikes": _pack,
    "progress.pack": _pack,
    "progress.review": lambda world: Sample(question_id=records.answered(world.trainee).id),
    "reference.table": _pack,
    "runs.answer": _question,
    "runs.question": _question,
    "runs.resume": _run,
    "runs.summary": _run,
}
