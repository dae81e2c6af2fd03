from tests.support.routes import Sample


def trainee(world):
    return Sample(person_id=world.trainee.id)


def group(world):
    return Sample(group_id=world.group.id)


SAMPLES = {
    "people.show": trainee,
    "people.edit": trainee,
    "people.extra_time": trainee,
    "people.deactivate": trainee,
    "people.reactivate": trainee,
    "slips.for_person": trainee,
    "slips.for_group": group,
    "groups.show": group,
    "groups.edit": group,
    "groups.add_members": group,
    "groups.remove_member": lambda world: Sample(
        group_id=world.group.id, person_id=world.trainee.id
    ),
}
