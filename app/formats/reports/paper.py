"""The report of the paper's experiments."""

from app.formats.charts.lines import line_through
from app.formats.charts.time_space import figure_data
from app.formats.reports.layout import Chart, Findings, Report, Section, Table, bar_chart, line_chart, shown
from app.timetabling import parse_problem, parse_result

_EVERY = "Minutes between commuter trains"
_OBJECTIVES = {"revenue": "Most revenue", "trains": "Most trains"}


def paper_report(findings: Findings) -> Report:
    entries = findings["break_evens"]
    return Report(
        "Commuter, intercity and freight on one corridor",
        "The experiments of Peña-Alcaraz, Webster and Ramos (2014), on a made-up line from Boston to Washington. "
        "The paper publishes no distances or headways, so its figures stand beside ours and nothing is fitted to them.",
        [
            Section(
                "What a long-distance train must bid",
                "In units of one commuter train's fee. Ours vary with the minute at which the train leaves; "
                "0 means any positive fee, and two intercity trains bid their figure together.",
                table=break_even_table(findings),
                charts=_fee_charts(entries),
            ),
            _trade_off(findings["trade_offs"]),
            _objectives(findings["objectives"]),
            *(
                Section(
                    f"Timetable: {_case(entry)}",
                    charts=[_diagram("Admitted, at the departure whose break-even is the median", entry)],
                )
                for entry in entries
                if entry["paper"]
            ),
            Section("Assumptions", points=findings["assumptions"]),
        ],
    )


def break_even_table(findings: Findings) -> Table:
    rows = [
        [
            entry["entrant"].capitalize(),
            f"{entry['commuter_every_minutes']} min",
            entry["paper"] or "–",
            *(shown(entry[figure], ".2f") for figure in ("median", "least", "most")),
            "yes" if entry["proven"] else "no",
        ]
        for entry in findings["break_evens"]
    ]
    return Table(["Entrant", "Commuters every", "Paper", "Our median", "Least", "Most", "Proven"], rows)


def _case(entry: Findings) -> str:
    return f"{entry['entrant']}, commuters every {entry['commuter_every_minutes']} minutes"


def _fee_charts(entries: list[Findings]) -> list[Chart]:
    medians: dict[str, list[tuple[int, float]]] = {}
    for entry in entries:
        medians.setdefault(entry["entrant"], []).append((entry["commuter_every_minutes"], entry["median"]))
    single = [entry for entry in entries if entry["entrant"] == "one intercity"]
    medians["one intercity, in the paper"] = [(one["commuter_every_minutes"], float(one["paper"])) for one in single]
    by_minute = {
        f"every {one['commuter_every_minutes']} min": [(int(at[-2:]), fee) for at, fee in one["by_departure"].items()]
        for one in single
    }
    return [
        line_chart("Median break-even", _EVERY, medians),
        line_chart("One intercity train, by its departure", "Minutes after a commuter train leaves Boston", by_minute),
    ]


def _trade_off(curves: list[Findings]) -> Section:
    charts = [
        line_chart(
            title,
            "Intercity trains in two hours",
            {
                f"commuters every {curve['commuter_every_minutes']} min": [
                    (point["intercity_trains"], curve["points"][0][field] - point[field]) for point in curve["points"]
                ]
                for curve in curves
            },
        )
        for title, field in (("Commuter trains lost", "commuter_trains"), ("Commuter value lost", "commuter_value"))
    ]
    text = "What the commuter services give up as more intercity trains, evenly spread, outbid them."
    return Section("The trade-off", text, charts=charts)


def _objectives(cases: list[Findings]) -> Section:
    names = [_OBJECTIVES[case["objective"]] for case in cases]
    services = [row["name"] for row in cases[0]["services"]]
    rows = [
        [
            name,
            *(f"{row['trains']} of {row['trains_requested']}" for row in case["services"]),
            shown(case["train_km"]),
            shown(case["revenue"], ".2f"),
        ]
        for name, case in zip(names, cases, strict=True)
    ]
    shares = {name: [row["share_granted"] for row in case["services"]] for name, case in zip(names, cases, strict=True)}
    return Section(
        "Maximising the number of trains",
        "Commuter trains every 15 minutes, and four intercity trains half an hour apart that bid 20 each. An intercity "
        "train counts as one, but takes the room of commuter trains around all three cities.",
        table=Table(["Objective", *(name.capitalize() for name in services), "Train-km", "Revenue"], rows),
        charts=[
            *(_diagram(name, case) for name, case in zip(names, cases, strict=True)),
            bar_chart("Share of requests granted", services, shares, ".0%"),
        ],
    )


def _diagram(title: str, case: Findings) -> Chart:
    problem, result = parse_problem(case["diagram"]["problem"]), parse_result(case["diagram"]["result"])
    line = line_through(problem.network, [station.id for station in problem.network.stations])
    figure = figure_data(problem, result, line)
    figure["layout"]["legend"] = {"orientation": "h", "y": -0.08}
    return Chart(title, figure)
