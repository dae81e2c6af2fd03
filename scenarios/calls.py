"""Put facts into words."""

import re
from collections.abc import Collection

from question_bank.conditions import Facts
from question_bank.documents import Document
from question_bank.facts import vocabulary
from scenarios.cast import Cast, Pools
from scenarios.dice import Dice
from scenarios.situations import Beat, Situation
from scenarios.voices import Voice, sayable
from scenarios.wordings import CUE, Span, without_markup

CALL_TAKER = "You"
ADDRESS = "address"
_GIVES_LOCATION = re.compile(r"\{(address|corner|location)\}", re.IGNORECASE)
_SENTENCE_START = re.compile(r"^(\[\[)?([a-z])")
_UNTYPED = re.compile(r"'|\.$")


class Line(Document):
    who: str
    text: str
    cues: tuple[Span, ...] = ()
    ask: str = ""
    """The ask that this line puts or answers. The opening has none."""
    tells: tuple[str, ...] = ()


class Call(Document):
    lines: tuple[Line, ...]
    context: tuple[Line, ...] = ()
    """What the console shows beside the call; `who` is the label."""


class Telling:
    """One speaker's account of one set of facts.

    Every choice of words is named for its beat, so two tellings with the same seed differ only
    where their facts do.
    """

    def __init__(
        self,
        situation: Situation,
        facts: Facts,
        speaker: str,
        voice: Voice,
        pools: Pools,
        dice: Dice,
        *,
        hard: bool,
    ) -> None:
        self.situation, self.facts, self.speaker, self.voice = situation, facts, speaker, voice
        self.dice, self.hard = dice, hard
        self.cast = Cast(dice, facts, voice, pools, situation.place)

    def call(self, deciding: Collection[str], relevant: Collection[str]) -> Call:
        """The whole call. Cues mark `deciding` facts; only `relevant` ones are shown beside it."""
        said = [
            (number < len(self.situation.opening), beat, text)
            for number, beat in enumerate(self.situation.beats)
            if (text := self._words(number, beat, deciding))
        ]
        lines = self._opening([(beat, text) for first, beat, text in said if first])
        located = any(b.ask == ADDRESS or _GIVES_LOCATION.search(text) for _, b, text in said)
        if self.situation.place != "none" and not located:
            lines += [self._question(ADDRESS, ""), self.spoken(self._location(), ADDRESS)]
        context = []
        if "sex" in relevant and (heard := self.voice.sounds_like.get(str(self.facts.get("sex")))):
            text = f"[[{heard}]]" if "sex" in deciding else heard
            context.append(self.spoken(text, tells=("sex",), who="Caller's voice"))
        for beat, text in ((beat, text) for first, beat, text in said if not first):
            if not beat.shown:
                self._continue(lines, beat, text)
            elif not beat.told or any(fact in relevant for fact in beat.told):
                context.append(self.spoken(text, tells=beat.told, who=beat.shown))
        return Call(lines=tuple(lines), context=tuple(context))

    def spoken(self, text: str, ask: str = "", tells: tuple[str, ...] = (), who: str = "") -> Line:
        """A line in this call's voice and with its names."""
        marked = _SENTENCE_START.sub(lambda m: (m[1] or "") + m[2].upper(), self.cast.fill(text))
        if self.voice.typed and not who:
            marked = _UNTYPED.sub("", marked.lower())
        plain, cues = without_markup(marked)
        who = self.cast.fill(who or self.voice.label)
        return Line(who=who, text=plain, cues=cues, ask=ask, tells=tells)

    def _words(self, number: int, beat: Beat, deciding: Collection[str]) -> str:
        if beat.hard and not self.hard:
            return ""
        hard = self.hard and self._misleads(number)
        options = sayable(beat.wordings(self.facts), self.speaker, self.voice, hard)
        options = [wording for wording in options if wording.hard] or options
        if not options:
            return ""
        text = self.dice.pick(f"beat {number}", options).text
        return text if any(fact in deciding for fact in beat.told) else CUE.sub(r"\1", text)

    def _misleads(self, number: int) -> bool:
        """Real callers slip now and then: perhaps in the opening, and in one reply at most."""
        first_reply = len(self.situation.opening)
        if number < first_reply:
            return self.dice.chance(f"hard {number}", 0.5)
        return number == self.dice.between("slip", first_reply, len(self.situation.beats) - 1)

    def _opening(self, said: list[tuple[Beat, str]]) -> list[Line]:
        lines: list[Line] = []
        voice, dice = self.voice, self.dice
        if voice.lead_ins and dice.chance("leads in", voice.lead_in_chance):
            lines.append(self.spoken(dice.pick("lead-in", voice.lead_ins)))
        for beat, text in said:
            _append(lines, self.spoken(text, tells=beat.told, who=beat.who))
        if voice.asides and dice.chance("rambles on", 0.5):
            _append(lines, self.spoken(dice.pick("aside", voice.asides)))
        return lines

    def _location(self) -> str:
        corrects = self.hard and self.situation.place == "address" and self.voice.corrections
        if corrects and self.dice.chance("corrects", 0.25):
            return self.dice.pick("location", self.voice.corrections)
        return self.dice.pick("location", self.voice.locations)

    def _question(self, ask: str, prompt: str) -> Line:
        words = prompt or self.dice.pick(f"ask {ask}", vocabulary().asks[ask])
        if not prompt and self.speaker == "self":
            words = vocabulary().asks_of_self.get(ask, words)
        return Line(who=CALL_TAKER, text=self.cast.fill(words), ask=ask)

    def _continue(self, lines: list[Line], beat: Beat, text: str) -> None:
        ask = ask_of(beat)
        if beat.prompt or (ask and ask != lines[-1].ask):
            lines.append(self._question(ask, beat.prompt))
        elif not ask and not beat.who:
            ask = lines[-1].ask  # the caller goes on from the last reply
        _append(lines, self.spoken(text, ask, beat.told, beat.who))


def ask_of(beat: Beat) -> str:
    if beat.ask or beat.who or not beat.told:
        return beat.ask
    return vocabulary().facts[beat.told[0]].ask


def _append(lines: list[Line], line: Line) -> None:
    """Add a line, running it on from the last if the same voice is still talking."""
    if not lines or lines[-1].who != line.who or line.who == "CAD":
        lines.append(line)
        return
    last = lines.pop()
    gap = " " if last.text[-1] in '.?!,-—"' else ". "
    shift = len(last.text) + len(gap)
    lines.append(
        Line(
            who=last.who,
            text=last.text + gap + line.text,
            cues=last.cues + tuple((start + shift, end + shift) for start, end in line.cues),
            ask=last.ask,
            tells=last.tells + line.tells,
        )
    )
