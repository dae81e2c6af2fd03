"""Measure suggestions on two real tables against a model-labelled mapping.

python -m benchmarks.matching [--misses]
"""

import sys
import time
from dataclasses import dataclass
from pathlib import Path

import yaml

from question_bank.importing import ImportedRow, import_table
from question_bank.sheets import read_file
from scenarios.matching import Suggestion, suggest

ROOT = Path(__file__).parents[1]
TABLES = ROOT.parent / "shared" / "agency-tables"
FILES = {
    "san-diego": ("san-diego-call-types.csv", None),
    "new-york": ("nyc-ems-codes.xlsx", "Call Type Descriptions"),
}


@dataclass(frozen=True)
class Result:
    row: ImportedRow
    fitting: set[str]
    suggestions: list[Suggestion]

    def hit(self, first: int) -> bool:
        return any(self.fitting & set(s.situations) for s in self.suggestions[:first])

    @property
    def confident(self) -> bool:
        return any(suggestion.confident for suggestion in self.suggestions)


def measure(table: str) -> list[Result]:
    name, sheet = FILES[table]
    rows = import_table(read_file((TABLES / name).read_bytes(), name), "nature", sheet=sheet).rows
    labels = yaml.safe_load((ROOT / f"tests/matching/labels/{table}.yaml").read_bytes())
    return [
        Result(r, set(labels[r.code]), suggest("nature", r.code, r.description, r.criteria))
        for r in rows
    ]


def _share(flags: list[bool]) -> str:
    return f"{sum(flags)} of {len(flags)} ({sum(flags) / max(1, len(flags)):.1%})"


def main() -> None:
    for table in FILES:
        start = time.process_time()
        results = measure(table)
        fit, none = [r for r in results if r.fitting], [r for r in results if not r.fitting]
        print(f"{table}: {len(results)} codes in {time.process_time() - start:.1f} s of CPU")
        print("  have a situation, got it in the first three:", _share([r.hit(3) for r in fit]))
        print("  have a situation, got it first:", _share([r.hit(1) for r in fit]))
        print("  confident and right:", _share([r.hit(1) for r in results if r.confident]))
        print("  have none, got no suggestion:", _share([not r.suggestions for r in none]))
        print("  have none, got a confident one:", _share([r.confident for r in none]))
        for r in results if "--misses" in sys.argv else ():
            if (r.fitting and not r.hit(3)) or (r.confident and not r.hit(1)):
                got = [s.title + "!" * s.confident for s in r.suggestions[:3]]
                print(f"    {r.row.code} {r.row.description}: {got}, not {sorted(r.fitting)[:4]}")


if __name__ == "__main__":
    main()
