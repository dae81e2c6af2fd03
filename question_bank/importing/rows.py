"""Reads one block: each of its rows becomes a code or a finding."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from question_bank.importing import headers, mpds, shapes
from question_bank.importing.layout import CODE_ROLES, Block, Kind, Role
from question_bank.importing.mangled import CodeColumn, Verdict, is_error, judge_echo
from question_bank.importing.table import Cause, Finding, ImportedRow, quoted
from question_bank.importing.values import build_row, doubts, tidy
from question_bank.sheets import Cell, Row

_FOOTER = re.compile(
    r"((grand |sub ?)?totals?|count)( \w+)?:?[\d ,.|]*|page \d+( of \d+)?"
    r"|\(?\d+ (rows?|records?)\b.*|end of (report|list|file|table)\.?",
    re.I,
)
_NOTE = re.compile(
    r"[#*]|(notes?|source|revised|updated|printed|generated|exported)\b.*[:\d]", re.I
)
_SECTION_WORDS = headers.DISCIPLINE_WORDS | {"traffic", "other", "code", "call", "enforcement"}


@dataclass(frozen=True)
class _Line:
    """A block's part of a row: its code cells, and the description that shared them if any."""

    row: Row
    texts: list[str]
    parts: list[str]
    description: str

    @property
    def code(self) -> str:
        return " ".join(filter(None, self.parts))

    @property
    def alone(self) -> bool:
        return len(self.texts) == 1 and not self.description


