"""The report of a break-even study."""

from app.formats.reports.layout import Findings, Report, Section, Table, bar_chart, shown

MOST_BARS = 25


def break_even_report(findings: Findings) -> Report:
    fees = {"Fee as bid": findings["fee"], "Break-even": findings["break_even"]}
    outcome = f"At its fee of {findings['fee']:,.2f} it is {'scheduled' if findings['scheduled'] else 'rejected'}."
    sections = [
        Section(
            "The fee",
            f"{outcome} All other bids are held as they are. At exactly the break-even fee, a lottery may decide.",
            charts=[bar_chart("Fee against break-even", list(fees), {"fee": list(fees.values())})],
        )
    ]
    if displaced := findings["displaced"]:
        rows = [[one["operator"], one["id"], one["outcome"], shown(one["value_lost"], ",.2f")] for one in displaced]
        largest = sorted(displaced, key=lambda one: -abs(one["value_lost"]))[:MOST_BARS]
        names, lost = [f"{one['id']} ({one['operator']})" for one in largest], [one["value_lost"] for one in largest]
        sections.append(
            Section(
                "Who gives way",
                "The best timetable with this train, against the best without it. A negative loss is a gain.",
                table=Table(["Operator", "Train", "Is", "Value lost"], rows, text_columns=3),
                charts=[bar_chart("Value lost", names, {"value lost": lost})],
            )
        )
    return Report(f"Break-even of train {findings['train']} of {findings['operator']}", findings["summary"], sections)
