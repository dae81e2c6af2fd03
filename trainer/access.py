"""Who may open a route, and whose records they may see. `gate.py` enforces the route rules."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from flask import abort
from sqlalchemy import ColumnElement, Select, false, or_, select

from trainer.current import viewer
from trainer.db import db
from trainer.people.models import BY_NAME, Group, Person, Role, group_members, group_supervisors

View = TypeVar("View", bound=Callable[..., Any])


@dataclass
class Rule:
    who: Role | Literal["public"] | None = None
    """None, the default, refuses everyone."""
    outlasts_idle: bool = False
    max_bytes: int | None = None
    stateless: bool = False


def rule_of(view: Callable[..., Any]) -> Rule:
    rule: Rule = vars(view).setdefault("access_rule", Rule())
    return rule


def public(view: View) -> View:
    rule_of(view).who = "public"
    return view


def stateless(view: View) -> View:
    """Public, and served without reading the sign-in or the agency."""
    rule_of(view).stateless = True
    return public(view)


def signed_in(view: View) -> View:
    rule_of(view).who = Role.TRAINEE
    return view


def supervisor(view: View) -> View:
    """Supervisors and admins."""
    rule_of(view).who = Role.SUPERVISOR
    return view


def admin(view: View) -> View:
    rule_of(view).who = Role.ADMIN
    return view


def outlasts_idle(view: View) -> View:
    """Keep working after the idle timeout, so that it never costs an exam answer.

    Using such a route does not unlock the others once the timeout has passed.
    """
    rule_of(view).outlasts_idle = True
    return view


def max_upload(megabytes: int) -> Callable[[View], View]:
    """Raise this route's limit on request size."""

    def mark(view: View) -> View:
        rule_of(view).max_bytes = megabytes * 2**20
        return view

    return mark


def visible_groups(person: Person) -> Select[Group]:
    """The groups that `person` supervises, by name, archived ones too. An admin has them all."""
    groups = select(Group).order_by(Group.name)
    if person.is_admin:
        return groups
    return groups.where(Group.id.in_(_supervised_group_ids(person)))


def visible_people(person: Person) -> Select[Person]:
    """Themselves and the members of their groups, by name, deactivated people too."""
    return select(Person).where(_is_visible_to(person)).order_by(*BY_NAME)


def visible_person_ids(person: Person) -> Select[int]:
    """For `.where(Answer.person_id.in_(...))`."""
    return select(Person.id).where(_is_visible_to(person)).correlate(None)


def can_see(person: Person, other: Person) -> bool:
    if person.id == other.id or person.is_admin:
        return True
    return db.session.scalar(visible_person_ids(person).where(Person.id == other.id)) is not None


def supervises(person: Person, other: Person) -> bool:
    """Whether `person` may alter `other`'s results. Nobody may alter their own."""
    return person.id != other.id and can_see(person, other)


def require_visible(person: Person) -> Person:
    if not can_see(viewer(), person):
        abort(404)
    return person


def require_supervises(person: Person) -> Person:
    if require_visible(person).id == viewer().id:
        abort(403, "Nobody can do this for their own record. Ask another supervisor or admin.")
    return person


def require_group(group: Group) -> Group:
    if db.session.scalar(visible_groups(viewer()).where(Group.id == group.id)) is None:
        abort(404)
    return group


def _supervised_group_ids(person: Person) -> Select[int]:
    condition = group_supervisors.c.person_id == person.id if person.is_supervisor else false()
    return select(group_supervisors.c.group_id).where(condition).correlate(None)


def _is_visible_to(person: Person) -> ColumnElement[bool]:
    if person.is_admin:
        return Person.id.is_not(None)
    members = select(group_members.c.person_id).where(
        group_members.c.group_id.in_(_supervised_group_ids(person))
    )
    return or_(Person.id == person.id, Person.id.in_(members.correlate(None)))
