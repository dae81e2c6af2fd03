"""What an exam asks and the rules it is taken under. Each attempt keeps its own copy."""

from typing import Literal

from pydantic import Field

from question_bank.documents import Document
from question_bank.pack import Task
from scenarios.questions import DIFFICULTIES, Difficulty
from trainer.records.models import WRITTEN

Review = Literal["at_once", "when_done", "when_due", "on_release"]
REVIEWS: dict[Review, str] = {
    "at_once": "After each attempt",
    "when_done": "After passing, or after the last attempt",
    "when_due": "After the due date",
    "on_release": "When a supervisor allows it",
}


class Part(Document):
    """So many questions of each difficulty, from one pack."""

    pack: str
    task: Task | None = None
    """None takes the pack's tasks in turn."""
    topics: tuple[str, ...] = ()
    easy: int = Field(0, ge=0)
    medium: int = Field(0, ge=0)
    hard: int = Field(0, ge=0)
    delivery: str = WRITTEN

    @property
    def count(self) -> int:
        return self.easy + self.medium + self.hard

    @property
    def difficulties(self) -> list[Difficulty]:
        """One for each question."""
        return [level for level in DIFFICULTIES for _ in range(getattr(self, level))]


class Blueprint(Document):
    parts: tuple[Part, ...]
    minutes: int = Field(45, ge=1)
    pass_mark: int = Field(80, ge=1, le=100)
    """In percent."""
    critical_allowed: int | None = Field(None, ge=0)
    """None sets no limit: a critical error is then one wrong answer like any other."""
    attempts: int | None = Field(3, ge=1)
    wait_hours: int = Field(0, ge=0)
    closed_book: bool = True
    review: Review = "at_once"
    certifies: bool = True
    valid_months: int | None = Field(24, ge=1)
    """None never expires."""

    @property
    def count(self) -> int:
        return sum(part.count for part in self.parts)

    @property
    def review_words(self) -> str:
        return REVIEWS[self.review]

    def needed(self, counted: int) -> int:
        """The fewest correct answers that pass. Whole numbers, so nothing is rounded up to it."""
        return -(-self.pass_mark * counted // 100)

    def allows_critical(self, critical: int) -> bool:
        return self.critical_allowed is None or critical <= self.critical_allowed

    def passes(self, correct: int, counted: int, critical: int) -> bool:
        return counted > 0 and correct >= self.needed(counted) and self.allows_critical(critical)
