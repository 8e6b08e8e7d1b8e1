import pytest

from app.formats.reports import study_report
from app.timetabling import InvalidInput, SolveOptions
from app.timetabling.studies import PaperStudy, parse_study, run_study
from app.timetabling.studies.doubts import gap_warnings
from app.timetabling.studies.measures import jain_index, measure
from app.timetabling.studies.study import Effort
from tests.support.small_railway import EXACT, WEEK, document, flexible, granting, on, problem, train

CONTEST = problem(
    train("Long", fee=300, operator="Express", route="ABC", service="intercity", passengers=100),
    train("West", fee=100, operator="Local", service="local", passengers=150),
    train("East", "08:10", 120, operator="Local", route="BC", service="local", passengers=60),
)
SERIES = problem(train("L", service="local", repeat={"every_minutes": 20, "until": "09:00"}))


def cases(parsed, **study):
    return run_study(parse_study(study), parsed, EXACT)["cases"]


def test_the_standard_mechanisms_side_by_side():
    found = cases(CONTEST, kind="compare", infrastructure_cost=200)  # 5 for each of the 40 km requested
    fields = ("name", "trains", "revenue", "balance", "passenger_km", "fairness")
    assert [tuple(case[field] for field in fields) for case in found] == [
        ("Auction, pay as bid", 1, 300, 100, 2000, 0.5),
        ("Auction, VCG", 1, 220, 20, 2000, 0.5),
        ("Tariff, most revenue", 1, 100, -100, 2000, 0.5),
        ("Tariff, most trains", 2, 100, -100, 2100, 0.5),
        ("Tariff, most passenger-km", 2, 100, -100, 2100, 0.5),
    ]
    assert [(row["name"], row["trains"], row["train_km"]) for row in found[3]["operators"]] == [
        ("Express", 0, 0),
        ("Local", 2, 20),
    ]


def test_a_comparison_needs_no_km_and_owns_up_to_a_made_up_tariff():
    bare = document(train("T"), train("U", fee=60, operator="South"))
    bare["network"]["stations"] = [{"id": name} for name in "ABC"]
    findings = run_study(parse_study({"kind": "compare"}), problem(*bare["trains"], network=bare["network"]), EXACT)
    assert [(case["revenue"], case["train_km"]) for case in findings["cases"]] == [(n, None) for n in (100, 60, 40, 40)]
    assert "made up" in findings["notes"][0]


def test_gaps_minutes_and_alternatives_are_measured():
    parsed = problem(
        train("L", repeat={"every_minutes": 20, "until": "09:00"}, **flexible(5, 5)),
        train("A", "12:00", operator="South", service="freight", one_of="x"),
        train("B", "12:05", operator="South", service="freight", one_of="x"),
    )
    figures = measure(parsed, granting(parsed, B=None, **{"L@08:20": None, "L@08:40": [2, 3]}))
    assert (figures["trains_requested"], figures["trains"], figures["minutes_moved"]) == (5, 4, 3)
    assert (figures["longest_gap_minutes"], figures["longest_gap_requested_minutes"]) == (42, 20)
    assert figures["gap_added_minutes"] == 22
    assert figures["fairness"] == jain_index([0.75, 1]) == 0.98
    assert jain_index([0, 0]) is None


@pytest.mark.parametrize(
    ("parsed", "study", "trains"),
    [
        (CONTEST, {"parameter": "tariff_per_km", "values": [16, 0, 11]}, [1, 1, 0]),
        (CONTEST, {"parameter": "tariff_per_train", "values": [300, 301], "service": "intercity"}, [1, 2]),
        (SERIES, {"parameter": "headway_minutes", "values": [20, 21]}, [4, 2]),
        (SERIES, {"parameter": "every_minutes", "values": [4, 10, 60], "service": "local"}, [8, 7, 2]),
    ],
)
def test_a_sweep_varies_one_parameter(parsed, study, trains):
    found = cases(parsed, kind="sweep", **study)
    assert [case["value"] for case in found] == sorted(study["values"])
    assert [case["trains"] for case in found] == trains


