from tests.support import refreshers
from tests.support.routes import Sample


def _recurring(world):
    return Sample(refresher_id=refreshers.recurring(world.supervisor, world.group).id)


SAMPLES = {
    "recurring.show": _recurring,
    "recurring.stop": _recurring,
    "refreshers.take": lambda world: Sample(
        ("trainee", "classmate"), **_recurring(world).arguments, day="2026-02-01"
    ),
}
