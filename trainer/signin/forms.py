from wtforms import PasswordField, StringField
from wtforms.validators import InputRequired

from trainer.forms import Form, tidy


class SignInForm(Form):
    username = StringField("Username", [InputRequired("Enter your username.")], filters=[tidy])
    password = PasswordField("Password", [InputRequired("Enter your password.")])
