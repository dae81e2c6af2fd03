"""Replay what a trainee did against a script, to get the call as it stands."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from scenarios.calls import ADDRESS, CALL_TAKER, Line
from scenarios.live.script import REPEAT, CallScript, Need

PICKUP, ASK, ENTRY = "pickup", "ask", "entry"
SAY_AGAIN = Line(who=CALL_TAKER, text="Say that again, please.")


@dataclass(frozen=True)
class Move:
    kind: str
    seconds: float = 0.0
    ask: str = ""
    typed: str = ""
    entry: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Said:
    """A row of the timeline."""

    seconds: float
    line: Line
    typed: str = ""
    """The trainee's own words for a question."""
    news: bool = False


class CallSoFar:
    def __init__(self, script: CallScript, context: Iterable[Line], moves: Iterable[Move]) -> None:
        self.script = script
        self.timeline: list[Said] = []
        self.learned = {fact: 0.0 for line in context for fact in line.tells}
        """Each fact heard, and when."""
        self.asked: set[str] = set()
        self.first_entry: Move | None = None
        self._known_at_entry: set[str] = set()
        self._from_news: set[str] = set()
        self._heard: set[str] = set()
        self._last: tuple[Line, ...] = ()
        for move in moves:
            if move.kind == PICKUP:
                self._say(move, script.opening)
            elif move.kind == ENTRY:
                self._enter(move)
            elif move.ask == REPEAT:
                self._say(move, (SAY_AGAIN, *self._last))
            else:
                self._ask(move)

    def _say(self, move: Move, lines: tuple[Line, ...], *, news: bool = False) -> None:
        for number, line in enumerate(lines):
            self.timeline.append(Said(move.seconds, line, "" if number else move.typed, news))
            for fact in line.tells:
                self.learned.setdefault(fact, move.seconds)
        self._last = tuple(line for line in lines if line.who != CALL_TAKER)

    def _enter(self, move: Move) -> None:
        self.first_entry, self._known_at_entry = move, set(self.learned)
        self.timeline.append(Said(move.seconds, Line(who="CAD", text="Call entered.")))
        if self.script.news:
            self._say(move, self.script.news.lines, news=True)
            self._from_news = self.learned.keys() - self._known_at_entry

    def _ask(self, move: Move) -> None:
        script = self.script
        drawn = script.draws.get(move.ask, (move.ask,))
        fresh = [ask for ask in drawn if ask not in self._heard] or [drawn[0]]
        self._say(move, tuple(line for ask in fresh for line in self._exchange(ask)))
        self._heard.update(fresh)
        self.asked.update((move.ask, *fresh))
        if fresh[-1] in script.spelled:
            self._last = (script.spelled[fresh[-1]],)

    def _exchange(self, ask: str) -> tuple[Line, ...]:
        script, lines = self.script, self.script.exchanges[ask]
        if self.first_entry and script.news and ask in script.news.outdates:
            # The other facts of the old reply went with it, so they cannot be held against anyone.
            told = tuple(fact for line in lines for fact in line.tells)
            return lines[0], script.news.lines[0].model_copy(update={"tells": told})
        if ask in self._heard and ask in script.spelled:
            return lines[0], script.spelled[ask]
        return lines

    def covers(self, need: Need) -> bool:
        """What an update happens to reveal does not make up for not having asked."""
        known = self.learned.keys() - self._from_news
        return need.ask in self.asked or bool(need.facts and set(need.facts) <= known)

    @property
    def unlearned(self) -> set[str]:
        """The deciding facts that had not been heard when the code was entered."""
        missing = set(self.script.deciding) - self._known_at_entry
        if self.script.news:
            missing |= set(self.script.news.deciding) - self.learned.keys()
        return missing

    @property
    def seconds_to_address(self) -> float | None:
        return self.learned.get(ADDRESS)

    @property
    def seconds_to_code(self) -> float | None:
        return self.first_entry.seconds if self.first_entry else None
