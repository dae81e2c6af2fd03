"""Digests that only this installation can make."""

import hmac

from flask import current_app


def keyed_digest(purpose: str, text: str = "") -> str:
    key: str = current_app.config["SECRET_KEY"]
    return hmac.new(key.encode(), f"{purpose}:{text}".encode(), "sha256").hexdigest()
