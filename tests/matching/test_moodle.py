import html
import re
from itertools import islice
from xml.etree.ElementTree import fromstring

import pytest
from click.testing import CliRunner

from question_bank.answers import parse_answer
from question_bank.catalog import builtin_ids, builtin_pack
from question_bank.grading import accepts
from question_bank.pack import Pack
from scenarios.generator import Generator, generator_for
from scenarios.library import builtin_library
from scenarios.moodle import moodle_xml
from scenarios.questions import DIFFICULTIES
from trainer.content.commands import generate

ODD = 'A*~=#}{1:SA:=x} <b>&"\\} ]]> $$ Ω'


def parts(element):
    """Each part's answers, and whether each is right, as Moodle would read them."""
    if element.get("type") != "cloze":
        shown = html.unescape if element.get("type") == "multichoice" else str
        answers = element.findall("answer")
        return [{shown(a.findtext("text")): a.get("fraction") == "100" for a in answers}]
    found = []
    for kind, body in re.findall(r"\{1:(\w+):(.*?)\}", element.findtext("questiontext/text")):
        assert not re.search(r"(?<!&)#", body)
        answers = {html.unescape(a.removeprefix("=")): a[0] == "=" for a in body.split("~")}
        shown = str if kind == "SHORTANSWER" else html.unescape
        found.append(
            {
                shown(text).replace("\\}", "}", kind == "SHORTANSWER"): right
                for text, right in answers.items()
            }
        )
    return found


def exported(pack, questions):
    category, *elements = fromstring(moodle_xml(pack, questions).encode())
    assert category.findtext("category/text").startswith("$course$/top/")
    return zip(questions, elements, strict=True)


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
@pytest.mark.parametrize("pack_id", builtin_ids())
def test_moodle_takes_the_answers_that_we_take(pack_id, difficulty):
    pack = builtin_pack(pack_id)
    questions = list(islice(generator_for(pack).questions("m", difficulty=difficulty), 25))
    for question, element in exported(pack, questions):
        key, found = question.key, parts(element)
        assert key.explanation in html.unescape(element.findtext("generalfeedback/text"))
        assert question.call.lines[0].text in html.unescape(element.findtext("questiontext/text"))
        assert all(any(part.values()) for part in found)
        if question.choices:
            assert list(found[0]) == [choice.text for choice in question.choices]
            assert sum(found[0].values()) == 1
        elif key.asks_code:
            assert {pack.table.bare(code) for code in key.codes} <= found[0].keys()
            codes_only = pack.model_copy(update={"fields": ()})
            for typed in found[0]:
                code = parse_answer(codes_only, key, {"code": [typed]})["code"]
                assert accepts(pack, key.codes, code)
        if len(key.codes) == 1 and (key.asks_code or not question.choices):
            for field, part in zip(pack.fields, found[key.asks_code :], strict=True):
                if field.name in key.values:
                    right = {text for text, is_right in part.items() if is_right}
                    assert right == set(map(field.spelled, key.values[field.name]))


@pytest.mark.parametrize("difficulty", ["easy", "medium"])
@pytest.mark.parametrize("with_field", [False, True])
def test_imported_text_is_only_text(difficulty, with_field):
    field = {"name": "p", "label": ODD, "options": [{"value": ODD}, {"value": "=2"}]}
    cells = {"p": [ODD]} if with_field else {}
    pack = Pack(
        id="odd",
        name=f"Fire/EMS {ODD}",
        kind="nature",
        policy="Policy \x00\x0b\ufffe",
        version="1",
        fields=[field] * with_field,
        entries=[{"code": code, "label": "Label", "cells": cells} for code in (ODD, "%100%B")],
        rules=[{"when": {"situation": "wallet-found"}, "code": ODD, "because": ODD}],
    )
    questions = [next(Generator(pack, builtin_library()).questions("m", difficulty=difficulty))]
    ((_, element),) = exported(pack, questions)
    code, *fields = parts(element)
    if difficulty == "easy":
        assert code == {f"{ODD}: Label": True, "%100%B: Label": False}
    else:
        assert ODD.replace("*", r"\*") in code
    assert fields == [{ODD: True, "=2": False}] * with_field
    for tag in ("questiontext/text", "generalfeedback/text"):
        assert not re.search(r"<b>|\{1:SA:|\$\$", element.findtext(tag))
    assert "Fire//EMS" in moodle_xml(pack, [])


def test_the_command_writes_one_document():
    result = CliRunner().invoke(generate, ["redcom", "--count", "3", "--format", "moodle-xml"])
    assert len(fromstring(result.output.encode())) == 4
