"""Finding a network's station from an id or a name as someone typed it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable

from app.timetabling.model.faults import suggestion
from app.timetabling.model.fields import quoted
from app.timetabling.reading.train_checks import MOST_SUGGESTIONS


def folded(name: str) -> str:
    """Without letter case or stray spaces."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def unaccented(name: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", folded(name)) if not unicodedata.combining(c))


def plain(name: str) -> str:
    """Without accents, punctuation or leading zeros too."""
    letters = unaccented(name)
    return " ".join(re.findall(r"[^\W_]+", letters)).lstrip("0") or letters


class StationNames:
    def __init__(self, stations: Iterable[tuple[str, str | None]]) -> None:
        """`stations` gives each one's id and name."""
        self._names = dict(stations)
        self._hints: dict[str, str] = {}
        self._indexes: list[tuple[Callable[[str], str], dict[str, list[str]]]] = []
        for simplify in (folded, plain):
            for labels in (self._names, self._names.values()):
                index = defaultdict(list)
                for station, label in zip(self._names, labels, strict=True):
                    if label:
                        index[simplify(label)].append(station)
                self._indexes.append((simplify, index))

    def labels(self) -> list[str]:
        return [*self._names, *filter(None, self._names.values())]

    def is_label(self, text: str) -> bool:
        return any(folded(text) in index for _, index in self._indexes[:2])

    def matches(self, text: str) -> list[str]:
        """The stations that `text` fits best: an id before a name, and a close spelling before a loose one."""
        if text in self._names:
            return [text]
        return next((index[key] for simplify, index in self._indexes if (key := simplify(text)) in index), [])

    def find(self, text: str) -> str:
        """The one station's id, or ValueError."""
        matches = self.matches(text)
        if len(matches) == 1:
            return matches[0]
        if matches:
            raise ValueError(f"{quoted(text)} could be {' or '.join(map(quoted, matches[:5]))}; give the station's id")
        if text not in self._hints and len(self._hints) < MOST_SUGGESTIONS:
            self._hints[text] = suggestion(text, self.labels())
        raise ValueError(f"{quoted(text)} is not a station of the network{self._hints.get(text, '')}")
