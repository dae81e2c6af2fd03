"""Start, change, publish and discard the draft of a pack."""

from collections.abc import Callable
from datetime import date, datetime
from functools import lru_cache

from sqlalchemy import exc, select

from question_bank.catalog import builtin_ids
from question_bank.pack import Pack
from scenarios.authoring.building import build
from scenarios.authoring.editing import changed, copy_of, slug
from scenarios.authoring.review import rivals
from scenarios.generator import Generator
from scenarios.library import builtin_library
from trainer import audit
from trainer.current import agency
from trainer.db import db, lock, writing
from trainer.errors import FieldError, UserError
from trainer.packs import versions
from trainer.packs.models import PackDraft
from trainer.people.models import Person
from trainer.records import catalog

LONGEST_NAME = 80
_GONE = "This draft has just been published or discarded."


def find(pack_id: str) -> PackDraft | None:
    return db.session.scalar(select(PackDraft).filter_by(pack=pack_id))


@lru_cache(maxsize=4)
def _read(document: str) -> Pack:
    return Pack.model_validate_json(document)


def pack_of(draft: PackDraft) -> Pack:
    return _read(draft.document)


@lru_cache(maxsize=4)
def _generator(document: str, as_exported: bool) -> Generator:
    pack, library = _read(document), builtin_library()
    return Generator(pack if as_exported else build(pack, library, rivals(pack)), library)


def generator_of(draft: PackDraft) -> Generator:
    """The draft as it would be published now."""
    return _generator(draft.document, draft.as_exported)


def require_free(name: str) -> None:
    pack_id = slug(name)
    if pack_id in builtin_ids() or find(pack_id) or versions.published(pack_id):
        raise FieldError("name", f"There is already a pack named like “{name}”. Give another name.")


def start(
    actor: Person | None, pack: Pack, source: str, now: datetime, *, as_exported: bool = False
) -> PackDraft:
    draft = PackDraft(
        pack=pack.id,
        name=pack.name,
        document=pack.model_dump_json(exclude_defaults=True),
        as_exported=as_exported,
        updated_at=now,
    )
    try:
        with writing():
            db.session.add(draft)
            audit.record(actor, "pack.drafted", draft, source, now)
    except exc.IntegrityError:
        raise UserError(f"{pack.name} already has a draft. Publish or discard it first.") from None
    return draft


def start_copy(actor: Person, builtin: Pack, name: str, now: datetime) -> PackDraft:
    require_free(name)
    return start(actor, copy_of(builtin, name), f"Copied from {builtin.name}", now)


def start_from_file(actor: Person, pack: Pack, filename: str, now: datetime) -> PackDraft:
    if pack.id in builtin_ids():
        raise UserError(f"{pack.name} is built in. To change it, copy it on the Packs page.")
    if any(version.digest == pack.digest for version in versions.published(pack.id)):
        raise UserError(f"Version {pack.version} of {pack.name} is already here.")
    if (ours := versions.latest(pack.id)) and ours.kind != pack.kind:
        raise UserError(
            f"{ours.name} has the same id as this pack, and holds another kind of code."
        )
    own = pack if pack.own else changed(pack, own=True)
    return start(actor, own, f"Imported from {filename}", now, as_exported=True)


def revise(actor: Person, pack_id: str, now: datetime) -> PackDraft:
    """The open draft, or a new one from the latest version."""
    if draft := find(pack_id):
        return draft
    if (pack := versions.latest(pack_id)) is None:
        raise UserError("This pack has no version to revise.")
    next_version = changed(pack, version=_next_label(pack_id), effective=None)
    return start(actor, next_version, f"From version {pack.version}", now)


def _next_label(pack_id: str) -> str:
    used = {version.version for version in versions.published(pack_id)}
    return next(str(n) for n in range(len(used) + 1, 2 * len(used) + 3) if str(n) not in used)


def _lock(draft: PackDraft) -> None:
    try:
        lock(draft)
    except exc.InvalidRequestError:
        raise UserError(_GONE) from None
    db.session.expire(draft, ["document"])


def edit(draft: PackDraft, change: Callable[[Pack], Pack], now: datetime) -> Pack:
    """Apply a change to the draft as it stands, so that two admins keep each other's work."""
    while True:
        before = draft.document
        pack = change(_read(before))  # This can be slow, so it is done before the lock.
        after = pack.model_dump_json(exclude_defaults=True)
        if after == before:
            return pack
        with writing():
            _lock(draft)
            if draft.document == before:
                draft.document, draft.name = after, pack.name
                draft.as_exported, draft.updated_at = False, now
                return pack


def discard(actor: Person, draft: PackDraft, now: datetime) -> None:
    with writing():
        _lock(draft)
        audit.record(actor, "pack.discarded", draft, "", now)
        db.session.delete(draft)


def publish(
    actor: Person, draft: PackDraft, reviewed: str, version: str, effective: date, now: datetime
) -> Pack:
    """`reviewed` is the digest of the pack whose coverage the admin was shown."""
    document, generator = draft.document, generator_of(draft)
    stale = FieldError("version", "The draft has changed since you looked. Check this page again.")
    if generator.pack.digest != reviewed:
        raise stale
    if not any(generator.askable.values()):
        raise FieldError(
            "version", "Nothing can be asked yet. Give a code a call or a description."
        )
    pack = changed(generator.pack, version=version, effective=effective)
    with writing():
        _lock(draft)
        if draft.document != document:
            raise stale
        _check_follows(pack, effective)
        catalog.store(pack, now, actor)
        ours = lock(agency())
        if pack.id not in ours.packs:
            ours.packs = [*ours.packs, pack.id]
        detail = f"Version {version}, effective {effective}"
        audit.record(actor, "pack.published", pack.name, detail, now)
        db.session.delete(draft)
    return pack


def _check_follows(pack: Pack, effective: date) -> None:
    for earlier in versions.published(pack.id):
        if earlier.version.casefold() == pack.version.casefold():
            raise FieldError("version", f"There is already a version {earlier.version}.")
        if earlier.effective and effective < earlier.effective:
            raise FieldError(
                "effective",
                f"Version {earlier.version} takes effect on {earlier.effective}. "
                "Choose that day or a later one.",
            )
