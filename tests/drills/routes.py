from tests.support import reports
from tests.support.routes import OWNER, Sample

SAMPLES = {
    "drills.assign": lambda world: Sample(person=world.trainee.id, pack="redcom", code="STRUC"),
    "drills.show": lambda world: Sample(OWNER, assignment_id=reports.drill(world).id),
}
