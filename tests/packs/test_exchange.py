"""The pack file."""

import json
from contextlib import suppress
from functools import cache
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from question_bank import exchange
from question_bank.catalog import builtin_ids, builtin_pack
from question_bank.errors import ContentError
from question_bank.exchange import export_pack, import_pack
from scenarios.audit import audit
from scenarios.authoring import editing
from scenarios.authoring.building import build
from scenarios.authoring.scripts import read_script
from scenarios.generator import Generator
from scenarios.library import Library, builtin_library
from tests.support.packs import accepted, imported


@cache
def own_pack():
    pack = editing.with_call(accepted(imported()), read_script("MEAL", "Señor {x} is eating."))
    return build(editing.with_places(pack, {"lake": ["Lake Ω"]}), builtin_library(), [])


def altered(**changes):
    document = json.loads(export_pack(own_pack()))
    return json.dumps(document | {"pack": document["pack"] | changes}).encode()


@pytest.mark.parametrize("name", [*builtin_ids(), "own"])
def test_a_pack_comes_back_unchanged(name):
    pack = own_pack() if name == "own" else builtin_pack(name)
    again = import_pack(export_pack(pack))
    assert (again.digest, export_pack(again)) == (pack.digest, export_pack(pack))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_resaved_in_notepad_is_the_same_pack(encoding):
    text = export_pack(own_pack()).decode().replace("\n", "\r\n")
    assert import_pack(text.encode(encoding)).digest == own_pack().digest


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: b"code,description\n", "not a pack file"),
        (lambda: b"[" * 100_000, "not a pack file"),
        (lambda: export_pack(own_pack())[:900], "cut off at line"),
        (lambda: export_pack(own_pack()).replace(b'"version": 1', b'"version": 2'), "Upgrade"),
        (lambda: b" " * (exchange.MAX_BYTES + 1), "larger than 20 MB"),
        (lambda: altered(entries=[{}] * 10_001), "up to 10,000 codes"),
        (lambda: altered(name="a\0b"), "not printable"),
        (lambda: altered(script="import os"), "script"),
        (lambda: altered(places={"street": ["{street}"]}), "brace or bracket"),
        (lambda: altered(rules=[{"when": {"moon": True}, "code": "CP"}]), "newer release"),
        (lambda: altered(rules=[{"when": {"injured": True}, "code": "NO"}]), "not in the table"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(make, message):
    with pytest.raises(ContentError, match=message):
        import_pack(make())


def _places_in(value):
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from _places_in(value[key])


_WORDS = st.sampled_from(["", "CP", "any", "not", "over", "age", "mpds", "set", "none", "{x}", "+"])
_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | _WORDS | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(_WORDS, inner, max_size=3),
    max_leaves=5,
)


@settings(max_examples=80, deadline=None, derandomize=True)
@given(st.data())
def test_a_damaged_file_is_refused_or_gives_a_pack_that_works(data):
    document = json.loads(export_pack(own_pack()))
    container, key = data.draw(st.sampled_from(list(_places_in(document))))
    container[key] = data.draw(_JSON)
    whole = builtin_library()
    used = {name: whole.situations[name] for name in own_pack().mappings[0].situations}
    with suppress(ContentError):
        pack = import_pack(json.dumps(document).encode())
        assert import_pack(export_pack(pack)).digest == pack.digest
        generator = Generator(pack, Library(used, whole.voices, whole.pools))
        audit(generator, sample=1, targets=False)
        assert all(q.key.code in pack.table for q in islice(generator.questions("s"), 3))
