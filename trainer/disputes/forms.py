from collections.abc import Sequence

from wtforms import HiddenField, IntegerField, RadioField, SelectChoice, TextAreaField
from wtforms.validators import DataRequired, InputRequired, Length, NumberRange

from trainer.disputes.models import Verdict
from trainer.forms import Form, tidy

LONGEST_REASON = 1000
_CHOICES: dict[Verdict, str] = {
    "upheld": "Uphold the grade: it stays as it is",
    "accepted": "Accept the answer: it counts as correct",
    "voided": "Void the question: it counts for nothing",
    "restored": "Restore the first grade: undo the regrade",
}


class DisputeForm(Form):
    reason = TextAreaField(
        "Why should the grade change?",
        [DataRequired("Say why the grade should change."), Length(max=LONGEST_REASON)],
        filters=[tidy],
        description="Point to the caller’s words, or to the line of policy that you relied on.",
    )


class NumberedDisputeForm(DisputeForm):
    number = IntegerField("Question number")

    def __init__(self, count: int) -> None:
        super().__init__()
        message = f"Give a number from 1 to {count}."
        self.number.validators = [InputRequired(message), NumberRange(1, count, message)]


class DecisionForm(Form):
    verdict = RadioField("Decision", [InputRequired("Choose a decision.")])
    reach = RadioField(
        "Apply it to",
        choices=[
            SelectChoice("one", "This answer only"),
            SelectChoice("exams", "Also exam answers on the same rule"),
            SelectChoice("all", "Also exam and practice answers on it"),
        ],
        default="one",
        description="Accepting extends only to the same answer. Restoring extends to the answers "
        "regraded with this one. You see every change before it is made.",
    )
    reason = TextAreaField(
        "Reason",
        [DataRequired("Give a reason."), Length(max=LONGEST_REASON)],
        filters=[tidy],
        description="It stays on record, and everyone whose answer it reaches can read it.",
    )
    previewed = HiddenField()

    def __init__(self) -> None:
        super().__init__()
        self.offer(list(_CHOICES))

    def offer(self, verdicts: Sequence[Verdict]) -> None:
        self.verdict.choices = [SelectChoice(verdict, _CHOICES[verdict]) for verdict in verdicts]
