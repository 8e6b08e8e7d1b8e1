"""Running days among other words, as in a title, and text that only seems to be about days."""

import re

from app.formats.tables.calendar_words import WORDS
from app.formats.tables.dates import DateReader, date_at, months_filled_in
from app.formats.tables.languages import MONTH_NAMES, WEEKDAY_NAMES, in_plain_english
from app.formats.tables.running_days import Days, days_in_english, narrowed

LONGEST_TITLE = 400
HOLIDAYS = re.compile(r"(?:(?:[,&/+]|\b(?:and|on|except|not|also|but))\s*){0,3}\bholidays\b")
_FULL = rf"(?:{'|'.join(WEEKDAY_NAMES)})"
_SHORT = r"(?:mon?|tue?s?|wed?s?|thu?r?s?|fri?|sat?|sun?|[mf])"
_DAY_WORD = re.compile(  # a short name counts only beside another
    rf"\b(?:{_FULL}s?|week(?:days|ends)|daily|{_SHORT}\.? ?(?:[-&/,+]|to|until"
    rf"|and) ?{_SHORT}|(?:on|not|except) (?:sat|sun))\b"
    r"|^(?:sat|sun)$|\b(?:sat|sun|mon|tue|wed|thu|fri)s? only\b"
)
_MONTH = rf"\b(?:{'|'.join(MONTH_NAMES)})\b"
_OF_MONTHS = re.compile(rf"{_MONTH}(?:.*{_MONTH}|.* only)|\b(?:only|in|from|until|not|except) .{{0,3}}{_MONTH}")
_JOINS = "to|until|thru|through|and|only|on|but|every|runs?|of"
_OF_A_PHRASE = re.compile(
    rf"(?:{_FULL}s?|{_SHORT}|week(?:days|ends)|daily|{_JOINS}|from|also|except|not)\b\.?|[-&/,+()]"
)
_LOOSE_ENDS = re.compile(rf"^(?:\W|(?:to|and|but|of)\b)+|(?:[^\w.]|\b(?:{_JOINS}|from|also|[mf]))+$")
_WORD = re.compile(r"\w+|\S")
_NEGATION = re.compile(r"\b(?:no|not|not-after|except|cancell?ed|closed|suspended|replace\w*|other than)\b")
_OF_SOMETHING_ELSE = re.compile(  # a footnote, or a sentence such as "the museum opens on Sundays"
    r"^[*#†‡§+]"
    r"|\b(?!(?:trains?|services?|runs?|times|only|not|except|also|but|and|daily|\w+days)\b)[a-z]+ (?:only )?on \w"
)
_OF_THE_PRINT = re.compile(
    r"\b(?:updated?|printed|exported|generated|created|issued|published|revised|edition|version|saved|downloaded|stand"
    r"|erstellt|gedruckt|edite|imprime|mis a jour|actualizado|aggiornato)\b"
)


def days_in_title(text: str, dates: DateReader) -> Days | None:
    """None if it has no word about days. Raises ValueError if it has some that cannot be accounted for."""
    text = text[:LONGEST_TITLE].replace("_", " ")
    english = in_plain_english(text)
    found = [
        one for group in dates.languages.translations(text) for one in group if one.is_sure and names_days(one.text)
    ]
    readings = [english] * names_days(english)
    readings += [one.text for one in found if one.language in WORDS or one.is_whole]
    if found and not readings:
        raise ValueError(text)  # the other words may be anything, such as "not"
    return _days_among(max(readings, key=_understood), dates, text) or None if readings else None


def names_days(english: str) -> bool:
    return bool(_DAY_WORD.search(english)) or bool(_OF_MONTHS.search(english)) or any(map(_is_date, _pieces(english)))


def _understood(english: str) -> int:
    """The fewer other words are left, the better."""
    return -sum(not _is_date(piece) and not _OF_A_PHRASE.fullmatch(piece) for piece in _pieces(english))


def _days_among(english: str, dates: DateReader, typed: str) -> Days:
    if _OF_SOMETHING_ELSE.search(english) and not _OF_THE_PRINT.search(english):
        raise ValueError(typed)
    pieces = _pieces(months_filled_in(HOLIDAYS.sub(" ", english)))
    phrases, others = [""], []
    dated = [at for at, piece in enumerate(pieces) if _is_date(piece)]
    weekdays = {at - 1 - (pieces[at - 1] == ",") for at in dated}  # as in "Sunday 13 December"
    if all(at >= 0 and re.fullmatch(_FULL + r"|\w{3}\.?", pieces[at]) and _is_weekday(pieces, at) for at in weekdays):
        pieces = [piece for at, piece in enumerate(pieces) if at not in weekdays]
    for piece in pieces:
        if _is_date(piece) or _OF_A_PHRASE.fullmatch(piece):
            phrases[-1] += f" {piece}"
        else:
            others.append(piece)
            phrases.append("")
    others += [phrase for phrase in phrases if not names_days(phrase.strip())]
    days: Days = {}
    for phrase in (phrase.strip() for phrase in phrases if names_days(phrase.strip())):
        phrase = phrase if dated else phrase.removeprefix("from ")
        found = days_in_english(_LOOSE_ENDS.sub("", phrase), dates, typed)
        is_one_date = found.get("weekdays") == [] and len(found["also"]) == 1
        if is_one_date and _OF_THE_PRINT.search(english):
            continue
        is_bare_list = found.get("weekdays") == [] and "only" not in pieces  # may be the ends of a range
        if (is_bare_list and not all(map(dates.is_whole_period, found["also"]))) or found.keys() & days.keys():
            raise ValueError(typed)
        days = narrowed(days, found)
    rest = " ".join(others)
    if not days and _OF_MONTHS.search(english) and not dated:
        raise ValueError(typed)
    if _OF_MONTHS.search(rest) or (days and _NEGATION.search(re.sub(r"\bno\W* [0-9]", "", rest))):
        raise ValueError(typed)
    return days


def _is_weekday(pieces: list[str], at: int) -> bool:
    """By itself, and not the end of a range or a list."""
    is_joined = at > 1 and pieces[at - 1] in ("-", "to", "until", "and", "&", ",") and not _is_date(pieces[at - 2])
    return pieces[at][:3] in {name[:3] for name in WEEKDAY_NAMES} and not is_joined


def _pieces(english: str) -> list[str]:
    """Words and signs, with each date as one."""
    pieces, at = [], 0
    while word := _WORD.search(english, at):
        date = date_at(english, word.start())
        match = date if date and _is_date(date[0]) else _OF_A_PHRASE.match(english, word.start()) or word
        pieces.append(match[0])
        at = match.end()
    return pieces


def _is_date(piece: str) -> bool:
    """A bare number or a fraction is more likely that of a table or a line."""
    date = date_at(piece, 0)
    return date is not None and date[0] == piece and not re.fullmatch("[0-9]{5}|[0-9]+/[0-9]+", piece)
