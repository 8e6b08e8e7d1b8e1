"""What changes in made-up CIF: from one file to the next, along a train, or with the clocks."""

from datetime import date

import pytest

from app.timetabling.model.fields import format_clock
from tests.support.cif_files import SUNDAY, association, cif, imported, schedule
from tests.support.sample_files import findings

ROUTE = ("ASTON 0800", "CROSS 0810/0812", "DEAN 0820")
FULL = cif(schedule("A00001", *ROUTE), extracted="100227")


def update(extracted):
    changed = schedule("A00001", "ASTON 0900", "DEAN 0920", change="R")
    return cif(changed, extracted=extracted, reference="DFTEST1", follows="DFTEST0", update=True)


@pytest.mark.parametrize(
    ("extracted", "leaves", "said"),
    [("090227", "08:00", "older"), ("110227", "09:00", None), ("130227", "09:00", "missing")],
)
def test_an_update_counts_only_after_its_extract_and_a_gap_is_told(extracted, leaves, said):
    problem, report = imported(update(extracted), FULL)
    assert format_clock(problem.trains[0].calls[0].departure) == leaves
    assert [word for word in ("older", "missing") if word in " ".join(report.assumptions)] == [said] * bool(said)


def test_portions_are_tied_only_on_the_dates_of_their_association():
    links = (
        association("A00001", "A00002", "VV", "CROSS"),
        association("A00001", "A00002", "  ", "CROSS", "C", "270306270307"),
    )
    problem, _ = imported(
        cif(*links, schedule("A00001", *ROUTE), schedule("A00002", "CROSS 0815", "EYRE 0830")), until=SUNDAY
    )
    assert {train.id: (str(train.days), train.package) for train in problem.trains} == {
        "A00001": ("Mon-Fri", "A00001"),
        "A00002": ("Mon-Fri", "A00001"),
        "A00001/2027-03-06": ("Sat, Sun", None),
        "A00002/2027-03-06": ("Sat, Sun", None),
    }


def test_nobody_boards_at_an_unadvertised_stop_or_once_a_train_runs_empty():
    records = schedule("A00001", "ASTON 0800", "BRAY 0805/0806", "CROSS 0810/0812 D", "DEAN 0820/0821", "EYRE 0830")
    records[3] = records[3].replace(" T", " T N")
    records.insert(4, "CRCROSS   EE")
    problem, report = imported(cif(records))
    assert [(call.pick_up, call.set_down) for call in problem.trains[0].calls[1:4]] == [
        (False, False),
        (False, True),
        (False, False),
    ]
    assert ["A00001 (empty stock from CROSS)"] in findings(report.changed).values()


@pytest.mark.parametrize(
    ("day", "points", "arrives"),
    [
        (date(2027, 10, 31), ("ASTON 0145", "CROSS 0105/0106", "DEAN 0115"), "02:15"),
        (date(2027, 10, 30), ("ASTON 2350", "CROSS 0150/0151", "DEAN 0115"), "26:15"),
        (date(2027, 3, 28), ("ASTON 0045", "CROSS 0205/0206", "DEAN 0215"), "01:15"),
        (date(2027, 3, 21), ("ASTON 0045", "CROSS 0205/0206", "DEAN 0215"), "02:15"),
    ],
)
def test_a_train_keeps_the_clock_that_it_starts_by(day, points, arrives):
    problem, _ = imported(cif(schedule("A00001", *points, span=f"{day:%y%m%d}" * 2)), day=day)
    assert format_clock(problem.trains[0].calls[-1].arrival) == arrives
