"""The trains of one block."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from app.formats.matrix.blocks import Block
from app.formats.matrix.body import Body
from app.formats.matrix.calendar import Calendar, days_in_title, names_holidays
from app.formats.matrix.entries import Entry
from app.formats.matrix.headings import Headings, lines_of
from app.formats.matrix.journeys import Journey, Sighting, downward_lead, in_half, journey_of
from app.formats.matrix.lines import Stop
from app.formats.matrix.series import Repeats
from app.formats.tables.listings import Listing
from app.formats.tables.running_days import Days
from app.timetabling.model.fields import quoted


@dataclass
class PageTrain:
    journey: Journey
    place: str
    name: str | None = None
    fields: dict[str, tuple[Entry, str]] = field(default_factory=dict)  # by the column of a bid, with each one's place
    title_days: Days | None = None
    noted_days: Days | None = None
    passed: list[Stop] = field(default_factory=list)  # by a sign


@dataclass
class Sentence:
    """Stands for more trains like those before it."""

    repeats: Repeats
    place: str


class BlockReader:
    def __init__(self, block: Block, spans: dict[tuple[int, int], int], listing: Listing, calendar: Calendar) -> None:
        self._block, self._grid, self._listing, self._findings = block, block.grid, listing, listing.findings
        self._calendar = calendar
        self.body = Body(block, listing)
        self._headings = Headings(block, set(self.body.stop_at), self.body.timed, spans)
        self.title_days: Days | None = None

    def read(self, title_days: Days | None) -> Iterator[PageTrain | Sentence]:
        """In the order of the page. The days of a title hold until the next."""
        block, self.title_days = self._block, title_days
        self._read_titles(
            {at: {r: e for r, e in cells.items() if r < block.timed[0]} for at, cells in block.side.items()}
        )
        seen = {columns[0]: (columns, self.body.sightings(columns)) for columns in self._headings.trains}
        leads = {at: self._headings.lead(columns) or downward_lead(calls) for at, (columns, calls) in seen.items()}
        timed, usual_lead = set(self.body.timed), sum(leads.values())
        for at, cells in block.columns.items():
            if at in seen and (train := self._train(*seen[at], upward=(leads[at] or usual_lead) < 0)):
                yield train
            if at in self.body.sentences:
                yield Sentence(
                    self.body.sentences[at], self._grid.place(next(r for r in cells if cells[r].is_words), at)
                )
            elif at not in timed and not self._read_titles({at: cells}):
                self._report_untimed(at)
        self._report_headings()

    def _read_titles(self, columns: dict[int, dict[int, Entry]]) -> bool:
        cells = sorted((row, at, entry.text) for at in columns for row, entry in columns[at].items() if entry.is_words)
        titles = [
            (row, at, days)
            for row, at, text in cells
            if (days := days_in_title(text)) and not self._calendar.explains(text)
        ]
        if titles:
            row, column, self.title_days = titles[-1]
            if self._listing.is_dated:
                self._findings.guess("running days from titles", self._grid.place(row, column))
        return bool(titles)

    def _train(self, columns: list[int], sightings: list[Sighting], *, upward: bool) -> PageTrain | None:
        headings, grid = self._headings, self._grid
        name, named = headings.name(columns), headings.entry(headings.names, columns)
        place = grid.place(headings.names.row, named[1]) if headings.names and named else None
        place = place or (sightings[0].place if sightings else grid.place(self._block.timed[0], columns[0]))
        if headings.is_no_train(columns):
            self._findings.leave_out("buses and cancelled trains", place)
            return None
        if len(sightings) < 2:
            self._findings.leave_out(
                "trains with times at fewer than two stations", f"{place} {quoted(name)}" if name else place
            )
            return None
        journey, misfits, moved = journey_of(sightings, upward)
        if 3 * len(misfits) > len(sightings) or len(journey.calls) < 2:
            self._listing.doubt(
                "trains whose times run neither down nor up", "this train's times run neither down nor up", place
            )
            return None
        if not name and journey.calls[0].arrival == journey.calls[-1].departure:
            self._findings.leave_out("unnamed columns whose times stand still, as lengths of stops do", place)
            return None
        for misfit in misfits:
            self._listing.doubt("times out of order", "this time is out of order with the train's others", misfit.place)
        for sighting in moved:
            self._findings.guess("that times are written twelve hours out", sighting.place)
            if self._listing.is_strict:
                self._listing.fault("this time seems to be twelve hours out", sighting.place)
        if half := headings.half(columns):
            journey = in_half(journey, half)
        self._listing.make_room(1, len(journey.calls))
        train = PageTrain(journey, place, name, title_days=self.title_days, passed=self.body.passed(columns[0]))
        for heading in headings.rows:
            if heading.field and (found := headings.entry(heading, columns)):
                value = found[0], grid.place(heading.row, found[1])
                if heading.field == "days" and (days := self._calendar.legend.get(found[0].text)):
                    train.noted_days, train.title_days = days, None
                elif train.fields.setdefault(heading.field, value)[0] != value[0] and heading.field != "service":
                    self._listing.fault(f"is given in {train.fields[heading.field][1]} too", value[1], heading.field)
        return self._with_notes(train, columns)

    def _with_notes(self, train: PageTrain, columns: list[int]) -> PageTrain:
        """Words in its headings or among its times may name its days."""
        for heading in self._headings.rows:
            if not heading.field and heading.kind != "beside" and (found := self._headings.entry(heading, columns)):
                is_name = heading is self._headings.names
                for line in lines_of(found[0].cell)[is_name:]:
                    if days := self._calendar.days_in(line):
                        train = self._noted(train, days, line, self._grid.place(heading.row, found[1]))
                    elif days := days_in_title(line):
                        train = replace(train, title_days=days)
        for at in columns:
            for row, text in self.body.notes(at):
                if days := self._calendar.days_in(text):
                    train = self._noted(train, days, text, self._grid.place(row, at))
                else:
                    self._findings.leave_out("words among the times", f"{self._grid.place(row, at)} {quoted(text, 30)}")
        return train

    def _noted(self, train: PageTrain, days: Days, text: str, place: str) -> PageTrain:
        if self._listing.is_dated:
            self._findings.guess("running days from notes", f"{place} {quoted(text, 30)}")
            if names_holidays(text):
                self._findings.leave_out("holidays, whose dates are not known", place)
        return replace(train, noted_days=days)

    def _report_untimed(self, column: int) -> None:
        for row, entry in self._block.columns[column].items():
            if not entry.sign:
                return self._findings.leave_out(
                    "titles, notes and trains with no times",
                    f"{self._grid.place(row, column)} {quoted(entry.text, 30)}",
                )
        return None

    def _report_headings(self) -> None:
        for heading in self._headings.rows:
            if not heading.field and heading is not self._headings.names and heading is not self._headings.roles:
                if heading.label and (meant := heading.misspelt_term()):  # passing it over would change what is bid
                    cause = f"{quoted(heading.label.text)} is not a known heading; did you mean {quoted(meant)}?"
                    self._listing.fault(cause, heading.place)
                shown = heading.label or next(iter(heading.cells.values()))[0]
                self._findings.leave_out(
                    "headings that were not understood or are not needed", f"{heading.place} {quoted(shown.text, 30)}"
                )

    def field_labels(self) -> list[tuple[str, str]]:
        """The labels of the rows that hold fields of the trains, with their places."""
        return [(row.label.text, row.place) for row in self._headings.rows if row.label and row.field]
