"""Builders for requirements and outside records, through the real functions."""

from datetime import date, timedelta

from trainer.clock import now
from trainer.hours import claims
from trainer.hours.requirements import save_requirement


def requirement(by, name="In-service", **terms):
    usual = {"hours": 24, "years": 1, "basis": "calendar", "starts_on": date(2020, 1, 1)}
    usual["everyone"] = not (terms.get("groups") or terms.get("people"))
    return save_requirement(by, None, now(), name=name, **usual | terms)


def training(person, hours=2, approved_by=None, **details):
    usual = {"title": "Crisis callers", "provider": "County academy", "category": "classroom"}
    usual["completed_on"] = claims.today(now())
    claim = claims.record_training(person, now(), hours=hours, **usual | details)
    if approved_by:
        claims.approve(approved_by, claim, now())
    return claim


def certification(person, days_left=365, approved_by=None, **details):
    today = claims.today(now())
    usual = {"title": "CPR", "provider": "County academy", "number": "007"}
    usual |= {"issued_on": today - timedelta(days=600), "expires_on": today + timedelta(days_left)}
    claim = claims.record_certification(person, now(), **usual | details)
    if approved_by:
        claims.approve(approved_by, claim, now())
    return claim
