import json
from pathlib import Path

import pytest

from tests.support.sample_files import feed_files, sample_problem, zipped

TABLES = Path(__file__).parents[2] / "examples" / "tables"
QUICK = ("--engine", "search", "--time-limit", "0.2", "--threads", "1")


def document(name):
    return json.loads(Path(name).read_bytes())


def test_from_a_feed_to_every_export(railbid):
    Path("feed.zip").write_bytes(zipped(feed_files({"local": "A 0 B 10 C 20", "express": "A 30 C 42", "stub": "A 0"})))
    report = railbid("import", "gtfs", "feed.zip", "--date", "2026-03-04", "--output", "problem.json").err
    assert "2 trains from 3 trips" in report and "made up" in report and "fewer than two stop times: 1 (stub)" in report
    railbid("solve", "problem.json", *QUICK, "--output", "result.json")
    for file_format, start in {
        "csv": b"operator,train,",
        "xlsx": b"PK",
        "gtfs": b"PK",
        "html": b"<!doctype html>",
    }.items():
        railbid("export", "problem.json", "result.json", "--format", file_format, "--output", "out")
        assert Path("out").read_bytes().startswith(start)
    statement = railbid("export", "problem.json", "result.json", "--part", "charges", "--operator", "Valley Rail").out
    assert len(statement.splitlines()) == 3


def test_one_days_charges_by_month_and_no_file_written_over_another(railbid):
    Path("t.csv").write_text("Train,1,3\nAshby,6:00,7:00\nBrook,6:10,7:10")
    assert "--report" in railbid("import", "table", "t.csv", "-o", "p.json", "--report", "./p.json", expect=2).err
    assert not Path("p.json").exists()
    railbid("import", "table", "t.csv", "-o", "p.json")
    railbid("solve", "p.json", *QUICK, "-o", "r.json")
    assert "also an input" in railbid("solve", "p.json", "--start-from", "r.json", "-o", "r.json", expect=2).err
    assert "2026-03" in railbid("export", "p.json", "r.json", "--part", "months", "--date", "2026-03-04").out


def test_an_inferred_network_is_edited_as_a_table_and_used_again(railbid):
    Path("feed.zip").write_bytes(zipped(feed_files({"local": "A 0 B 10 C 20"})))
    gtfs = ("import", "gtfs", "feed.zip", "--date", "2026-03-04")
    railbid(*gtfs, "--headway", 4, "--fee", 12.5, "--output", "first.json", "--report", "report.json")
    Path("network.csv").write_text(
        railbid("export", "first.json", "--part", "network").out.replace(",2,4,4,", ",1,4,4,")
    )
    again = json.loads(railbid(*gtfs, "--fee", 12.5, "--network", "network.csv").out)
    assert [section["tracks"] for section in again["network"]["sections"]] == [1, 1]
    assert again["trains"] == document("first.json")["trains"] and document("report.json")["trains"] == 1


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_exported_bids_import_as_the_same_problem(railbid, suffix):
    Path("problem.json").write_text(json.dumps(sample_problem().to_document()))
    railbid("export", "problem.json", "--part", "bid", "--output", f"bids.{suffix}")
    railbid("import", "table", f"bids.{suffix}", "--network", "problem.json", "--output", "again.json")
    assert document("again.json") == document("problem.json")


def test_several_tables_make_one_problem(railbid):
    network = ("--network", TABLES / "network.csv")
    railbid("template", "bid", *network, "--operator", "Second", "--output", "second.xlsx")
    assert (
        "8 trains of Example Rail, Second"
        in railbid("import", "table", TABLES / "bid.csv", "second.xlsx", *network).err
    )
    assert "is used by 2 trains" in railbid("import", "table", "second.xlsx", "second.xlsx", *network, expect=2).err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (
            ["import", "table", "bad.csv", "--network", TABLES / "network.csv"],
            "bad.csv, row 3, train 007 of Example Rail, call 2, station: "
            "'Saltngs' is not a station of the network; did you mean 'Saltings'?",
        ),
        (["import", "gtfs", "bad.csv", "--date", "2026-03-04"], "bad.csv: this is not a zip"),
        (["import", "gtfs", "absent.zip", "--date", "2026-03-04"], "absent.zip: no such file"),
        (["import", "gtfs", ".", "--date", "2026-03-04"], "is not a GTFS feed"),
        (["import", "gtfs", ".", "--date", "3/4/2026"], "write YYYY-MM-DD"),
        (["import", "gtfs", ".", "--date", "2026-03-04", "--max-shift", "1e9"], "--max-shift: must be less than"),
    ],
)
def test_a_bad_import_exits_2_and_writes_nothing(railbid, arguments, words):
    Path("bad.csv").write_text((TABLES / "bid.csv").read_text().replace("Saltings", "Saltngs", 1))
    assert words in railbid(*arguments, "--output", "problem.json", expect=2).err
    assert not Path("problem.json").exists()


def test_a_matrix_is_imported_solved_printed_and_read_again(railbid):
    Path("sheet.csv").write_text("Train,1,3\nDays,Mon-Fri,Sat\nAshby,6.00,7.00\nBrook,6.10,x\nColby,6.20,7.15")
    week = ("--from", "2027-03-01", "--until", "2027-03-07", "--fee", 50)
    assert "cell C4: 'x' is not understood" in railbid("import", "table", "sheet.csv", *week, expect=2).err
    said = railbid("import", "table", "sheet.csv", *week, "--role", "C4=ignore", "--output", "problem.json").err
    assert "2 trains" in said
    railbid("solve", "problem.json", *QUICK, "--output", "result.json")
    railbid("export", "problem.json", "result.json", "--layout", "matrix", "--output", "matrix.xlsx")
    railbid("import", "table", "matrix.xlsx", *week, "--output", "again.json")
    assert document("again.json") == document("problem.json")
