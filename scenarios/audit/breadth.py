"""How much of a pack can be asked, and in how many ways."""

from collections import defaultdict

from question_bank.conditions import Value, facts_used
from scenarios.audit.report import Report
from scenarios.audit.words import FILLERS, words
from scenarios.cases import Case
from scenarios.generator import Generator
from scenarios.situations import Beat
from scenarios.wordings import CUE, SLOT

SITUATIONS_WANTED, WORDINGS_WANTED, MEDICAL_WORDINGS_WANTED = 3, 8, 4


def _phrases(beat: Beat, case: Case) -> set[tuple[str, ...]]:
    """A beat's cues, without the names, numbers and fillers that do not make a new wording."""
    cues = (" ".join(CUE.findall(wording.text)) for wording in beat.wordings(case.example()))
    stripped = (words(SLOT.sub("", cue)) for cue in cues if cue)
    return {tuple(w for w in cue if w not in FILLERS and not w.isdigit()) for cue in stripped}


def deciding_phrases(cases: list[Case]) -> set[tuple[str, ...]]:
    """The wordings of the first spoken fact that each case's rule names."""
    phrases: set[tuple[str, ...]] = set()
    for case in cases:
        assert case.ruling is not None
        rule, facts = case.ruling.rule, case.example()
        named = [*facts_used(rule.when, facts), *reversed(list(facts_used(rule.scope, facts)))]
        spoken = [b for b in case.situation.beats if not b.shown and b.wordings(facts)]
        beats = (beat for fact in named for beat in spoken if fact in beat.told)
        phrases |= _phrases(next(beats, spoken[0]), case) if spoken else set()
    return phrases


def finding_phrases(generator: Generator) -> dict[tuple[str, Value], set[tuple[str, ...]]]:
    """The wordings of each value of each fact that a rule names. Numbers are not worded."""
    phrases: dict[tuple[str, Value], set[tuple[str, ...]]] = defaultdict(set)
    for case in (case for cases in generator.cases.values() for case in cases if case.code):
        assert case.ruling is not None
        facts, rule = case.example(), case.ruling.rule
        for fact in facts_used(rule.scope | rule.when, facts):
            if type(facts[fact]) is not int and fact != "sex":
                for beat in (beat for beat in case.situation.beats if fact in beat.told):
                    phrases[fact, facts[fact]] |= _phrases(beat, case)
    return phrases


def _list_unasked(generator: Generator, report: Report) -> None:
    for entry in generator.pack.entries:
        missing = [task for task, codes in generator.askable.items() if entry.code not in codes]
        if entry.retired or not missing:
            continue
        if entry.unasked:
            report.unasked[entry.code] = entry.unasked
        elif len(missing) < len(generator.askable):
            reason = "Asked only as a response: a call alone does not decide the determinant."
            report.unasked[entry.code] = reason
        else:
            report.unasked[entry.code] = "No call leads to it."
            if report.targets:
                report.fault(
                    "never asked", entry.code, "no call leads to it, and no reason is given"
                )


def measure_breadth(generator: Generator, report: Report) -> None:
    pack = generator.pack
    _list_unasked(generator, report)
    report.figures["situations"] = str(
        sum(any(c.code for c in cs) for cs in generator.cases.values())
    )
    live = sum(not entry.retired for entry in pack.entries)
    for task, codes in generator.askable.items():
        report.figures[f"entries asked as {task}"] = f"{len(codes)} of {live}"
    cases = generator.askable[pack.tasks[0]]
    speakers = {s for listed in cases.values() for case in listed for s in case.variant.speakers}
    report.figures["kinds of speaker"] = str(len(speakers))
    if pack.kind == "mpds":
        findings = finding_phrases(generator)
        enough = sum(len(found) >= MEDICAL_WORDINGS_WANTED for found in findings.values())
        report.share("findings with 4+ wordings", enough, len(findings), at_least=1)
        return
    if pack.kind != "status":
        counts = [len({case.situation.id for case in listed}) for listed in cases.values()]
        varied = sum(count >= SITUATIONS_WANTED for count in counts)
        report.share("codes with 3+ situations", varied, len(cases), at_least=0.9)
    worded = sum(len(deciding_phrases(listed)) >= WORDINGS_WANTED for listed in cases.values())
    report.share("codes with 8+ wordings", worded, len(cases), at_least=0.9)
