"""A pack as one JSON file, for moving it between installations. The file is data only."""

import json
import re
from collections.abc import Iterator
from typing import Any

from question_bank.documents import validated
from question_bank.errors import ContentError
from question_bank.facts import vocabulary
from question_bank.keys import CODE
from question_bank.pack import NOTHING, Pack

FORMAT, VERSION = "dispatch-trainer-pack", 1
MAX_BYTES = 20 * 2**20
MAX_CODES = 10_000
MAX_RULES = 20_000
MAX_FIELDS = 12
MAX_OPTIONS = 200
LONGEST_CODE = 60
_DEEPEST = 40
_LONGEST_TEXT = 100_000
_LARGEST_NUMBER = 10**9
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FIELD_NAME = re.compile(r"[a-z][a-z0-9_]{0,63}")
_FORM_NAMES = (CODE, "choice", "csrf_token")
_NOT_A_PACK = "This is not a pack file. Make one with Export on a pack's page."


def export_pack(pack: Pack) -> bytes:
    content = pack.model_dump(mode="json", exclude_defaults=True)
    document = {"format": FORMAT, "version": VERSION, "pack": content}
    return (json.dumps(document, ensure_ascii=False, indent=1) + "\n").encode()


def import_pack(data: bytes) -> Pack:
    """Raises ContentError, with the cause, for anything but a whole and consistent pack."""
    document = _parsed(data)
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise ContentError(_NOT_A_PACK)
    version = document.get("version")
    if type(version) is not int or version < 1:
        raise ContentError("The pack file does not say which version of the format it is in.")
    if version > VERSION:
        raise ContentError(
            f"The pack file is in format {version}, and this installation reads format {VERSION}. "
            "Upgrade Dispatch Trainer, then import it again."
        )
    _check_values(document, 0)
    content = document.get("pack")
    if isinstance(content, dict) and isinstance(entries := content.get("entries"), list):
        _check_count(len(entries), MAX_CODES, "codes")
    pack = validated(Pack, content, "The pack file is damaged")
    check_limits(pack)
    _check_vocabulary(pack)
    return pack


def _parsed(data: bytes) -> Any:
    if len(data) > MAX_BYTES:
        raise ContentError(f"The pack file is larger than {MAX_BYTES >> 20} MB, the limit.")
    try:
        return json.loads(data, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        if FORMAT not in error.doc[:200]:
            raise ContentError(_NOT_A_PACK) from error
        raise ContentError(
            f"The pack file is damaged or cut off at line {error.lineno}."
        ) from error
    except UnicodeDecodeError as error:
        damaged = "The pack file is no longer in UTF-8. Export it again, and do not resave it."
        raise ContentError(damaged if FORMAT.encode() in data[:200] else _NOT_A_PACK) from error
    except ContentError:
        raise
    except (ValueError, RecursionError) as error:
        raise ContentError(_NOT_A_PACK) from error


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise ContentError("The pack file is damaged: a key is repeated.")
    return found


def _check_values(value: Any, depth: int) -> None:
    if depth > _DEEPEST:
        raise ContentError("The pack file is damaged: it is nested too deeply.")
    if isinstance(value, str) and (len(value) > _LONGEST_TEXT or _UNPRINTABLE.search(value)):
        raise ContentError("The pack file is damaged: a text is too long or is not printable.")
    if isinstance(value, float) or (isinstance(value, int) and abs(value) > _LARGEST_NUMBER):
        raise ContentError("The pack file is damaged: a number is not whole, or is too large.")
    if isinstance(value, dict | list):
        for inner in [*value, *value.values()] if isinstance(value, dict) else value:
            _check_values(inner, depth + 1)


def _check_count(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise ContentError(f"A pack can have up to {limit:,} {what}. This has {count:,}.")


def check_limits(pack: Pack) -> None:
    """What every agency's pack must meet, so that it can be answered and exported."""
    _check_count(len(pack.entries), MAX_CODES, "codes")
    _check_count(len(pack.fields), MAX_FIELDS, "fields")
    for listed, what in ((pack.rules, "rules"), (pack.mappings, "mappings")):
        _check_count(len(listed), MAX_RULES, what)
    _check_count(len(pack.written), MAX_RULES, "written calls")
    if problem := next(_problems(pack), ""):
        raise ContentError(problem)


def _problems(pack: Pack) -> Iterator[str]:
    if not (pack.name.strip() and pack.version.strip() and pack.entries):
        yield "A pack needs a name, a version and at least one code."
    for code in (entry.code for entry in pack.entries):
        if not code or code != code.strip() or len(code) > LONGEST_CODE:
            yield f"The code “{code[:80]}” must have 1 to {LONGEST_CODE} characters."
    names = [field.name for field in pack.fields]
    for field in pack.fields:
        _check_count(len(field.options), MAX_OPTIONS, "values in a field")
        values = [option.value for option in field.options]
        if not _FIELD_NAME.fullmatch(field.name) or field.name in _FORM_NAMES:
            yield f"A field cannot be named “{field.name[:80]}”."
        if names.count(field.name) > 1 or not field.offered or not all(values):
            yield f"The field {field.label} is repeated, or has no value to choose."
        if field.type == "set" and any("+" in value or value == NOTHING for value in values):
            yield f"A value of {field.label} cannot have a plus sign, or be “{NOTHING}”."
    if not all(pack.places.values()):
        yield "A list of place names is empty."


def _check_vocabulary(pack: Pack) -> None:
    words, place = vocabulary(), "The pack needs a newer release of Dispatch Trainer"
    for condition in (
        *(condition for rule in pack.rules for condition in (rule.scope, rule.when)),
        *(suffix.when for suffix in pack.suffixes),
        *(required.when for required in pack.required_asks),
        *(mapping.when for mapping in pack.mappings),
    ):
        words.check_condition(condition, place)
    for required in pack.required_asks:
        words.check_ask(required.ask, place)
