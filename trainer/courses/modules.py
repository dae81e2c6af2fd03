"""One module of a course: what it covers and how it is asked."""

from typing import Literal

from question_bank.documents import Document
from question_bank.pack import Pack, Task
from scenarios.generator import generator_for
from trainer.console.deliveries import deliveries
from trainer.courses.defaults import follows_default
from trainer.records.models import WRITTEN

Pool = dict[str, list[Task]]
"""The codes that a module asks, in table order, each with the tasks that can ask it."""


class Module(Document):
    key: str
    """Progress hangs on this, so it outlasts every edit."""
    title: str
    topics: tuple[str, ...] = ()
    codes: tuple[str, ...] = ()
    """Besides those of `topics`."""
    default_only: bool = False
    """In a response plan, only the determinants that get their level's default response."""
    task: Task | None = None
    difficulty: Literal["medium", "hard"] = "medium"
    delivery: str = WRITTEN
    text: str = ""
    """The agency's own words, at the top of the study page."""

    def tasks(self, pack: Pack) -> list[Task]:
        wanted = [task for task in pack.tasks if self.task in (None, task)]
        return [task for task in wanted if deliveries()[self.delivery].offers(pack, task)]

    def covers(self, pack: Pack, code: str) -> bool:
        entry = pack.table[code]
        chosen = entry.topic in self.topics or code in self.codes
        return chosen and (not self.default_only or follows_default(pack, entry))

    def pool(self, pack: Pack) -> Pool:
        """Empty if a new version of the pack has left it nothing to ask."""
        askable, tasks = generator_for(pack).askable, self.tasks(pack)
        return {
            entry.code: able
            for entry in pack.entries
            if self.covers(pack, entry.code)
            and (able := [task for task in tasks if entry.code in askable[task]])
        }
