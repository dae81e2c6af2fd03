"""Check a pack and its calls, and measure them."""

from scenarios.audit.breadth import measure_breadth
from scenarios.audit.report import Report
from scenarios.audit.rules import check_rules
from scenarios.audit.sample import check_sample, draw_sample
from scenarios.audit.scripts import check_scripts
from scenarios.audit.shortcuts import measure_shortcuts
from scenarios.generator import Generator

FULL_SAMPLE = 3000


def audit(generator: Generator, *, sample: int = FULL_SAMPLE, targets: bool = True) -> Report:
    """Audit every case and wording, and `sample` questions for each task and difficulty.

    With `targets`, a figure that misses the bar set for the built-in packs is a fault too.
    """
    report = Report(generator.pack.id, targets)
    check_rules(generator, report)
    check_scripts(generator, report)
    measure_breadth(generator, report)
    if not any(fault.check == "slot" for fault in report.faults):
        questions = draw_sample(generator, sample)
        check_sample(generator, questions, report)
        measure_shortcuts(generator, questions, report)
    return report
