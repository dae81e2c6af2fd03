"""Mark a live call or a radio run, with the same grader as a written question."""

from collections.abc import Mapping, Sequence

from question_bank.answers import Answer
from question_bank.grading import Grade, Mark, grade
from question_bank.keys import CODE, Key
from question_bank.pack import Pack
from scenarios.calls import ADDRESS
from scenarios.live.places import address_fault, same_name, same_phone
from scenarios.live.script import NAME, PHONE, CallScript, RadioScript

ADDRESS_FIELD, PHONE_FIELD, NAME_FIELD = "call_address", "callback_number", "caller_name"
CALLER_FIELDS = (ADDRESS_FIELD, PHONE_FIELD, NAME_FIELD)
ASK_FOR = {ADDRESS_FIELD: ADDRESS, PHONE_FIELD: PHONE, NAME_FIELD: NAME}
FIRST_ENTRY, UNIT, DISPOSITION = "first_entry", "unit", "disposition"
_CRITICAL = {
    "missing": "no location was entered",
    "number": "the house number was wrong",
    "street": "the street or place was wrong",
}


def coding_of(entry: Mapping[str, str]) -> Answer:
    """The code and the pack's fields, without the rest of the form."""
    return {name: value for name, value in entry.items() if name not in (*CALLER_FIELDS, UNIT)}


def in_brief(pack: Pack, coding: Mapping[str, str]) -> str:
    code = " + ".join(map(pack.table.bare, pack.parts(coding[CODE]))) if CODE in coding else ""
    values = [field.spelled(coding[field.name]) for field in pack.fields if field.name in coding]
    return " · ".join(filter(None, [code, *values]))


def _as_one(field: str, pack: Pack, key: Key, given: Answer, right: bool) -> Mark:
    best = {CODE: key.codes[0]} | {name: values[0] for name, values in key.values.items()}
    accepted = (in_brief(pack, best), *(in_brief(pack, {CODE: code}) for code in key.codes[1:]))
    return Mark(field=field, given=in_brief(pack, given), accepted=accepted, right=right)


def caller_marks(script: CallScript, answer: Answer) -> tuple[list[Mark], list[str]]:
    """The marks for data entry, and what makes them critical."""
    address, phone, name = (answer.get(field, "") for field in CALLER_FIELDS)
    fault = address_fault(script.place, address) if script.place else ""
    checks = (
        (ADDRESS_FIELD, address, script.place.written if script.place else "", not fault),
        (PHONE_FIELD, phone, script.phone, same_phone(script.phone, phone)),
        (NAME_FIELD, name, script.name, same_name(script.name, name)),
    )
    marks = [
        Mark(field=field, given=given, accepted=(wanted,), right=right)
        for field, given, wanted, right in checks
        if wanted
    ]
    return marks, [_CRITICAL[fault]] if fault in _CRITICAL else []


def mark_call(
    pack: Pack, key: Key, script: CallScript, first_entry: Mapping[str, str], answer: Answer
) -> Grade:
    """The first entry is what gets dispatched, so it is marked as well as the last."""
    coding, first_coding = coding_of(answer), coding_of(first_entry)
    last = grade(pack, key, coding)
    marks, dropped, miss = list(last.marks), list(last.dropped), last.miss
    if answer and (script.news or first_coding != coding):
        first = grade(pack, script.first_key, first_coding)
        marks.append(_as_one(FIRST_ENTRY, pack, script.first_key, first_coding, first.correct))
        dropped += [f"{each} in the first entry" for each in first.dropped if each not in dropped]
        miss = miss or first.miss
    entry_marks, entry_dropped = caller_marks(script, answer)
    changes = {"marks": (*marks, *entry_marks), "dropped": (*dropped, *entry_dropped), "miss": miss}
    return last.model_copy(update=changes)


def mark_radio(
    pack: Pack,
    closeout_pack: Pack | None,
    script: RadioScript,
    logged: Sequence[Mapping[str, str]],
    disposition: Answer,
) -> Grade:
    """One mark for each transmission, which needs the right status on the right unit."""
    marks, grades = [], []
    for number, transmission in enumerate(script.transmissions):
        entry = logged[number] if number < len(logged) else {}
        coding, unit = coding_of(entry), entry.get(UNIT, "")
        grades.append(grade(pack, transmission.key, coding))
        right = grades[-1].correct and unit == transmission.unit
        mark = _as_one(f"transmission_{number + 1}", pack, transmission.key, coding, right)
        accepted = (f"{transmission.unit}: {mark.accepted[0]}", *mark.accepted[1:])
        given = f"{unit}: {mark.given}" if entry else ""
        marks.append(mark.model_copy(update={"given": given, "accepted": accepted}))
    if script.closeout and closeout_pack:
        key = script.closeout.key
        grades.append(grade(closeout_pack, key, disposition))
        marks.append(_as_one(DISPOSITION, closeout_pack, key, disposition, grades[-1].correct))
    return Grade(
        marks=tuple(marks),
        miss=next((each.miss for each in grades if each.miss), None),
        dropped=tuple(dict.fromkeys(clause for each in grades for clause in each.dropped)),
    )
