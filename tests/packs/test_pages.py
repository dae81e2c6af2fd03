"""An admin's way from a spreadsheet to a published pack, and on to its next version."""

import re
from datetime import date
from io import BytesIO
from xml.etree import ElementTree

import pytest
from sqlalchemy import select

from question_bank.answers import best_answer
from question_bank.exchange import export_pack
from scenarios.authoring import editing
from scenarios.authoring.building import build
from scenarios.choices import right_choices
from scenarios.library import builtin_library
from tests.support import build as builders
from tests.support import packs
from trainer.assignments.kinds import kinds
from trainer.assignments.models import Assignment
from trainer.audit.models import AuditEntry
from trainer.clock import now
from trainer.db import db
from trainer.packs import drafts, versions
from trainer.packs.models import PackDraft, PackUpload
from trainer.practice import runs
from trainer.practice.selection import Selection
from trainer.records import catalog
from trainer.records.models import AskedQuestion

DRAFT, PACK = "/packs/draft/pine-county", "/packs/pack/pine-county"


@pytest.fixture
def admin(world, client_as):
    return client_as(world.admin)


def paste(admin, text=packs.TABLE):
    return admin.submit("/packs/import", "Read", name="Pine County", pasted=text)


def drafted(pack_id="pine-county"):
    return drafts.pack_of(drafts.find(pack_id))


def test_pasted_cells_become_a_pack_in_use(admin):
    page = paste(admin)
    assert "4 codes found" in page.words
    assert builders.count(PackDraft) == 0
    admin.submit(admin.submit(page, "Make the draft"), "Accept the checked")
    assert catalog.find_pack("pine-county", now()) is None
    page = admin.get(f"{DRAFT}/publish")
    assert "The audit found no fault" in page.words
    assert "Published version 1" in admin.submit(page, "Publish").words
    assert "no draft now" in admin.submit(page, "Publish").words
    assert len(versions.published()) == 1
    assert catalog.packs_in_use(now())[-1].name == "Pine County"
    assert builders.count(AuditEntry, AuditEntry.action == "pack.published") == 1


def test_a_file_that_cannot_be_read_leaves_nothing_behind(admin):
    file = (BytesIO(b"%PDF-1.7\n\0\1"), "codes.pdf")
    page = admin.submit("/packs/import", "Read", name="Pine County", file=file)
    assert "PDF" in page.words
    assert 'value="Pine County"' in page.text
    assert builders.count(PackUpload) == builders.count(PackDraft) == 0


@pytest.mark.parametrize(
    ("answer", "labels"),
    [
        ({"keep-1": "A3 FP"}, {"FP": "Warrant"}),
        ({"edit-A3": "WARR"}, {"FP": "Foot pursuit", "WARR": "Warrant"}),
    ],
)
def test_a_code_with_two_meanings_waits_for_an_answer(admin, answer, labels):
    page = paste(admin, "Code,Description\nFP,Foot pursuit\nFP,Warrant\n")
    page = admin.submit(page, "Make the draft")
    assert drafts.find("pine-county") is None
    admin.submit(page, "Make the draft", **answer)
    admin.submit(page, "Make the draft", **answer)
    assert {entry.code: entry.label for entry in drafted().entries} == labels


def test_columns_can_be_corrected_and_a_bad_correction_loses_nothing(admin):
    page = paste(admin, "Code,Description,Zone\nAA,Apples,1\nBB,Bears,2\n")
    page = admin.submit(page, "Read it again", **{"role-0": "ignore"})
    assert "Say which column holds the codes" in page.words
    page = admin.submit(page, "Read it again", **{"role-0": "code", "role-2": "priority"})
    admin.submit(page, "Make the draft")
    assert drafted().table["BB"].cells == {"priority": ("2",)}


def test_a_suggestion_can_be_narrowed_as_it_is_accepted(admin, world):
    packs.draft(world.admin, packs.imported("Code,Description\nBURG,BURGLARY\nX1,Zz\n"))
    page = admin.get(f"{DRAFT}/match?code=BURG")
    narrow = re.search(r'name="(narrow-\w+)"', page.text)[1]
    admin.submit(page, "Accept", **{narrow: "in_progress=False"})
    cases = drafts.generator_of(drafts.find("pine-county")).askable["nature"]["BURG"]
    assert {case.facts["in_progress"] for case in cases} == {False}


