from wtforms import Field, PasswordField, StringField, ValidationError
from wtforms.validators import EqualTo, InputRequired, Length

from trainer.forms import Form, tidy

SHORTEST_PASSWORD = 10
_RUNS = ("01234567890123456789", "abcdefghijklmnopqrstuvwxyz", "qwertyuiopasdfghjklzxcvbnm")
_FIRST_GUESSES = (
    "password",
    "dispatch",
    "dispatcher",
    "trainer",
    "trainee",
    "supervisor",
    "welcome",
    "admin",
)


class SignInForm(Form):
    username = StringField("Username", [InputRequired("Enter your username.")], filters=[tidy])
    password = PasswordField("Password", [InputRequired("Enter your password.")])


class NewPasswordForm(Form):
    password = PasswordField(
        "New password",
        [
            InputRequired("Choose a password."),
            Length(SHORTEST_PASSWORD, 200, "Use from %(min)d to %(max)d characters."),
        ],
        description=f"At least {SHORTEST_PASSWORD} characters. A few unrelated words work well.",
    )
    password_again = PasswordField(
        "New password again", [EqualTo("password", "The two passwords differ.")]
    )

    def validate_password(self, field: Field) -> None:
        text = field.data.lower()
        letters = "".join(filter(str.isalpha, text))
        obvious = len(set(text)) < 4 or any(text in run for run in _RUNS)
        # The demo's passwords, `demo-admin` and the like, are public.
        guessed = letters.removeprefix("demo") in _FIRST_GUESSES
        if (obvious or guessed) and not field.errors:
            raise ValidationError("That one is too easy to guess.")


class ChangePasswordForm(NewPasswordForm):
    old_password = PasswordField("Current password", [InputRequired("Enter your password.")])
