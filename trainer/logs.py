"""The log, on standard error: enough to find a fault, and nothing that anyone typed or holds."""

import logging
import traceback
from typing import Any

from flask import Flask, has_request_context, request
from flask.logging import default_handler

_SHORTEST_SECRET = 6


class _Discreet(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        text = super().format(record)
        for value in sorted(_sent_values(), key=len, reverse=True):
            if len(value) >= _SHORTEST_SECRET:
                text = text.replace(value, "[hidden]")
        return text

    def formatException(self, ei: Any) -> str:
        """Only a message's first line: a database goes on to quote the row that it refused."""
        kind, error, trace = ei
        summary = str(error).partition("\n")[0]
        return "".join([*traceback.format_tb(trace), f"{kind.__name__}: {summary}"])


def install(app: Flask) -> None:
    default_handler.setFormatter(_Discreet("%(asctime)s %(levelname)s %(message)s"))
    app.logger.setLevel(logging.WARNING)


def _sent_values() -> list[str]:
    if not has_request_context():
        return []
    # The form only if it has been read: reading it here could fail in its turn.
    forms = [request.args, request.cookies, *filter(None, [vars(request).get("form")])]
    in_path = map(str, (request.view_args or {}).values())
    return [*in_path, *(value for form in forms for _, value in form.items(multi=True))]