def test_situations_are_chosen_by_hand_and_the_clash_is_settled(admin, world):
    packs.draft(world.admin)
    name = next(m for m in drafted().mappings if m.code == "CP").situations[0]
    title = builtin_library().situations[name].title
    page = admin.submit(f"{DRAFT}/situations?code=MEAL", "Search", q=title)
    assert title in page.words
    admin.submit(page, "Save the checked", keep=[name])
    assert "Clashes not settled: 1" in admin.get(f"{DRAFT}/publish").words
    assert "CP or MEAL" in admin.submit(f"{DRAFT}/clashes", "Accept both").words
    assert "not settled" not in admin.get(f"{DRAFT}/publish").words


def test_a_call_drafted_from_criteria_counts_only_once_it_is_saved(admin, world):
    text = 'Code,Description,Criteria\nZZ,Zz,"Includes: a goat on a roof; a llama in a pool"\n'
    packs.draft(world.admin, packs.imported(text))
    page = admin.get(f"{DRAFT}/call?code=ZZ")
    page = admin.follow(page, next(n.label for n in page.document.links if "goat" in n.label))
    assert drafted().written == ()
    refused = admin.submit(page, "Save the call", cues="a sheep")
    assert "“a sheep” is not in the call" in refused.words
    assert "goat" in refused.words
    admin.submit(page, "Save the call")
    (call,) = drafted().written
    admin.submit(f"{DRAFT}/call?code=ZZ&call={call.id}", "Remove")
    assert drafted().written == ()


def test_codes_fields_topics_and_places_are_edited(admin, world):
    packs.draft(world.admin, packs.imported(packs.TABLE + "ZZ,,1,Law\n"))
    row = {"label": "Goat", "topic": "Animals", "cell_0": "3", "cell_1": ["Fire", "Law"]}
    assert "already has CP" in admin.submit(f"{DRAFT}/code", "Save", code="c-p", **row).words
    admin.submit(f"{DRAFT}/code", "Save", code="GOAT/2", **row)
    admin.submit(f"{DRAFT}/codes?show=undescribed", "Save the descriptions", label="Snoring")
    admin.submit(f"{DRAFT}/fields", "Save Priority", **{"value-1": "Low", "rank-0": "2"})
    admin.submit(f"{DRAFT}/fields", "Add the field", label="Zone", values="North\nSouth")
    admin.submit(f"{DRAFT}/settings", "Save", topic=["Calls", "Animals"], recall=False)
    assert "at least 4" in admin.submit(f"{DRAFT}/places", "Save", street="Elm Street").words
    admin.submit(f"{DRAFT}/places", "Save", lake="Mud Lake\n\nMud Lake")
    pack = drafted()
    assert pack.table["GOAT/2"].cells == {"priority": ("Low",), "disciplines": ("Fire+Law",)}
    assert (pack.table["ZZ"].label, pack.topics) == ("Snoring", ("Calls", "Animals"))
    assert (pack.fields[0].option("1").rank, pack.fields[2].label) == (2, "Zone")
    assert (pack.recall, pack.places) == (False, {"lake": ("Mud Lake",)})


def test_a_draft_that_changed_since_it_was_checked_is_not_published(admin, world):
    draft = packs.draft(world.admin)
    page = admin.get(f"{DRAFT}/publish")
    drafts.edit(draft, lambda pack: editing.with_labels(pack, {"MEAL": "Lunch"}), now())
    assert "has changed since you looked" in admin.submit(page, "Publish").words
    assert versions.published() == []


def test_an_edit_is_applied_over_one_that_was_saved_meanwhile(admin, world):
    draft = packs.draft(world.admin)

    def slow_change(pack):
        admin.submit(f"{DRAFT}/places", "Save", lake="Mud Lake")
        return editing.with_labels(pack, {"MEAL": "Lunch"})

    drafts.edit(draft, slow_change, now())
    assert (drafted().table["MEAL"].label, drafted().places) == ("Lunch", {"lake": ("Mud Lake",)})


def _revise(admin, effective):
    text = packs.TABLE.replace("CHEST PAIN,1", "CHEST PAIN,3") + "FUEL,Getting fuel,5,Law\n"
    page = admin.submit("/packs/import?pack=pine-county", "Read", pasted=text)
    admin.submit(page, "Update the draft")
    return admin.submit(f"{DRAFT}/publish", "Publish", effective=effective)


