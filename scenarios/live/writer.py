"""Turn a written question into a live call: what is blurted out, and what waits to be asked."""

from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from question_bank.conditions import holds
from question_bank.errors import ContentError
from question_bank.facts import vocabulary
from scenarios.calls import ADDRESS, CALL_TAKER, Line, ask_of
from scenarios.generator import Generator
from scenarios.live.asks import all_asks, asks_for
from scenarios.live.matcher import match
from scenarios.live.places import place_in
from scenarios.live.replies import Replier, spelled_out
from scenarios.live.script import NAME, PHONE, REPEAT, CallScript, Need, News
from scenarios.live.updates import Change, draw_change, ruling_on
from scenarios.questions import Question

_EVIDENT = frozenset({"sex"})
"""Facts that a caller's pronouns give away."""
_WHY_DECIDING = "Another answer could have meant another code."
_WHY_ON_THE_FORM = {
    ADDRESS: "Nobody can be sent until you know where.",
    PHONE: "If the line drops, this is the only way back to the caller.",
    NAME: "The crew needs to know whom to ask for.",
}


def told_in(lines: Iterable[Line]) -> set[str]:
    return {fact for line in lines for fact in line.tells}


def _split(lines: Iterable[Line]) -> tuple[list[Line], dict[str, list[Line]]]:
    """The opening, and each question with all that follows it."""
    parts: dict[str, list[Line]] = defaultdict(list)
    ask = ""
    for line in lines:
        ask = line.ask if line.who == CALL_TAKER and line.ask else ask
        parts[ask].append(line)
    return parts.pop("", []), dict(parts)


def _asks_of(facts: Iterable[str]) -> set[str]:
    known = vocabulary().facts
    return {known[fact].ask for fact in facts if fact in known}


@lru_cache(maxsize=4096)
def _sounds_like(words: str) -> str:
    return match(words, all_asks()).ask


