"""Draw the tutorial's pictures: Railbid's own chart of the files that its commands make, enlarged and labelled.

python -m docs.images.draw_tutorial
"""

import json
import tempfile
from pathlib import Path

import plotly.graph_objects as go

from app.formats.charts.lines import choose_lines
from app.formats.charts.time_space import figure_data
from app.timetabling import Problem, Result, parse_problem
from tests.support.browser import chromium
from tests.support.tutorial import follow


def chart(problem: Problem, result: Result | None) -> go.Figure:
    figure = go.Figure(figure_data(problem, result, choose_lines(problem.network)[0]))
    for path in list(figure.data):
        if result and "requested" in path.name:
            continue
        path.update(line_width=3, opacity=1)
        for moment, km, label in zip(path.x, path.y, path.text, strict=True):
            if label:  # such as "F1: Quay 08:00"
                text, colour = f"{label.partition(':')[0]}<br>{label[-5:]}", path.line.color
                figure.add_annotation(x=moment, y=km, text=text, font_color=colour, showarrow=False)
                figure.layout.annotations[-1].yshift = -20 if km else 20
    figure.for_each_trace(lambda path: path.update(name=path.name.removesuffix(" (1)")))
    figure.update_layout(template="plotly_white", width=900, height=300, margin={"t": 10, "b": 30})
    return figure.update_yaxes(range=[37, -7], title=None)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        follow(folder)
        problem = parse_problem(json.loads(Path(folder, "problem.json").read_bytes()))
        result = Result.model_validate_json(Path(folder, "result.json").read_bytes())
    requested, granted = chart(problem, None), chart(problem, result)
    requested.update_xaxes(range=granted.layout.xaxis.range)
    with chromium() as browser:
        for name, figure in (("requested", requested), ("granted", granted)):
            page = browser.new_page()
            page.set_content(figure.to_html(config={"staticPlot": True}))
            page.locator(".legendtext").first.wait_for()
            page.locator(".plotly-graph-div").screenshot(path=Path(__file__).with_name(f"tutorial-{name}.png"))


if __name__ == "__main__":
    main()
