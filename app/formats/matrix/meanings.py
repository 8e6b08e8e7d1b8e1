"""What words and marks beside a train's times say about it: by the user's answers, the legend, or themselves."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from typing import Literal, NamedTuple

from app.formats.matrix.legend import Definition, marks_in
from app.formats.matrix.words import (
    KIND_OF_TRAIN,
    NO_TRAIN,
    ON_BOARD,
    OTHER_LINE,
    PASS_SIGN,
    SAYS_OTHER_LINE,
    SAYS_PASS,
    TRAIN_CODE,
)
from app.formats.station_names import plain
from app.formats.tables.answers import Answers
from app.formats.tables.dates import DateReader
from app.formats.tables.languages import in_plain_english, simplified
from app.formats.tables.running_days import Days, days_in_english, is_pattern, read_days
from app.formats.tables.titles import HOLIDAYS, LONGEST_TITLE, days_in_title, names_days

_BRITISH_CODE = re.compile("(?:M|T|W|T[Hh]|F|S|S[Uu])+[OX]")
_CODE = re.compile("[A-Z]{0,4} ?[0-9]{1,7}")
_CLAUSES = re.compile(r"\s*(?:[;\r\n]|(?<=[^\W\d]{4})\. )\s*")
_SEASON = re.compile(
    r"\b(?:only|not|except|until|from|holidays|school\w*|term|summer|winter|season\w*|required|days?)\b"
)


class Meaning(NamedTuple):
    """`unknown` may bear on the train in any way, and `nothing` does not."""

    kind: Literal["days", "pass", "other line", "no train", "nothing", "unknown"]
    text: str  # as the legend spells it out
    days: Days | None = None
    names_holidays: bool = False


class Meanings:
    def __init__(self, legend: Iterable[Definition], answers: Answers, dates: DateReader) -> None:
        self.dates, self._answers, self._answered = dates, answers.marks, set(answers.marks.values())
        self._legend: dict[str, set[str]] = {}
        for mark, text, _, _ in legend:
            self._legend.setdefault(mark, set()).add(str(answers.meant_by(text)))
        self._stations: set[str] = set()
        self.of = cache(self._of)
        self.title = cache(self._title)

    def learn_stations(self, names: Iterable[str]) -> None:
        self._stations.update(word for name in names for word in plain(name).split())

    def explains(self, mark: str) -> bool:
        return mark in self._legend or mark in self._answers

    def marks_on(self, name: str) -> list[str]:
        """Of the legend, after a train's number."""
        return [mark for mark in marks_in(name)[1:] if self.explains(mark) and not mark.isdecimal()]

    def answer_for(self, text: str) -> str:
        return self._answers.get(text, text)

    def are_days(self, text: str) -> bool:
        """Whether the whole of it is understood as days."""
        return {meaning.kind for meaning in self.of(text)} == {"days"}

    def is_of_days(self, text: str) -> bool:
        """Whether it speaks of days, understood or not."""
        try:
            return not _CODE.fullmatch(text) and self.title(text) is not None
        except ValueError:
            return True

    def _of(self, text: str) -> list[Meaning]:
        """One for each mark or clause."""
        if text in self._answers:
            return list(self._spelt_out(self._answers[text]))
        if text in self._legend:
            texts = self._legend[text]
            return (
                list(self._spelt_out(*texts)) if len(texts) == 1 else [Meaning("unknown", " or ".join(sorted(texts)))]
            )
        for marks in (marks_in(text), list(text)) if 1 < len(text) < 13 else ():
            if len(marks) > 1 and all(map(self.explains, marks)):
                return [meaning for mark in marks for meaning in self.of(mark)]
        return list(self._spelt_out(text, is_note=text not in self._answered))

    def _spelt_out(self, text: str, *, is_note: bool = False) -> Iterator[Meaning]:
        whole = self._clause(text, is_note)
        if whole.kind != "days" and len(clauses := list(filter(None, _CLAUSES.split(text)))) > 1:
            yield from (self._clause(clause, is_note) for clause in clauses[:20])
        else:
            yield whole

    def _clause(self, text: str, is_note: bool) -> Meaning:
        words = simplified(text)
        if len(text) < LONGEST_TITLE * 50 and (not is_note or self._may_name_days(text)):
            with suppress(ValueError):
                return Meaning("days", text, read_days(text, self.dates))
            with suppress(ValueError):
                return Meaning("days", text, self.dates.in_any_language(text, self._but_for_holidays), True)
        if NO_TRAIN.fullmatch(text):
            return Meaning("no train", text)
        if self.is_of_days(text):
            rest = self._without_names(text)
            return self._clause(rest, is_note)._replace(text=text) if rest != text else Meaning("unknown", text)
        if PASS_SIGN.fullmatch(text) or SAYS_PASS.search(words):
            return Meaning("pass", text)
        if OTHER_LINE.fullmatch(text) or SAYS_OTHER_LINE.search(words):
            return Meaning("other line", text)
        return Meaning("nothing" if self._is_harmless(text) else "unknown", text)

    def _without_names(self, text: str) -> str:
        """Of `Express Ashby-Colby (Mon-Fri)`, the days. Names after them may be the stops of those days."""
        for word in re.finditer(r"\w+", text):
            if plain(word[0]) not in self._stations and not KIND_OF_TRAIN.fullmatch(simplified(word[0])):
                return text[word.start() :].rstrip(")") if word.start() else text
        return text

    def _but_for_holidays(self, english: str) -> Days:
        if not HOLIDAYS.search(english):
            raise ValueError(english)
        is_exception = re.match(r"(?:not|except)(?: on)? holidays\W*$", english)
        return {} if is_exception else days_in_english(HOLIDAYS.sub(" ", english), self.dates, english)

    def _may_name_days(self, text: str) -> bool:
        """With no label, the likes of `RE`, `S` and `12` are codes, though some language has them for days."""
        if is_pattern(text) or _BRITISH_CODE.fullmatch(text) or re.fullmatch("(?=.{5})1?2?3?4?5?6?7?", text):
            return True
        english = in_plain_english(text)
        if names_days(english) or re.search(r"\b(?:sat|sun|mon|tue|wed|thu|fri)s?\b|holidays", english):
            return True
        letters = [letter for letter in text if letter.isalpha()]
        is_uncased = all(letter == letter.swapcase() for letter in letters)
        is_word = len(letters) > 3 or (
            len(letters) > 1 and not text.isupper() and self.dates.languages.is_foreign(text)
        )
        return bool(letters) and (is_uncased or is_word)

    def _is_harmless(self, text: str) -> bool:
        """It tells what kind of train this is, what is on board, or where it goes."""
        words = plain(text).split()
        if text.isdecimal():  # another number of the train
            return len(text) > 2 and not re.fullmatch("1?2?3?4?5?6?7?", text)
        if not words or (self._stations and all(word in self._stations or word in ("to", "from") for word in words)):
            return True
        simple, english = simplified(text), in_plain_english(text).replace("class only", "")
        is_known = TRAIN_CODE.fullmatch(simple) or KIND_OF_TRAIN.search(simple) or ON_BOARD.search(simple)
        return bool(is_known) and not _SEASON.search(english)

    def _title(self, text: str) -> Days | None:
        """Raises ValueError if it speaks of days, but which cannot be told."""
        if text in self._answered:
            with suppress(ValueError):
                return read_days(text, self.dates)
        if self._stations.issuperset(plain(text).split()):
            return None
        if (days := days_in_title(text, self.dates)) and ON_BOARD.search(simplified(text)):
            raise ValueError(text)
        return days
