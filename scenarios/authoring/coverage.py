"""How each code of a built pack will be asked."""

from enum import StrEnum

from scenarios.generator import Generator
from scenarios.literal import LiteralCase, is_described


class Coverage(StrEnum):
    CALLS = "Library calls"
    WRITTEN = "Written calls"
    RECALL = "Plain recall"
    UNDESCRIBED = "No description"
    UNASKED = "Not asked"
    RETIRED = "Retired"


def coverage(generator: Generator) -> dict[str, Coverage]:
    found = {}
    for entry in generator.pack.entries:
        cases = [case for codes in generator.askable.values() for case in codes.get(entry.code, ())]
        if entry.retired:
            found[entry.code] = Coverage.RETIRED
        elif not cases:
            found[entry.code] = Coverage.UNASKED if is_described(entry) else Coverage.UNDESCRIBED
        elif entry.code in generator.recalled:
            found[entry.code] = Coverage.RECALL
        else:
            written = all(isinstance(case, LiteralCase) for case in cases)
            found[entry.code] = Coverage.WRITTEN if written else Coverage.CALLS
    return found
