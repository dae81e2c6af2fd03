"""Read YAML and validate it, turning every failure into one line that names the place."""

from collections.abc import Hashable
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from question_bank.errors import ContentError


class Document(BaseModel):
    """Immutable data in which a misspelled key is an error."""

    model_config = ConfigDict(frozen=True, extra="forbid")


D = TypeVar("D", bound=BaseModel)


class _Loader(yaml.CSafeLoader):
    """Refuses a repeated key, which YAML would let replace the first in silence."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        mapping = super().construct_mapping(node, deep)
        if len(mapping) < len(node.value):
            raise yaml.MarkedYAMLError(problem="a key is repeated", problem_mark=node.start_mark)
        return mapping


def place_of(path: Path) -> str:
    """Enough of a path to find the file by."""
    return "/".join(path.parts[-3:])


def read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except OSError as error:
        raise ContentError(f"{place_of(path)}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise ContentError(f"{place_of(path)}: not saved as UTF-8") from error


def read_yaml(path: Path) -> Any:
    text = read_text(path)
    try:
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = f", line {error.problem_mark.line + 1}" if error.problem_mark else ""
        raise ContentError(f"{place_of(path)}{line}: {error.problem}") from error
    except (yaml.YAMLError, ValueError) as error:
        raise ContentError(f"{place_of(path)}: not valid YAML") from error


def validated(model: type[D], data: object, place: str) -> D:
    try:
        return model.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        path = ".".join(str(step) for step in first["loc"])
        message = first["msg"].removeprefix("Value error, ")
        raise ContentError(": ".join(filter(None, [place, path, message]))) from error
