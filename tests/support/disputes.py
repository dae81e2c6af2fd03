"""Builders for disputes."""

from tests.support import records
from trainer.clock import now
from trainer.disputes.raising import raise_dispute


def dispute(person, asked=None, reason="The caller never said that."):
    """Still open. By default it is on a wrong practice answer."""
    return raise_dispute(person, asked or records.answered(person, right=False), reason, now())
