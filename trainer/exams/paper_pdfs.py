"""A paper form, and its key as a separate file."""

from collections.abc import Iterator
from string import ascii_uppercase

from question_bank.answers import best_answer
from question_bank.keys import CODE
from question_bank.pack import Pack
from scenarios.questions import Question
from trainer.current import agency
from trainer.exams.models import PaperForm
from trainer.exams.outline import key_in_words
from trainer.exams.paper import questions_on
from trainer.formats import plural
from trainer.output.report import Report
from trainer.output.tables import Column, Table

_BLANK = "_" * 28


def form_pdf(form: PaperForm) -> bytes:
    report, questions = _report(form, form.title), questions_on(form)
    report.signatures("Name", "Date")
    for number, (pack, question) in enumerate(questions, start=1):
        with report.together():
            report.heading(f"{number}. {question.pack_name}")
            lines = (*question.call.context, *question.call.lines)
            report.paragraph("\n".join(f"{line.who}: {line.text}" for line in lines), indent=True)
            report.paragraph(question.instruction, bold=True)
            for line in _answer_spaces(pack, question):
                report.paragraph(line, indent=True)
    for table in _code_lists(questions):
        report.page_break()
        report.table(table)
    return report.pdf()


def key_pdf(form: PaperForm) -> bytes:
    report = _report(form, f"Key: {form.title}")
    report.paragraph(
        "A question is correct only when every field is. Where another accepted code is given, "
        "mark the other fields against that code’s row of the table."
    )
    if (allowed := form.blueprint.critical_allowed) is not None:
        report.paragraph(
            f"Critical errors allowed: {allowed}. An answer is critical if it drops priority 1, "
            "a needed discipline, ALS, or lights and siren."
        )
    for number, (pack, question) in enumerate(questions_on(form), start=1):
        with report.together():
            answer = key_in_words(pack, question.key)
            report.paragraph(f"{number}. {_right_letter(pack, question)}{answer}", bold=True)
            report.note(question.key.explanation)
    report.signatures("Marked by", "Date")
    return report.pdf()


def _report(form: PaperForm, title: str) -> Report:
    rules = form.blueprint
    facts = [
        f"Form {form.id}",
        plural(rules.count, "question"),
        plural(rules.minutes, "minute"),
        f"{rules.needed(rules.count)} correct to pass ({rules.pass_mark}%)",
        "closed book" if rules.closed_book else "open book",
    ]
    return Report(
        title,
        agency=agency().name,
        subtitle=" · ".join(facts),
        footer=facts[0],
        demo=agency().is_demo,
    )


def _answer_spaces(pack: Pack, question: Question) -> Iterator[str]:
    asks_code = question.key.asks_code
    if question.choices:
        fields = " · ".join(field.label for field in pack.fields)
        yield f"{'Code' if asks_code else fields} (circle one):"
        lettered = zip(ascii_uppercase, question.choices, strict=False)
        yield "\n".join(f"{letter}.  {choice.text}" for letter, choice in lettered)
    elif asks_code:
        yield "Code: " + " and ".join(_BLANK for _ in pack.parts(question.key.codes[0]))
    if asks_code or not question.choices:
        for field in pack.fields:
            how = "circle all that apply" if field.type == "set" else "circle one"
            yield f"{field.label} ({how}): " + " / ".join(label for _, label in field.offered)


def _right_letter(pack: Pack, question: Question) -> str:
    best = best_answer(question.key)
    for letter, choice in zip(ascii_uppercase, question.choices, strict=False):
        if CODE in choice.answer:
            right = sorted(pack.parts(choice.answer[CODE])) == sorted(pack.parts(best[CODE]))
        else:
            right = all(choice.answer.get(name) in ok for name, ok in question.key.values.items())
        if right:
            return f"Choice {letter}: "
    return ""


def _code_lists(questions: list[tuple[Pack, Question]]) -> Iterator[Table]:
    """What the type-ahead offers on screen. A response plan's is cut to the protocols given."""
    typed = [(pack, each) for pack, each in questions if each.key.asks_code and not each.choices]
    for pack in {pack.digest: pack for pack, _ in typed}.values():
        topics = {each.topic for _, each in typed if each.pack == pack.id}
        labels = {
            pack.table.bare(entry.code): entry.label
            for entry in pack.entries
            if pack.kind != "mpds" or entry.topic in topics
        }
        yield Table(f"Codes: {pack.name}", [Column("Code"), Column("Meaning")], labels.items())