class BlockReader:
    """After `read`, `rows` holds the codes, repeats included, and `findings` all the rest."""

    def __init__(self, rows: Sequence[Row], block: Block, kind: Kind) -> None:
        self.rows: list[ImportedRow] = []
        self.findings: list[Finding] = []
        self._block = block
        self._is_mpds = kind == "mpds"
        self._columns = block.having(*CODE_ROLES)
        self._shared_cell = bool(block.having(Role.CODE_AND_DESCRIPTION))
        self._lines = [line for line in map(self._line, rows) if line.texts]
        codes = [line for line in self._lines if line.code]
        described = [line for line in codes if not line.alone]
        self._bare_list = len(described) < 0.3 * len(codes)
        typical = codes if self._bare_list else described
        self._shape = shapes.Shape.of([line.code for line in typical])
        self._evidence = CodeColumn([self._code_cell(line) for line in typical])
        parts = [line.parts for line in self._lines] if self._is_mpds else []
        split = block.having(Role.PROTOCOL)
        self._determinants = mpds.fill_protocols(parts) if split else [*map(mpds.normalize, parts)]
        self._section = ""
        self._in_legend = False

    def read(self) -> None:
        for at, line in enumerate(self._lines):
            if self._is_header(line):
                self._skip(line, Cause.HEADER, "repeats the header")
            elif self._is_mpds:
                self._read_determinant(at, line)
            else:
                self._read_code(at, line)

    def _line(self, row: Row) -> _Line:
        cells = [row.cell(c.index) for c in self._block.columns if c.role != Role.IGNORE]
        texts = [cell.text for cell in cells if cell.text]
        parts = [row.cell(column.index).text for column in self._columns]
        description = ""
        if self._shared_cell:
            text = parts[0]
            split = (
                mpds.split_code(text) if self._is_mpds else shapes.split_code(text, any_word=True)
            )
            parts[0], description = split or (text, "")
        return _Line(row, texts, [tidy(part) for part in parts], description)

    def _code_cell(self, line: _Line) -> Cell:
        return Cell(line.code, was_date=line.row.cell(self._columns[0].index).was_date)

    def _address(self, line: _Line) -> str:
        return f"{self._columns[0].letter}{line.row.number}"

    def _is_header(self, line: _Line) -> bool:
        columns = [column for column in self._block.columns if column.name]
        texts = [line.row.cell(column.index).text for column in columns]
        if headers.same_headings([column.name for column in columns], texts):
            return True
        own = Row(line.row.number, tuple(map(Cell, line.texts)))
        return headers.is_header(own) and not self._shape.fits(line.code)

    def _read_code(self, at: int, line: _Line) -> None:
        code = line.code
        if _FOOTER.fullmatch(" | ".join(line.texts)) or not any(
            map(str.isalnum, "".join(line.texts))
        ):
            self._skip(line, Cause.NOTE, "is a note")
        elif line.alone and not (code and self._is_bare_code(at, line)):
            self._read_lone_cell(at, line)
        elif not code:
            self._skip(line, Cause.NO_CODE, "has no code")
        elif is_error(code):
            self._add(line, self._evidence.judge(self._code_cell(line)))
        elif len(code) > shapes.MAX_CODE_LENGTH or self._is_labeled_note(line):
            self._skip(line, Cause.NOTE, "is a note, or too long for a code")
        else:
            self._add(line, self._evidence.judge(self._code_cell(line)))
            if self._shape.compact and " " in code and not shapes.is_compact(code):
                self._find(line, Cause.DOUBTFUL, f"{quoted(code)} is unlike the other codes.")

    def _is_labeled_note(self, line: _Line) -> bool:
        """A row such as `Revised: | March 2024`, or a sentence that was cut at a comma."""
        if self._shape.fits(line.code):
            return False
        sentence = self._shape.compact and len(line.code.split()) > 3
        return sentence or line.code.endswith(":") or bool(_NOTE.match(" ".join(line.texts)))

    def _is_bare_code(self, at: int, line: _Line) -> bool:
        """Whether a cell alone in its row is a code that lacks a description, and not a title."""
        if not self._shape.fits(line.code) or _NOTE.match(line.code):
            return False
        if self._bare_list or shapes.has_digit(line.code):
            return self._shape.compact or self._bare_list
        numbers = [other.row.number for other in self._lines[max(at - 1, 0) : at + 2]]
        gaps = [after - before > 1 for before, after in pairwise(numbers)]
        set_off = at == 0 or gaps == [True, False]
        is_title = set_off or headers.words(line.code) <= _SECTION_WORDS
        return not (is_title and self._leads_codes(at))

    def _leads_codes(self, at: int) -> bool:
        return any(line.code and not line.alone for line in self._lines[at + 1 : at + 2])

    def _read_lone_cell(self, at: int, line: _Line) -> None:
        text = line.texts[0]
        split = shapes.split_code(text) if line.code and not self._bare_list else None
        if split and self._shape.fits(split[0]) and not _NOTE.match(text):
            verdict = self._evidence.judge(Cell(split[0]))
            self._add(_Line(line.row, line.texts, [split[0]], split[1]), verdict)
            self._find(line, Cause.REPAIRED, f"{quoted(text)} was split into code and description.")
        elif line.code or self._in_first_column(line):
            self._read_title(at, line)
        else:
            self._skip(line, Cause.NO_CODE, "has no code")

    def _in_first_column(self, line: _Line) -> bool:
        column = self._block.columns[0]
        return column.role != Role.DESCRIPTION and bool(line.row.cell(column.index).text)

    def _read_title(self, at: int, line: _Line) -> None:
        text = tidy(" ".join(line.texts))
        is_sentence = len(text) > 80 or text.endswith(".") or _NOTE.match(text)
        has_header = any(column.name for column in self._block.columns)
        titles_sheet = not has_header and not self.rows and not self._has_title_after(at)
        has_words = any(map(str.isalpha, text))
        if is_sentence or titles_sheet or not has_words or not self._leads_codes(at):
            self._skip(line, Cause.NOTE, "is a title or note")
        else:
            self._section = text.rstrip(":")
            self._find(line, Cause.SECTION, f"{quoted(text)} is a section title, not a code.")

    def _has_title_after(self, at: int) -> bool:
        return any(line.alone for line in self._lines[at + 2 : -1])

    def _read_determinant(self, at: int, line: _Line) -> None:
        if code := self._determinants[at]:
            self._in_legend = False
            self._add(line, Verdict(code))
            if not mpds.normalize(line.parts):
                self._find(line, Cause.REPAIRED, f"{code} takes its protocol from a row above.")
        elif line.alone:
            self._in_legend = line.texts[0].endswith(":")
            self._read_title(at, line)
        elif len(line.parts) <= 2 and (verdict := self._judge_echo(at, line)):
            self._add(line, verdict)
        elif self._in_legend:
            self._skip(line, Cause.NOTE, "is part of a legend")
        elif not line.code:
            self._skip(line, Cause.NO_CODE, "has no code")
        elif line.parts[0][:1].isalpha() and shapes.is_compact(line.code):
            self._skip(line, Cause.LOCAL_CODE, "is a local code, not an MPDS determinant")
        else:
            self._skip(line, Cause.NO_CODE, "has no medical protocol, level and number (17B01)")

    def _judge_echo(self, at: int, line: _Line) -> Verdict | None:
        sides = (self._determinants[max(0, at - 50) : at][::-1], self._determinants[at : at + 50])
        before, after = (next(map(mpds.protocol_of, filter(None, side)), None) for side in sides)
        verdict = judge_echo(line.parts[0], before, after)
        if verdict and verdict.code and not mpds.normalize([verdict.code, *line.parts[1:]]):
            return None
        suffix = "".join(line.parts[1:]).upper() if verdict and verdict.code else ""
        return verdict and replace(verdict, code=verdict.code + suffix)

    def _add(self, line: _Line, verdict: Verdict) -> None:
        if verdict.cause:
            self._find(line, verdict.cause, verdict.message, verdict.suggestion)
        if verdict.code:
            row, block, code = line.row, self._block, verdict.code
            address = self._address(line)
            self.rows.append(build_row(row, block, code, address, line.description, self._section))
            self.findings += doubts(row, block, code)

    def _skip(self, line: _Line, cause: Cause, why: str) -> None:
        self._find(line, cause, f"Not imported: {quoted(*line.texts)} {why}.")

    def _find(self, line: _Line, cause: Cause, message: str, suggestion: str = "") -> None:
        self.findings.append(
            Finding(
                cause=cause,
                row=line.row.number,
                message=message,
                cell=self._address(line),
                suggestion=suggestion,
            )
        )
