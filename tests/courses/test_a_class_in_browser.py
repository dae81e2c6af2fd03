"""A class goes from a roster to a verified certificate, all of it in a real browser."""

import re

from playwright.sync_api import expect
from sqlalchemy import select

from tests.support import build, exams
from tests.support.browser import assert_accessible
from trainer.db import db
from trainer.records.models import Run
from trainer.records.runs import question_at

ROSTER = 'Name,Employee ID\n"Nguyễn, Linh",00417\nSean O\'Brien-Núñez,00422\n'


def click(page, name, role="button"):
    page.get_by_role("main").get_by_role(role, name=name).first.click()


def import_roster_and_print_slips(admin):
    admin.goto("/people/import")
    roster = {"name": "class.csv", "mimeType": "text/csv", "buffer": ROSTER.encode()}
    admin.get_by_label("Roster file").set_input_files(roster)
    admin.get_by_label("Add everyone to a group").fill("Academy 13")
    click(admin, "Preview")
    click(admin, "Import 2 people")
    click(admin, re.compile("slips", re.IGNORECASE))
    expect(admin.locator(".slip")).to_have_count(2)
    return admin.locator(".slip", has_text="Linh Nguyễn").locator(".slip-code").inner_text()


def assign_a_short_course(supervisor):
    supervisor.on("dialog", lambda dialog: dialog.accept())
    supervisor.goto("/courses/")
    click(supervisor, "San Francisco", "link")
    click(supervisor, "Copy and edit")
    expect(supervisor.get_by_text("Copied.")).to_be_visible()
    modules = supervisor.locator(".modules > li")
    for left in range(modules.count() - 1, 0, -1):
        click(supervisor, "Remove")
        expect(modules).to_have_count(left)
    supervisor.get_by_label("Title").fill("Closing incidents")
    supervisor.get_by_label("Final exam").select_option("new")
    supervisor.get_by_label("Questions").fill("4")
    assert_accessible(supervisor)
    click(supervisor, "Save course")
    expect(supervisor.get_by_text("Course saved.")).to_be_visible()
    click(supervisor, "Assign", "link")
    supervisor.get_by_label("Academy 13").check()
    supervisor.get_by_label("Due on").fill("2026-02-20")
    click(supervisor, "Assign")
    expect(supervisor.get_by_role("main")).to_contain_text("Feb 20, 2026")


def set_a_password(trainee, code):
    trainee.goto("/password")
    trainee.get_by_label("Code from your slip").fill(code)
    click(trainee, "Continue")
    expect(trainee.get_by_role("heading", name="Choose a password")).to_be_visible()
    for box in trainee.locator("[type=password]").all():
        box.fill(build.PASSWORD)
    click(trainee, "Set password")


def answer(trainee, position, right=True):
    """The test reads the key from the database, as no page gives it."""
    expect(trainee.get_by_text(re.compile(rf"Question {position}\b")).first).to_be_visible()
    trainee.wait_for_load_state()
    run_id = db.session.scalar(select(Run.id).order_by(Run.id.desc()).limit(1))
    fields = exams.fields(question_at(run_id, position), right)
    if "choice" in fields:
        trainee.keyboard.type(fields["choice"][0])
    else:
        for number, code in enumerate(fields["code"]):
            trainee.get_by_role("combobox").nth(number).fill(code)
    trainee.locator("[data-entry] .primary").press("Enter")


def study_and_master(trainee):
    expect(trainee.locator(".next-step")).to_contain_text("Study:")
    click(trainee, "Start", "link")
    expect(trainee.get_by_role("article", name="Its twin").locator("mark").first).to_be_visible()
    assert_accessible(trainee)
    click(trainee, "Start practice")
    for position in range(1, 14):
        answer(trainee, position)
        expect(trainee.get_by_role("heading", name="Correct")).to_be_visible()
        if position < 13:
            click(trainee, "Next", "link")
    expect(trainee.get_by_text("Module mastered")).to_be_visible()
    click(trainee, "Finish", "link")
    click(trainee, "Done", "link")
    expect(trainee.locator(".next-step")).to_contain_text("Final exam")


def fail_the_final_and_dispute(trainee):
    click(trainee, "Go to the exam", "link")
    click(trainee, "Start the exam")
    for position in range(1, 5):
        answer(trainee, position, right=position != 2)
    expect(trainee.get_by_text("You have answered 4 of 4")).to_be_visible()
    click(trainee, "Hand in")
    expect(trainee.get_by_role("heading", name="Not passed")).to_be_visible()
    click(trainee, "Review question 2", "link")
    click(trainee, "Dispute", "link")
    trainee.get_by_label("Why should the grade change?").fill("The crew’s words fit both codes.")
    click(trainee, "Send dispute")
    expect(trainee.get_by_text("Dispute sent.")).to_be_visible()


def accept_the_dispute(supervisor):
    supervisor.get_by_role("navigation").get_by_role("link", name="Disputes").click()
    click(supervisor, "Closing incidents, question 2", "link")
    supervisor.get_by_label("Accept the answer").check()
    supervisor.get_by_label("Reason").fill("Agreed: either code is defensible.")
    assert_accessible(supervisor)
    click(supervisor, "Continue")
    expect(supervisor.get_by_role("row", name="Now passes")).to_contain_text("4 of 4")
    click(supervisor, "Accept 1 answer")
    expect(supervisor.get_by_text("Answer accepted.")).to_be_visible()


def test_a_class_goes_from_a_roster_to_a_verified_certificate(world, page_as):
    build.group("Academy 13", supervisors=[world.supervisor])
    supervisor, trainee, employer = page_as(world.supervisor), page_as(), page_as()
    code = import_roster_and_print_slips(page_as(world.admin))
    assign_a_short_course(supervisor)
    set_a_password(trainee, code)
    study_and_master(trainee)
    fail_the_final_and_dispute(trainee)
    accept_the_dispute(supervisor)

    trainee.goto("/")
    expect(trainee.get_by_text("Answer accepted")).to_be_visible()
    trainee.goto("/certificates")
    click(trainee, "Closing incidents", "link")
    pdf = trainee.get_by_role("link", name="Download the PDF").get_attribute("href")
    assert trainee.request.get(pdf).body().startswith(b"%PDF")
    employer.goto(trainee.get_by_role("link", name="The public page").get_attribute("href"))
    expect(employer.get_by_role("heading", name="This certificate is valid")).to_be_visible()
    expect(employer.get_by_role("main")).to_contain_text("Linh Nguyễn")
