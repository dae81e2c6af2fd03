"""All that a live question can say, stored when it is asked. It stays on the server."""

from question_bank.documents import Document
from question_bank.keys import Key
from scenarios.calls import Line

REPEAT = "repeat"
"""The ask for the last thing said, again."""
PHONE, NAME = "phone", "name"
"""Like the address, each is both an ask and what a line that gives it tells."""


class Place(Document):
    """A location, in the parts that an entry must have."""

    written: str
    number: str = ""
    streets: tuple[str, ...] = ()
    """One, or the two of a corner."""
    landmarks: tuple[str, ...] = ()
    """Where there is no street address, an entry must name one of these."""


class Need(Document):
    """A question that the call should not have ended without."""

    ask: str
    label: str
    because: str
    required: bool
    """By the policy or the form. Otherwise its reply holds a deciding fact."""
    facts: tuple[str, ...] = ()
    """Hearing these in any other way does as well as asking."""


class News(Document):
    """The update that follows the first entry."""

    lines: tuple[Line, ...]
    outdates: tuple[str, ...] = ()
    """The asks whose first replies are no longer true."""
    deciding: tuple[str, ...] = ()


class CallScript(Document):
    opening: tuple[Line, ...]
    exchanges: dict[str, tuple[Line, ...]]
    """By ask: the call taker's words, then the reply."""
    draws: dict[str, tuple[str, ...]] = {}
    """The exchanges that an ask brings out, where that is not just its own."""
    spelled: dict[str, Line] = {}
    """The reply to an ask that is put a second time, where it is not the same."""
    typed: bool = False
    """A text to 9-1-1, which is never spoken."""
    place: Place | None = None
    phone: str = ""
    name: str = ""
    """These three are marked only where the call gives them."""
    needs: tuple[Need, ...] = ()
    deciding: tuple[str, ...] = ()
    first_key: Key
    """The key before any update. The question's own is the key at the end."""
    news: News | None = None


class Transmission(Document):
    unit: str
    """Empty for the closeout, which is about the whole incident."""
    lines: tuple[Line, ...]
    notes: tuple[Line, ...] = ()
    key: Key


class RadioScript(Document):
    incident: str
    units: tuple[str, ...]
    transmissions: tuple[Transmission, ...]
    featured: int
    """The index of the transmission whose key is the question's."""
    closeout: Transmission | None = None
    closeout_pack: str = ""
    """The digest of the disposition pack."""

    @property
    def everything(self) -> tuple[Transmission, ...]:
        return (*self.transmissions, self.closeout) if self.closeout else self.transmissions