def test_a_new_version_waits_for_its_date_and_old_questions_keep_theirs(admin, world, clock):
    first = packs.published(world.admin)
    run = runs.start(world.trainee, "Practice", Selection(pack=first.id, codes=("CP",)), now())
    asked = runs.open_question(run, 1, now())
    assert "Choose that day or a later one" in _revise(admin, "2026-01-01").words
    page = admin.submit(f"{DRAFT}/publish", "Publish", effective="2026-03-01")
    assert "Priority: was 1, now 3" in page.words.replace(" ,", ",")
    assert catalog.current_pack(first.id, now()).version == "1"
    clock.advance(days=30)
    assert catalog.current_pack(first.id, now()).effective == date(2026, 3, 1)
    runs.submit(asked, {k: [v] for k, v in best_answer(asked.question.key).items()}, now())
    db.session.expire_all()
    assert (asked.answer.given["priority"], asked.answer.grade.correct) == ("1", True)


def test_one_click_assigns_a_refresher_on_just_what_changed(admin, world, client_as):
    packs.published(world.admin)
    page = _revise(admin, "2026-02-02")
    assert "Refresher assigned" in admin.submit(page, "Assign the refresher").words
    assert "already" in admin.submit(page, "Assign the refresher").words
    assignment = db.session.scalars(select(Assignment).filter_by(group=world.group)).one()
    trainee = client_as(world.trainee)
    page = trainee.submit(f"/packs/refreshers/{assignment.id}", "Start")
    assert "Code this call" in page.words or "Plain recall" in page.words
    run, codes = db.session.scalars(select(AskedQuestion)).one().run, []
    for position in range(1, run.length + 1):
        asked = runs.open_question(run, position, now())
        entered = {k: [v] for k, v in best_answer(asked.question.key).items()}
        right = right_choices(catalog.stored_pack(asked.pack_digest), asked.question)
        runs.submit(asked, entered | {"choice": [str(n + 1) for n in right]}, now())
        codes.append(asked.question.key.code)
    assert sorted(codes) == ["CP", "CP", "FUEL", "FUEL"]
    progress = kinds()["changes"].progress([assignment], [world.trainee.id], now())
    assert progress[assignment.id, world.trainee.id].done_at == now()
    assert progress[assignment.id, world.trainee.id].detail == "4 of 4 answered, 4 correct"


def test_a_builtin_pack_is_copied_and_compared_with_its_original(admin):
    assert "already a pack" in admin.submit("/packs/pack/redcom", "Copy", name="REDCOM").words
    admin.submit("/packs/pack/redcom", "Copy", name="Pine County")
    admin.submit(f"{DRAFT}/code?code=MED", "Save", label="Medical call")
    page = admin.submit(f"{DRAFT}/publish", "Publish")
    assert "Assign a refresher on 1 code" in page.words


def test_a_pack_file_is_published_and_exported_unchanged(admin):
    pack = build(packs.accepted(packs.imported()), builtin_library(), [])
    file = export_pack(editing.changed(pack, version="2025 B", effective=date(2025, 7, 1)))
    page = admin.submit("/packs/import-pack", "Import", pack_file=(BytesIO(file), "pine.json"))
    admin.submit(page, "Publish")
    assert admin.get(f"{PACK}/export").data == file
    page = admin.submit("/packs/import-pack", "Import", pack_file=(BytesIO(file), "pine.json"))
    assert "already here" in page.words


def test_imported_text_is_only_text_in_pages_and_xml(admin):
    hostile = "<script>{{ 7*7 }}]]></script>"
    page = paste(admin, f"Code,Description,Priority\n<i>,{hostile},<u>\nBB,Bears,2\n")
    pages = [page, admin.submit(page, "Make the draft")]
    views = ("codes", "code?code=<i>", "call?code=<i>", "situations?code=<i>", "fields", "publish")
    pages += [admin.get(f"{DRAFT}/{view}") for view in views]
    assert not any(tag in page.text for page in pages for tag in ("<script>{", "<i>", "<u>"))
    assert hostile in pages[2].words
    admin.submit(pages[-1], "Publish")
    quiz = ElementTree.fromstring(admin.get(f"{PACK}/moodle?count=4").data)
    assert len(quiz.findall("question/generalfeedback")) == 4
    assert "<script>" not in "".join(quiz.itertext())
