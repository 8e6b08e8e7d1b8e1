"""Text about days, put into English. The names of weekdays and months are CLDR's, in every language that it has."""

import pickle
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from app.formats.station_names import unaccented
from app.formats.tables.calendar_words import WORDS
from app.timetabling.collector import collector_paused

WEEKDAY_NAMES = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MONTH_NAMES: tuple[str, ...] = ("january", "february", "march", "april", "may", "june", "july")
MONTH_NAMES += ("august", "september", "october", "november", "december")
LONGEST_TEXT = 20_000

_UNSPACED = "\u3040-\u30fa\u30fc-\u30ff\u3400-\u9fff\uac00-\ud7af"  # scripts whose words run together
_LETTER = r"[^\s0-9!-/:-@\[-`{-~\u00a1-\u00bf\u060c\u2010-\u2027\u3000-\u303f\u30fb" + _UNSPACED + "]"
_TOKEN = re.compile(rf"[0-9]+|[{_UNSPACED}]|{_LETTER}+|[^\s.]")
_IS_WORD = re.compile(rf"[{_UNSPACED}]|{_LETTER}").match
_EAST_ASIAN_DATE = re.compile(r"(?:([0-9]{4})[年년] ?)?(1[0-2]|0?[1-9])[月월] ?([0-9]{1,2})[日일号]")
_TELLS_NOTHING = re.compile(r"^[0-9]+$|\b[MS]O\b(?!-)").search  # Britain's codes for Mondays and Saturdays only
_MARKS = str.maketrans(dict.fromkeys("‐‑‒–—―−~〜～", "-") | dict.fromkeys("、・،", ","))
_MOST_TOKENS, _LONGEST_PHRASE, _MOST_EVIDENCE = 200, 5, 1_000
_SHORTEST_STEM, _LONGEST_ENDING = 4, 3

Meanings = dict[str, set[str]]  # of one word, by language


class Translation(NamedTuple):
    text: str  # words that the language lacks stay as they are
    language: str
    known: int  # grows with the tokens that it has translated
    is_whole: bool  # no word is left
    is_sure: bool  # it rests on more than a likeness of one word to a name


def simplified(text: str) -> str:
    """In small letters with no accents, on one line."""
    text = re.sub(r"\s*[\r\n]\s*", ", ", text[:LONGEST_TEXT])
    if text.isascii():
        return " ".join(text.lower().split()).translate(_MARKS)
    text = unicodedata.normalize("NFC", unaccented(text)).translate(_MARKS)
    return _EAST_ASIAN_DATE.sub(lambda date: f" {date[3]} {MONTH_NAMES[int(date[2]) - 1]} {date[1] or ''} ", text)


class Languages:
    """`texts` are those of one table. They tell its language, where a word means different days in several."""

    def __init__(self, texts: Iterable[str] = (), *, all_known: bool = True) -> None:
        """Loading all that are known takes a third of a second. Without them, there are those of `WORDS`."""
        self._texts, self._all_known = texts, all_known

    def translations(self, text: str) -> Iterator[list[Translation]]:
        """In groups of equal merit, the best first. Those that leave the text as it is come in none."""
        found = list(_vocabulary(self._all_known).translate(text))

        def merit(one: Translation) -> tuple[int, int, bool]:
            return one.known, self._evidence[one.language], one.language in WORDS

        for best in sorted(set(map(merit, found)), reverse=True):
            yield [one for one in found if merit(one) == best]

    def is_foreign(self, text: str) -> bool:
        """Whether it is a word of a language that the table's other words speak for."""
        return any(self._evidence[one.language] for one in _vocabulary(self._all_known).translate(text))

    @cached_property
    def _evidence(self) -> Counter[str]:
        texts = islice(dict.fromkeys(text for text in self._texts if not _TELLS_NOTHING(text)), _MOST_EVIDENCE)
        found = (one for text in texts for one in _vocabulary(self._all_known).translate(text))
        return Counter(one.language for one in found if one.is_whole)


def in_plain_english(text: str) -> str:
    """With `does not run` as `not`, and the like."""
    english = next((one.text for one in _english().translate(text)), simplified(text))
    return re.sub(r"\bbetween ([^;]{3,30}?) and ", r"from \1 to ", english)


