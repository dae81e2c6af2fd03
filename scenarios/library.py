"""Load the situations, with the beats, voices and names that they share."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from question_bank.documents import Document, place_of, read_yaml, validated
from question_bank.errors import ContentError
from question_bank.facts import vocabulary
from scenarios.situations import Beat, Situation, lowest
from scenarios.voices import Voice

CONTENT = Path(__file__).parent / "content"


class _File(Document):
    voices: dict[str, Voice] = {}
    pools: dict[str, tuple[str, ...]] = {}
    beats: dict[str, Beat] = {}
    situations: tuple[dict[str, Any], ...] = ()


@dataclass(frozen=True, eq=False)
class Library:
    situations: dict[str, Situation]
    voices: dict[str, Voice]
    pools: dict[str, tuple[str, ...]]


def _situation(data: dict[str, Any], beats: dict[str, Beat], source: str) -> Situation:
    place = f"{source}: {data.get('id')}"
    resolved = data | {"source": source}
    for part in ("opening", "details"):
        written = data.get(part, [])
        listed = written if isinstance(written, list) else [written]
        if unknown := [b for b in listed if isinstance(b, str) and b not in beats]:
            raise ContentError(f"{place}: no shared beat is named `{unknown[0]}`")
        resolved[part] = [beats[beat] if isinstance(beat, str) else beat for beat in listed]
    return validated(Situation, resolved, place)


def _check(situation: Situation, voices: dict[str, Voice]) -> None:
    words, place = vocabulary(), f"{situation.source}: {situation.id}"
    facts = {fact for variant in situation.combinations for fact in lowest(variant.facts).items()}
    for name, value in facts:
        words.check(name, value, place)
    speakers = {speaker for variant in situation.combinations for speaker in variant.speakers}
    for beat in situation.beats:
        words.check_condition(beat.when, place)
        words.check_ask(beat.ask, place)
        words.check_condition(dict.fromkeys(beat.told), place)
        if beat.by:
            words.check_condition({beat.by: list(beat.by_value)}, place)
        speakers.update(*(w.speakers for listed in beat.by_value.values() for w in listed))
    for update in situation.updates:
        words.check_condition(update.when | update.set, place)
    for never in situation.never:
        words.check_condition(never, place)
    if unknown := sorted(speakers - voices.keys()):
        raise ContentError(f"{place}: unknown speaker `{unknown[0]}`")


def _add(known: dict[str, Any], more: dict[str, Any], source: str) -> None:
    if repeated := sorted(known.keys() & more.keys()):
        raise ContentError(f"{source}: `{repeated[0]}` is already defined")
    known.update(more)


def load_library(*folders: Path) -> Library:
    paths = [path for folder in folders for path in sorted(folder.rglob("*.yaml"))]
    files = [(place_of(path), validated(_File, read_yaml(path), place_of(path))) for path in paths]
    library, beats = Library({}, {}, {}), dict[str, Beat]()
    for source, file in files:
        _add(library.voices, file.voices, source)
        _add(library.pools, file.pools, source)
        _add(beats, file.beats, source)
    for source, file in files:
        for data in file.situations:
            situation = _situation(data, beats, source)
            _check(situation, library.voices)
            _add(library.situations, {situation.id: situation}, source)
    return library


@cache
def builtin_library() -> Library:
    return load_library(CONTENT)
