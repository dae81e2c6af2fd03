"""Rows of every feature, made by way of its route samples, so that none is listed here."""

from contextlib import suppress
from dataclasses import replace

from sqlalchemy.exc import IntegrityError

from tests.support import build
from tests.support.routes import all_samples
from trainer.errors import UserError


def something_of_every_feature(world):
    """A sample expects a new database. One that clashes with an earlier one is left out."""
    for sample in dict.fromkeys(all_samples().values()):
        trainee = build.person()
        group = build.group(None, [trainee, world.classmate], [world.supervisor])
        with suppress(UserError, IntegrityError):
            sample(replace(world, trainee=trainee, group=group))
