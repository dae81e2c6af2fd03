"""Finds what each feature folder offers, so that adding a feature edits no shared file."""

from importlib import import_module
from pathlib import Path
from types import ModuleType

PACKAGE = Path(__file__).parent


def modules_named(name: str) -> list[ModuleType]:
    """Import `trainer/*/<name>.py`, in alphabetical order of folder."""
    paths = sorted(PACKAGE.glob(f"[!_]*/{name}.py"))
    return [import_module(f"trainer.{path.parent.name}.{name}") for path in paths]


def template_folders() -> dict[str, Path]:
    return {path.parent.name: path for path in PACKAGE.glob("*/templates")}
