"""Trains that a page leaves to a sentence, such as "then every 30 minutes until"."""

import re
from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from app.formats.matrix.entries import HOUR, Entry, Time, entry_of
from app.formats.station_names import unaccented

_EVERY = r"every|each|alle|jede|toutes les|cada|ogni|elke?|iedere|om de|co|kazdych|var|hver|каждые"
_OF_AN_INTERVAL = rf"\b(?:{_EVERY}|\w*takt|intervals?|headways?)\b|毎|ごと|間隔|おき"
_COUNTS = {
    "one|once": 1,
    "two|twice|other|second|bi|zwei|zweite|deux|dos|due|twee": 2,
    "three|drei|trois|tres|tre|drie": 3,
    "four|vier|quatre|cuatro|quattro": 4,
    "five|funf|cinq|cinco": 5,
    "six": 6,
    "ten|zehn|dix|diez": 10,
    "fifteen": 15,
    "twenty|zwanzig|vingt|veinte": 20,
    "thirty|dreissig|trente|treinta": 30,
}
_IDIOMS = {  # in this order
    r"(?:an? |1 )?hour and a half|anderthalb stunden|hora y media": "90 min",
    r"half[- ](?:an )?(?:hour|uur)(?:ly|s)?|halbstund\w*|halben? stunde|demi-heures?"
    r"|media hora|mezz.ora": "every 30 min",
    r"quarter[- ](?:of an )?hour(?:ly|s)?|viertelstund\w*|quarts? d.heure|cuarto de hora|kwartier": "every 15 min",
    r"([0-9]+)[- ]?(?:hourly|stundlich)": r"every \1 h",
    r"hourly|\bstundlich|\bstundentakt|毎時|past the hour": "every 1 h",
    rf"\b(?:{_EVERY}) (?:hour|stunde|heures|hora|ora|uur)\b": "every 1 h",
    r"([0-9]) ?1⁄2": r"\1.5",
}
_NUMBER = r"[0-9]{1,3}(?:[.,][0-9]{1,2})?"
_MINUTES = r"[- ]?(?:min[a-z]*?(?=takt|\b)|m\b|мин\w*|'|分)"
_LENGTH = re.compile(
    rf"(?P<often>[1-9][0-9]?) (?:times |trains )?(?:an|per|a) hour"
    rf"|(?P<hours>{_NUMBER})[- ]?(?:h(?:ours?|rs?|eures?|oras?)?|stunden?|std|ore|uur|час\w*|時間)(?![a-z])"
    rf"(?: ?(?:and |und |et )?(?P<more>[0-9]{{1,2}})(?:{_MINUTES})?)?|(?P<minutes>{_NUMBER}){_MINUTES}"
)
_PATTERN = re.compile(r"minutes past|(?:same|these) (?:minutes|times|pattern)|repeat|gleichen minuten|memes minutes")
_THEN = re.compile(r"\b(?:then|until|thereafter|dann|weiter|bis|puis|luego|poi|daarna)\b|^(?:and|und|et)\b")
_UNTIL = re.compile(
    r"\b(?:until|till|to|bis|jusqu.a|hasta(?: las)?|fino alle|tot|do|до) "
    r"([0-9]{1,2}[:.h ]?[0-5][0-9](?: ?[ap]\.?m?\b)?|[0-9]{1,2} ?(?:[ap]\.?m|h)\b)(?! ?min)"
)
_SAYS_NO_MORE = re.compile(
    rf"{_OF_AN_INTERVAL}|{_THEN.pattern}|\b(?:and|at|the|these|same|minutes?|mins?|past|times|pattern|repeat\w*|trains?|runs?"
    r"|services?|of|an?|till|to|up|this|following|und|im|zu|den|zur|gleichen|minuten|uhr|et|aux|memes|jusqu.a|y|hasta|las|e"
    r"|fino|en|tot|do|до|затем|далее|potem|sedan|til)\b|以降|この間|運転|まで|[\W_]"
)


class Repeats(NamedTuple):
    seconds: int | None  # None unless every word is understood, as in "about every 10-12 minutes"
    until: Time | None
    goes_on: bool  # it says "then" or "and", as a mere remark on the service would not
    whole_pattern: bool  # all the trains of the last interval, rather than the last one


def repeats_in(cells: Iterable[Entry]) -> Repeats | None:
    """The sentence may be written a word to a cell."""
    cells = list(cells)
    if not any(entry.is_words for entry in cells):
        return None
    few_times = sum(bool(entry.times) for entry in cells) < 2
    words = (entry.text for entry in cells if not entry.sign and (few_times or not entry.times or len(entry.mark) > 5))
    return repeats_of(" ".join(words))


def repeats_of(sentence: str) -> Repeats | None:
    typed = unaccented(sentence[:1_000].replace("½", " ½"))
    end, text = _UNTIL.search(typed), _UNTIL.sub(" ", typed)
    for words, count in _COUNTS.items():
        text = re.sub(rf"\b(?:{words})(?:\b|(?=hourly|stund))", str(count), text)
    for idiom, plainly in _IDIOMS.items():
        text = re.sub(idiom, plainly, text)
    found = list(_LENGTH.finditer(text))
    if not found or not (found[0]["often"] or re.search(_OF_AN_INTERVAL, text)):
        return None
    lengths = set(map(_seconds, found))
    is_exact = len(lengths) == 1 and not _SAYS_NO_MORE.sub("", _LENGTH.sub(" ", text))
    seconds = int(length) if is_exact and (length := lengths.pop()) and length.denominator == 1 else None
    times = [time for style in ("dotted", "digits") if end for time in entry_of(end[1].strip(), style).times]
    return Repeats(seconds, next(iter(times), None), bool(_THEN.search(typed)), bool(_PATTERN.search(typed)))


def _seconds(length: re.Match[str]) -> Fraction:
    if length["often"]:
        return Fraction(HOUR, int(length["often"]))
    hours, more, minutes = (Fraction((length[name] or "0").replace(",", ".")) for name in ("hours", "more", "minutes"))
    return HOUR * hours + 60 * (more + minutes)
