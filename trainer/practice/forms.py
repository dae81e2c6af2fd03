from typing import Any

from wtforms import RadioField, SelectChoice, SelectField

from question_bank.pack import Pack
from scenarios.generator import generator_for
from trainer.console.deliveries import deliveries
from trainer.forms import Form
from trainer.practice.selection import Selection
from trainer.records.models import WRITTEN

TASKS = {
    "nature": "Nature code",
    "response": "Response to a given determinant",
    "determinant": "Determinant, then its response",
    "disposition": "Disposition",
    "status": "Unit status",
}


class PracticeForm(Form):
    topic = SelectField("Topic", default="")
    task = SelectField("Task", default="")
    difficulty = RadioField(
        "Difficulty",
        choices=[
            SelectChoice("easy", "Easy: pick from four"),
            SelectChoice("medium", "Medium: type the code, as in CAD"),
            SelectChoice("hard", "Hard: exclusions, corrections and red herrings"),
        ],
        default="easy",
    )
    delivery = RadioField("How", default=WRITTEN)

    def __init__(self, pack: Pack, **options: Any) -> None:
        super().__init__(**options)
        self.pack = pack
        asked = {
            pack.table[c].topic for codes in generator_for(pack).askable.values() for c in codes
        }
        self.topic.choices = [
            SelectChoice("", "All topics"),
            *(SelectChoice(t) for t in pack.topics if t and t in asked),
        ]
        self.task.choices = [
            SelectChoice("", "Both"),
            *(SelectChoice(task, TASKS[task]) for task in pack.tasks),
        ]
        self.delivery.choices = [
            SelectChoice(delivery.name, delivery.label)
            for delivery in deliveries().values()
            if any(delivery.offers(pack, task) for task in pack.tasks)
        ]

    def selection(self) -> Selection:
        return Selection(
            pack=self.pack.id,
            task=self.task.data or None,
            topics=(self.topic.data,) if self.topic.data else (),
            difficulty=self.difficulty.data,
            delivery=self.delivery.data,
        )
