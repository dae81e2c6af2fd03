"""The four choices of an easy question. The wrong ones are what people mistake for the key."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from question_bank.grading import accepts, grade
from question_bank.keys import CODE, Key, known_columns, values_of
from question_bank.pack import JOINER, Pack
from question_bank.table import Entry
from scenarios.cases import Case
from scenarios.dice import Dice
from scenarios.literal import LiteralCase
from scenarios.questions import Choice, Question

WRONG_CHOICES = 3


class Chooser:
    def __init__(self, pack: Pack) -> None:
        self._pack = pack
        self._live = [
            entry.code for entry in pack.entries if not entry.retired and not entry.unasked
        ]
        self._topics: dict[str, list[str]] = defaultdict(list)
        for code in self._live:
            self._topics[pack.table[code].topic].append(code)
        self._groups: dict[str, list[tuple[str, ...]]] = defaultdict(list)
        replaced = [(e.code, e.replaced_by) for e in pack.entries if e.replaced_by]
        for group in (*pack.look_alikes, *pack.contrasts, *pack.rankings, *replaced):
            for code in group:
                self._groups[code].append(group)
        pairs = (JOINER.join((r.code, r.along_with)) for r in pack.rules if r.along_with)
        self._pairs = list(dict.fromkeys(pairs))

    def choices(self, case: Case, key: Key, dice: Dice) -> tuple[Choice, ...]:
        offer = self._code_choice if key.asks_code else self._response_choice
        found = {(best := offer(key.codes[0], key)).text: best}
        for code in self._mistakes(case, key, dice):
            if self._is_wrong(code, key):
                choice = offer(code, key)
                found.setdefault(choice.text, choice)
            if len(found) > WRONG_CHOICES:
                break
        choices = list(found.values())
        if key.asks_code and isinstance(case, LiteralCase) and case.recall:
            # The label is the question, so a choice that showed it would answer itself.
            choices = [Choice(text=choice.answer[CODE], answer=choice.answer) for choice in choices]
        # In a tiny table nothing may be wrong. One choice is no question, so the answer is typed.
        return tuple(dice.shuffled("order", choices)) if len(choices) > 1 else ()

    def _mistakes(self, case: Case, key: Key, dice: Dice) -> Iterator[str]:
        """Codes from the most confusable to the least."""
        twins, groups = [twin.codes[0] for _, twin in case.twins], self._groups[key.code]
        tiers: list[Iterable[str]] = [
            [*twins, *self._nearest(groups, case, key, dice)],
            [code for group in groups for code in group],
            self._topics[self._pack.table[key.code].topic],
            self._live,
        ]
        if key.asks_code and isinstance(case, LiteralCase) and case.recall:
            table = self._pack.table
            near = (entry.code for entry in table.suggest(table[key.code].label, 2 * WRONG_CHOICES))
            tiers.insert(2, [code for code in near if not table[code].unasked])
        if key.codes[0] not in self._pack.table:
            parts = set(self._pack.parts(key.codes[0]))
            tiers[2:] = [[p for p in self._pairs if parts & set(p.split(JOINER))], self._pairs]
        for number, tier in enumerate(tiers):
            codes = list(dict.fromkeys(tier))
            while codes:
                yield codes.pop(dice.between(f"wrong {number} {len(codes)}", 0, len(codes) - 1))

    def _nearest(
        self, groups: list[tuple[str, ...]], case: Case, key: Key, dice: Dice
    ) -> tuple[str, ...]:
        """A code has several groups of look-alikes. This one suits the call best.

        Codes that the same situation can turn into count most, then codes of the same topic.
        """
        near = {code for sibling in case.siblings for code in sibling.codes}
        topic = self._topics[self._pack.table[key.code].topic]

        def closeness(group: tuple[str, ...]) -> int:
            return sum(2 * (code in near) + (code in topic) for code in group)

        return max(dice.shuffled("group", groups), key=closeness, default=())

    def _entry(self, code: str, key: Key) -> Entry:
        table = self._pack.table
        return (
            table[code] if code in table else table.find(code, key.suffix) or table.rows_of(code)[0]
        )

    def _is_wrong(self, code: str, key: Key) -> bool:
        pack = self._pack
        if len(pack.parts(code)) != len(pack.parts(key.codes[0])):
            return False
        if key.asks_code:
            return not accepts(pack, tuple(map(pack.table.bare, key.codes)), pack.table.bare(code))
        entry = self._entry(code, key)
        values = values_of(pack, entry, key.column)
        return key.column in known_columns(pack, entry) and any(
            name in values and values[name][0] not in accepted
            for name, accepted in key.values.items()
        )

    def _code_choice(self, answer: str, key: Key) -> Choice:
        entries = [self._entry(code, key) for code in self._pack.parts(answer)]
        code = JOINER.join(self._pack.table.bare(entry.code) for entry in entries)
        label = f": {entries[0].label}" if len(entries) == 1 and entries[0].label else ""
        return Choice(text=code + label, answer={CODE: code})

    def _response_choice(self, code: str, key: Key) -> Choice:
        values = values_of(self._pack, self._entry(code, key), key.column)
        answer = {name: accepted[0] for name, accepted in values.items()}
        return Choice(
            text=" · ".join(answer.get(f.name, "—") for f in self._pack.fields), answer=answer
        )


def right_choices(pack: Pack, question: Question) -> list[int]:
    """The positions of the choices that are right."""
    key = question.key
    bare = tuple(map(pack.table.bare, key.codes))
    return [
        number
        for number, choice in enumerate(question.choices)
        if (
            accepts(pack, bare, choice.answer[CODE])
            if key.asks_code
            else grade(pack, key, choice.answer).correct
        )
    ]
