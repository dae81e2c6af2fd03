"""Draw questions from a pack and the library."""

from collections import Counter, defaultdict, deque
from collections.abc import Collection, Iterator
from dataclasses import replace
from threading import Lock

from question_bank.conditions import Value, tests_in
from question_bank.errors import ContentError
from question_bank.keys import Key, key_for, known_columns, values_of
from question_bank.pack import Pack, Task
from question_bank.rulings import Ruling
from scenarios.calls import Line, Telling
from scenarios.cases import Case, cases_of
from scenarios.cast import faker_pools
from scenarios.choices import Chooser
from scenarios.dice import Dice
from scenarios.library import Library, builtin_library
from scenarios.literal import LiteralCase, LiteralTelling, literal_cases
from scenarios.questions import Difficulty, Question

_RECENT_CODES = 25
_RECALL_ODDS = 0.25
"""Against calls: where a pack has both, about one question in five is plain recall."""
_RECALL = "Plain recall, with no call: choose the code that has this description."
_INSTRUCTIONS: dict[Task, str] = {
    "nature": "Code this call.",
    "response": "Give the response that the plan sets for this determinant and jurisdiction.",
    "determinant": "Choose the determinant, then give its response in this jurisdiction.",
    "disposition": "Close this incident, or say what to do with it.",
    "status": "Log this unit's status.",
}
_ONE_JURISDICTION: dict[Task, str] = {
    "response": "Give the response that the plan sets for this determinant.",
    "determinant": "Choose the determinant, then give any response that the plan sets for it.",
}


