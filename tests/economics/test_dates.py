from datetime import date

import pytest

from app.timetabling import InvalidInput
from app.timetabling.capacity.dates import alike_dates, on_date
from app.timetabling.model.trains import event_times
from tests.support.small_railway import fixed_path, flexible, granting, problem, train

MARCH = {"start": "2027-03-01", "end": "2027-03-28"}  # four weeks from a Monday
NIGHT_WORK = {
    "from": "B",
    "to": "C",
    "start": "23:00",
    "end": "04:00",
    "days": {"weekdays": [], "also": ["2027-03-08"]},
}
PROBLEM = problem(
    train("Daily"),
    train("Night", "23:45", days={"weekdays": ["mon"]}, **flexible(10)),
    train("Special", "12:00", operator="South", days={"weekdays": [], "also": ["2027-03-20"]}),
    period=MARCH,
    closures=[NIGHT_WORK],
    fixed_paths=[fixed_path("Sold", "24:30", route="BA") | {"days": {"weekdays": ["mon"]}}],
)
RESULT = granting(PROBLEM, Night=10, Special=None)


def march(*days):
    return [date(2027, 3, day) for day in days]


def test_a_date_has_its_own_trains_and_what_is_still_there_from_the_day_before():
    view = on_date(PROBLEM, RESULT, date(2027, 3, 9))
    assert [one.id for one in view.problem.trains] == [one.id for one in view.result.trains]
    assert {one.id: event_times(one.calls) for one in view.result.trains} == {
        "Daily": [28800, 29400],
        "Night (2027-03-08)": [-300, 300],
    }
    assert view.origins == {("North", "Night (2027-03-08)"): ("Night", date(2027, 3, 8))}
    assert [(closure.start, closure.end) for closure in view.problem.closures] == [(0, 4 * 3600)]
    assert [(path.id, path.calls[0].departure) for path in view.problem.fixed_paths] == [("Sold (2027-03-08)", 1800)]
    assert view.problem.period is None


def test_only_a_train_that_is_out_after_midnight_is_carried_over():
    assert [one.id for one in on_date(PROBLEM, None, date(2027, 3, 9)).problem.trains] == ["Daily"]
    assert [one.id for one in on_date(PROBLEM, RESULT, date(2027, 3, 9), earlier=False).result.trains] == ["Daily"]
    assert [one.id for one in on_date(PROBLEM, RESULT, date(2027, 3, 1)).result.trains] == ["Daily", "Night"]


def test_a_date_outside_the_period_is_refused():
    with pytest.raises(InvalidInput, match="2027-03-29 is not in the period, 2027-03-01 to 2027-03-28"):
        on_date(PROBLEM, RESULT, date(2027, 3, 29))


def test_the_dates_that_differ_do_not_show_a_rivals_rejected_train():
    assert alike_dates(PROBLEM)[1:] == [march(1, 15, 22), march(8), march(20)]
    assert march(20) in alike_dates(PROBLEM, RESULT, "South")
    assert march(20) not in alike_dates(PROBLEM, RESULT, "North")
