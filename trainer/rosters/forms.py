import base64

from flask_wtf.file import FileField, FileRequired, FileSize
from wtforms import HiddenField, SelectChoice, SelectField, StringField
from wtforms.validators import Length

from trainer.errors import UserError
from trainer.forms import Form, tidy
from trainer.groups.changes import LONGEST_GROUP_NAME

MOST_MEGABYTES = 2


class _GroupForm(Form):
    group = StringField(
        "Add everyone to a group",
        [Length(max=LONGEST_GROUP_NAME)],
        filters=[tidy],
        default="",
        description="Optional. Pick a group, or type a new name.",
    )


class UploadForm(_GroupForm):
    file = FileField(
        "Roster file",
        [
            FileRequired("Choose a file."),
            FileSize(MOST_MEGABYTES * 2**20, message=f"The limit is {MOST_MEGABYTES} MB."),
        ],
        description="CSV, XLSX or XLS. You see a preview before anything is saved.",
    )


class PreviewForm(_GroupForm):
    """Carries the file itself, so that no server has to keep it between the two steps."""

    content = HiddenField()
    filename = HiddenField(filters=[tidy])
    sheet = SelectField("Sheet", validate_choice=False)
    date_order = SelectField(
        "Dates are written",
        choices=[SelectChoice("month", "Month first"), SelectChoice("day", "Day first")],
        validate_choice=False,
    )

    def carry(self, filename: str, data: bytes) -> None:
        self.filename.data = tidy(filename)
        self.content.data = base64.urlsafe_b64encode(data).decode()

    def carried(self) -> bytes:
        try:
            return base64.urlsafe_b64decode(self.content.data or "")
        except ValueError:
            raise UserError("The file did not arrive whole. Choose it again.") from None

    @property
    def day_first(self) -> bool | None:
        return {"day": True, "month": False}.get(self.date_order.data)
