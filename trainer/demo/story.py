"""Scenes are planned in any order and played in the order of their dates."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from functools import partial
from random import Random
from typing import Concatenate, ParamSpec

from trainer.clock import end_of_day, start_of_day, to_local
from trainer.current import agency
from trainer.db import db
from trainer.demo.cast import ACADEMY, DAYS, EXTRAS, LEADS, NIGHTS, Part
from trainer.demo.learners import Learner
from trainer.people.models import Group, Person

FIRE, RADIO, CLOSING = "redcom", "apco", "san-francisco"
MEDICAL, LAW = "san-joaquin", "tompkins"
FIRST_DAY = 183
"""Every day in the story is so many days ago."""
_HOURS = {ACADEMY: (9.0, 15.0), DAYS: (7.5, 17.0), NIGHTS: (0.5, 4.5)}
"""When each group finds time to train."""
_OFFICE_OPENS = timedelta(hours=8)

Rest = ParamSpec("Rest")


@dataclass(frozen=True)
class Size:
    cast: tuple[Part, ...]
    whole: bool
    """If not, there is one of each kind of record and little more."""


FULL = Size((*LEADS, *EXTRAS), whole=True)
TINY = Size(LEADS, whole=False)


@dataclass
class Story:
    now: datetime
    size: Size
    admin: Person
    supervisor: Person
    groups: dict[str, Group] = field(default_factory=dict)
    learners: dict[Part, Learner] = field(default_factory=dict)
    _scenes: list[tuple[datetime, Callable[[], object]]] = field(default_factory=list)

    def day(self, days_ago: int) -> date:
        return to_local(self.now, agency().zone).date() - timedelta(days=days_ago)

    def morning(self, days_ago: int) -> datetime:
        opens = start_of_day(self.day(days_ago), agency().zone) + _OFFICE_OPENS
        return opens + timedelta(minutes=Random(days_ago).randrange(55))

    def due(self, days_ago: int) -> datetime:
        return end_of_day(self.day(days_ago), agency().zone)

    def members(self, *groups: str) -> list[Learner]:
        return [each for part, each in self.learners.items() if part.group in groups]

    def office(self, days_ago: int, scene: Callable[[datetime], object]) -> None:
        """Something that the supervisor or the admin does. It is given the time."""
        at = self.morning(days_ago)
        self._scenes.append((at, partial(scene, at)))

    def plan(
        self,
        when: int | datetime,
        scene: Callable[Concatenate[Learner, Rest], object],
        learner: Learner,
        /,
        *args: Rest.args,
        **kwargs: Rest.kwargs,
    ) -> None:
        """Something that a learner does: at a moment, or in their hours so many days ago."""
        at = when if isinstance(when, datetime) else self._in_their_hours(learner, when)

        def play() -> None:
            if learner.person.active:
                learner.at = max(at, learner.wait(60, 240))
                scene(learner, *args, **kwargs)

        self._scenes.append((at, play))

    def _in_their_hours(self, learner: Learner, days_ago: int) -> datetime:
        hours = learner.random.uniform(*_HOURS[learner.part.group])
        midnight = start_of_day(self.day(days_ago), agency().zone)
        return midnight + timedelta(seconds=round(hours * 3600))

    def play(self) -> Iterator[float]:
        """Gives the share that is done after each scene."""
        for number, (_, scene) in enumerate(sorted(self._scenes, key=lambda s: s[0]), start=1):
            scene()
            # All scenes share one transaction, so nothing else makes them read rows afresh.
            db.session.flush()
            db.session.expire_all()
            yield number / len(self._scenes)
