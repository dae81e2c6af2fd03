"""Work out which question a trainee typed. When in doubt, offer the nearest and do not guess."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from question_bank.documents import Document
from scenarios.library import builtin_library
from scenarios.live.asks import all_asks, load

LONGEST = 200
_OFFERED = 3
_WORTH_OFFERING = 0.25
_SURE = ((0.99, 0.02), (0.74, 0.1), (0.62, 0.2))
"""A score, and the lead over the next ask that it needs."""
_FILLER_WEIGHT, _UNKNOWN_WEIGHT = 0.35, 2.5
_WORD = re.compile(r"[a-z0-9]+")
_APOSTROPHE = re.compile("['\u2019]((d|ve|re|ll|m|s)\\b)?")
_ENDING = re.compile(r"(?<=\w{3})(ing|ed|es|(?<!s)s|e|ly)$")


class _Words(Document):
    synonyms: dict[str, tuple[str, ...]]
    filler: frozenset[str]


@dataclass(frozen=True)
class Match:
    ask: str = ""
    """Empty when the text is unclear."""
    nearest: tuple[str, ...] = ()
    """Best first. Empty when the text is like no question at all."""


def _split(text: str) -> list[str]:
    return _WORD.findall(_APOSTROPHE.sub("", text.lower()).replace("#", " number "))


def _everyday_words() -> set[str]:
    """What callers say stands in for a dictionary, so that "lift" is not mended to "left"."""
    beats = (
        beat for situation in builtin_library().situations.values() for beat in situation.beats
    )
    wordings = {w.text for beat in beats for listed in beat.by_value.values() for w in listed}
    return set(_WORD.findall(" ".join(wordings).lower()))


class _Index:
    """Every phrasing as a bag of words, each weighted by how few asks use it."""

    def __init__(self) -> None:
        words = load(_Words, "words.yaml")
        self.same = {word: head for head, group in words.synonyms.items() for word in group}
        self.filler = {self._stem(word) for word in words.filler}
        texts = [(name, t) for name, ask in all_asks().items() for t in (ask.label, *ask.typed)]
        known = {word for _, text in texts for word in _split(text)}
        self.spellings = sorted(known | self.same.keys() | words.filler)
        self.stems = {self._stem(word) for word in (*self.spellings, *_everyday_words())}
        self.phrasings = [(name, self.terms(text)) for name, text in texts]
        self.uses: dict[str, Counter[str]] = defaultdict(Counter)
        self.containing: dict[str, list[int]] = defaultdict(list)
        for number, (name, terms) in enumerate(self.phrasings):
            for term in dict.fromkeys(terms):
                self.uses[term][name] += 1
                self.containing[term].append(number)
        self.weights = {
            term: _FILLER_WEIGHT if term in self.filler else math.log(len(all_asks()) / len(asks))
            for term, asks in self.uses.items()
        }
        self.sizes = [self._size(terms) for _, terms in self.phrasings]

    def _stem(self, word: str) -> str:
        return _ENDING.sub("", self.same.get(word, word))

    def _term(self, word: str) -> str:
        """Mends a typo, if the word is not one that we know."""
        if (stem := self._stem(word)) in self.stems or len(word) < 3:
            return stem
        if word.endswith("in") and self._stem(f"{word}g") in self.stems:
            return self._stem(f"{word}g")
        slips = 1 if len(word) < 8 else 2
        close = process.extract(word, self.spellings, scorer=OSA.distance, score_cutoff=slips)
        if not close:
            return stem
        best = max(close, key=lambda c: (-c[1], sorted(c[0]) == sorted(word), len(c[0])))[0]
        return self._stem(best) if len(word) > 3 or set(word) <= set(best) else stem

    def terms(self, text: str) -> list[str]:
        return [self._term(word) for word in _split(text)]

    def _weight(self, term: str) -> float:
        return self.weights.get(term, _FILLER_WEIGHT if term in self.filler else _UNKNOWN_WEIGHT)

    def _size(self, terms: list[str]) -> float:
        return sum(map(self._weight, dict.fromkeys(terms)))

    def scores(self, text: str) -> dict[str, float]:
        """For each ask, from 0 to 1: its likest phrasing, and how much of the text it explains."""
        terms = self.terms(text)
        size, joined = self._size(terms), " ".join(terms)
        shared: dict[int, float] = defaultdict(float)
        explained: dict[str, float] = defaultdict(float)
        for term in dict.fromkeys(terms):
            for number in self.containing.get(term, ()):
                shared[number] += self._weight(term)
            uses = self.uses.get(term, Counter())
            most = max(uses.values(), default=1)
            for name, count in uses.items():
                explained[name] += self._weight(term) * (count / most) ** 0.3 / size
        likest: dict[str, float] = defaultdict(float)
        for number, weight in shared.items():
            name, phrasing = self.phrasings[number]
            overlap = 2 * weight / (size + self.sizes[number])
            in_order = fuzz.ratio(joined, " ".join(phrasing)) / 100
            likest[name] = max(likest[name], 0.8 * overlap + 0.2 * in_order)
        if all(term in self.filler or term not in self.weights for term in terms):
            likest = {name: score for name, score in likest.items() if score > 0.9}
        return {
            name: 1.0 if score > 0.999 else 0.55 * score + 0.45 * explained[name]
            for name, score in likest.items()
        }


@cache
def _index() -> _Index:
    return _Index()


def match(text: str, among: Collection[str]) -> Match:
    """Every ask competes, so that one missing from `among` is never taken for its neighbor."""
    scores = _index().scores(text[:LONGEST])
    ranked = sorted(scores, key=lambda name: (-scores[name], name))
    nearest = [name for name in ranked if name in among and scores[name] >= _WORTH_OFFERING]
    if not nearest:
        return Match()
    best = scores[nearest[0]]
    rival = max((scores[name] for name in ranked[:2] if name != nearest[0]), default=0.0)
    sure = any(best >= least and best - rival >= lead for least, lead in _SURE)
    return Match(nearest[0] if sure else "", tuple(nearest[:_OFFERED]))
