"""Running days where no label announces them: in a title, a sheet's name or a note beside the times."""

import re
from contextlib import suppress

from app.formats.matrix.words import heading_of
from app.formats.tables import spelling
from app.formats.tables.cells import Sheet
from app.formats.tables.dates import DateReader, simplified
from app.formats.tables.running_days import Days, is_pattern, read_days

_HOLIDAYS = re.compile(
    r"(?:,|&|/|\b(?:and|und|et|y|e)){0,3} ?(?:public |bank |jours )?(?:holiday|feiertag|ferie|fete|festiv)\w*"
)
_OTHER_WORDS = {"平日": "mon-fri", "土休日": "sat-sun", "土曜": "sat", "休日": "sun", "毎日": "daily", "sonn-": "sun"}
_DAY_WORD = re.compile(
    r"\b(?:(?:mon|tues|wednes|thurs|fri|satur|sun|week|work)days?|weekends?|daily|montags?|samstags?|sonntags?|taglich"
    r"|lundi|samedis?|dimanches?|lunes|sabados?|domingos?|lunedi|sabato|domenica|maandag|zaterdag|zondag"
    r"|(?:mon?|m|sat?) ?(?:-|to|&|/) ?(?:fri?|f|sat?|sun?|so|thu?)|^sat$|^sun$)\b"
)
_A_NOTE = re.compile(r"\b(?:not|no|except|does|will|nicht|sauf)\b")
_LEGEND = re.compile(r"(\S{1,2}|[\[(]\w{1,5}[\])])(?:: | [=:–-] |(?<=\W) )(.+)")
_LONGEST_TITLE = 120
_MOST_WORDS = 7


class Calendar:
    """Knows the legend of a sheet: rows such as `A = Mondays to Fridays`, in one cell or two."""

    def __init__(self, sheet: Sheet, dates: DateReader) -> None:
        self._dates = dates
        self.legend: dict[str, Days] = {}
        self._meanings: set[str] = set()
        for row in sheet.rows:
            texts = (
                [spelling.name(cell) for cell in row.cells if cell != ""]
                if len(row.cells) - row.cells.count("") < 3
                else []
            )
            match = _LEGEND.fullmatch(" = ".join(texts))
            if match and not heading_of(match[1]) and (days := days_in_note(match[2], dates)):
                self.legend[match[1]] = days
                self._meanings.add(texts[-1][:_LONGEST_TITLE])

    def days_in(self, text: str) -> Days | None:
        return self.legend.get(text) or days_in_note(text, self._dates)

    def explains(self, text: str) -> bool:
        return text[:_LONGEST_TITLE] in self._meanings


def days_in_note(text: str, dates: DateReader) -> Days | None:
    """If the whole of it names days. Lone letters and numbers, and the likes of MA and DO, are taken for codes."""
    words = _worded(text)
    is_code = re.fullmatch("(?:m|t|w|th|f|s|su)+[ox]", words)
    if not (
        is_pattern(words)
        or is_code
        or _DAY_WORD.search(words)
        or re.search(r"\b(?:sat|sun|mon|tue|wed|thu|fri)s?\b|^only on [0-9]", words)
    ):
        return None
    with suppress(ValueError):
        return read_days(re.sub(r"^(?:does not run|will not run|no service)\b", "not", words), dates)
    return None


def days_in_title(text: str) -> Days | None:
    """The longest phrase of days in it."""
    words = _worded(text.replace("_", " "))
    if len(words) > _LONGEST_TITLE or _A_NOTE.search(words) or not (first := _DAY_WORD.search(words)):
        return None
    rest = re.findall(r"[^\W\d]+|[-&,/]|[0-9]+", words[first.start() :])[:_MOST_WORDS]
    if (
        re.match(r"\w+day,? (?:[0-9]{1,2}\b|[0-9]+(?:st|nd|rd|th)|\w+ [0-9]{1,2}\b)", words[first.start() :])
        and "week" not in first[0]
    ):
        return None  # a date, as in "from Sunday 13 December"
    for count in range(len(rest), 0, -1):
        with suppress(ValueError):
            if not any(map(str.isdecimal, rest[:count])):
                return read_days(" ".join(rest[:count]), DateReader())
    return None


def names_holidays(text: str) -> bool:
    return bool(_HOLIDAYS.search(simplified(text)))


def _worded(text: str) -> str:
    words = simplified(text)
    for word, meaning in _OTHER_WORDS.items():
        words = words.replace(word, f" {meaning} ")
    return " ".join(_HOLIDAYS.sub("", words).split())
