"""Questions as Moodle XML, for a center that must use its county's learning system."""

import html
import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import permutations
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from question_bank.keys import Key, describe, values_of
from question_bank.pack import JOINER, Field, Pack
from question_bank.table import Entry, folded, split_determinant
from scenarios.choices import right_choices
from scenarios.questions import Question

_ILLEGAL = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_ACTIVE = re.compile(r"[{}@$\\]")
"""What starts an embedded answer, a file link or a formula in Moodle's HTML."""
_CLOZE_SYNTAX = re.compile(r"[{}~#=%$@&;<>\"/\\]")
_LONGEST_NAME = 200


@dataclass(frozen=True, slots=True)
class _Part:
    """One thing to answer, with whether each answer is right."""

    label: str
    type: str
    answers: dict[str, bool]


def _entities(pattern: re.Pattern[str], text: str) -> str:
    return pattern.sub(lambda match: f"&#{ord(match[0])};", text)


def _html(text: str) -> str:
    return _entities(_ACTIVE, html.escape(text, quote=False))


def _spellings(pack: Pack, entry: Entry) -> list[str]:
    """Moodle forgives only case, so the usual ways to type a code are listed."""
    typed = [entry.code, *entry.aliases, folded(entry.code), entry.code.replace("-", " ")]
    if pack.kind == "mpds" and (parts := split_determinant(entry.code)):
        protocol, level, number = re.split(r"([A-Z])", parts[0])
        return [
            gap.join(filter(None, (protocol, level, digits, suffix)))
            for suffix in ("", *(letter for letter in entry.suffixes if len(letter) == 1))
            for gap in ("", "-", " ")
            for digits in (number, number.lstrip("0"))
        ]
    return [text for text in typed if pack.table.find(text) is entry]


def _typed_code(pack: Pack, key: Key) -> _Part:
    accepted = []
    for answer in key.codes:
        codes = pack.parts(answer)
        if len(codes) == 1:
            accepted += _spellings(pack, pack.table[answer])
        else:
            gaps = (JOINER, "+", ", ", ",", " and ", " ")
            accepted += [gap.join(order) for gap in gaps for order in permutations(codes)]
    literal = (text.replace("*", r"\*") for text in accepted)  # a bare * matches anything
    return _Part("Code", "SHORTANSWER", dict.fromkeys(literal, True))


def _rows(pack: Pack, key: Key) -> dict[str, dict[str, tuple[str, ...]]]:
    """The values that go with each accepted code."""
    return {
        code: values_of(pack, pack.table[code], key.column) if code in pack.table else {}
        for code in key.codes
    } | {key.codes[0]: key.values}


def _field(pack: Pack, field: Field, key: Key) -> _Part:
    """Moodle marks each part alone, so a value is right if it goes with any accepted code."""
    offered = [value for value, _ in field.offered]
    if field.type == "set":
        offered = sorted({v for entry in pack.entries for v in entry.cells.get(field.name, ())})
    # A field that is not graded is still shown, since its absence would hint at the key.
    accepted = {v for row in _rows(pack, key).values() for v in row.get(field.name, offered)}
    answers: dict[str, bool] = {}
    for value in offered:
        text = field.spelled(value)
        answers[text] = answers.get(text, False) or value in accepted
    return _Part(field.label, "MULTICHOICE", answers)


def _parts(pack: Pack, question: Question) -> list[_Part]:
    key, parts = question.key, []
    if len(question.choices) > 1:
        right = right_choices(pack, question)
        answers = {choice.text: n in right for n, choice in enumerate(question.choices)}
        parts.append(_Part("Code" if key.asks_code else "Response", "MULTICHOICE_V", answers))
        if not key.asks_code:
            return parts
    elif key.asks_code:
        parts.append(_typed_code(pack, key))
    fields = [_field(pack, field, key) for field in pack.fields]
    return parts + [part for part in fields if len(part.answers) > 1] or fields


def _embedded(part: _Part) -> str:
    """Moodle decodes entities in an answer once, after it has split the answers apart."""
    written = []
    for text, right in part.answers.items():
        typed = part.type == "SHORTANSWER"
        shown = re.sub(r"\\(?=[}#])", r"\\\\", text) if typed else _html(text)
        written.append("=" * right + _entities(_CLOZE_SYNTAX, shown))
    return f"<p>{_html(part.label)}: {{1:{part.type}:{'~'.join(written)}}}</p>"


def _call(question: Question) -> str:
    lines = (*question.call.context, *question.call.lines)
    said = (f"<p><strong>{_html(line.who)}:</strong> {_html(line.text)}</p>" for line in lines)
    return f"<p>{_html(question.pack_name)}</p>{''.join(said)}<p>{_html(question.instruction)}</p>"


def _feedback(pack: Pack, question: Question) -> str:
    key = question.key
    answers = (
        f"{pack.table.bare(code)} ({describe(pack, values)})" if values else pack.table.bare(code)
        for code, values in _rows(pack, key).items()
    )
    paragraphs = [f"Key: {' or '.join(answers)}", key.explanation]
    if question.cues:
        paragraphs.append("What decided it: " + "; ".join(f"“{cue}”" for cue in question.cues))
    return "".join(f"<p>{_html(paragraph)}</p>" for paragraph in paragraphs)


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = text
    return element


def _name(text: str) -> str:
    """Moodle strips what looks like a tag from a name."""
    return " ".join(text.replace("<", "‹").replace(">", "›").split())[:_LONGEST_NAME]


def _question(pack: Pack, question: Question, number: int) -> Element:
    parts = _parts(pack, question)
    typed = parts[0].type == "SHORTANSWER"
    kind = "cloze" if len(parts) > 1 else "shortanswer" if typed else "multichoice"
    element = Element("question", type=kind)
    _text(element, "name", f"{_name(pack.name)}: {question.task}, {question.difficulty}, {number}")
    blanks = "".join(map(_embedded, parts)) if kind == "cloze" else ""
    _text(element, "questiontext", _call(question) + blanks, format="html")
    _text(element, "generalfeedback", _feedback(pack, question), format="html")
    if kind == "cloze":
        return element
    choosing = {"single": "true", "shuffleanswers": "false", "answernumbering": "123"}
    for tag, value in ({"defaultgrade": "1"} | ({"usecase": "0"} if typed else choosing)).items():
        SubElement(element, tag).text = value
    for text, right in parts[0].answers.items():
        shown, style = (text, "plain_text") if typed else (_html(text), "html")
        answer = _text(element, "answer", shown, fraction="100" if right else "0", format=style)
        _text(answer, "feedback", "", format="html")
    return element


def moodle_xml(pack: Pack, questions: Iterable[Question]) -> str:
    """One category, named for the pack. The text is ASCII, so any console can carry it."""
    quiz = Element("quiz")
    category = _name(f"{pack.name} ({pack.version})").strip("/").replace("/", "//")
    _text(SubElement(quiz, "question", type="category"), "category", f"$course$/top/{category}")
    quiz.extend(_question(pack, question, n) for n, question in enumerate(questions, start=1))
    indent(quiz)
    body = _ILLEGAL.sub("\ufffd", tostring(quiz, encoding="unicode"))
    ascii_body = body.encode("ascii", "xmlcharrefreplace").decode()
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{ascii_body}\n'
