"""The reports that set cases side by side: mechanisms, or the values of a parameter."""

from app.formats.reports.layout import Findings, Report, Section, Table, bar_chart, line_chart, shown

# Each figure's heading and number format.
TOTALS = {
    "trains_requested": ("Trains requested", ",.0f"),
    "trains": ("Trains scheduled", ",.0f"),
    "train_km": ("Train-km", ",.0f"),
    "passenger_km": ("Passenger-km", ",.0f"),
    "total_value": ("Value to operators", ",.2f"),
    "revenue": ("Revenue", ",.2f"),
    "balance": ("Revenue less cost", ",.2f"),
    "cost_recovery": ("Cost recovered", ".1%"),
    "minutes_moved": ("Minutes moved", ",.0f"),
    "longest_gap_minutes": ("Longest gap, min", ",.0f"),
    "gap_added_minutes": ("Most added to a gap, min", ",.0f"),
    "fairness": ("Fairness", ".3f"),
    "gap": ("Proven within", ".2%"),
}
_IN_GROUPS = [field for field in TOTALS if field not in ("total_value", "balance", "cost_recovery", "fairness", "gap")]
_PARAMETERS = {
    "tariff_per_train": "Tariff a train",
    "tariff_per_km": "Tariff a km",
    "headway_minutes": "Headway in minutes",
    "buffer_minutes": "Buffer (min)",
    "every_minutes": "Minutes between trains",
}
_DEFINITIONS = [
    "Fairness is Jain's index of the share of its requests that each operator is granted: 1 when all are equal.",
    "A gap is the longest wait for a service's next departure from one stop in one direction, between the first "
    "and the last that were requested. What is added is measured against the requests.",
    "Minutes moved add up each scheduled train's shift and extra time. A set of alternatives is one request.",
    "“Proven within” is how far the mechanism's own objective may lie below the best possible.",
]
MOST_GROUPS_DRAWN = 18


def compare_report(findings: Findings) -> Report:
    cases = findings["cases"]
    names = [case["name"] for case in cases]
    rows = [[TOTALS[field][0], *(_cell(case, field) for case in cases)] for field in _known(cases, list(TOTALS))]
    charts = [
        bar_chart(
            "Revenue and value", names, {TOTALS[f][0]: [case[f] for case in cases] for f in ("revenue", "total_value")}
        ),
        *(
            bar_chart(TOTALS[field][0], names, {TOTALS[field][0]: [case[field] for case in cases]})
            for field in _known(cases, ["trains", "train_km", "passenger_km", "minutes_moved", "fairness"])
        ),
    ]
    sections = [Section("Side by side", table=Table(["", *names], rows), charts=charts)]
    for group, title in (("operators", "Operator"), ("services", "Service")):
        members = _largest(cases, group)
        shares = {case["name"]: [_of(case, group, name, "share_granted") for name in members] for case in cases}
        chart = bar_chart("Share of requests granted", members, shares, ".0%")
        sections.append(
            Section(f"By {title.lower()}", table=_group_table(cases, group, title, "Mechanism"), charts=[chart])
        )
    lead = f"The same bids under {len(cases)} mechanisms." if len(cases) > 1 else "The bids under one mechanism."
    return Report(_title("Mechanisms compared", findings), lead, [*sections, _notes(findings)])


def sweep_report(findings: Findings) -> Report:
    cases = [case | {"name": f"{case['value']:,}"} for case in findings["cases"]]
    axis = _PARAMETERS[findings["parameter"]] + (f", {findings['service']}" if findings["service"] else "")
    fields = _known(cases, list(TOTALS))
    table = Table(
        [axis, *(TOTALS[field][0] for field in fields)],
        [[case["name"], *(_cell(case, field) for field in fields)] for case in cases],
    )
    charts = [
        line_chart(TOTALS[field][0], axis, {TOTALS[field][0]: [(case["value"], case[field]) for case in cases]})
        for field in _known(cases, ["revenue", "trains", "train_km", "passenger_km", "minutes_moved", "fairness"])
    ]
    sections = [Section("Totals", table=table, charts=charts)]
    for group, title in (("operators", "Operator"), ("services", "Service")):
        shares = {
            name: [(case["value"], _of(case, group, name, "share_granted")) for case in cases]
            for name in _largest(cases, group)
        }
        chart = line_chart("Share of requests granted", axis, shares, ".0%")
        sections.append(Section(f"By {title.lower()}", table=_group_table(cases, group, title, axis), charts=[chart]))
    lead = f"{axis}: from {cases[0]['name']} to {cases[-1]['name']}, with everything else as in the problem."
    return Report(_title("Sweep", findings), lead, [*sections, _notes(findings)])


def summary_table(findings: Findings) -> Table:
    """The main figures of each case, narrow enough for a terminal."""
    cases = findings["cases"]
    fields = _known(cases, ["trains", "train_km", "revenue", "cost_recovery", "minutes_moved", "fairness", "gap"])
    rows = [[case["name"], *(_cell(case, field) for field in fields)] for case in cases]
    return Table(["Case", *(TOTALS[field][0] for field in fields)], rows)


def _title(study: str, findings: Findings) -> str:
    return f"{study}: {findings['network']}" if findings.get("network") else study


def _known(rows: list[Findings], fields: list[str]) -> list[str]:
    return [field for field in fields if any(row[field] is not None for row in rows)]


def _cell(row: Findings, field: str) -> str:
    mark = "≈ " if field in ("revenue", "balance", "cost_recovery") and row.get("approximate_charges") else ""
    return mark + shown(row[field], TOTALS[field][1])


def _largest(cases: list[Findings], group: str) -> list[str]:
    rows = sorted(cases[0][group], key=lambda row: -row["trains_requested"])
    return [row["name"] for row in rows[:MOST_GROUPS_DRAWN]]


def _of(case: Findings, group: str, name: str, field: str) -> float | None:
    return next((row[field] for row in case[group] if row["name"] == name), None)


def _group_table(cases: list[Findings], group: str, title: str, case_title: str) -> Table:
    pairs = sorted(((row, case) for case in cases for row in case[group]), key=lambda pair: pair[0]["name"])
    fields = _known([row for row, _ in pairs], _IN_GROUPS)
    rows = [[row["name"], case["name"], *(_cell(case | row, field) for field in fields)] for row, case in pairs]
    return Table([title, case_title, *(TOTALS[field][0] for field in fields)], rows, text_columns=2)


def _notes(findings: Findings) -> Section:
    cases, notes = findings["cases"], [*findings["notes"], *_DEFINITIONS]
    if cases[0]["infrastructure_cost"] is not None:
        notes.append(f"The infrastructure cost is {cases[0]['infrastructure_cost']:,.2f}.")
    if approximate := [case for case in cases if case["approximate_charges"]]:
        notes.append("≈ marks VCG charges that rest on a solve that was not proven optimal.")
    for case in approximate:
        if limits := case.get("revenue_range"):
            notes.append(f"{case['name']}: the revenue is proven to lie from {limits[0]:,.2f} to {limits[1]:,.2f}.")
    return Section("Notes", points=notes)
