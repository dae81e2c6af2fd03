"""Sample arguments for routes, which each feature gives in `tests/<feature>/routes.py`.

That file has `SAMPLES = {endpoint: function}`. Each function takes the `world`, builds what
the route needs, and returns a `Sample`.
"""

from importlib import import_module
from pathlib import Path

EVERYONE = ("classmate", "outsider", "trainee", "supervisor", "admin")
"""For things that belong to nobody, such as a pack."""
THEIR_SUPERVISORS = ("trainee", "supervisor", "admin")
"""For `world.trainee`'s records and for `world.group`."""
OWNER = ("trainee",)
"""For what only `world.trainee` may touch, such as answering their question."""


class Sample:
    """Of those whom the route's rule lets in, only `open_to` may reach this thing."""

    def __init__(self, open_to=THEIR_SUPERVISORS, /, **arguments):
        self.open_to = open_to
        self.arguments = arguments


def all_samples():
    samples = {}
    for path in sorted(Path(__file__).parent.parent.glob("*/routes.py")):
        if path.parent.name != "support":
            samples |= import_module(f"tests.{path.parent.name}.routes").SAMPLES
    return samples
