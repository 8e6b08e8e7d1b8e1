"""Trains that a page leaves to a sentence, such as "then every 30 minutes until"."""

import re
from typing import NamedTuple

from app.formats.matrix.entries import HOUR, Time, entry_of
from app.formats.matrix.grid import Cells
from app.formats.station_names import unaccented

_EVERY = r"every|each|alle|toutes les|cada|ogni|elke|iedere|om de|co|kazdych|var|hver|каждые"
_MINUTES = re.compile(
    rf"\b(?:{_EVERY}) (?P<number>[0-9]{{1,3}})(?P<range> ?(?:-|–|to|/|a|bis) ?[0-9]+)? ?"
    r"(?:(?P<hours>h|stund|ore|uur)|m|мин|')"
    r"|(?P<before>[0-9]{1,3})(?:[- ]?min\w*[- ](?:takt|intervals?|headways?)|分(?:毎|ごと|間隔|おき))"
)
_HALF_HOURLY = re.compile(r"half[- ]hourly|every half[- ](?:an )?hour|halbstundlich|demi-heures?|media hora|half uur")
_HOURLY = re.compile(
    r"hourly|(?:every|each|the) hour|\bstundlich|jede stunde|stundentakt|toutes les heures"
    r"|cada hora|ogni ora|elk uur|毎時"
)
_PATTERN = re.compile(r"minutes past|(?:same|these) (?:minutes|times|pattern)|repeat|gleichen minuten|memes minutes")
_THEN = re.compile(r"\b(?:then|until|thereafter|dann|weiter|bis|puis|luego|poi|daarna)\b|^(?:and|und|et)\b")
_UNTIL = re.compile(
    r"\b(?:until|till|to|bis|jusqu.a|hasta(?: las)?|fino alle|tot|do|до) ([0-9][0-9:.h ]*(?:[ap]\.?m?\b)?)"
)


class Repeats(NamedTuple):
    seconds: int | None  # None for a range, as in "every 10-12 minutes"
    until: Time | None
    goes_on: bool  # it says "then" or "and", as a mere remark on the service would not
    whole_pattern: bool  # all the trains of the last interval, rather than the last one


def repeats_in(cells: Cells) -> Repeats | None:
    """The sentence may be written down a column, a word to a cell."""
    if not any(entry.is_words for entry in cells.values()):
        return None
    few_times = sum(bool(entry.times) for entry in cells.values()) < 2
    text = unaccented(" ".join(e.text for e in cells.values() if not e.sign and (few_times or not e.times))[:1_000])
    if match := _MINUTES.search(text):
        seconds = None if match["range"] else int(match["number"] or match["before"]) * (HOUR if match["hours"] else 60)
    elif _HALF_HOURLY.search(text):
        seconds = HOUR // 2
    elif _HOURLY.search(text):
        seconds = HOUR
    else:
        return None
    end = _UNTIL.search(text)
    times = [time for style in ("dotted", "digits") if end for time in entry_of(end[1].strip(), style).times]
    return Repeats(seconds or None, next(iter(times), None), bool(_THEN.search(text)), bool(_PATTERN.search(text)))