class Generator:
    def __init__(self, pack: Pack, library: Library) -> None:
        self.pack, self.library = pack, library
        found = {name: cases_of(pack, situation) for name, situation in library.situations.items()}
        self.cases = {name: cases for name, cases in found.items() if cases}
        """By situation."""
        called = {case.code for cases in self.cases.values() for case in cases}
        if literal := {case.situation.id: case for case in literal_cases(pack, called)}:
            self.cases |= {name: case.siblings for name, case in literal.items()}
            situations = library.situations | {n: case.situation for n, case in literal.items()}
            self.library = replace(library, situations=situations)
        self.recalled = frozenset(case.code for case in literal.values() if case.recall)
        """The codes that are asked only as plain recall."""
        self.askable = {task: self._by_code(task) for task in pack.tasks}
        """For each task, the cases of each code that can be asked, in table order."""
        self._pools = faker_pools() | library.pools | pack.places
        self._relevant = {name for r in pack.rules for name, _ in tests_in(r.scope | r.when)}
        jurisdictions = any(field.columns for field in pack.fields)
        self._instructions = _INSTRUCTIONS if jurisdictions else _INSTRUCTIONS | _ONE_JURISDICTION
        self._chooser = Chooser(pack)
        self._weights = self._even_out_responses()
        self._weigh_recall_down(called | {call.code for call in pack.written})

    def _by_code(self, task: Task) -> dict[str, list[Case]]:
        by_code = defaultdict(list)
        for case in (case for cases in self.cases.values() for case in cases):
            if self.can_ask(case, task):
                by_code[case.code].append(case)
        return {e.code: by_code[e.code] for e in self.pack.entries if e.code in by_code}

    def can_ask(self, case: Case, task: Task) -> bool:
        if not case.code or not known_columns(self.pack, self.pack.table[case.code]):
            return False
        if task == "response" and not self._has_response(case.code):
            return False
        return task != "determinant" or not (case.ruling and case.ruling.rule.response_only)

    def _has_response(self, code: str) -> bool:
        entry = self.pack.table[code]
        return any(values_of(self.pack, entry, c) for c in known_columns(self.pack, entry))

    def _weigh_recall_down(self, called: set[str]) -> None:
        calls = sum(weight for code, weight in self._weights.items() if code in called)
        recall = sum(weight for code, weight in self._weights.items() if code in self.recalled)
        for code in self.recalled if calls else ():
            self._weights[code] *= min(1.0, _RECALL_ODDS * calls / recall)

    def _even_out_responses(self) -> dict[str, float]:
        """Most rows of a response plan are alike. Weigh them down so the exceptions carry it."""
        if self.pack.kind != "mpds":
            return {entry.code: 1.0 for entry in self.pack.entries}
        responses = {entry.code: tuple(entry.cells.items()) for entry in self.pack.entries}
        alike = Counter(responses.values())
        return {code: alike[response] ** -0.5 for code, response in responses.items()}

    def codes(
        self, task: Task, *, topics: Collection[str] = (), only: Collection[str] = ()
    ) -> list[str]:
        """The codes that can be asked, within the given topics and codes if any are given."""
        if task not in self.askable:
            tasks = ", ".join(self.pack.tasks)
            raise ContentError(f"{self.pack.id} has no task {task!r}; it has {tasks}")
        codes = [code for code in self.askable[task] if not only or code in only]
        return [c for c in codes if self.pack.table[c].topic in topics] if topics else codes

    def questions(
        self,
        seed: str,
        *,
        task: Task | None = None,
        difficulty: Difficulty = "medium",
        topics: Collection[str] = (),
        codes: Collection[str] = (),
        avoid: Collection[str] = (),
    ) -> Iterator[Question]:
        """An endless run of questions that steers clear of `avoid` and of its own recent codes."""
        pools = {
            t: self.codes(t, topics=topics, only=codes) for t in ([task] if task else self.askable)
        }
        tasks = [t for t, pool in pools.items() if pool]
        if not tasks:
            raise ContentError(self._why_not(codes))
        recent = deque(avoid, maxlen=min(_RECENT_CODES, min(len(pools[t]) for t in tasks) // 2))
        number = 0
        while True:
            number += 1
            dice = Dice(f"{seed}.{number}")
            drawn_task = dice.pick("task", tasks)
            pool = pools[drawn_task]
            fresh = [code for code in pool if code not in recent] if recent else pool
            code = dice.weighted("code", fresh, [self._weights[code] for code in fresh])
            recent.append(code)
            case = pick_case(self.askable[drawn_task][code], difficulty, dice)
            yield self.compose(case, drawn_task, difficulty, dice.seed)

    def _why_not(self, codes: Collection[str]) -> str:
        if len(codes) != 1 or (code := min(codes)) not in self.pack.table:
            return f"{self.pack.id} has no questions that fit this selection"
        entry = self.pack.table[code]
        reason = "it is retired" if entry.retired else entry.unasked or "no call decides it"
        return f"{code} cannot be asked this way: {reason}"

    def telling(
        self, case: Case, facts: dict[str, Value], difficulty: Difficulty, seed: str, speaker: str
    ) -> Telling:
        voice, hard = self.library.voices[speaker], difficulty == "hard"
        if isinstance(case, LiteralCase):
            return LiteralTelling(case, voice, self._pools, Dice(seed))
        return Telling(case.situation, facts, speaker, voice, self._pools, Dice(seed), hard=hard)

    def compose(
        self,
        case: Case,
        task: Task,
        difficulty: Difficulty,
        seed: str,
        like: Question | None = None,
    ) -> Question:
        """Put one case into words. With `like`, keep all of that question that the case allows."""
        assert case.ruling is not None
        dice, entry = Dice(seed), self.pack.table[case.code]
        facts = case.draw(dice, near_threshold=difficulty == "hard")
        speaker = dice.pick("speaker", case.variant.speakers)
        columns = known_columns(self.pack, entry)
        column = dice.pick("column", columns)
        if like:
            for name, value in case.facts.items():
                if isinstance(value, range) and like.facts.get(name) in value:
                    facts[name] = like.facts[name]
            speaker = like.speaker if like.speaker in case.variant.speakers else speaker
            column = like.key.column if like.key.column in columns else column
        key, deciding = key_for(self.pack, case.ruling, task, column), case.deciding
        call = self.telling(case, facts, difficulty, seed, speaker).call(deciding, self._relevant)
        if given := self._given(case.ruling, key, difficulty):
            call = call.model_copy(update={"context": (*given, *call.context)})
        two_codes = " It takes two codes, in either order." if case.ruling.rule.along_with else ""
        recall = key.asks_code and entry.code in self.recalled
        # Typing a code offers every description, which would answer a recall question.
        picked = recall or difficulty == "easy"
        return Question(
            pack=self.pack.id,
            pack_name=self.pack.name,
            pack_version=self.pack.version,
            topic=entry.topic,
            difficulty=difficulty,
            seed=seed,
            situation=case.situation.id,
            speaker=speaker,
            facts=facts,
            deciding=tuple(sorted(deciding)),
            call=call,
            instruction=_RECALL if recall else self._instructions[task] + two_codes,
            choices=self._chooser.choices(case, key, dice) if picked else (),
            key=key,
        )

    def _given(self, ruling: Ruling, key: Key, difficulty: Difficulty) -> list[Line]:
        """What a response plan's question states outright."""
        if self.pack.kind != "mpds":
            return []
        entry, suffix = self.pack.table[key.code], ruling.suffix
        if suffix and suffix.from_call and (difficulty != "easy" or key.asks_code):
            suffix = None
        if key.asks_code:
            lines = [Line(who="Protocol", text=entry.topic)]
        else:
            code = self.pack.table.bare(key.code) + (suffix.letter if suffix else "")
            lines = [Line(who="Determinant", text=f"{code}, {entry.label}", cues=((0, len(code)),))]
        if suffix:
            lines.append(Line(who="Suffix", text=f"{suffix.letter}, {suffix.meaning}"))
        places = [f.columns[key.column] for f in self.pack.fields if key.column in f.columns]
        return lines + [Line(who="Jurisdiction", text=place) for place in places]

    def case_of(self, question: Question) -> Case | None:
        """None if the library has changed and no longer holds it."""
        return next(
            (c for c in self.cases.get(question.situation, []) if c.fits(question.facts)), None
        )


def pick_case(cases: list[Case], difficulty: Difficulty, dice: Dice) -> Case:
    """Each situation is as likely as another, however many combinations it has."""
    if difficulty != "hard":
        cases = [case for case in cases if not case.variant.hard] or cases
    situation = dice.pick("situation", list(dict.fromkeys(case.situation.id for case in cases)))
    cases = [case for case in cases if case.situation.id == situation]
    if dice.chance("tricky", 0.5):
        cases = [case for case in cases if case.variant.hard] or cases
    return dice.pick("case", cases)


_generators: dict[str, Generator] = {}
_building = Lock()
_GENERATORS_KEPT = 16


def generator_for(pack: Pack) -> Generator:
    """The pack's generator over the built-in library, built once."""
    if generator := _generators.get(pack.digest):
        return generator
    with _building:
        if pack.digest not in _generators:
            if len(_generators) >= _GENERATORS_KEPT:
                del _generators[next(iter(_generators))]
            _generators[pack.digest] = Generator(pack, builtin_library())
        return _generators[pack.digest]
