"""What must be known before the database is open. The rest is stored in the database."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

from trainer.errors import UserError

DATABASE_FILE = "trainer.sqlite3"
_ORIGIN = re.compile(r"https?://([\w.-]+|\[[0-9a-f:.]+\])(:\d{1,5})?", re.ASCII)


@dataclass(frozen=True)
class Settings:
    data_dir: Path
    database_url: str | None = field(default=None, repr=False)
    """None means SQLite, in `data_dir`."""
    public_url: str | None = None
    """The address that people type, for links and QR codes that leave the browser."""
    trusted_proxies: int = 0
    """How many proxies in front may set X-Forwarded headers."""
    demo: bool = False
    password_method: str = "scrypt"

    @classmethod
    def from_environment(cls, data_dir: Path) -> "Settings":
        return cls(
            data_dir=data_dir.resolve(),
            database_url=os.environ.get("TRAINER_DATABASE_URL") or None,
            public_url=_public_url(os.environ.get("TRAINER_PUBLIC_URL", "")),
            trusted_proxies=_proxy_count(os.environ.get("TRAINER_TRUSTED_PROXIES", "")),
        )

    @property
    def sqlite_path(self) -> Path | None:
        return None if self.database_url else self.data_dir / DATABASE_FILE

    def require_installation(self) -> None:
        """For commands that must not start a new one because of a mistyped folder."""
        if self.sqlite_path and not self.sqlite_path.exists():
            raise UserError(
                f"There is no installation in {self.data_dir}. Name its folder with --data."
            )

    @property
    def uses_tls(self) -> bool:
        return (self.public_url or "").startswith("https://")


def _public_url(text: str) -> str | None:
    if not text:
        return None
    origin = text.strip().rstrip("/").lower()
    if not _ORIGIN.fullmatch(origin):
        raise UserError(
            "TRAINER_PUBLIC_URL must look like https://training.example.org, with no path."
        )
    return origin.removesuffix(":443" if origin.startswith("https:") else ":80")


def _proxy_count(text: str) -> int:
    if text and not text.isdecimal():
        raise UserError(f"TRAINER_TRUSTED_PROXIES must be a count such as 1, not {text!r}.")
    return int(text or 0)
