"""Deadlines as an iCalendar file."""

from collections.abc import Iterable
from datetime import datetime, timedelta
from uuid import NAMESPACE_URL, uuid5

from icalendar import Alarm, Calendar, Event

from trainer.hours.expiries import Deadline
from trainer.people.models import Person

_WARNING_DAYS = {"due": 3, "expires": 30}


def calendar_file(person: Person, deadlines: Iterable[Deadline], now: datetime) -> bytes:
    """All-day events, which stay on their date in any time zone."""
    calendar = Calendar()
    calendar.add("prodid", "-//Dispatch Trainer//EN")
    calendar.add("version", "2.0")
    owner = f"{person.id}/{person.created_at.isoformat()}"
    for deadline in deadlines:
        summary = f"{deadline.kind.capitalize()}: {deadline.title}"
        event, alarm = Event(), Alarm()
        event.add("uid", str(uuid5(NAMESPACE_URL, f"{owner}/{deadline.key}")))
        event.add("dtstamp", now)
        event.add("summary", summary)
        event.add("dtstart", deadline.day)
        event.add("dtend", deadline.day + timedelta(days=1))
        event.add("transp", "TRANSPARENT")
        alarm.add("action", "DISPLAY")
        alarm.add("description", summary)
        alarm.add("trigger", -timedelta(days=_WARNING_DAYS[deadline.kind]))
        event.add_component(alarm)
        calendar.add_component(event)
    return bytes(calendar.to_ical())
