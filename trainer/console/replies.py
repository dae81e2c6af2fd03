"""Replies to a posted entry form. The console's script asks for JSON; a plain form gets a page."""

from flask import redirect
from flask.typing import ResponseReturnValue

from question_bank.answers import NotAnAnswer
from trainer.links import wants_json


def go_to(url: str) -> ResponseReturnValue:
    return {"next": url} if wants_json() else redirect(url, 303)


def ask_again(error: NotAnAnswer) -> ResponseReturnValue:
    """For the script only: a plain form needs its page drawn again."""
    suggestions = [entry.code for entry in error.suggestions]
    return {"error": str(error), "field": error.field, "suggestions": suggestions}, 422