@pytest.mark.parametrize(
    ("study", "cause"),
    [
        ({"kind": "sweep", "parameter": "every_minutes", "values": [5]}, "the problem has 'local'"),
        ({"kind": "sweep", "parameter": "every_minutes", "values": [5], "service": "locl"}, "did you mean 'local'"),
        ({"kind": "sweep", "parameter": "every_minutes", "values": [0], "service": "local"}, "at least a minute"),
        ({"kind": "sweep", "parameter": "headway_minutes", "values": [0, 2]}, "headway_minutes 0"),
        ({"kind": "sweep", "parameter": "tariff_per_train", "values": [0, 0.001, 1]}, "more than 2 decimals"),
        ({"kind": "sweep", "parameter": "tariff_per_km", "values": list(range(26))}, "at most 25"),
        (
            {
                "kind": "compare",
                "mechanisms": {"Riders": {"objective": "priority", "priority": {"basis": "passenger_km"}}},
            },
            "Riders, train L@08:00 of North, passengers: is missing",
        ),
        ({"kind": "census"}, "break-even, compare, sweep, paper"),
    ],
)
def test_a_study_that_does_not_fit_is_refused_before_any_solve(study, cause):
    with pytest.raises(InvalidInput, match=cause):
        parse_study(study).parts(SERIES)


def test_the_papers_findings_hold_in_kind():
    parts = {part.name: part for part in PaperStudy().parts(None)}
    fees = [parts[f"one intercity, commuters every {every} min"].run(Effort(EXACT)) for every in (30, 15)]
    assert 0 < fees[0]["median"] < fees[1]["median"]
    revenue, trains = (parts[f"objective {name}"].run(Effort(EXACT)) for name in ("revenue", "trains"))
    assert trains["trains"] > revenue["trains"]
    assert trains["services"][1]["trains"] < revenue["services"][1]["trains"] == 4


def test_a_period_counts_a_train_once_for_each_of_its_days():
    parsed = problem(
        train("Daily", fee=100),
        train("Saturday", fee=300, operator="South", days=on("sat")),
        train("Weekend", "12:00", 50, operator="South", days=on("sat", "sun")),
        period=WEEK,
    )
    auction, vcg = cases(parsed, kind="compare", mechanisms={"Auction": {}, "VCG": {"pricing": "vcg"}})
    fields = ("trains", "trains_requested", "train_km", "revenue")
    assert [auction[field] for field in fields] == [9, 10, 90, 800]
    assert (vcg["revenue"], vcg["revenue_range"]) == (300, [300, 300])


def test_a_new_frequency_keeps_the_hours_of_each_day():
    parsed = problem(
        train("Early", "07:00", service="local", days=on("mon")),
        *(train(name, f"{name}:00", service="local") for name in ("08", "09")),
        period=WEEK,
    )
    (case,) = cases(parsed, kind="sweep", parameter="every_minutes", service="local", values=[30])
    assert case["trains"] == 2 + 3 * 7


@pytest.mark.parametrize(
    "study", [{"kind": "compare"}, {"kind": "sweep", "parameter": "tariff_per_train", "values": [0, 150]}]
)
def test_directions_are_left_out_and_the_notes_say_so(study):
    bids = train("T"), train("U", fee=200, operator="South")
    directed = problem(*bids, directions=[{"operator": "North", "train": "T", "action": "run", "reason": "School"}])
    findings = run_study(parse_study(study), directed, EXACT)
    assert findings["cases"] == cases(problem(*bids), **study)
    assert any("directions (1) are left out" in note for note in findings["notes"])


def test_only_a_difference_smaller_than_the_gaps_is_warned_of():
    def case(name, value, gap, revenue=None, **more):
        return {"name": name, "total_value": value, "revenue": revenue or value, "trains": value, "gap": gap, **more}

    assert gap_warnings([(case("A", 100, 0), case("B", 100, 0)), (case("A", 100, 0.05), case("B", 106, 0.01))]) == []
    headline, detail = gap_warnings([(case("A", 100, 0.05), case("B", 104, 0.01, revenue=50))])
    assert "within 5.00%" in headline
    assert detail.startswith("Value to operators, trains scheduled: ") and "“A” and “B”" in detail
    _, detail = gap_warnings([(case("A", 100, 0), case("B", 100, 0, revenue=90, revenue_range=[70, 110]))])
    assert detail.startswith("Revenue: ")


def test_an_unproven_study_warns_above_its_findings():
    crowd = problem(*(train(f"R{n}", f"{6 + n // 20}:{n % 20 * 3:02d}", 100 + n, **flexible(4)) for n in range(60)))
    study = parse_study({"kind": "sweep", "parameter": "tariff_per_train", "values": [0, 1]})
    findings = run_study(study, crowd, SolveOptions(engine="search", time_limit_seconds=0.1, threads=1))
    page = study_report(findings).decode()
    assert page.index("<h1>") < page.index("proven only within") < page.index('class="lead"')
    assert run_study(study, CONTEST, EXACT)["warnings"] == []
