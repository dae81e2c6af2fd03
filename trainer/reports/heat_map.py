"""People by topic, for one pack and one kind of evidence."""

from collections.abc import Sequence
from dataclasses import replace

from flask import url_for

from trainer.people.models import Person
from trainer.records.models import Result
from trainer.reports import counts
from trainer.reports.levels import FOR_TOPIC, IN_SHORT, Tally, rate_pack, rated
from trainer.reports.names import Names
from trainer.reports.scope import EVIDENCE, Scope
from trainer.reports.sheet import Cell, Grid, Kind, level_cell


def person_cell(person: Person, scope: Scope | None = None) -> Cell:
    dates = {"start": scope.start, "end": scope.end} if scope else {}
    href = url_for("person_reports.show", person_id=person.id, **dates)  # type: ignore[arg-type]
    return Cell(person.name, href, note="" if person.active else "Deactivated")


def heat_map(scope: Scope, people: Sequence[Person], names: Names) -> Grid:
    scope = replace(scope, people=[person.id for person in people])
    by_person = counts.topic_tallies(scope, Result.person_id)
    skills = {name: found for name, found in counts.skill_tallies(scope).items() if found}
    codes = names.topics(scope.pack)
    topics = list(
        dict.fromkeys([*codes, *sorted({t for each in by_person.values() for t in each})])
    )
    rows = []
    for person in people:
        theirs = scope.of_person(person.id)
        whole, by_topic = rate_pack(by_person.get(person.id, {}), codes)
        row = [person_cell(person, scope), level_cell(whole, theirs.link())]
        row += [level_cell(by_topic.get(topic), theirs.link(topic=topic)) for topic in topics]
        row += [
            level_cell(rated(found.get(person.id, Tally()), FOR_TOPIC), theirs.link(skill=skill))
            for skill, found in skills.items()
        ]
        rows.append(row)
    columns: list[tuple[str, Kind]] = [("Person", "text")]
    columns += [(name or "Other", "level") for name in ("Whole pack", *topics, *skills)]
    title = f"People by topic: {EVIDENCE[scope.evidence].lower()}"
    return Grid("people", title, columns, rows, IN_SHORT, "Nobody is in your groups yet.", "heat")
