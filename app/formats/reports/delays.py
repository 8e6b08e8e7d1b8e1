"""The report of a study of delays."""

from app.formats.reports.layout import Findings, Report, Section, Table, bar_chart, shown

MOST_BARS = 20
_TITLES = {"trains": "Trains whose delay spreads", "places": "Where it is passed on", "hit": "Trains that end late"}


def delay_tables(findings: Findings) -> dict[str, Table]:
    """By title. One train's own delay needs no ranking."""
    style, kinds = (",g", ("hit", "places")) if findings["study"].get("train") else (",.2f", tuple(_TITLES))
    return {
        _TITLES[kind]: Table(
            [_TITLES[kind], "Trains hit", "Knock-on minutes"],
            [[_name(row), shown(row["trains_hit"], style), shown(row["knock_on_minutes"], style)] for row in rows],
        )
        for kind in kinds
        if (rows := findings[kind])
    }


def delays_report(findings: Findings) -> Report:
    sections, tables = [], delay_tables(findings)
    for kind, title in _TITLES.items():
        if title in tables:
            rows = findings[kind][:MOST_BARS]
            minutes = {"minutes": [row["knock_on_minutes"] for row in rows]}
            chart = bar_chart("Knock-on minutes", list(map(_name, rows)), minutes)
            sections.append(Section(title, table=tables[title], charts=[chart]))
    return Report("What a delay does", findings["summary"], [*sections, Section("Method", points=findings["notes"])])


def _name(row: Findings) -> str:
    return str(row.get("name") or f"{row['id']} ({row['operator']})")