class _Vocabulary:
    def __init__(self, languages: Mapping[str, Mapping[str, Any]]) -> None:
        """`languages` has each one's CLDR data."""
        self._words: dict[str, Meanings] = defaultdict(dict)
        self._stems: dict[str, Meanings] = defaultdict(dict)
        for language, data in languages.items():
            names = list(_names(data))
            for name, english, is_wide in names:
                self._words[name].setdefault(language, set()).add(english)
                if is_wide:
                    for stem in (name, name[:-1])[: max(0, len(name) - _SHORTEST_STEM + 1 - name.isascii())]:
                        self._stems[stem].setdefault(language, set()).add(english)
            if language in WORDS:
                self._add_own(language, names)

    def _add_own(self, language: str, names: list[tuple[str, str, bool]]) -> None:
        """A name may be cut short anywhere, unless that makes another word."""
        for english, _, words in (group.partition(": ") for group in WORDS[language].split("; ")):
            for word in words.split():
                self._words[_key(word.replace("_", " "))].setdefault(language, {english})
        short = defaultdict(set)
        for name, english, is_wide in names:
            for length in (
                range(2 if english in WEEKDAY_NAMES else 3, len(name.partition(" ")[0]) + 1) if is_wide else ()
            ):
                short[name[:length]].add(english[:3] if name[length:] and english in WEEKDAY_NAMES else english)
        for word, meanings in short.items():
            self._words[word].setdefault(language, meanings)

    def translate(self, text: str) -> Iterator[Translation]:
        text = simplified(re.sub("(?<=[^\\W\\d_A-Z])(?=[A-Z])", " ", text) if _is_camel_case(text) else text)
        tokens = list(islice(_TOKEN.finditer(text), _MOST_TOKENS))
        found = [list(self._found_at(tokens, at)) for at in range(len(tokens))]
        for language in {language: None for each in found for _, meanings, _ in each for language in meanings}:
            if translation := _translated(text, tokens, found, language):
                yield translation

    def _found_at(self, tokens: list[re.Match[str]], at: int) -> Iterator[tuple[int, Meanings, bool]]:
        """The phrases that start there, the longest first: their tokens, meanings, and whether they are inflected."""
        for count in range(min(_LONGEST_PHRASE, len(tokens) - at), 0, -1):
            if meanings := self._words.get(" ".join(token[0] for token in tokens[at : at + count])):
                yield count, meanings, False
        word = tokens[at][0]
        for length in range(len(word), max(_SHORTEST_STEM, len(word) - _LONGEST_ENDING) - 1, -1):
            if meanings := self._stems.get(word[:length]):
                yield 1, {name: each for name, each in meanings.items() if name in WORDS or length > 5}, True


def _translated(
    text: str, tokens: list[re.Match[str]], found: list[list[tuple[int, Meanings, bool]]], language: str
) -> Translation | None:
    parts, end, at, known = [], 0, 0, 0
    is_whole, has_exact, follows_inflected = True, False, False
    while at < len(tokens):
        count, meanings, is_inflected = next((one for one in found[at] if language in one[1]), (1, {}, False))
        beside = "".join(token[0] for token in tokens[max(0, at - 2) : at] + tokens[at + count : at + count + 2])
        if english := _chosen(meanings.get(language, set()), near_number=any(map(str.isdecimal, beside))):
            if is_inflected and follows_inflected:
                return None  # the endings may mean "from" and "to"
            has_exact |= not is_inflected and len(tokens[at][0]) > 3
            plural = "s" * (is_inflected and english in WEEKDAY_NAMES)
            parts += [text[end : tokens[at].start()], "" if english == "filler" else f" {english}{plural} "]
            end, known = tokens[at + count - 1].end(), known + count * (1 if english == "filler" else 2)
        else:
            count, is_whole = 1, is_whole and not _IS_WORD(tokens[at][0])
        at, follows_inflected = at + count, bool(english) and is_inflected and english in WEEKDAY_NAMES
    english = " ".join("".join([*parts, text[end:]]).split())
    english = re.sub(r"^(?!.*(?:daily|weekdays \w))(.+) not-after\W*$", r"not \1", english)
    return (
        Translation(re.sub(r" (?=[.,])", "", english), language, known, is_whole, is_whole or has_exact)
        if known
        else None
    )


def _chosen(meanings: set[str], *, near_number: bool) -> str | None:
    """`mar` is March beside a number, and else Tuesday."""
    months = meanings.intersection(MONTH_NAMES)
    likely = months if near_number and months else meanings - months or months
    return max(likely, key=len) if len({meaning[:3] for meaning in likely}) == 1 else None


def _is_camel_case(text: str) -> bool:
    return bool(re.search(r"\b(?:[A-Z][^\W\d_A-Z]{1,2}){2,7}\b", text))


def _key(phrase: str) -> str:
    return " ".join(_TOKEN.findall(simplified(phrase)))


def _names(data: Mapping[str, Any]) -> Iterator[tuple[str, str, bool]]:
    """Each name with its English, and whether it is written in full. A weekday's short name stays short."""
    for kind, english in (("days", dict(enumerate(WEEKDAY_NAMES))), ("months", dict(enumerate(MONTH_NAMES, start=1)))):
        for width, names in (item for widths in data.get(kind, {}).values() for item in widths.items()):
            for number, name in names.items() if isinstance(names, dict) else ():
                key, is_wide = _key(name), width == "wide"
                is_telling = len(key) > 1 and width != "narrow" if key.isascii() or name != name.swapcase() else True
                if is_telling and any(map(_IS_WORD, key)):
                    yield key, english[number] if is_wide or kind == "months" else english[number][:3], is_wide


@cache
def _english() -> _Vocabulary:
    return _Vocabulary({"en": {}})


@cache
def _vocabulary(all_known: bool) -> _Vocabulary:
    from babel import localedata

    scripts = (name for name in localedata.locale_identifiers() if re.fullmatch("[a-z]{2,3}(_[A-Z][a-z]{3})?", name))
    languages = {}
    with collector_paused():
        for name in sorted({*WORDS, *scripts} if all_known else WORDS):
            # Babel's own loader would keep each language's 400 kB for good.
            data = pickle.loads(Path(localedata.resolve_locale_filename(name)).read_bytes())
            languages[name] = {kind: data.get(kind, {}) for kind in ("days", "months")}
        return _Vocabulary({name: data for name, data in languages.items() if name != "en"})
