"""An agency's own pack, at each step from its table to a published version."""

from question_bank.importing import import_table
from question_bank.sheets import read_pasted
from scenarios.authoring import review
from scenarios.authoring.from_table import pack_from
from trainer.clock import now
from trainer.packs import drafts, versions

TABLE = """\
Code,Description,Priority,Agency
CP,CHEST PAIN,1,EMS
STRF,STRUCTURE FIRE,1,Fire/EMS
SHOP,SHOPLIFTING,3,Law
MEAL,Meal break,5,Law
"""


def table(text=TABLE, kind="nature", **corrections):
    return import_table(read_pasted(text), kind, **corrections)


def imported(text=TABLE, kind="nature", name="Pine County"):
    return pack_from(table(text, kind), name)


def accepted(pack):
    """With the first suggestion for every code confirmed."""
    best = {code: offered[0] for code, offered in review.waiting(pack).items()}
    return review.confirmed(pack, best, [m for each in best.values() for m in each.mappings])


def draft(admin, pack=None):
    return drafts.start(admin, pack or accepted(imported()), "A test", now())


def publish(admin, draft, effective=None):
    built = drafts.generator_of(draft).pack
    day = effective or versions.today(now())
    return drafts.publish(admin, draft, built.digest, built.version, day, now())


def published(admin, pack=None):
    return publish(admin, draft(admin, pack))
