from tests.support import packs
from tests.support.routes import EVERYONE, OWNER, Sample
from trainer.clock import now
from trainer.packs import refreshers, uploads

_SMALL = "Code,Description\nMEAL,Meal break\nFUEL,Getting fuel\n"


def _draft(world):
    draft = packs.draft(world.admin, packs.imported(_SMALL))
    return Sample(EVERYONE, pack_id=draft.pack, code="MEAL")


def _published(world):
    return Sample(EVERYONE, pack_id=packs.published(world.admin, packs.imported(_SMALL)).id)


def _upload(world):
    upload = uploads.receive(_SMALL.encode(), "codes.csv", "nature", "Pine County", "", now())
    return Sample(EVERYONE, token=upload.token)


def _refresher(world):
    pack = packs.published(world.admin, packs.imported(_SMALL))
    made = refreshers.assign_changes(world.admin, pack, pack, ["MEAL"], [world.trainee], now())
    return Sample(OWNER, assignment_id=made.id)


_OF_A_DRAFT = (
    *("match", "confirm", "confirm_confident", "situations", "settle", "codes", "code", "call"),
    *("preview", "fields", "settings", "places", "publish", "discard"),
)
_OF_A_PACK = ("show", "revise", "changes", "assign_refresher", "export", "moodle")
SAMPLES = {
    **{f"packs.{view}": _draft for view in _OF_A_DRAFT},
    **{f"packs.{view}": _published for view in _OF_A_PACK},
    "packs.understood": _upload,
    "packs.refresher": _refresher,
}
