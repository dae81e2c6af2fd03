"""Checks on what each situation says, over every case, speaker and wording."""

import re

from question_bank.errors import ContentError
from question_bank.pack import Pack
from scenarios.audit.report import Report
from scenarios.audit.rules import where
from scenarios.audit.words import runs
from scenarios.cases import Case
from scenarios.cast import GENDERED_SLOTS
from scenarios.generator import Generator
from scenarios.literal import LiteralCase
from scenarios.situations import Situation
from scenarios.stated import stated_by
from scenarios.voices import Voice, sayable
from scenarios.wordings import SLOT, without_markup

_RESIDUE = re.compile(
    r"[{}\[\]]|^\([a-z_, ]+\)|  | [,.?!](?!\.)|[,?!][,.]|(?<!\.)\.[,.](?!\.)|[?!]{3}"
)
_MALE = re.compile(r"\bmy (husband|dad|father|son|brother|boyfriend|grandfather|uncle)\b", re.I)
_FEMALE = re.compile(r"\bmy (wife|mom|mother|daughter|sister|girlfriend|grandmother|aunt)\b", re.I)
_WINTER = re.compile(r"\b(snow(ing|ed)?|icy|blizzard|sleet)\b", re.I)
_ABBREVIATION = re.compile(r"\b([ap]\.m|St|Dr|Mr|Mrs|Ms|Co)\.")


def residue(text: str) -> str:
    found = _RESIDUE.search(_ABBREVIATION.sub(r"\1", text))
    return found[0] if found else ""


def criteria_runs(pack: Pack) -> set[str]:
    return runs([*(e.criterion for e in pack.entries), *(rule.because for rule in pack.rules)])


def check_scripts(generator: Generator, report: Report) -> None:
    criteria = criteria_runs(generator.pack)
    for cases in generator.cases.values():
        if isinstance(cases[0], LiteralCase):
            _check_written(cases[0], report)
            continue
        asked = [case for case in cases if case.code]
        for case in asked:
            for speaker in case.variant.speakers:
                _check_stated(case, speaker, generator.library.voices[speaker], report)
        if asked:
            _check_wordings(generator, asked, criteria, report)


def _check_written(case: LiteralCase, report: Report) -> None:
    """An instructor's words are their own, but they must not hand over the answer."""
    named = re.compile(rf"(?<!\w){re.escape(case.code)}(?!\w)")
    if not case.recall and any(named.search(line.text) for line in case.call.lines):
        report.fault("answer shown", where(case.situation), f"{case.code} is in the call")


def _check_stated(case: Case, speaker: str, voice: Voice, report: Report) -> None:
    """Each deciding fact must have a cue, whichever wordings are drawn."""
    situation, facts = case.situation, case.example()
    openings = [
        wording
        for beat in situation.opening
        if not beat.hard
        for wording in sayable(beat.wordings(facts), speaker, voice, hard=False)
    ]
    needs_own = voice.own_words and len(case.variant.speakers) > 1
    if not any(speaker in wording.speakers or not needs_own for wording in openings):
        report.fault("no opening", where(situation), f"{speaker} has no words for {facts}")
    if unstated := sorted(case.deciding - stated_by(situation, facts, speaker, voice)):
        message = f"{speaker} may give no cue for {', '.join(unstated)} in {facts}"
        report.fault("fact not stated", where(situation), message)


def _texts(situation: Situation) -> list[str]:
    spoken = [w.text for b in situation.beats for listed in b.by_value.values() for w in listed]
    labels = [text for beat in situation.beats for text in (beat.prompt, beat.who) if text]
    return spoken + labels + [text for update in situation.updates for text in update.say]


def _check_wordings(
    generator: Generator, cases: list[Case], criteria: set[str], report: Report
) -> None:
    case = max(cases, key=lambda case: len(case.facts))
    place = where(case.situation)
    numbers = {n: v for c in case.siblings for n, v in c.example().items() if type(v) is int}
    speaker = case.variant.speakers[0]
    cast = generator.telling(case, numbers | case.example(), "hard", "audit", speaker).cast
    for written in _texts(case.situation):
        try:
            text, _ = without_markup(cast.fill(written))
        except ContentError as error:
            report.fault("slot", place, f"{error} in {written!r}")
            continue
        if found := residue(text):
            report.fault("residue", place, f"{found!r} in {text!r}")
        if echoes := runs([text]) & criteria:
            report.fault("echo", f"{place}: {min(echoes)!r}", "also in the pack's criteria")
    _check_agreement(cases, report)


def _check_agreement(cases: list[Case], report: Report) -> None:
    """A wording that fixes a sex or a season must not meet facts that say otherwise."""
    situation = cases[0].situation
    slots = {slot.lower() for text in _texts(situation) for slot in SLOT.findall(text)}
    for case in cases:
        facts = case.example()
        for number, beat in enumerate(situation.beats):
            for text in (wording.text for wording in beat.wordings(facts)):
                if facts.get("fire_season") and _WINTER.search(text):
                    report.fault("details disagree", where(situation), f"fire season: {text!r}")
                if number >= len(situation.opening) or not slots & GENDERED_SLOTS:
                    continue
                named = {s for s, kin in (("male", _MALE), ("female", _FEMALE)) if kin.search(text)}
                if named and "{person}" not in text.lower() and facts.get("sex") not in named:
                    message = f"pronouns are drawn freely, but not in {text!r}"
                    report.fault("details disagree", where(situation), message)