class _Writer:
    def __init__(self, generator: Generator, question: Question) -> None:
        case = generator.case_of(question)
        if case is None:
            raise ContentError(f"the situation {question.situation} no longer has these facts")
        self.generator, self.question, self.asks = generator, question, asks_for(generator)
        self.telling = generator.telling(
            case, question.facts, question.difficulty, question.seed, question.speaker
        )
        self.replier = Replier(self.telling, question.call.lines, question.difficulty)
        self.deciding = set(question.deciding) - _EVIDENT
        self.opening, self.written = _split(question.call.lines)
        where = self.written.get(ADDRESS) or self.written.get("which_water", [])
        said = " ".join(line.text for line in where)
        self.everything = " ".join(
            line.text for line in (*question.call.context, *question.call.lines)
        )
        self.place = place_in(self.telling, said, self.everything)
        # The same opening without its "Hello? Hello?", for saying again.
        self.telling.voice = self.telling.voice.model_copy(update={"lead_ins": (), "asides": ()})
        self.gist = _split(self.telling.call(question.deciding, ()).lines)[0]

    def _exchange(self, ask: str, reply: Line) -> list[Line]:
        words = self.asks[ask].label
        if self.question.speaker == "self":
            words = vocabulary().asks_of_self.get(ask, words)
        return [Line(who=CALL_TAKER, text=words), reply]

    def _give_address(self) -> None:
        """Make sure that asking gets the location, and note every line that gives it."""
        if self.place is None:
            return
        telling, own = self.telling, self.written.get(ADDRESS)
        standard = not any(ask_of(beat) == ADDRESS for beat in telling.situation.details)
        corrections = telling.voice.corrections if self.place.number else ()
        plain = standard and corrections and not told_in(own or ())
        if own and plain and self.replier.corrects(ADDRESS):
            own[1] = telling.spoken(self.replier.pick(ADDRESS, corrections))
        if own is None:
            reply = telling.spoken(f"{self.place.written}.")
            self.written[ADDRESS] = self._exchange(ADDRESS, reply)
        self._note(ADDRESS, self.place.written)

    def _note(self, ask: str, words: str) -> None:
        """Mark the ask's own reply as giving it, and any other line with these words."""
        for lines in (self.opening, *self.written.values()):
            for number, line in enumerate(lines):
                own = lines is self.written[ask] and number == 1
                if own or words.lower() in line.text.lower():
                    lines[number] = line.model_copy(update={"tells": (*line.tells, ask)})

    def _give_caller(self) -> tuple[str, str]:
        """The callback number and the name, where there is a caller to give them."""
        cast, replier = self.telling.cast, self.replier
        if replier.by_radio or not replier.answers:
            return cast["phone"] if cast["phone"] in self.everything else "", ""
        self.written.setdefault(PHONE, self._exchange(PHONE, replier.phone()))
        self.written[NAME] = self._exchange(NAME, replier.name())
        self._note(PHONE, cast["phone"])
        self._note(NAME, cast["caller"])
        return cast["phone"], cast["caller"]

    def _age(self) -> Line | None:
        """The age that the wordings were fitted to, unless saying it would change the key."""
        question, telling = self.question, self.telling
        if "age" not in question.facts:
            openings = (
                w.text for b in telling.situation.opening for w in b.wordings(telling.facts)
            )
            if not all("{person}" in text.lower() for text in openings):
                return None
            facts = question.facts | {"age": int(telling.cast["age"])}
            ruling = ruling_on(self.generator, question, facts)
            if ruling is None or ruling.codes != question.key.codes:
                return None
        elif question.facts["age"] == 0:
            return None
        return telling.spoken(self.replier.stock_words("age"))

    def _drawn(self) -> dict[str, list[str]]:
        """Wherever a reply was filed, the questions that would naturally get it do."""
        held = self.deciding - told_in(self.opening)
        drawn = defaultdict(list, {name: [name] for name in self.written})
        for name, lines in self.written.items():
            if deciding := told_in(lines) & held:
                open_ended = {ask for ask, listed in self.asks.items() if name in listed.also}
                for ask in (_asks_of(deciding) | open_ended) - {name}:
                    drawn[ask].append(name)
        for name, lines in self.written.items():
            for ask in (_sounds_like(lines[0].text), *_asks_of(told_in(lines))):
                drawn.setdefault(ask, [name])
        return drawn

    def _unwritten(self, ask: str) -> Line | str:
        """A reply for an ask that draws nothing, or the neighbor whose reply will do."""
        near = next((name for name in self.asks[ask].near if name in self.written), None)
        said = next((line for line in self.gist if ask in _asks_of(line.tells)), None)
        if ask == "age" and self.replier.answers and (age := self._age()):
            return age
        if said and not (near and self.asks[ask].also):
            return self.replier.said_before(said)
        return near or self.replier.neutral(ask, self.asks[ask])

    def _needs(self, news: News | None) -> list[Need]:
        facts, pack = self.question.facts, self.generator.pack
        shown = " ".join(line.text for line in self.question.call.context)
        on_screen = {PHONE} if self.telling.cast["phone"] in shown else set()
        wanted = {
            ask: (why, True, {ask})
            for ask, why in _WHY_ON_THE_FORM.items()
            if ask in self.written.keys() - on_screen
        }
        for each in (each for each in pack.required_asks if holds(each.when, facts)):
            why = f"{each.because} ({pack.cite(each.section)})"
            brings = {fact for fact in facts if _asks_of([fact]) == {each.ask}}
            wanted.setdefault(each.ask, (why, True, brings))
        later = set(news.deciding) - told_in(news.lines) if news else set()
        held = (self.deciding | later) - told_in((*self.opening, *self.question.call.context))
        for ask, lines in self.written.items():
            if deciding := told_in(lines) & held:
                held -= deciding
                wanted.setdefault(ask, (_WHY_DECIDING, False, deciding))
        return [
            Need(
                ask=ask,
                label=self.written[ask][0].text if ask in self.written else self.asks[ask].label,
                because=because,
                required=required,
                facts=tuple(sorted(brings)),
            )
            for ask, (because, required, brings) in wanted.items()
        ]

    def _spelled(self, name: str) -> dict[str, Line]:
        cast, words = self.telling.cast, {}
        if self.place and self.place.streets and self.replier.answers:
            letters = ", and ".join(spelled_out(s.rsplit(" ", 1)[0]) for s in self.place.streets)
            words[ADDRESS] = f"{self.place.written}. That's {letters}."
        if name:
            letters = ", ".join(map(spelled_out, (cast["caller_first"], cast["surname"])))
            words[NAME] = f"{name}. That's {letters}."
        return {ask: self.telling.spoken(text) for ask, text in words.items()}

    def script(self, change: Change | None) -> CallScript:
        self._give_address()
        phone, name = self._give_caller()
        exchanges, draws = dict(self.written), {}
        natural = self._drawn()
        for ask in (ask for ask in self.asks if ask != REPEAT):
            drawn = natural.get(ask, [])
            if not drawn and isinstance(reply := self._unwritten(ask), Line):
                exchanges[ask] = self._exchange(ask, reply)
            elif drawn != [ask]:
                draws[ask] = tuple(drawn or [str(reply)])
        news = self._news(change, exchanges) if change else None
        return CallScript(
            opening=tuple(self.opening),
            exchanges={ask: tuple(lines) for ask, lines in exchanges.items()},
            draws=draws,
            spelled=self._spelled(name),
            typed=self.telling.voice.typed,
            place=self.place,
            phone=phone,
            name=name,
            needs=tuple(self._needs(news)),
            deciding=tuple(sorted(self.deciding)),
            first_key=self.question.key,
            news=news,
        )

    def _news(self, change: Change, exchanges: dict[str, list[Line]]) -> News:
        changed = set(change.changed)
        stale = {ask for ask, lines in exchanges.items() if told_in(lines) & changed}
        stale = (stale | _asks_of(changed)) - {ADDRESS, ""}
        tellable = told_in((*self.question.call.lines, *change.lines))
        deciding = set(change.deciding) & tellable - _EVIDENT
        return News(
            lines=change.lines, outdates=tuple(sorted(stale)), deciding=tuple(sorted(deciding))
        )


def live_call(generator: Generator, question: Question) -> Question:
    """The question with its script. After an update, its facts and key are those at the end."""
    writer = _Writer(generator, question)
    change = draw_change(generator, question, writer.telling)
    fields: dict[str, object] = {"live": writer.script(change), "choices": ()}
    if change:
        lines = (*question.call.lines, *change.lines)
        fields |= {
            "call": question.call.model_copy(update={"lines": lines}),
            "facts": change.facts,
            "key": change.key,
            "topic": generator.pack.table[change.key.code].topic,
        }
    return question.model_copy(update=fields)
