"""What live calls and radio runs say, without the application."""

from itertools import islice

import pytest

from question_bank.catalog import builtin_pack
from question_bank.pack import Pack, Rule
from question_bank.rulings import decide
from question_bank.table import Entry
from scenarios.calls import CALL_TAKER
from scenarios.generator import generator_for
from scenarios.live.asks import all_asks, asks_for, stock
from scenarios.live.places import address_fault, same_name, same_phone
from scenarios.live.play import ASK, ENTRY, PICKUP, CallSoFar, Move
from scenarios.live.radio import radio_run
from scenarios.live.script import Place
from scenarios.live.writer import live_call
from scenarios.questions import DIFFICULTIES, Question

PACKS = ("tompkins", "redcom", "san-joaquin")


def one_of_each_situation(generator):
    task = generator.pack.tasks[-1]
    for number, cases in enumerate(generator.cases.values()):
        if cases := [case for case in cases if generator.can_ask(case, task)]:
            case, difficulty = cases[number % len(cases)], DIFFICULTIES[number % 3]
            yield live_call(generator, generator.compose(case, task, difficulty, f"s{number}"))


def played(question, *asks, entered=True):
    moves = [Move(PICKUP), *(Move(ASK, ask=ask) for ask in asks), *[Move(ENTRY)] * entered]
    return CallSoFar(question.live, question.call.context, moves)


def check_call(generator, question):
    script, listed = question.live, asks_for(generator)
    assert not question.choices
    call = played(question, *(need.ask for need in script.needs))
    assert {need.ask for need in script.needs} <= listed.keys()
    assert not call.unlearned, question.situation
    assert all(map(call.covers, script.needs))
    assert not script.place or call.seconds_to_address is not None
    for ask in listed.keys() - {"repeat"}:
        for drawn in script.draws.get(ask, (ask,)):
            first, *reply = script.exchanges[drawn]
            assert first.who == CALL_TAKER
            assert reply and all(line.text and "{" not in line.text for line in reply)
    assert decide(generator.pack, question.facts).codes == question.key.codes


@pytest.mark.parametrize("pack", PACKS)
def test_every_question_gets_a_reply_and_every_deciding_fact_can_be_learned(pack):
    generator = generator_for(builtin_pack(pack))
    for question in one_of_each_situation(generator):
        check_call(generator, question)


def test_the_ask_files_name_only_asks_and_subjects_that_exist():
    for name, ask in all_asks().items():
        assert {*ask.near, *ask.also} <= all_asks().keys(), name
        assert not ask.subject or ask.subject in stock().subjects, name


def calls_of(situation, pack="redcom", count=40):
    generator = generator_for(builtin_pack(pack))
    cases = [case for case in generator.cases[situation] if case.code]
    written = (
        generator.compose(cases[n % len(cases)], "nature", "medium", f"s{n}") for n in range(count)
    )
    return [live_call(generator, question) for question in written]


def test_some_updates_change_the_key_and_some_calls_have_none():
    calls = calls_of("fireplace-chimney-fire")
    outcomes = {(bool(q.live.news), q.live.first_key.code != q.key.code) for q in calls}
    assert {(True, True), (False, False)} <= outcomes


def test_a_reply_that_an_update_overtook_is_not_given_again():
    calls = calls_of("fireplace-chimney-fire")
    question = next(q for q in calls if q.live.first_key.code != q.key.code)
    moves = [Move(PICKUP), Move(ENTRY), Move(ASK, ask="spreading")]
    assert (
        CallSoFar(question.live, (), moves).timeline[-1].line.text == question.call.lines[-1].text
    )


def test_asking_to_repeat_the_address_gets_it_spelled():
    question = calls_of("fireplace-chimney-fire", count=1)[0]
    reply = played(question, "address", "repeat", entered=False).timeline[-1].line.text.upper()
    assert "-".join(question.live.place.streets[0].split()[0].upper()) in reply


def test_a_script_survives_being_stored():
    question = calls_of("fireplace-chimney-fire", count=1)[0]
    assert Question.model_validate_json(question.model_dump_json(exclude_defaults=True)) == question


