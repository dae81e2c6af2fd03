"""Kinds of speaker, and what each says whatever the situation."""

from question_bank.documents import Document
from scenarios.wordings import Wording


class Relation(Document):
    """What the speaker calls a man or a woman of these ages."""

    male: str
    female: str
    ages: tuple[int, int]


class Voice(Document):
    label: str = "Caller"
    own_words: bool = False
    """Uses only the wordings tagged for it, where a beat has any."""
    typed: bool = False
    sounds_like: dict[str, str] = {}
    """By sex, for a speaker who is the subject of the call and so gives no pronoun."""
    lead_ins: tuple[str, ...] = ()
    lead_in_chance: float = 0.4
    asides: tuple[str, ...] = ()
    locations: tuple[str, ...] = ("It's {location}.",)
    corrections: tuple[str, ...] = ()
    """Gives a wrong house number, then the right one."""
    relations: tuple[Relation, ...] = ()


def sayable(wordings: tuple[Wording, ...], speaker: str, voice: Voice, hard: bool) -> list[Wording]:
    """The wordings open to a speaker, with or without the hard ones."""
    own = [w for w in wordings if speaker in w.speakers and (hard or not w.hard)]
    # A hard wording is usually a slip of the tongue, which nobody types.
    slips = hard and not voice.typed
    common = [w for w in wordings if not w.speakers and (slips or not w.hard)]
    return own if own and voice.own_words else own + common
