"""An ordinary file gives the same result as a clean one."""

import pytest

from question_bank.importing import (
    Block,
    Cause,
    Column,
    Layout,
    Role,
    SheetChoiceNeeded,
    TableError,
    import_table,
)
from question_bank.sheets import read_file, read_pasted

CLEAN = [("BURG", "Burglary"), ("11-7", "Prowler"), ("007", "Lost child"), ("MVA", "Car crash")]


def lines(pattern, rows=CLEAN):
    return "".join(pattern.format(*row, n=n) + "\n" for n, row in enumerate(rows, 1))


def read(text, kind="nature", **corrections):
    return import_table(read_pasted(text), kind, **corrections)


def pairs(table):
    return [(row.code, row.description) for row in table.rows]


BODY, TOP, BOTTOM = lines("{},{}"), lines("{},{}", CLEAN[:2]), lines("{},{}", CLEAN[2:])
SIDE_BY_SIDE = "BURG,Burglary,,007,Lost child\n11-7,Prowler,,MVA,Car crash\n"
FORMS = {
    "no header": BODY,
    "unknown header": "Clave,Significado\n" + BODY,
    "database header": "CALLTYPE_CD,TypeDesc\n" + BODY,
    "subject header": "Call Type,Nature\n" + BODY,
    "titles": "Pine County 9-1-1\nRevised:,March 2024\n\nCode,Description\n\n" + BODY,
    "title and no header": "Pine County call types\n\n" + BODY,
    "footers": f"Code,Description\n{BODY}Total,4\n* Ask a supervisor, if unsure\nPage 1 of 1\n",
    "repeated header": f"Code,Description\n{TOP}\nCODE,DESCRIPTION\n{BOTTOM}",
    "swapped": "Meaning,Code\n" + lines("{1},{0}"),
    "swapped, no header": lines("{1},{0}"),
    "indented": ",,Code,Description\n" + lines(",,{},{}"),
    "numbered": "ID,Call Type,Description\n" + lines("{n},{},{}"),
    "numbered, no header": lines("{n},{},{}"),
    "blocks": "Code,Description,,Code,Description\n" + SIDE_BY_SIDE,
    "touching blocks": "Law Code,Meaning,Fire Code,Meaning\n" + SIDE_BY_SIDE.replace(",,", ","),
    "unlike blocks": "Code,Description,,Call Type,Meaning\n" + SIDE_BY_SIDE,
    "blocks, no header": SIDE_BY_SIDE,
    "dash in one cell": lines("{} - {}"),
    "colon in one cell": "Call types\n" + lines("{}: {}"),
    "space in one cell": lines("{} {}"),
    "brackets in one cell": lines("{1} ({0})"),
    "one cell, with header": "Code - Description\n" + lines("{} – {}"),
    "one cell, with priority": "Call Type,Priority\n" + lines("{} - {},2"),
    "one cell in one row": f"Code,Description\n{TOP}007 - Lost child\nMVA,Car crash\n",
    "sections": f"Code,Description\nLAW\n{TOP}\nOther calls\n{BOTTOM}",
    "legend": f"Code,Description\n{BODY}\nLegend:\nP1,Lights and siren\n",
    "other table below": f"Code,Description\n{BODY}\nDisposition,Meaning\nGOA,Gone\n",
    "other table above": f"Disposition,Meaning\nGOA,Gone\n\nCall Type,Meaning\n{BODY}",
    "markdown": "| Code | Description |\n|---|---|\n" + lines("| {} | {} |"),
}


@pytest.mark.parametrize("text", FORMS.values(), ids=FORMS)
def test_forms_of_one_table(text):
    table = read(text)
    assert pairs(table) == CLEAN
    assert (
        pairs(read(text, layout=Layout.model_validate_json(table.layout.model_dump_json())))
        == CLEAN
    )


def test_a_clean_table_has_no_findings():
    assert read("Code,Description\n" + BODY).findings == ()


@pytest.mark.parametrize(
    "first",
    [
        "STATUS,Status check",
        "CODE 4,All clear",
        "PRIORITY,Priority call",
        "FIRE,Fire call",
        "EVENT,Event detail",
        "TEXT,Text",
        "Avail,Available",
    ],
)
def test_codes_that_sound_like_headings_are_codes(first):
    expected = tuple(first.split(","))
    assert pairs(read(f"{first}\n{BODY}")) == [expected, *CLEAN]
    assert pairs(read(f"Code,Description\n{BODY}{first}")) == [*CLEAN, expected]


def test_codes_may_count_from_one():
    assert pairs(read("1,REPORT\n2,ARREST\n3,CITED", "disposition"))[1] == ("2", "ARREST")


