import pytest

from benchmarks.matching import FILES, TABLES, measure

pytestmark = pytest.mark.skipif(not TABLES.exists(), reason="the agency tables are absent")


@pytest.mark.parametrize("table", FILES)
def test_codes_get_their_situation_and_never_a_confident_wrong_one(table):
    results = measure(table)
    hits = [result.hit(3) for result in results if result.fitting]
    assert sum(hits) / len(hits) >= 0.85
    assert [r.row.code for r in results if r.confident and not r.hit(1)] == []
