"""A refresher is planned once, when it starts. Each call is drawn when its turn comes."""

from datetime import datetime

from question_bank.errors import ContentError
from trainer.practice.selection import Selection
from trainer.records.models import Run
from trainer.records.runs import Drawn
from trainer.refreshers.runs import REFRESHER


def _from_plan(run: Run, position: int, now: datetime) -> Drawn:
    planned = run.settings["plan"][position - 1]
    selection, seed = Selection.model_validate(planned["selection"]), f"{run.seed}.{position}"
    try:
        return selection.draw(seed, now, why=planned["why"])
    except ContentError:
        why = "The policy has changed since this refresher began, so this call stands in."
        return Selection(pack=selection.pack).draw(seed, now, why=why)


SOURCES = {REFRESHER: _from_plan}
