"""Addresses that come from outside, or go there."""

import re
from typing import Any

from flask import request, url_for

from trainer.current import settings

# Browsers read `//host` and `/\host` as another site, and drop control characters first.
_LOCAL_PATH = re.compile(r"/(?!/)[^\\\x00-\x20\x7f]*")


def local_path(target: str | None, default: str = "/") -> str:
    """`target` if it is a path on this site, so that a redirect can never leave it."""
    return target if target and _LOCAL_PATH.fullmatch(target) else default


def referring_path() -> str:
    """The page of ours that this request came from, or else home."""
    referrer = (request.referrer or "").removeprefix(_origin())
    return local_path(referrer.removeprefix(request.host_url.rstrip("/")))


def public_url(endpoint: str, **values: Any) -> str:
    """A full address, for paper and QR codes."""
    return _origin() + url_for(endpoint, **values)


def over_tls() -> bool:
    """By the public address, or else by the word of a trusted proxy."""
    return settings().uses_tls or request.is_secure


def _origin() -> str:
    return settings().public_url or request.host_url.rstrip("/")


def wants_json() -> bool:
    return request.accept_mimetypes.best == "application/json"
