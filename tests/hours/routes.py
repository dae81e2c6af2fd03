from tests.support import hours
from tests.support.routes import OWNER, THEIR_SUPERVISORS, Sample


def _person(world):
    return Sample(person_id=world.trainee.id)


def _claim(world, open_to=THEIR_SUPERVISORS):
    return Sample(open_to, kind="training", claim_id=hours.training(world.trainee).id)


SAMPLES = {
    "claims.approve": _claim,
    "claims.decline": _claim,
    "claims.withdraw": lambda world: _claim(world, OWNER),
    "hours.show": _person,
    "hours.transcript": _person,
    "team_hours.edit_requirement": lambda world: Sample(
        requirement_id=hours.requirement(world.admin).id
    ),
}
