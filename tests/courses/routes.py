from tests.support import courses
from tests.support.routes import EVERYONE, Sample


def ready(world):
    return Sample(EVERYONE, course_id=courses.ready("apco").id)


def ready_module(world):
    course = courses.ready("apco")
    return Sample(EVERYONE, course_id=course.id, key=course.modules[0].key)


def own(world, **arguments):
    return Sample(course_id=courses.short(world.supervisor, "apco").id, **arguments)


def assigned(world):
    course = courses.short(world.supervisor, "apco")
    courses.assignment(world.supervisor, world.trainee, course)
    return Sample(("trainee", "supervisor", "outsider", "admin"), course_id=course.id)


SAMPLES = {
    "courses.show": assigned,
    "courses.resume": assigned,
    "courses.study": ready_module,
    "courses.person": lambda world: own(world, person_id=world.trainee.id),
    "course_editing.copy": ready,
    "course_editing.open_final": ready,
    "course_editing.people": assigned,
    "course_editing.edit": own,
    "course_editing.add_module": own,
    "course_editing.archive": own,
    "course_editing.module": lambda world: own(world, key="abc"),
    "course_editing.place_module": lambda world: own(world, key="abc"),
}
