"""Read CAD shorthand as plain words: abbreviations, truncations and words run together."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from rapidfuzz import process
from rapidfuzz.distance import OSA

from question_bank.documents import Document, place_of, read_yaml, validated

_TOKEN = re.compile(r"1[01]-\d+|\d+\.\d+|\d+|[a-z]+")
_SLASHED = re.compile(r"\b[a-z]/[a-z]\b|\bw/|\b[a-z]&[a-z]\b|\b9-1-1\b")
_ENDING = re.compile(r"(?<=...)(ing|ed|(?<![su])s)$")
_DOUBLED = re.compile(r"([bdgmnpt])\1$")
_LONGEST_TEXT = 300
_LONGEST_WORD = 24
NOT = "no"


class Shorthand(Document):
    spellings: dict[str, str]
    abbreviations: dict[str, str]
    guesses: dict[str, str]
    ignored: frozenset[str]
    fillers: frozenset[str]
    modifiers: frozenset[str]
    uninflected: frozenset[str]


@dataclass(frozen=True, slots=True)
class Term:
    """One word of a name. Shorthand may stand for any of several."""

    stems: frozenset[str]
    sure: bool = True


@cache
def shorthand() -> Shorthand:
    path = Path(__file__).parent / "shorthand.yaml"
    return validated(Shorthand, read_yaml(path), place_of(path))


def stem(word: str) -> str:
    if word in shorthand().uninflected:
        return word
    bare = _ENDING.sub("", re.sub(r"(?<=..)ie[sd]$", "y", word))
    return _DOUBLED.sub(r"\1", bare.removesuffix("e") if len(bare) > 3 else bare)


def tokens(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text[:_LONGEST_TEXT])
    plain = re.sub(r"['’\u0300-\u036f]", "", unicodedata.normalize("NFKD", spaced).casefold())
    spellings = shorthand().spellings
    return _TOKEN.findall(_SLASHED.sub(lambda m: f" {spellings.get(m[0], m[0])} ", plain))


def _terms(expansion: str, *, sure: bool) -> list[Term]:
    """`|` separates the words that one term may be."""
    return [Term(frozenset(map(stem, word.split("|"))), sure) for word in expansion.split()]


def _expansion(token: str) -> str | None:
    known = shorthand().abbreviations
    return known.get(token) or (known.get(token.removesuffix("s")) if len(token) > 3 else None)


def _joined(terms: Iterable[Term]) -> list[Term]:
    """Tie each "no" to the word after it, so that "no injury" can never match "injury"."""
    joined: list[Term] = []
    for term in terms:
        if joined and joined[-1].stems == {NOT}:
            joined[-1] = Term(frozenset(f"{NOT}-{s}" for s in term.stems), term.sure)
        elif not term.stems <= shorthand().ignored:
            joined.append(term)
    return joined


def phrase(text: str) -> frozenset[str]:
    """The stems of a name that is written out in full."""
    terms = (term for t in tokens(text) for term in _terms(_expansion(t) or t, sure=True))
    return frozenset(min(term.stems) for term in _joined(terms))


def _skeleton(word: str) -> str:
    return re.sub(r"(.)\1", r"\1", word[0] + re.sub("[aeiou]", "", word[1:]))


def _shortens(text: str, word: str) -> bool:
    """Whether it is the start of the word, less some vowels."""
    return text[0] == word[0] and bool(re.match("[aeiou]*".join(text), word))


def _squeezes(text: str, name: tuple[str, ...]) -> bool:
    if len(text) < 5 or not 1 <= len(name) <= 2:
        return False
    if len(name) == 1:
        return _shortens(text, name[0])
    cuts = range(2, len(text))
    return any(name[0].startswith(text[:n]) and _shortens(text[n:], name[1]) for n in cuts)


class Reader:
    """Guesses only at the words of `names`, and never takes an `ordinary` word for shorthand."""

    def __init__(self, names: Iterable[str], ordinary: Iterable[str]) -> None:
        book = shorthand()
        self._names = sorted({tuple(tokens(name)) for name in names})
        wanted = {word for name in self._names for word in name}
        spelled_out = {word for word in book.abbreviations if len(word) > 4}
        self._wanted = sorted({*wanted, *spelled_out, *book.fillers, *book.modifiers})
        self._stems = set(map(stem, self._wanted))
        self._ordinary = set(ordinary) | book.ignored | {NOT}
        self._starts: dict[str, list[str]] = {}
        self._skeletons: dict[str, list[str]] = {}
        for word in self._wanted:
            for length in range(3, len(word)):
                self._starts.setdefault(word[:length], []).append(word)
            bones = _skeleton(word)
            for length in range(min(5, len(bones)), len(bones) + 1):
                self._skeletons.setdefault(bones[:length], []).append(word)

    def read(self, text: str) -> list[Term]:
        found = tokens(text)
        terms = _joined(term for token in found for term in self._word(token))
        # A last "A" is no article: it tells this code from a B.
        return terms + _terms("a", sure=True) * (found[-1:] == ["a"])

    def read_squeezed(self, code: str) -> list[Term]:
        """A name cut down to fit a code field, perhaps with a variant's letter at one end."""
        token = "".join(tokens(code))
        if not token.isalpha() or not 3 <= len(token) <= 8 or token in self._ordinary:
            return []
        for text in (token, token[:-1], token[1:]):
            fitting = [" ".join(name) for name in self._names if _squeezes(text, name)]
            words = _expansion(text) or min(fitting, key=len, default="")
            if words:
                return [replace(term, sure=False) for term in self.read(words)]
        return []

    def _word(self, token: str) -> list[Term]:
        if expansion := _expansion(token):
            return _terms(expansion, sure=True)
        if guess := shorthand().guesses.get(token):
            return _terms(guess, sure=False)
        known = stem(token) in self._stems or token in self._ordinary
        if known or not token.isalpha() or not 3 <= len(token) <= _LONGEST_WORD:
            return _terms(token, sure=True)
        guessed = (
            (_one_of(self._starts.get(token, [])) if len(token) > 3 else [])
            or _one_of(self._without_vowels(token))
            or _one_of(self._misspelled(token))
            or self._run_together(token)
        )
        return [replace(term, sure=False) for term in guessed] or _terms(token, sure=True)

    def _without_vowels(self, token: str) -> list[str]:
        """The words that give it when vowels are dropped, and perhaps the end too."""
        fits = re.compile(".*".join(token)).match
        return [word for word in self._skeletons.get(_skeleton(token), []) if fits(word)]

    def _misspelled(self, token: str) -> list[str]:
        near = process.extract(token, self._wanted, scorer=OSA.distance, score_cutoff=1)
        return [word for word, _, _ in near if len(token) > 5 and word[0] == token[0]]

    def _piece(self, text: str) -> list[Term]:
        if expansion := _expansion(text) or shorthand().guesses.get(text):
            return _terms(expansion, sure=False)
        if text == NOT or (len(text) > 2 and stem(text) in self._stems):
            return _terms(text, sure=False)
        return _one_of(self._starts.get(text, []))

    def _run_together(self, token: str) -> list[Term]:
        """Two pieces, or one and a letter. The split with the most in whole words is best."""
        splits = [(token[:cut], token[cut:]) for cut in range(len(token) - 1, 1, -1)]
        splits.sort(key=lambda split: -sum(len(text) for text in split if self._is_whole(text)))
        for head, tail in splits:
            first = self._piece(head)
            second = _terms(tail, sure=False) if len(tail) == 1 else self._piece(tail)
            if first and second and (self._is_whole(head) or self._is_whole(tail) or len(head) > 3):
                return first + second
        return []

    def _is_whole(self, text: str) -> bool:
        return len(text) > 2 and (stem(text) in self._stems or bool(_expansion(text)))


def _one_of(words: list[str]) -> list[Term]:
    readings = [_terms(_expansion(word) or word, sure=False) for word in words]
    single = [terms[0].stems for terms in readings if len(terms) == 1]
    return [Term(frozenset().union(*single), sure=False)] if single else next(iter(readings), [])
