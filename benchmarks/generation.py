"""Questions generated a second on one core: python -m benchmarks.generation"""

import time
from itertools import islice

from question_bank.catalog import builtin_packs
from scenarios.generator import generator_for
from scenarios.questions import DIFFICULTIES

COUNT = 3000


def main() -> None:
    for pack in builtin_packs():
        generator = generator_for(pack)
        rates = []
        for difficulty in DIFFICULTIES:
            started = time.process_time()
            made = sum(
                1 for _ in islice(generator.questions("speed", difficulty=difficulty), COUNT)
            )
            rates.append(f"{difficulty} {made / (time.process_time() - started):,.0f}")
        print(f"{pack.id:<14}", "  ".join(rates))


if __name__ == "__main__":
    main()
