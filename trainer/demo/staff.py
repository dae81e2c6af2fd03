"""Add the made-up people, and put them in their groups."""

from datetime import datetime
from random import Random

from trainer.demo import cast
from trainer.demo.academy import STARTED
from trainer.demo.learners import Learner
from trainer.demo.sign_ins import NO_PASSWORD_FITS, credentials
from trainer.demo.story import FIRST_DAY, Size, Story
from trainer.groups.changes import add_group, add_members
from trainer.people.changes import add_person
from trainer.people.models import Role


def staffed_story(now: datetime, size: Size, start: datetime) -> Story:
    """The three with sign-ins come first, in the order of `ADDED_FIRST`."""
    morgan = {"first_name": "Morgan", "last_name": "Okafor", "employee_id": "0112"}
    dana = {"first_name": "Dana", "last_name": "Whitfield", "employee_id": "0147"}
    admin = add_person(None, morgan | credentials(Role.ADMIN), start)
    story = Story(now, size, admin, add_person(admin, dana | credentials(Role.SUPERVISOR), start))
    for number, part in enumerate(size.cast):
        joined = story.morning(STARTED) if part.group == cast.ACADEMY else start
        person = add_person(admin, _details(story, part, number), joined)
        story.learners[part] = Learner(part, person, joined)
    for name in (cast.DAYS, cast.NIGHTS, cast.ACADEMY):
        members = story.members(name)
        group = story.groups[name] = add_group(admin, name, [story.supervisor], members[0].at)
        add_members(admin, group, [each.person for each in members], members[0].at)
    return story


def _details(story: Story, part: cast.Part, number: int) -> dict[str, object]:
    details: dict[str, object] = {
        "first_name": part.first_name,
        "last_name": part.last_name,
        "password_hash": NO_PASSWORD_FITS,
    }
    if part.group == cast.ACADEMY:
        details |= {"employee_id": f"{410 + number:04}", "hire_date": story.day(STARTED)}
    else:
        # Each is in the first year of a two-year cycle that began before the story did.
        random = Random(part.last_name)
        certified = 730 * random.randint(1, 5) + FIRST_DAY + random.randint(30, 150)
        details |= {
            "employee_id": f"{160 + 11 * number:04}",
            "hire_date": story.day(certified + 120),
            "certification_date": story.day(certified),
        }
    if part is cast.TRAINEE:
        details |= credentials(Role.TRAINEE) | {"certification_date": story.day(50)}
    if part is cast.EXTRA_TIME:
        details["extra_time_percent"] = 50
    return details
