"""Each file under cases/ says what a policy gives for some facts: [facts, code, alternates...]."""

from pathlib import Path

import pytest
import yaml

from question_bank.catalog import builtin_ids, builtin_pack
from question_bank.rulings import decide

CASES = Path(__file__).parent / "cases"
NOT_ASKED = "not asked"


def cases_in(path):
    for group in yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader):
        for facts, *codes in group["cases"]:
            merged = group.get("given", {}) | facts
            yield {name: value for name, value in merged.items() if value is not None}, codes


@pytest.mark.parametrize(
    "path", sorted(CASES.glob("*/*.yaml")), ids=lambda path: f"{path.parent.name}/{path.stem}"
)
def test_the_rules_give_what_the_policy_says(path):
    pack = builtin_pack(path.parent.name)
    wrong = []
    for facts, expected in cases_in(path):
        got = list(decide(pack, facts).codes) or [NOT_ASKED]
        if got[0] != expected[0] or sorted(got) != sorted(expected):
            wrong.append(f"{facts}: expected {expected}, got {got}")
    assert not wrong, "\n".join(wrong)


@pytest.mark.parametrize("pack_id", builtin_ids())
def test_every_rule_has_a_case(pack_id):
    pack = builtin_pack(pack_id)
    tried = {
        rule.id
        for path in CASES.glob(f"{pack_id}/*.yaml")
        for facts, _ in cases_in(path)
        for rule in decide(pack, facts).rules
    }
    assert tried
    assert [rule.id for rule in pack.rules if rule.id not in tried] == []
