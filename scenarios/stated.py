"""Which facts a call is sure to state. Only those may decide its key."""

from question_bank.conditions import Facts
from scenarios.situations import Situation
from scenarios.voices import Voice, sayable
from scenarios.wordings import CUE


def stated_by(situation: Situation, facts: Facts, speaker: str, voice: Voice) -> set[str]:
    """The facts that get a cue from this speaker, whichever wordings are drawn."""
    told: set[str] = set()
    for beat in situation.beats:
        wordings = beat.wordings(facts)
        if beat.hard or not sayable(wordings, speaker, voice, hard=False):
            continue
        if all(CUE.search(w.text) for w in sayable(wordings, speaker, voice, hard=True)):
            told.update(beat.told)
    return told
