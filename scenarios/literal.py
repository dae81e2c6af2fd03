"""Calls that an instructor wrote, and plain recall. Their text is never read as markup."""

import hashlib
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from question_bank.facts import SITUATION
from question_bank.own_calls import WrittenCall
from question_bank.pack import Pack, Rule, Suffix
from question_bank.rulings import Ruling
from question_bank.table import NO_SUFFIX, Entry
from scenarios.calls import Call, Line, Telling
from scenarios.cases import Case
from scenarios.cast import Pools
from scenarios.dice import Dice
from scenarios.situations import Beat, Situation
from scenarios.voices import Voice
from scenarios.wordings import Span

RECALL = "recall-"
"""Starts the situation id of every plain recall question."""
_SPEAKER = "passerby"
_SILENCE = (Beat(say=()),)


@dataclass(eq=False, slots=True, kw_only=True)
class LiteralCase(Case):
    call: Call
    recall: bool


class LiteralTelling(Telling):
    def __init__(self, case: LiteralCase, voice: Voice, pools: Pools, dice: Dice) -> None:
        super().__init__(case.situation, case.example(), _SPEAKER, voice, pools, dice, hard=False)
        self._call = case.call

    def call(self, deciding: Collection[str], relevant: Collection[str]) -> Call:
        return self._call


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def is_described(entry: Entry) -> bool:
    """Whether its label says more than its code does."""
    return _letters(entry.label) not in ("", _letters(entry.code))


def _spans(text: str, cues: Sequence[str]) -> tuple[Span, ...]:
    spans: list[Span] = []
    for start, cue in sorted((text.find(cue), cue) for cue in cues if cue and cue in text):
        if not spans or start >= spans[-1][1]:
            spans.append((start, start + len(cue)))
    return tuple(spans)


def call_of(written: WrittenCall) -> Call:
    lines = (Line(who=n.who, text=n.text, cues=_spans(n.text, written.cues)) for n in written.lines)
    return Call(lines=tuple(lines))


def _case(entry: Entry, name: str, call: Call, because: str, accept: Sequence[str]) -> LiteralCase:
    recall = name.startswith(RECALL)
    situation = Situation(
        id=name,
        title=f"Plain recall of {entry.code}" if recall else f"A call written for {entry.code}",
        source=entry.code,
        speakers=(_SPEAKER,),
        place="none",
        facts={},
        opening=_SILENCE,
    )
    rule = Rule(when={SITUATION: name}, code=entry.code, because=because, response_only=recall)
    suffix = None
    if entry.suffixes and NO_SUFFIX not in entry.suffixes:
        meaning = entry.label.rpartition(" - ")[2]
        suffix = Suffix(when={}, letter=entry.suffixes[0], meaning=meaning)
    ruling = Ruling((rule,), entry, tuple(dict.fromkeys((entry.code, *accept))), suffix)
    case = LiteralCase(
        situation, situation.combinations[0], {}, ruling, [], call=call, recall=recall
    )
    case.siblings.append(case)
    return case


def _recall_cases(pack: Pack, called: Collection[str]) -> Iterator[LiteralCase]:
    described = [e for e in pack.entries if is_described(e) and not e.retired]
    synonyms = defaultdict(list)
    for entry in described:
        synonyms[_letters(entry.label)].append(entry.code)
    for entry in described:
        if entry.code in called or entry.unasked or entry.action:
            continue
        name = RECALL + hashlib.sha256(entry.code.encode()).hexdigest()[:12]
        if pack.kind == "mpds":
            line = Line(who="Recall", text="Plain recall, with no call: go by the determinant.")
            accept = []
        else:
            line = Line(who="Plain recall", text=entry.label, cues=((0, len(entry.label)),))
            accept = synonyms[_letters(entry.label)]
        because = f"{entry.code} stands for “{entry.label}”."
        yield _case(entry, name, Call(lines=(line,)), because, accept)


def literal_cases(pack: Pack, called: set[str]) -> Iterator[LiteralCase]:
    """Each written call, then recall for the codes that neither those nor `called` cover."""
    for call in pack.written:
        entry = pack.table[call.code]
        because = call.because or meaning_of(entry)
        yield _case(entry, f"written-{call.id}", call_of(call), because, call.accept)
    if pack.recall:
        yield from _recall_cases(pack, called | {call.code for call in pack.written})


def meaning_of(entry: Entry) -> str:
    """The reason to give for a code when nobody wrote a better one."""
    criterion = " ".join(entry.criterion.split()).rstrip(".")
    label = f"“{entry.label}”" if is_described(entry) else "this kind of call"
    return f"{entry.code} is for {label}." + (f" {criterion}." if criterion else "")
