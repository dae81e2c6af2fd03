from typing import Any

from flask_wtf.file import FileField, FileRequired
from wtforms import (
    BooleanField,
    DateField,
    RadioField,
    SelectChoice,
    SelectField,
    StringField,
    TextAreaField,
)
from wtforms.validators import DataRequired, Length

from question_bank.exchange import LONGEST_CODE
from question_bank.pack import Field, Pack
from question_bank.sheets.model import visible
from question_bank.table import Entry
from scenarios.authoring.editing import FEWEST_NAMES, PLACES
from scenarios.authoring.scripts import lines_of
from trainer.errors import FieldError
from trainer.forms import CheckboxesField, Form, plausible_year, tidy
from trainer.packs.drafts import LONGEST_NAME

KINDS = {
    "nature": "Nature codes",
    "disposition": "Dispositions",
    "status": "Unit statuses",
    "mpds": "MPDS response plan",
}
_LONGEST_TEXT = 32_767
_LONGEST_PLACE = 60


def clean(text: Any) -> str:
    """One line, without the invisible characters that pasting brings."""
    return str(tidy(visible(text or "")))


def line(label: str, longest: int, missing: str = "", hint: str = "") -> Any:
    """A field for one line of text. With `missing`, the message for leaving it empty."""
    validators = [Length(max=longest), *([DataRequired(missing)] if missing else [])]
    return StringField(label, validators, filters=[clean], description=hint)


def paragraph(label: str, hint: str = "") -> Any:
    filters = [lambda text: visible(text or "")]
    return TextAreaField(label, [Length(max=_LONGEST_TEXT)], filters=filters, description=hint)


class NameForm(Form):
    name = line("Name of the pack", LONGEST_NAME, "Give the pack a name.", "Trainees see this.")


class TableForm(NameForm):
    kind = RadioField(
        "What the table holds",
        choices=[SelectChoice(value, label) for value, label in KINDS.items()],
        default="nature",
    )
    file = FileField("Spreadsheet", description="CSV, TSV, XLSX or XLS, up to 10 MB.")
    pasted = TextAreaField("Or paste its cells")


class PackFileForm(Form):
    pack_file = FileField("Pack file", [FileRequired("Choose a file.")])


class SettingsForm(NameForm):
    policy = line(
        "Cite the policy as", 200, "Name the policy.", "Feedback ends with it, as its source."
    )
    recall = BooleanField(
        "Drill codes that have no call as plain recall",
        description="The trainee sees the description, marked as plain recall, and gives the code.",
    )


class PublishForm(Form):
    version = line("Version", 40, "Give the version a number or a name.")
    effective = DateField(
        "Effective date",
        [DataRequired("Give the date."), plausible_year],
        description="Trainees get this version from that day on.",
    )


class NewFieldForm(Form):
    label = line("Name of the field", 60, "Name the field.")
    values = paragraph("Its values", "One on each line.")
    several = BooleanField("A code can have several of them")


class CallForm(Form):
    script = paragraph("The call", "One line for each thing said, starting with Caller: or You:")
    cues = paragraph("Deciding words", "Copy them from the call, one phrase on each line.")
    because = line("Why this is the code", 600, hint="Optional. Shown with the feedback.")
    accept = line("Other codes that are also right", 300, hint="Optional. Put commas between them.")


class _EntryForm(Form):
    code = line("Code", LONGEST_CODE, "Give the code.")
    label = line("Description", 2000)
    topic = line("Topic", 200, "Give a topic.")
    criterion = paragraph("Criteria", "When to use it, with what it includes and excludes.")
    section = line("Section of the policy", 200)
    note = paragraph("Note")
    unasked = line("Reason not to ask it", 600, hint="Leave this empty for a code that is asked.")
    retired = BooleanField("Retired")
    replaced_by = SelectField("Replaced by", default="", description="It takes this code's calls.")


def _cells(pack: Pack) -> list[tuple[Field, str, str]]:
    return [
        (field, cell, f"{field.label}, {label}" if field.columns else label)
        for field in pack.fields
        for cell, label in (field.columns or {field.name: field.label}).items()
    ]


def entry_form(pack: Pack, entry: Entry | None) -> Any:
    """The form for one row, with a control for each of the pack's answer fields."""
    controls: dict[str, Any] = {}
    for number, (field, cell, label) in enumerate(_cells(pack)):
        choices = [SelectChoice(o.value, o.label or o.value) for o in field.options]
        value = entry.cells.get(cell, ("",))[0] if entry else ""
        if field.type == "set":
            controls[f"cell_{number}"] = CheckboxesField(
                label, choices=choices, default=field.members(value)
            )
        else:
            choices.insert(0, SelectChoice("", "Not graded"))
            controls[f"cell_{number}"] = SelectField(label, choices=choices, default=value)
    form = type("EntryForm", (_EntryForm,), controls)(obj=entry)
    others = (e for e in pack.entries if not e.retired and e is not entry)
    form.replaced_by.choices = [
        SelectChoice("", "Nothing"),
        *(SelectChoice(e.code, f"{e.code}: {e.label}"[:70]) for e in others),
    ]
    if entry and entry.replaced_by and pack.table[entry.replaced_by].retired:
        form.replaced_by.choices.append(SelectChoice(entry.replaced_by))
    return form


def entered_cells(pack: Pack, entry: Entry, form: Any) -> dict[str, tuple[str, ...]]:
    """A cell that was left as it stood keeps its alternates."""
    cells = {}
    for number, (field, cell, _) in enumerate(_cells(pack)):
        given, before = form[f"cell_{number}"].data, entry.cells.get(cell, ())
        if field.type == "set":
            given = "+".join(o.value for o in field.options if o.value in (given or ()))
            given = given or ("none" if before == ("none",) else "")
        if given:
            cells[cell] = before if before[:1] == (given,) else (given,)
    return cells


def places_form(pack: Pack) -> Any:
    controls = {slot: paragraph(label) for slot, label in PLACES.items()}
    names = {slot: "\n".join(pack.places.get(slot, ())) for slot in PLACES}
    return type("PlacesForm", (Form,), controls)(data=names)


def entered_places(form: Any) -> dict[str, list[str]]:
    places = {slot: list(dict.fromkeys(lines_of(form[slot].data))) for slot in PLACES}
    for slot, names in places.items():
        if 0 < len(names) < (fewest := FEWEST_NAMES.get(slot, 1)):
            raise FieldError(slot, f"Give at least {fewest}, since one call can name several.")
        for name in names:
            if len(name) > _LONGEST_PLACE or set(name) & set("{}[]"):
                limits = f"up to {_LONGEST_PLACE} characters, and no braces or square brackets"
                raise FieldError(slot, f"Check “{name[:_LONGEST_PLACE]}”: a name has {limits}.")
    return places
