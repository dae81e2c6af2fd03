from collections.abc import Sequence

from wtforms import HiddenField, IntegerField, RadioField, SelectChoice, SelectField, TextAreaField
from wtforms.validators import DataRequired, InputRequired, Length, NumberRange

from trainer.disputes.models import Verdict
from trainer.forms import Form, tidy

LONGEST_REASON = 1000
_CHOICES: dict[Verdict, str] = {
    "upheld": "Uphold the grade",
    "accepted": "Accept the answer",
    "voided": "Void the question",
    "restored": "Restore the first grade",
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
    verdict = RadioField(
        "Decision",
        [InputRequired("Choose a decision.")],
        description="An accepted answer counts as correct. A voided question counts for nothing.",
    )
    reach = SelectField(
        "Apply it to",
        choices=[
            SelectChoice("one", "This answer only"),
            SelectChoice("exams", "Also exam answers on the same rule"),
            SelectChoice("all", "Also exam and practice answers on it"),
        ],
        default="one",
    )
    reason = TextAreaField(
        "Reason",
        [DataRequired("Give a reason."), Length(max=LONGEST_REASON)],
        filters=[tidy],
        render_kw={"placeholder": "Everyone it affects can read this."},
    )
    previewed = HiddenField()

    def __init__(self) -> None:
        super().__init__()
        self.offer(list(_CHOICES))

    def offer(self, verdicts: Sequence[Verdict]) -> None:
        self.verdict.choices = [SelectChoice(verdict, _CHOICES[verdict]) for verdict in verdicts]
