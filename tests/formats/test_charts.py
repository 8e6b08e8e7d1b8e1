from datetime import date
from itertools import pairwise

import pytest

from app.formats.charts.lines import choose_lines, line_through, pieces_on
from app.formats.charts.page import chart_page
from app.formats.charts.time_space import figure_data
from app.timetabling import InvalidInput, SolveOptions, parse_network, solve
from tests.support.browser import CHROMIUM, chromium
from tests.support.sample_files import HEADWAYS, sample_problem
from tests.support.small_railway import WEEK, granting, on, problem, train

PROBLEM = sample_problem()
NETWORK = PROBLEM.network


def test_lines_follow_the_trains_and_cover_every_section():
    lines = choose_lines(NETWORK, [train.route for train in PROBLEM.trains])
    assert {ends for line in lines for ends in line.sections} == set(NETWORK.section_between)
    trunk = choose_lines(NETWORK, [["BRN", "OLT", "ZRH"]])[0]
    assert (trunk.name, trunk.stations, trunk.km) == ("Zürich HB – Bern", ["ZRH", "OLT", "BRN"], [0, 62.125, 125])


def test_a_ring_with_no_lengths_is_drawn_evenly():
    sections = [{"from": a, "to": b, **HEADWAYS} for a, b in pairwise("ABCA")]
    lines = choose_lines(parse_network({"stations": [{"id": name} for name in "ABC"], "sections": sections}), ["ABCA"])
    assert [(line.km, line.to_scale) for line in lines] == [([0, 1, 2], False), ([0, 1], False)]


def test_a_path_folds_at_a_reversal_and_breaks_where_it_leaves_the_line():
    calls = PROBLEM.trains[1].calls  # BRN, OLT, 007 and back to OLT
    (folded,) = pieces_on(line_through(NETWORK, ["BRN", "007"]), calls)
    assert [km for _, km, _ in folded] == [0, 62.875, 62.875, 83.125, 83.125, 62.875]
    assert pieces_on(line_through(NETWORK, ["ZRH", "BRN"]), calls) == [[(90000, 125, "BRN"), (91800, 62.125, "OLT")]]


@pytest.mark.parametrize(
    ("via", "words"), [(["ZRH", "BRM"], "did you mean 'BRN'"), (["ZRH", "BRN", "007"], "turning back")]
)
def test_a_line_that_cannot_be_drawn_is_refused(via, words):
    with pytest.raises(InvalidInput, match=words):
        line_through(NETWORK, via)


def test_time_runs_on_past_midnight():
    figure = figure_data(PROBLEM, None, line_through(NETWORK, ["ZRH", "BRN"]))
    night = next(trace for trace in figure["data"] if trace["name"].startswith("Société"))
    assert night["x"][:4] == ["2001-01-01 23:40:00", "2001-01-02 00:10:30", "2001-01-02 00:40:00", None]


def test_the_page_of_a_period_draws_one_date():
    parsed = problem(train("Day"), train("Night", "23:55", days=on("sat")), period=WEEK)
    usual, sunday = (chart_page(parsed, granting(parsed), day=day).decode() for day in (None, date(2027, 3, 7)))
    assert (
        "Small line, Mon 2027-03-01" in usual
        and "6 of its dates" in usual
        and "Night" not in usual.split('id="figures"')[1]
    )
    assert "1 trains scheduled" in sunday and "Night (2027-03-06): B 00:05" in sunday


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
def test_the_page_draws_offline_with_names_as_text_in_any_time_zone(tmp_path):
    result = solve(PROBLEM, SolveOptions(engine="search", time_limit_seconds=0.2, threads=1))
    (tmp_path / "chart.html").write_bytes(chart_page(PROBLEM, result))
    problems, fetched = [], []
    with chromium() as browser:
        page = browser.new_context(timezone_id="America/New_York", offline=True).new_page()
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: message.type == "error" and problems.append(message.text))
        page.on("request", lambda request: fetched.append(request.url))
        page.goto((tmp_path / "chart.html").as_uri())
        legends = []
        for index in range(page.locator("option").count()):
            page.select_option("#line", index=index)
            page.wait_for_selector(".legendtext")
            legends += page.locator(".legendtext").all_text_contents()
            if "Zürich HB" in page.locator(".ytick").all_text_contents():
                assert page.evaluate("chart._fullData.find(t => t.name.startsWith('Cargo')).x[0]").endswith("06:00:00")
    assert 'Cargo, "Nord" </script>, granted (2)' in legends and "closure" in legends
    assert any("rejected" in legend for legend in legends)
    assert problems == [] and len(fetched) == 1
