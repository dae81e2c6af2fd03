"""The published versions of an agency's packs."""

from datetime import date, datetime

from sqlalchemy import select

from question_bank.catalog import builtin_ids, builtin_pack
from question_bank.pack import Pack
from scenarios.authoring.differences import Change, changes
from scenarios.generator import generator_for
from trainer.clock import to_local
from trainer.current import agency
from trainer.db import db
from trainer.records.catalog import stored_pack
from trainer.records.models import PackVersion


def today(now: datetime) -> date:
    return to_local(now, agency().zone).date()


def published(pack_id: str | None = None) -> list[PackVersion]:
    """Newest first: one pack's, or all."""
    query = select(PackVersion).where(PackVersion.published_by_id.is_not(None))
    if pack_id is not None:
        query = query.filter_by(pack=pack_id)
    return list(db.session.scalars(query.order_by(PackVersion.id.desc())))


def latest(pack_id: str) -> Pack | None:
    """The last one published, even if it is not yet in effect."""
    return next((stored_pack(version.digest) for version in published(pack_id)), None)


def predecessor(pack: Pack) -> Pack | None:
    """What a version or a draft follows. A copy's first version follows the built-in pack."""
    digests = [version.digest for version in published(pack.id)]
    if pack.digest in digests:
        digests = digests[digests.index(pack.digest) + 1 :]
    if digests:
        return stored_pack(digests[0])
    return builtin_pack(pack.based_on) if pack.based_on in builtin_ids() else None


def changes_between(old: Pack, new: Pack) -> list[Change]:
    return changes(generator_for(old), generator_for(new))
