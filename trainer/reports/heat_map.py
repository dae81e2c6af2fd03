"""People by topic, for one pack and one kind of evidence."""

from collections.abc import Sequence
from dataclasses import replace

from flask import url_for

from trainer.current import viewer
from trainer.people.models import Person
from trainer.records.models import Result
from trainer.reports import counts
from trainer.reports.levels import FOR_TOPIC, WEAK, Tally, rate_pack, rated
from trainer.reports.names import Names
from trainer.reports.scope import EVIDENCE, Scope
from trainer.reports.sheet import Cell, Grid, Kind, level_cell


def person_cell(person: Person, scope: Scope | None = None) -> Cell:
    dates = {"start": scope.start, "end": scope.end} if scope else {}
    href = url_for("person_reports.show", person_id=person.id, **dates)  # type: ignore[arg-type]
    return Cell(person.name, href, note="" if person.active else "Deactivated")


def heat_map(scope: Scope, people: Sequence[Person], names: Names) -> Grid:
    """Someone who is deactivated is shown only if they have answers in it."""
    scope = replace(scope, people=[person.id for person in people])
    by_person = counts.topic_tallies(scope, Result.person_id)
    skills = {name: found for name, found in counts.skill_tallies(scope).items() if found}
    codes = names.topics(scope.pack)
    topics = list(
        dict.fromkeys([*codes, *sorted({t for each in by_person.values() for t in each})])
    )
    rows = []
    for person in people:
        if not person.active and person.id not in by_person:
            continue
        theirs = scope.of_person(person.id)
        whole, by_topic = rate_pack(by_person.get(person.id, {}), codes)
        drills = {
            topic: theirs.drill(scope.pack, topic=topic)
            for topic, found in by_topic.items()
            if found.level in WEAK and topic and person.active and person.id != viewer().id
        }
        row = [person_cell(person, scope), level_cell(whole, theirs)]
        row += [level_cell(by_topic.get(t), theirs, drills.get(t, ""), topic=t) for t in topics]
        row += [
            level_cell(rated(found.get(person.id, Tally()), FOR_TOPIC), theirs, skill=skill)
            for skill, found in skills.items()
        ]
        rows.append(row)
    columns: list[tuple[str, Kind]] = [("Person", "text")]
    columns += [(name or "Other", "level") for name in ("Whole pack", *topics, *skills)]
    title = f"People by topic: {EVIDENCE[scope.evidence].lower()}"
    note = "A pack is not Competent while one of its topics needs work."
    return Grid("people", title, columns, rows, note, "Nobody is in your groups yet.", "heat")
