from tests.support import exams, records
from tests.support.routes import OWNER, Sample

SAMPLES = {
    "disputes.show": lambda world: Sample(question_id=records.answered(world.trainee).id),
    "disputes.decide": lambda world: Sample(question_id=records.answered(world.trainee).id),
    "disputes.send": lambda world: Sample(OWNER, question_id=records.answered(world.trainee).id),
    "disputes.attempt": lambda world: Sample(OWNER, attempt_id=exams.finished(world.trainee).id),
}