def test_codes_may_be_words():
    table = read("Nature,Priority\nSTRUCTURE FIRE,1\nALARM - FIRE,2\nALARM - CO,2\nALARM - BANK,1")
    assert [row.code for row in table.rows][:2] == ["STRUCTURE FIRE", "ALARM - FIRE"]
    assert all(row.needs_description for row in table.rows)


def test_columns_keep_the_agencys_values():
    (row,) = read(
        "Group,Code,Name,Description,Priority Code,Agency,Response Plan,Owner\n"
        'Fires,STRUC,Building fire,"Includes sheds\nExcludes cars",P1-Hot,FD / EMS,2E+1T,Ops\n'
    ).rows
    assert (row.code, row.description, row.category) == ("STRUC", "Building fire", "Fires")
    assert (row.criteria, row.priority) == ("Includes sheds\nExcludes cars", "P1-Hot")
    assert (row.disciplines, row.row, row.cell) == (("FD", "EMS"), 2, "B2")
    assert (row.responses, row.extras) == ({"Response Plan": "2E+1T"}, {"Owner": "Ops"})


@pytest.mark.parametrize(
    "header", ["Code,Description,Law,Fire,EMS", "Code,Description,Responders\n,,Law,Fire,EMS"]
)
def test_marks_become_disciplines(header):
    table = read(f"{header}\nA1,Theft,X,,no\nB1,Crash,x,✓,Yes\nC1,Fight,X,,if hurt\n")
    assert [row.disciplines for row in table.rows] == [("Law",), ("Law", "Fire", "EMS"), ("Law",)]
    assert table.rows[2].extras == {"EMS": "if hurt"}
    assert "if hurt" in table.findings[-1].message


def test_section_titles_become_categories():
    assert [row.category for row in read(FORMS["sections"]).rows][1:3] == ["LAW", "Other calls"]


def test_merged_hidden_and_struck_cells(xlsx):
    def write(book, sheet):
        for at, row in enumerate([("Code", "Description", "Priority"), *CLEAN]):
            sheet.write_row(at, 0, row)
        sheet.merge_range("C2:C4", "High", book.add_format())
        sheet.set_row(2, options={"hidden": True})
        sheet.write("A5", "MVA", book.add_format({"font_strikeout": True}))

    table = import_table(read_file(xlsx(S=write)), "nature")
    assert [row.priority for row in table.rows] == ["High", "High", "High", ""]
    assert [(f.row, f.cause) for f in table.findings] == [(3, Cause.DOUBTFUL), (5, Cause.DOUBTFUL)]


def test_the_sheet_is_found_or_asked_for(xlsx):
    cover = [["Pine County"], ["Prepared by", "The training office"], ["Approved by", "The chief"]]
    assert pairs(import_table(read_file(xlsx(Cover=cover, Law=CLEAN)), "nature")) == CLEAN
    book = read_file(xlsx(Cover=cover, Law=CLEAN, Fire=CLEAN[:3]))
    with pytest.raises(SheetChoiceNeeded) as asked:
        import_table(book, "nature")
    assert asked.value.sheets == {"Law": 4, "Fire": 3}
    assert pairs(import_table(book, "nature", sheet="fire")) == CLEAN[:3]
    with pytest.raises(TableError, match=r'no sheet "EMS".*"Law", "Fire"'):
        import_table(book, "nature", sheet="EMS")


def layout(*roles, **rows):
    columns = [Column(index=at, role=role) for at, role in enumerate(roles)]
    return Layout(sheet="Pasted cells", blocks=[Block(columns=columns)], **rows)


def test_the_user_can_correct_the_layout():
    table = read(BODY, layout=layout(Role.DESCRIPTION, Role.CODE, header_row=1, last_row=2))
    assert pairs(table) == [("Prowler", "11-7")]
    assert [f.row for f in table.findings if f.cause == Cause.OUTSIDE_TABLE] == [3, 4]
    assert pairs(read(BODY, header_row=1)) == CLEAN[1:]
    assert pairs(read("Clave,Significado\n" + BODY, header_row=0))[0] == ("Clave", "Significado")


@pytest.mark.parametrize(
    ("roles", "message"),
    [
        (("description", "extra"), "which column"),
        (("code", "code"), "A and B"),
        (("protocol", "level"), "Only an MPDS"),
        (("code", "description", "extra"), "ends at column B"),
    ],
)
def test_an_impossible_layout_is_refused(roles, message):
    with pytest.raises(TableError, match=message):
        read(BODY, layout=layout(*roles))


@pytest.mark.parametrize("text", ["Code,Description", "Please find our codes attached.\nThank you"])
def test_text_without_codes_is_refused(text):
    with pytest.raises(TableError, match="No nature codes"):
        read(text)
