"""What a feature adds to the application. Each `trainer/<feature>/feature.py` has a `FEATURE`."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from functools import cache

from flask import Blueprint

from trainer.discovery import modules_named
from trainer.people.models import Group, Person, Role


class Section(StrEnum):
    TRAIN = "Train"
    SUPERVISE = "Supervise"
    ADMIN = "Admin"


@dataclass(frozen=True)
class NavLink:
    label: str
    endpoint: str
    role: Role = Role.TRAINEE
    section: Section = Section.TRAIN
    order: int = 50
    icon: str = "dot"
    """A symbol in static/icons.svg."""


@dataclass(frozen=True)
class Step:
    """Something to do next. The lowest rank leads the home page."""

    rank: int
    title: str
    url: str
    detail: str = ""
    action: str = "Start"


@dataclass(frozen=True)
class Panel:
    """A card on another feature's page. `html` is the result of `render_template`."""

    title: str
    html: str
    order: int = 50
    wide: bool = False


@dataclass(frozen=True)
class Feature:
    blueprints: Sequence[Blueprint] = ()
    nav: Sequence[NavLink] = ()
    next_steps: Sequence[Callable[[Person, datetime], Iterable[Step]]] = ()
    home_panels: Sequence[Callable[[Person, datetime], Panel | None]] = ()
    person_panels: Sequence[Callable[[Person, datetime], Panel | None]] = ()
    """Given the person whose page it is; the viewer is already known to see them."""
    group_panels: Sequence[Callable[[Group, datetime], Panel | None]] = ()


@cache
def features() -> list[Feature]:
    modules_named("models")
    return [module.FEATURE for module in modules_named("feature")]


def next_steps(person: Person, now: datetime) -> list[Step]:
    providers = (provider for feature in features() for provider in feature.next_steps)
    steps = (step for provider in providers for step in provider(person, now))
    return sorted(steps, key=lambda step: step.rank)


def home_panels(person: Person, now: datetime) -> list[Panel]:
    return _in_order(make(person, now) for each in features() for make in each.home_panels)


def person_panels(person: Person, now: datetime) -> list[Panel]:
    return _in_order(make(person, now) for each in features() for make in each.person_panels)


def group_panels(group: Group, now: datetime) -> list[Panel]:
    return _in_order(make(group, now) for each in features() for make in each.group_panels)


def _in_order(panels: Iterable[Panel | None]) -> list[Panel]:
    return sorted(filter(None, panels), key=lambda panel: panel.order)
