"""What the admin has done: a pack of the agency's own, a draft of another, and a few settings."""

from datetime import datetime

from question_bank.catalog import builtin_pack
from trainer.courses.ready import ready_courses
from trainer.demo import cast
from trainer.demo.story import CLOSING, Story
from trainer.live.target import set_target
from trainer.packs import drafts, uploads, versions
from trainer.signin import codes, throttle

_NAME = "Alder County law call types"
_TABLE = """\
Code,Description,Priority,Agency
ROBB,Robbery,1,Law
SHOTS,Shots fired,1,Law
DOMV,Domestic violence,1,Law
BURG,Burglary,2,Law
MISS,Missing person,2,Law
SUSP,Suspicious person,2,Law
SHOP,Shoplifting,3,Law
VAND,Vandalism,3,Law
NOISE,Noise complaint,4,Law
PARK,Parking complaint,4,Law
"""


def plan_settling_in(story: Story) -> None:
    admin, forgetful = story.admin, story.learners[cast.BEHIND].person
    story.office(90, lambda at: set_target(admin, 75, at))
    story.office(45, lambda at: _publish_dispositions(story, at))
    story.office(2, lambda at: _import_law_table(story, at))
    story.office(1, lambda at: throttle.count_try(forgetful.username, at))
    story.office(1, lambda at: codes.issue(story.supervisor, forgetful, at))


def _publish_dispositions(story: Story, at: datetime) -> None:
    draft = drafts.start_copy(story.admin, builtin_pack(CLOSING), "Alder County dispositions", at)
    built = drafts.generator_of(draft).pack
    drafts.publish(story.admin, draft, built.digest, built.version, versions.today(at), at)
    ready_courses(at)


def _import_law_table(story: Story, at: datetime) -> None:
    """Matching its codes to calls is left for the visitor."""
    upload = uploads.receive(_TABLE.encode(), "law-call-types.csv", "nature", _NAME, "", at)
    uploads.finish(story.admin, upload, uploads.read(upload, uploads.Corrections()), at)
