"""Rows of every feature, made by way of its route samples, so that none is listed here."""

from dataclasses import replace

from tests.support import build
from tests.support.routes import all_samples


def with_new_trainee(world):
    """A sample expects a trainee who has done nothing yet."""
    trainee = build.person()
    group = build.group(None, [trainee, world.classmate], [world.supervisor])
    return replace(world, trainee=trainee, group=group)


def something_of_every_feature(world):
    for sample in dict.fromkeys(all_samples().values()):
        sample(with_new_trainee(world))
