"""Long lists, a page at a time. The `pagination` macro shows the links."""

from typing import Any

from flask import request
from flask_sqlalchemy.pagination import Pagination
from sqlalchemy import Select

from trainer.db import db

_LAST_PAGE = 1_000_000  # A larger offset could overflow the database's integers.


def page_of(rows: Select[Any], size: int = 50) -> Pagination:
    """The page that the address asks for."""
    number = min(request.args.get("page", 1, type=int), _LAST_PAGE)
    return db.paginate(rows, page=number, per_page=size, error_out=False)
