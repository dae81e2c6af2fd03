"""Static files, held in memory, compressed once, at addresses that change with their content."""

import gzip
import hashlib
import mimetypes
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from flask import Blueprint, Response, abort, request

from trainer import access

STATIC = Path(__file__).parent / "static"
# Windows takes types from its registry, which can call JavaScript plain text.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}

blueprint = Blueprint("assets", __name__)


@dataclass(frozen=True)
class Asset:
    body: bytes
    gzipped: bytes
    mimetype: str | None


def asset_url(name: str) -> str:
    if name not in _assets():
        raise LookupError(f"There is no static file {name}")
    return f"/assets/{_version()}/{name}"


@blueprint.get("/assets/<version>/<path:name>")
@access.stateless
def serve(version: str, name: str) -> Response:
    asset = _assets().get(name) or abort(404)
    compress = request.accept_encodings["gzip"] > 0
    response = Response(asset.gzipped if compress else asset.body, mimetype=asset.mimetype)
    response.vary.add("Accept-Encoding")
    if compress:
        response.content_encoding = "gzip"
    if version == _version():
        response.headers["Cache-Control"] = "public, max-age=31536000, immutable"
    return response


@cache
def _assets() -> dict[str, Asset]:
    """Every static file, with css/*.css joined in name order as app.css."""
    paths = sorted(path for path in STATIC.rglob("*") if path.is_file())
    bodies = {
        path.relative_to(STATIC).as_posix(): path.read_bytes()
        for path in paths
        if path.suffix != ".css"
    }
    bodies["app.css"] = b"\n".join(path.read_bytes() for path in paths if path.suffix == ".css")
    return {
        name: Asset(
            body,
            gzip.compress(body),
            _TYPES.get(Path(name).suffix) or mimetypes.guess_type(name)[0],
        )
        for name, body in bodies.items()
    }


@cache
def _version() -> str:
    return hashlib.sha256(b"".join(asset.body for asset in _assets().values())).hexdigest()[:10]
