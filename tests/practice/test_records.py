import pytest
from sqlalchemy import delete, exc

from question_bank.catalog import builtin_pack
from tests.support import build, records
from trainer.db import db, writing
from trainer.errors import UserError
from trainer.records import catalog
from trainer.records.answers import record_answer, regrade
from trainer.records.models import FinalAnswer, Regrade, Result


def test_the_database_refuses_a_second_answer(world, clock):
    asked = records.answered(world.trainee, right=False)
    grade = asked.answer.grade
    db.session.expunge(asked.answer)
    with pytest.raises(exc.IntegrityError):
        record_answer(asked, {"code": "MED"}, grade, clock.now, seconds=1)
    assert build.count(FinalAnswer) == build.count(Result) == 1


def test_the_database_refuses_to_edit_or_delete_a_record(world):
    asked = records.answered(world.trainee)
    for row, values in [(asked, {"document": "{}"}), (asked.answer, {"given": {}})]:
        with pytest.raises(exc.IntegrityError, match="append-only"):
            build.change(row, **values)
    with pytest.raises(exc.IntegrityError, match="append-only"), writing():
        db.session.execute(delete(FinalAnswer))


def test_a_regrade_is_a_new_record_and_the_latest_stands(world, clock):
    asked = records.answered(world.trainee, right=False)
    standings = []
    for outcome in ("accepted", "voided", "restored"):
        regrade(asked.id, outcome, "The call was unclear.", world.supervisor, clock.now)
        standings.append((asked.result.correct, asked.result.voided, bool(asked.result.miss)))
    assert standings == [(True, False, False), (False, True, False), (False, False, True)]
    assert build.count(Regrade) == 3
    assert not asked.answer.grade.correct


def test_nobody_regrades_their_own_answer(world, clock):
    asked = records.answered(world.supervisor, right=False)
    with pytest.raises(UserError, match="their own"):
        regrade(asked.id, "accepted", "I was right.", world.supervisor, clock.now)


def test_a_stored_pack_reads_back_whole(world, monkeypatch):
    asked = records.asked(world.trainee, "redcom")
    monkeypatch.setattr(catalog, "_by_digest", {})
    stored = catalog.stored_pack(asked.pack_digest)
    assert stored is not builtin_pack("redcom")
    assert stored.model_dump() == builtin_pack("redcom").model_dump()
    assert stored.digest == asked.pack_digest


def test_a_published_version_takes_over_on_its_effective_date(world, clock):
    apco = builtin_pack("apco")
    for version, effective in [("1", "2026-01-01"), ("2", "2026-02-03")]:
        changes = {"id": "ours", "version": version, "effective": effective}
        catalog.store(
            type(apco).model_validate(apco.model_dump() | changes), clock.now, world.admin
        )
    assert catalog.current_pack("ours", clock.now).version == "1"
    clock.advance(days=1)
    assert catalog.current_pack("ours", clock.now).version == "2"
