"""The made-up people, and the part that each plays."""

from dataclasses import dataclass

ACADEMY, DAYS, NIGHTS = "Academy class", "Day shift", "Night shift"


@dataclass(frozen=True)
class Part:
    first_name: str
    last_name: str
    group: str
    start: float
    """The share of calls that they get right before any practice."""
    best: float
    """The share that practice brings them toward."""
    seconds: int
    """Their usual time to answer."""
    confuses: tuple[str, str] | None = None
    """A code, and the one that they tend to give for it."""


TRAINEE = Part("Jordan", "Reyes", ACADEMY, 0.72, 0.94, 36, ("GAS-OUT", "GAS-IN"))
TOP_OF_CLASS = Part("Priya", "Raghunathan", ACADEMY, 0.84, 0.99, 28)
STRUGGLING = Part("Cody", "Lindqvist", ACADEMY, 0.55, 0.76, 54, ("DEBF", "VEG"))
RESIGNED = Part("Brett", "Halloran", ACADEMY, 0.62, 0.8, 46)
VETERAN = Part("Renée", "Thibodeaux", DAYS, 0.95, 0.99, 22)
BEHIND = Part("Walt", "Brzezinski", DAYS, 0.84, 0.92, 40, ("INV-S", "INV-O"))
SLIPPING = Part("Marcus", "Oyelaran", NIGHTS, 0.95, 0.98, 29)
RETESTED = Part("Shane", "O’Connell", NIGHTS, 0.84, 0.95, 31, ("TC-EX", "TC"))
EXTRA_TIME = Part("Noémie", "Baptiste", ACADEMY, 0.74, 0.96, 52)

LEADS = (TRAINEE, TOP_OF_CLASS, STRUGGLING, RESIGNED, VETERAN, BEHIND, SLIPPING, RETESTED)
"""The story needs these."""
EXTRAS = (
    EXTRA_TIME,
    Part("Tomás", "Ibáñez", ACADEMY, 0.76, 0.97, 34, ("FA-RST", "FA-COM")),
    Part("Aaliyah", "Greene", ACADEMY, 0.78, 0.97, 31),
    Part("Minh", "Trần", ACADEMY, 0.72, 0.95, 38, ("Alert 2", "Alert 1")),
    Part("Grace", "Yamamoto", DAYS, 0.92, 0.99, 25),
    Part("Luis", "Peña", DAYS, 0.89, 0.98, 27),
    Part("Harpreet", "Dhillon", DAYS, 0.9, 0.98, 30, ("HC", "Hazmat")),
    Part("Tamika", "Rollins", DAYS, 0.93, 0.99, 24),
    Part("Zoë", "Van der Meer", DAYS, 0.86, 0.97, 33),
    Part("Farid", "Haddad", NIGHTS, 0.91, 0.99, 28),
    Part("Siobhán", "Kearney", NIGHTS, 0.92, 0.98, 26),
    Part("Elena", "Marchetti-Cruz", NIGHTS, 0.87, 0.97, 34, ("RES-SW", "RESCUE")),
    Part("Dakota", "Begay", NIGHTS, 0.9, 0.98, 30),
    Part("Ji-woo", "Park", NIGHTS, 0.88, 0.98, 29),
)

CLASS_CONFUSION = ("STRU-APPLIANCE", "STRUC")
"""The whole class has it, so it is a teaching problem. It is left for the visitor to drill."""
SHIFT_CONFUSION = ("VEHFUL", "VEHF")
"""The day shift has it until its drill."""
AGENCY_HABIT = ("C1000", "Alert 3")
"""Even the best have it in one exam, which puts that key in doubt."""
GROUP_CONFUSIONS = {ACADEMY: CLASS_CONFUSION, DAYS: SHIFT_CONFUSION}
