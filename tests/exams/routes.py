from tests.support import exams
from tests.support.routes import EVERYONE, OWNER, Sample
from trainer.clock import now
from trainer.exams.paper import make_form


def _any_exam(world):
    return Sample(EVERYONE, exam_id=exams.exam(world.supervisor).id)


def _own_exam(world):
    return Sample(exam_id=exams.exam(world.supervisor).id)


def _attempt(world):
    return Sample(attempt_id=exams.attempt(world.trainee).id)


def _own_attempt(world):
    return Sample(OWNER, attempt_id=exams.attempt(world.trainee).id)


def _question(world):
    return Sample(OWNER, attempt_id=exams.attempt(world.trainee).id, position=1)


def _result(world):
    return Sample(attempt_id=exams.finished(world.trainee).id)


def _sitting(world):
    return Sample(sitting_id=exams.sitting(world.trainee).id)


def _paper(world):
    form = make_form(world.supervisor, exams.exam(), now())
    return Sample(EVERYONE, form_id=form.id, sheet="key")


SAMPLES = {
    "attempts.extend": _attempt,
    "attempts.pause": _attempt,
    "attempts.release": _result,
    "attempts.show": _result,
    "attempts.unpause": _attempt,
    "exams.archive": _own_exam,
    "exams.copy": _any_exam,
    "exams.edit": _own_exam,
    "exams.make_paper": _any_exam,
    "exams.paper_pdf": _paper,
    "exams.preview": _any_exam,
    "exams.show": _any_exam,
    "sittings.assigned": lambda world: Sample(
        OWNER, assignment_id=exams.assignment(world.supervisor, world.trainee).id
    ),
    "sittings.grant": _sitting,
    "sittings.renewal": lambda world: Sample(
        OWNER, certificate_id=exams.certificate(world.trainee).id
    ),
    "sittings.show": _sitting,
    "sittings.start": lambda world: Sample(OWNER, sitting_id=exams.sitting(world.trainee).id),
    "taking.clock": _own_attempt,
    "taking.hand_in": _own_attempt,
    "taking.question": _question,
    "taking.resume": _own_attempt,
    "taking.save": _question,
}
