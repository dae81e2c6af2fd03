"""Builders for questions and answers, made by the real generator and grader."""

from question_bank.answers import best_answer
from question_bank.grading import grade
from question_bank.keys import CODE, values_of
from tests.support.build import count
from trainer.clock import now
from trainer.practice.selection import Selection
from trainer.records.answers import record_answer
from trainer.records.catalog import stored_pack
from trainer.records.models import AskedQuestion
from trainer.records.runs import ask, start_run


def run(person, kind="practice", pack="redcom", **options):
    return start_run(person, kind, "Some calls", now(), settings={"pack": pack}, **options)


def asked(person, pack="redcom", code=None, *, in_run=None, **selection):
    """An open question, in a practice run of its own unless one is given."""
    in_run = in_run or run(person, pack=pack)
    position = count(AskedQuestion, AskedQuestion.run_id == in_run.id) + 1
    chosen = Selection(pack=pack, codes=[code] if code else [], **selection)
    drawn = chosen.draw(f"test {in_run.id} {position}", now())
    return ask(in_run.id, position, [drawn], now())[0]


def answered(person, pack="redcom", code=None, *, right=True, answer=None, seconds=20, **options):
    """A question with its final answer: the key, a wrong one, or `answer`."""
    question = asked(person, pack, code, **options)
    pack, key = stored_pack(question.pack_digest), question.question.key
    if answer is None:
        answer = best_answer(key) if right else wrong_answer(pack, key)
    record_answer(question, answer, grade(pack, key, answer), now(), seconds=seconds)
    return question


def wrong_answer(pack, key):
    """The first row of the table that is wrong for this key."""
    for entry in pack.entries:
        values = {name: cell[0] for name, cell in values_of(pack, entry, key.column).items()}
        answer = ({CODE: entry.code} if key.asks_code else {}) | values
        if len(values) == len(pack.fields) and not grade(pack, key, answer).correct:
            return answer
    raise AssertionError("every row is right")


def entered(question, answer):
    """The form fields that give this answer to a written question."""
    pack = stored_pack(question.pack_digest)
    fields = {name: value.split("+") if "+" in value else value for name, value in answer.items()}
    if CODE in answer:
        fields[CODE] = [pack.table.bare(code) for code in pack.parts(answer[CODE])]
    choices = question.question.choices
    if not choices:
        return fields
    if CODE in answer:
        wanted = sorted(fields.pop(CODE))
        fits = [sorted(pack.parts(choice.answer[CODE])) == wanted for choice in choices]
    else:
        fields, fits = {}, [choice.answer == answer for choice in choices]
    return fields | {"choice": str(fits.index(True) + 1)}
