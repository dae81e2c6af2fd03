from tests.support import exams, reports
from tests.support.routes import EVERYONE, OWNER, Sample

SAMPLES = {
    "reports.group": lambda world: Sample(group_id=world.group.id),
    "reports.exam": lambda world: Sample(EVERYONE, exam_id=exams.exam().id),
    "reports.answers": lambda world: Sample(person=world.trainee.id),
    "person_reports.show": lambda world: Sample(person_id=world.trainee.id),
    "person_reports.sign": lambda world: Sample(person_id=world.trainee.id),
    "person_reports.signed": lambda world: Sample(report_id=reports.signed(world).id),
    "person_reports.acknowledge": lambda world: Sample(OWNER, report_id=reports.signed(world).id),
}
