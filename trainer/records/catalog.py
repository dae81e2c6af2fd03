"""The packs that this installation has: the built-in ones, and those that the agency published."""

from contextlib import suppress
from datetime import date, datetime

from sqlalchemy import bindparam, exc, or_, select

from question_bank.catalog import builtin_ids, builtin_pack
from question_bank.pack import Pack
from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db, writing
from trainer.errors import UserError
from trainer.people.models import Person
from trainer.records.models import PackVersion

_by_digest: dict[str, Pack] = {}
_STORED = select(PackVersion.id).filter_by(digest=bindparam("digest"))


def stored_pack(digest: str) -> Pack:
    """A version that a question was asked on."""
    if digest not in _by_digest:
        document = db.session.scalar(select(PackVersion.document).filter_by(digest=digest))
        if document is None:
            raise UserError("There is no such version of a pack.")
        _by_digest[digest] = Pack.model_validate_json(document)
    return _by_digest[digest]


def store(pack: Pack, now: datetime, published_by: Person | None = None) -> None:
    """Keep this version, if it is new. With `published_by` it becomes one of the agency's own."""
    _by_digest.setdefault(pack.digest, pack)
    if db.session.scalar(_STORED, {"digest": pack.digest}):
        return
    version = PackVersion(
        digest=pack.digest,
        pack=pack.id,
        version=pack.version,
        effective=pack.effective,
        document=pack.model_dump_json(exclude_defaults=True),
        created_at=now,
        published_by_id=published_by.id if published_by else None,
    )
    # Another server may store the same version at the same moment.
    with writing(), suppress(exc.IntegrityError), db.session.begin_nested():
        db.session.add(version)


def _published(today: date) -> dict[str, str]:
    """The digest of each agency pack's version in effect."""
    versions = db.session.execute(
        select(PackVersion.pack, PackVersion.digest)
        .where(PackVersion.published_by_id.is_not(None))
        .where(or_(PackVersion.effective.is_(None), PackVersion.effective <= today))
        .order_by(PackVersion.effective.asc().nulls_first(), PackVersion.id)
    )
    return {version.pack: version.digest for version in versions}


def find_pack(pack_id: str, now: datetime) -> Pack | None:
    """The version in effect."""
    if pack_id in builtin_ids():
        return builtin_pack(pack_id)
    digest = _published(to_local(now, agency().zone).date()).get(pack_id)
    return stored_pack(digest) if digest else None


def current_pack(pack_id: str, now: datetime) -> Pack:
    pack = find_pack(pack_id, now)
    if pack is None:
        raise UserError(f"There is no pack {pack_id!r} in effect.")
    return pack


def all_packs(now: datetime) -> list[Pack]:
    """The agency's own first."""
    own = _published(to_local(now, agency().zone).date())
    return [*map(stored_pack, own.values()), *map(builtin_pack, builtin_ids())]


def packs_in_use(now: datetime) -> list[Pack]:
    packs = {pack.id: pack for pack in all_packs(now)}
    return [packs[pack_id] for pack_id in agency().packs if pack_id in packs]
