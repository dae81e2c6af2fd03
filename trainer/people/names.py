"""Comparing names, and making usernames from them."""

import re
import unicodedata
from collections.abc import Container
from itertools import count

LONGEST_NAME = 80
LONGEST_ID = 40
USERNAME = re.compile(r"[a-z0-9][a-z0-9._@-]{0,63}\Z")
USERNAME_RULE = "Use up to 64 unaccented letters, digits, dots, hyphens or @, without spaces."

# Letters that Unicode does not take apart into a base letter and an accent.
_PLAIN_LETTERS = str.maketrans({"đ": "d", "ł": "l", "ø": "o", "æ": "ae", "œ": "oe", "ı": "i"})


def folded(text: str) -> str:
    """Only letters and digits, without case or accents: `O'Brien-Núñez` is `obriennunez`."""
    letters = unicodedata.normalize("NFKD", text.casefold()).translate(_PLAIN_LETTERS)
    return "".join(filter(str.isalnum, letters))


def new_username(first_name: str, last_name: str, taken: Container[str]) -> str:
    """First initial and last name, with a number if that is taken."""
    wanted = folded(first_name)[:1] + folded(last_name)
    stem = wanted.encode("ascii", "ignore").decode()[:30] or "user"
    candidates = (stem if number == 1 else f"{stem}{number}" for number in count(1))
    return next(name for name in candidates if name not in taken)