def test_a_pack_that_maps_whole_situations_gives_live_calls():
    situations = ("fireplace-chimney-fire", "yard-argument", "chest-pain-at-home")
    pack = Pack(
        id="own",
        name="Own",
        kind="nature",
        policy="Own table",
        version="1",
        entries=[Entry(code=f"C{n}", label=name) for n, name in enumerate(situations)],
        rules=[Rule(when={"situation": name}, code=f"C{n}") for n, name in enumerate(situations)],
    )
    generator = generator_for(pack)
    for question in islice(generator.questions("own"), 30):
        check_call(generator, live_call(generator, question))


HOUSE = Place(written="420 Pell Road", number="420", streets=("Pell Road",))
CORNER = Place(written="Oak Street and Lane Avenue", streets=("Oak Street", "Lane Avenue"))
TRAIL = Place(written="Pell Road", landmarks=("Pell Road",))


@pytest.mark.parametrize(
    ("place", "entered", "fault"),
    [
        (HOUSE, "420 PELL RD.", ""),
        (HOUSE, " 420 pell road, rear", ""),
        (HOUSE, "418 Pell Road", "number"),
        (HOUSE, "4200 Pell Road", "number"),
        (HOUSE, "Pell Road", "number"),
        (HOUSE, "420 Bell Road", "street"),
        (HOUSE, "420 Pell St", "street"),
        (HOUSE, "420", "street"),
        (HOUSE, "420 Pell", "type"),
        (HOUSE, "...", "missing"),
        (CORNER, "lane ave / oak st", ""),
        (CORNER, "Oak St & Lane Av", ""),
        (CORNER, "Oak and Lane", "type"),
        (CORNER, "Oak St", "street"),
        (CORNER, "Oak Ave and Lane St", "street"),
        (TRAIL, "trailhead, end of pell rd", ""),
        (TRAIL, "Pell Street", "street"),
    ],
)
def test_only_the_writing_of_an_address_is_forgiven(place, entered, fault):
    assert address_fault(place, entered) == fault


def test_phone_punctuation_and_name_order_are_forgiven():
    assert same_phone("555-0142", "555.0142") and same_phone("555-0142", "5550142")
    assert not same_phone("555-0142", "555-0124")
    assert same_name("Sarah Pell", "PELL, SARA")
    assert not same_name("Sarah Pell", "Sarah") and not same_name("Sarah Pell", "Sarah Jones")


@pytest.fixture(scope="module")
def runs():
    generator, closer = (generator_for(builtin_pack(p)) for p in ("apco", "san-francisco"))
    return [radio_run(generator, q, closer) for q in islice(generator.questions("runs"), 120)]


def test_a_radio_run_keeps_its_units_and_holds_the_drawn_status(runs):
    for question in runs:
        script = question.live
        assert 2 <= len(script.units) <= 3
        assert {each.unit for each in script.transmissions} == set(script.units)
        assert script.transmissions[script.featured].key == question.key
        for each in script.transmissions:
            assert any(each.unit in f"{line.who} {line.text}" for line in each.lines)


def test_a_closeout_agrees_with_what_the_units_did(runs):
    for script in (question.live for question in runs):
        own = [each for each in script.transmissions if not each.notes or each.notes[0].tells]
        codes, disposition = [each.key.code for each in own], script.closeout.key.code
        assert ("EnrouteToHospital" in codes) == (disposition in ("TH2", "TH3"))
        assert script.closeout.lines[0].who in script.units
        if "AtHospital" in codes:
            assert codes.index("OnScene") < codes.index("EnrouteToHospital")
            assert codes.index("EnrouteToHospital") < codes.index("AtHospital")


def test_a_name_given_unasked_need_not_be_asked_for():
    generator = generator_for(builtin_pack("tompkins"))
    calls = [q for q in one_of_each_situation(generator) if q.live.name]
    outcomes = set()
    for question in calls:
        need = next(need for need in question.live.needs if need.ask == "name")
        said = any(question.live.name.lower() in n.text.lower() for n in question.live.opening)
        assert played(question).covers(need) == said
        outcomes.add(said)
    assert outcomes == {True, False}


def test_an_alarm_company_is_not_at_the_scene():
    generator = generator_for(builtin_pack("redcom"))
    calls = [q for q in one_of_each_situation(generator) if q.speaker == "alarm"]
    replies = [played(q, "caller_safe", entered=False).timeline[-1].line.text for q in calls]
    assert replies and all("passing it along" in reply for reply in replies)
