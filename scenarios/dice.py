"""Seeded choices that are each named, so that changing one leaves all the others as they were."""

from bisect import bisect
from collections.abc import Iterable, Sequence
from hashlib import blake2b
from itertools import accumulate
from typing import TypeVar

T = TypeVar("T")


class Dice:
    """The same seed and name give the same choice in any process and any Python version."""

    def __init__(self, seed: str) -> None:
        self.seed = seed

    def _roll(self, name: str) -> int:
        digest = blake2b(f"{self.seed}/{name}".encode(), digest_size=8).digest()
        return int.from_bytes(digest)

    def between(self, name: str, low: int, high: int) -> int:
        return low + self._roll(name) % (high - low + 1)

    def chance(self, name: str, probability: float) -> bool:
        return self._roll(name) < probability * 2**64

    def pick(self, name: str, options: Sequence[T]) -> T:
        return options[self._roll(name) % len(options)]

    def weighted(self, name: str, options: Sequence[T], weights: Iterable[float]) -> T:
        totals = list(accumulate(weights))
        point = self._roll(name) / 2**64 * totals[-1]
        return options[bisect(totals, point, hi=len(totals) - 1)]

    def shuffled(self, name: str, options: Iterable[T]) -> list[T]:
        rolled = [(self._roll(f"{name}/{n}"), n, option) for n, option in enumerate(options)]
        return [option for _, _, option in sorted(rolled)]
