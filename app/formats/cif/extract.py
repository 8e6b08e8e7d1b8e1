"""One pass over CIF files, which keeps only the records in force on the dates asked for."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from functools import lru_cache

from app.formats.cif import limits
from app.formats.cif.records import PRECEDENCE, TIMING_RECORDS, WIDTH, Location, change_of, location_of, validity
from app.formats.cif.selection import Selection
from app.formats.fitting import Dates
from app.timetabling import Fault, InvalidInput
from app.timetabling.limits import MAX_CALLS_PER_TRAIN
from app.timetabling.model.fields import quoted

_IN_A_SCHEDULE = TIMING_RECORDS | {"BX", "CR", "TN", "LN"}
_COLUMNS_KEPT = 54  # up to the activities
_LONGEST_SCHEDULE = 5 * MAX_CALLS_PER_TRAIN


@dataclass(slots=True)
class Entry:
    """A schedule or an association. `body` is a schedule's other lines, unless there is a reason it is `left_out`."""

    record: str
    days: int
    file: str
    line: int
    body: str = ""
    left_out: str | None = None

    @property
    def uid(self) -> str:
        return self.record[3:9].strip()

    @property
    def is_cancellation(self) -> bool:
        return self.record[WIDTH - 1] == "C"

    @property
    def size(self) -> int:
        return 1 + self.body.count("\n")


class CurrentRecords:
    """Entries under their subject, a train or a pair of trains, as updates add, revise and delete them."""

    def __init__(self) -> None:
        self._entries: dict[tuple[str, str, str], list[Entry]] = {}
        self.size = 0

    def enter(self, subject: str, first_date: str, entry: Entry) -> None:
        transaction, kind = change_of(entry.record)
        key = subject, kind, first_date
        if transaction != "N":
            self.size -= sum(old.size for old in self._entries.pop(key, []))
        if entry.days:
            self._entries.setdefault(key, []).append(entry)
            self.size += entry.size

    def in_force(self) -> Iterator[tuple[Entry, int]]:
        """Each entry with the days on which none outranks it. Among equals, the later start or record wins."""
        taken: dict[str, int] = defaultdict(int)
        latest_first = sorted(self._entries, key=lambda key: key[2], reverse=True)
        for key in sorted(latest_first, key=lambda key: (key[0], PRECEDENCE.index(key[1]))):
            for entry in reversed(self._entries[key]):
                if days := entry.days & ~taken[key[0]]:
                    taken[key[0]] |= days
                    yield entry, days


class Extract:
    ASK_FOR_LESS = "ask for fewer dates, or only for some operators or locations"

    def __init__(self, dates: Dates, selection: Selection) -> None:
        self.schedules, self.associations = CurrentRecords(), CurrentRecords()
        self.locations: dict[str, Location] = {}  # by TIPLOC
        self.renamed: dict[str, str] = {}
        self.first_date, self.last_date = date.max, date.min
        self._selection = selection
        self._mask = lru_cache(maxsize=65_536)(dates.mask)

    @property
    def has_schedules(self) -> bool:
        return self.first_date <= self.last_date

    def read(self, name: str, lines: Iterable[str]) -> bool:
        """Whether the file ended with its ZZ record."""
        schedule: Entry | None = None
        body: list[str] | None = None
        last, number = "", 0
        try:
            for number, line in enumerate(lines, start=1):
                kind = line[:2]
                if kind in _IN_A_SCHEDULE and schedule:
                    last = kind
                elif kind != "/!" and line.strip(" \t\x1a\0"):
                    self._close(schedule, body)
                    schedule = self._open(line.ljust(WIDTH), name, number)
                    body, last = [] if schedule and schedule.days else None, kind
                    continue
                if body is not None:  # empty lines too, so that a fault can name its line
                    body.append(line[:_COLUMNS_KEPT])
                    if len(body) > _LONGEST_SCHEDULE:
                        raise ValueError(f"the schedule has more than the limit of {MAX_CALLS_PER_TRAIN:,} calls")
            if last in _IN_A_SCHEDULE - {"LT"}:
                raise ValueError("the file ends in the middle of a schedule: it was cut short")
            self._close(schedule, body)
        except InvalidInput:
            raise
        except ValueError as error:
            raise InvalidInput(Fault(str(error), place=f"{name}, line {number}")) from None
        return last == "ZZ"

    def _open(self, record: str, name: str, number: int) -> Entry | None:
        """Take in a record that stands by itself, or begin a schedule."""
        match record[:2]:
            case "BS":
                return Entry(record, self._days(record, record[9:28]), name, number)
            case "AA":
                entry = Entry(record, self._days(record, record[15:34]), name, number)
                self.associations.enter(record[3:15] + record[37:44], record[15:21], entry)
                self._check_size()
            case "TI" | "TA":
                self._name(record)
            case "HD" | "TD" | "ZZ":
                pass
            case kind if kind in _IN_A_SCHEDULE:
                raise ValueError(f"this {kind} record belongs to no schedule: no BS record comes before it")
            case kind:
                raise ValueError(f"{quoted(kind)} is not a kind of CIF record")
        return None

    def _close(self, schedule: Entry | None, body: list[str] | None) -> None:
        if schedule is None:
            return
        if body is not None:
            schedule.left_out = self._selection.reason_against(schedule.record, body, self.locations)
            schedule.body = "" if schedule.left_out else "\n".join(body)
        self.schedules.enter(schedule.uid, schedule.record[9:15], schedule)
        self._check_size()

    def _days(self, record: str, text: str) -> int:
        if change_of(record)[0] == "D":
            return 0
        first, last, weekdays = validity(text)
        if record.startswith("BS"):
            self.first_date, self.last_date = min(self.first_date, first), max(self.last_date, last)
        return self._mask(first, last, weekdays)

    def _name(self, record: str) -> None:
        tiploc = record[2:9].strip()
        if record.startswith("TA") and (new := record[72:79].strip()):
            self.renamed[tiploc] = new
            tiploc = new
        self.locations[tiploc] = location_of(record)
        if len(self.locations) + len(self.renamed) > limits.MAX_LOCATIONS:
            raise ValueError(f"the files name more than the limit of {limits.MAX_LOCATIONS:,} locations")

    def _check_size(self) -> None:
        if self.schedules.size + self.associations.size > limits.MAX_KEPT_RECORDS:
            raise InvalidInput(
                f"more than the limit of {limits.MAX_KEPT_RECORDS:,} records apply to these dates; {self.ASK_FOR_LESS}"
            )
