"""What can be assigned. A feature adds a kind by listing it in `KINDS` in its `assignable.py`."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache

from trainer.assignments.models import Assignment
from trainer.discovery import modules_named


@dataclass(frozen=True)
class Progress:
    """How far one person has come. The default is someone who has not started."""

    started: bool = False
    under_way: bool = False
    """An exam attempt is open, which a supervisor may have extended past the due date."""
    done_at: datetime | None = None
    failed: bool = False
    """Not done, and nothing more can be done without a supervisor."""
    retaking: bool = False
    """The last attempt did not pass, and another is allowed."""
    waiting: bool = False
    """Nothing can be done just now, so it does not lead the home page."""
    detail: str = ""
    """A few words: `2 of 5 modules`."""
    record_id: int | None = None
    """For `Kind.record_url`."""


class Kind(ABC):
    name: str
    label: str

    def subjects(self, now: datetime) -> Sequence[tuple[int, str]]:
        """The id and title of each thing that the form for a new assignment offers."""
        return ()

    @abstractmethod
    def progress(
        self, assignments: Sequence[Assignment], person_ids: Collection[int], now: datetime
    ) -> Mapping[tuple[int, int], Progress]:
        """By assignment id and person id, in a fixed number of queries and with no request.

        Leave out those who have not started.
        """

    @abstractmethod
    def url(self, assignment: Assignment) -> str:
        """Where the signed-in person goes to do it."""

    def record_url(self, assignment: Assignment, person_id: int, progress: Progress) -> str | None:
        """Where a supervisor sees one person's work."""
        return None

    def rescheduled(self, assignment: Assignment, now: datetime) -> None:
        """Called inside the transaction that changed its dates."""
        return None


@cache
def kinds() -> dict[str, Kind]:
    return {kind.name: kind for module in modules_named("assignable") for kind in module.KINDS}
