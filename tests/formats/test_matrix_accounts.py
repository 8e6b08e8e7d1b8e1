"""Made-up sheets whose every cell is read, passed over with reason, or refused until its user has answered."""

import re
from datetime import date

import pytest

from app.formats.fitting import dates_asked
from app.formats.sheet_views import view_of
from app.formats.table_imports import TableReader
from app.formats.tables.answers import Answers
from app.formats.tables.records import Dialect
from app.timetabling import InvalidInput, Problem, parse_network
from tests.support.matrices import imported, paths, sheet_of, turned, workbook
from tests.support.sample_files import HEADWAYS

MAY = dates_asked(None, date(2027, 5, 3), date(2027, 5, 16))  # from a Monday
ALL, WEEKDAYS = list(range(3, 17)), [3, 4, 5, 6, 7, 10, 11, 12, 13, 14]
TIMES = "Ashby,6:00,7:00\nBrook,6:10,7:10\nColby,6:20,7:20"


def read(text, marks=(), roles=(), dates=MAY, **more):
    return imported(text, dates=dates, answers=Answers.of(marks, roles), **more)[0]


def dates_of(problem):
    return {train.id: [day.day for day in problem.period.dates_of(problem.day_mask(train))] for train in problem.trains}


def refusal(text, **more):
    with pytest.raises(InvalidInput) as refused:
        read(text, **more)
    return str(refused.value)


@pytest.mark.parametrize(
    ("typed", "days"),
    [
        ("lördagar", [8, 15]),
        ("по субботам", [8, 15]),
        ("Σάββατο", [8, 15]),
        ("शनिवार", [8, 15]),
        ("sestdiena, svētdiena", [8, 9, 15, 16]),
        ("周一至周五", WEEKDAYS),
        ("土休日運休", WEEKDAYS),
        ("월수", [3, 5, 10, 12]),
        ("segunda a sexta", WEEKDAYS),
        ("werktags außer samstags", WEEKDAYS),
        ("TuTh", [4, 6, 11, 13]),
        ("SO", [8, 15]),
        ("Mon-Fri except public holidays", WEEKDAYS),
        ("ne circule pas du 5 au 14 mai", [3, 4, 15, 16]),
        ("only on 4 and 6 May 2027", [4, 6]),
        ("5月4日", [4]),
    ],
)
@pytest.mark.parametrize(
    "sheet",
    [
        'Train,101,103\nDays,,"{}"\n' + TIMES,
        'Train,101,103\n??,,"{}"\n' + TIMES,
        "Train,101,103\nNotes,,K\n" + TIMES + '\n\n"K = {}"',
        "Train,101,103\n,,†\n" + TIMES + '\n\nLegend,†,"{}"',
        "Train,101,103\n" + TIMES.replace("7:00", "7:00*") + '\n"* {}"',
    ],
    ids=["labelled", "unlabelled", "legend", "legend in two cells", "beside the first time"],
)
def test_days_are_read_in_any_language_wherever_they_stand(sheet, typed, days):
    assert dates_of(read(sheet.format(typed))) == {"101": ALL, "103": days}


@pytest.mark.parametrize(("other", "days"), [("Po-Pá", [8, 15]), ("Mo-Do", [9, 16])])
def test_the_other_words_tell_what_a_short_name_means(other, days):
    assert dates_of(read(f"Train,101,103\nDays,{other},So\n{TIMES}"))["103"] == days


@pytest.mark.parametrize(
    ("title", "days"),
    [
        ("Coast line. Valid 5 to 7 May 2027", [5, 6, 7]),
        ("Fahrplan gültig vom 5. bis 7. Mai 2027", [5, 6, 7]),
        ("Table 12: Mondays to Fridays from 10 May 2027", [10, 11, 12, 13, 14]),
        ("From Sunday 9 May 2027 to Tuesday 11 May 2027", [9, 10, 11]),
        ("Saturdays and Sundays (northbound)", [8, 9, 15, 16]),
        ("Horaires du samedi", [8, 15]),
        ("Timetable 2027, printed 3 March 2027", ALL),
        ("Valley Railway, line 5", ALL),
        ("Strecke Martinsberg, Segunda clase", ALL),
    ],
)
@pytest.mark.parametrize(
    "layout", ["Train,101,103\n" + TIMES, "train,station,arrival,departure\n101,A,,6:00\n101,B,6:10"]
)
def test_a_title_gives_its_trains_their_days(layout, title, days):
    assert dates_of(read(f'"{title}"\n{layout}'))["101"] == days


def test_days_may_follow_a_trains_kind_and_route():
    assert dates_of(read(f"Train,1,3\n,,Express Ashby-Colby (Saturdays)\n{TIMES}")) == {"1": ALL, "3": [8, 15]}


@pytest.mark.parametrize(
    ("sheet", "days"),
    [
        ("Zug,1,3\nVerkehrstage,täglich,Mi\n{}", [5, 12]),
        ("Zug,1,3\nVerkehrstage,täglich,Do.\n{}", [6, 13]),
        ("Train,1,3\nNotes,A,AB\n{}\n\nA = Mon-Wed; B = not on 4 May", [3, 5, 10, 11, 12]),
        ("Zug,1,3\nHinweis,,a\n{}\n\na) nur vom 10.5. bis 11.5.2027", [10, 11]),
        ("Train,1,3²\n{}\n\n² Sundays only", [9, 16]),
        ("Valid,4 May 2027,to,5 May 2027\nTrain,1,3\n{}", [4, 5]),
        ('"Trains between May 4 and May 6, 2027"\nTrain,1,3\n{}', [4, 5, 6]),
    ],
)
def test_days_that_look_like_something_else(sheet, days):
    assert list(dates_of(read(sheet.format(TIMES))).values())[1] == days


def test_a_short_footnote_is_no_entry_of_a_legend():
    assert 9 not in dates_of(read(f"Train,1,3\n{TIMES}\n\nNot on Sun"))["1"]


def test_a_title_may_stand_in_the_corner():
    assert dates_of(read(f"Weekdays,101,110\n{TIMES}")) == {"101": WEEKDAYS, "110": WEEKDAYS}


def test_weekdays_and_dates_of_titles_and_notes_narrow_each_other():
    later = TIMES.replace("6:", "8:").replace("7:", "9:")
    text = f"Valid until 11 May 2027\nWeekdays\nTrain,1,3\nNotes,,not Mon\n{TIMES}\n\nSaturdays\nTrain,5,7\n{later}"
    assert dates_of(read(text)) == {"1": WEEKDAYS[:7], "3": [4, 5, 6, 7, 11], "5": [8], "7": [8]}
    assert dates_of(read(f"Train,1,3\n{TIMES}\n\nValid from 15 May 2027"))["3"] == [15, 16]


ASKED = {  # a sheet, the cell that is named, and its text
    "a mark with no legend": (f"Train,101,103\nNotes,,Q\n{TIMES}", "C2", "Q"),
    "a symbol": (f"Train,101,103\n,,⚒\n{TIMES}", "C2", "⚒"),
    "a letter that is also a kind of train": (f"Train,101,103\n,,S\n{TIMES}", "C2", "S"),
    "a legend in other words": (f"Train,101,103\n,,Q\n{TIMES}\n\nQ = Schooldays only", "C2", "Q"),
    "an unknown label": (f"Train,101,103\nForgalom,,tanítási napokon\n{TIMES}", "C2", "tanítási napokon"),
    "a days cell": (f"Train,101,103\nDays,,term time\n{TIMES}", "C2", "term time"),
    "days of something else": (f"Train,101,103\n,,Buffet on Sundays\n{TIMES}", "C2", "Buffet on Sundays"),
    "words under its times": (f"Train,101,103\n{TIMES}\nDean,6:30,if required", "C5", "if required"),
}


@pytest.mark.parametrize("name", ASKED)
def test_what_may_bear_on_days_is_refused_until_it_is_answered(name):
    text, cell, typed = ASKED[name]
    assert f"cell {cell}" in (said := refusal(text)) and f"`mark` '{typed}=Mon-Fri'" in said
    assert dates_of(read(text, marks=[f"{typed}=Sat"])) == {"101": ALL, "103": [8, 15]}
    assert dates_of(read(text, marks=[f"{typed}=ignore"]))["103"] == ALL
    assert dates_of(read(text, roles=[f"{cell}=ignore"]))["103"] == ALL
    assert len(read(text, dates=None).trains) == 2


@pytest.mark.parametrize(
    "sheet",
    [
        "Train,101,103\nTo,Colby,Far Away\n{}",
        "Train,101,103\n,Local,Express\n,RE 5,S1\n{}",
        "Train,101,103\nNotes,B,\n{}\n\nB = Bicycles are carried\nC = Schooldays only\nHave a good trip",
        "Train,101,103\n,Ashby - Colby,Colby\n{}",
    ],
)
def test_what_bears_on_no_train_is_passed_over(sheet):
    assert dates_of(read(sheet.format(TIMES))) == {"101": ALL, "103": ALL}


@pytest.mark.parametrize(
    "text",
    [
        "Some trains are cancelled on 5 May 2027",
        "The museum opens on Sundays",
        "Bicycles: weekends",
        "June only",
        "5 May 2027",
    ],
)
def test_a_line_about_days_that_may_not_be_the_trains_is_refused(text):
    assert "cell A1" in refusal(f"{text}\nTrain,101,103\n{TIMES}")
    assert "cell A6" in refusal(f"Train,101,103\n{TIMES}\n\n{text}")


def test_pages_for_the_same_hours_whose_titles_are_not_understood_are_refused():
    winter = TIMES.replace(":00", ":05").replace(":10", ":15").replace(":20", ":25")
    text = f"Kesä\nTrain,1,3\n{TIMES}\n\nTalvi\nTrain,5,7\n{winter}"
    assert re.search("cell A1: 'Kesä'.*cell A7: 'Talvi'", refusal(text), re.DOTALL)
    assert dates_of(read(text, marks=["Kesä=from 15 May", "Talvi=until 4 May"])) == {
        **dict.fromkeys("13", ALL[-2:]),
        **dict.fromkeys("57", ALL[:2]),
    }
    rows = [
        [line.split(",") for line in f"Train,{names}\n{times}".splitlines()]
        for names, times in (("1,3", TIMES), ("5,7", winter))
    ]
    book = workbook(Kesä=rows[0], Talvi=rows[1])
    assert "sheet Talvi: its name may bear" in refusal(book)
    assert dates_of(read(book, marks=["Kesä=Sat", "Talvi=Sun"]))["5"] == [9, 16]


@pytest.mark.parametrize("way", [str, turned])
@pytest.mark.parametrize("typed", ["6:02", "19:20", "6:75", "6:2O", "12", "via Eyre", "§", "ca. gegen 6:20", "Bus"])
def test_what_may_bear_on_times_or_a_route_is_refused_with_no_date_too(typed, way):
    rows = zip(["Ashby", "Brook", "Colby", "Dean", "Frith"], ["6:00", "6:10", typed, "6:30", "6:40"], strict=True)
    text = way("Train,1,3\n" + "\n".join(f"{name},{time},13:{n}0" for n, (name, time) in enumerate(rows)))
    cell = "B4" if way is str else "D2"
    assert f"cell {cell}: " in (said := refusal(text, dates=None)) and f"`role` {cell}=ignore" in said
    assert "Brook 06:10, (Colby), Dean" in paths(read(text, roles=[f"{cell}=ignore"]))["1"]
    assert "Colby 06:21" in paths(read(text, marks=[f"{typed}=6:21"]))["1"]


def test_a_time_with_no_station_or_train_is_refused():
    assert "cell B5: this time has no station" in refusal(
        ",1,3\nAshby,6:00,7:00\nColby,6:20,7:20\nTrain,5,7\nDean,8:00,"
    )


@pytest.mark.parametrize(
    ("sign", "legend", "marks"),
    [("‖", "", []), ("~", "\n\n~ verkehrt über andere Strecke", []), ("¤", "\n\n¤ kiertotie", ["¤=other line"])],
)
def test_a_train_on_another_line_passes_none_of_this_ones_stations(sign, legend, marks):
    text = f"Train,1,3\nAshby,6:00,7:00\nBrook,6:10,{sign}\nColby,6:20,{sign}\nDean,6:30,7:25{legend}"
    assert paths(read(text, marks))["3"] == "Ashby 07:00, Dean 07:25"
    ends = ["Ashby Brook 1", "Brook Colby 1", "Colby Dean 1", "Ashby Eyre 9", "Eyre Dean 9"]
    sections = [{"from": a, "to": b, "length_km": int(km), **HEADWAYS} for a, b, km in map(str.split, ends)]
    stations = [{"id": name} for name in ("Ashby", "Brook", "Colby", "Dean", "Eyre")]
    setting = Problem(network=parse_network({"stations": stations, "sections": sections}), trains=[])
    assert paths(read(text, marks, setting=setting))["3"] == "Ashby 07:00, (Eyre), Dean 07:25"


@pytest.mark.parametrize(
    ("words", "count"),
    [
        ("then every other hour until", 4),
        ("dann zweistündlich bis", 4),
        ("then every 1h30 until", 5),
        ("then every 1½ hours until", 5),
        ("dann alle 1,5 Stunden", 5),
        ("puis tous les quarts d'heure", None),
        ("then twice an hour until", 13),
        ("dann im 40-Minuten-Takt", 10),
        ("then every twenty minutes", 19),
        ("then about every hour", None),
        ("then hourly off peak", None),
        ("majd óránként", None),
        ("…", None),
    ],
)
def test_an_interval_is_read_whole_or_refused(words, count):
    text = f'Ashby,6:00,"{words}",12:00\nBrook,6:10,,12:10\nColby,6:20,,12:20'
    if count is None:
        assert "cell C1" in refusal(text)
    assert len(read(text, [f"{words}=then every 3 hours"] * (not count)).trains) == (count or 3)


def test_a_sentence_may_run_over_several_columns():
    text = "Ashby,6:15,then at,45,15,minutes,8:15\nBrook,6:25,these,55,25,past each,8:25\nColby,6:35,,05,35,hour,8:35"
    assert [path[6:11] for path in paths(read(text)).values()] == ["06:15", "06:45", "07:15", "07:45", "08:15"]


READ = {
    "a ring": (
        "Train,1,3\nAshby,6:00,7:00\nBrook,6:10,\nColby,6:20,7:15\nDean,6:30,7:25\nAshby,6:40,7:35",
        {"3": "Ashby 07:00, (Brook), Colby 07:15, Dean 07:25, Ashby 07:35"},
    ),
    "two branches that part and meet again": (
        "Train,1,3\nAshby,6:00,7:00\nBrook,6:05,\nColby,6:25,\nEyre,,7:03\nFrith,,7:25\nDean,6:29,7:30",
        {
            "1": "Ashby 06:00, Brook 06:05, Colby 06:25, Dean 06:29",
            "3": "Ashby 07:00, Eyre 07:03, Frith 07:25, Dean 07:30",
        },
    ),
    "a running number": ("#,1,2\nTurno,4410,4412\n" + TIMES, {"4412": "Ashby 07:00, Brook 07:10, Colby 07:20"}),
    "running times": (
        "Station,Tiempo,1,3\nAshby,0:00,6:00,7:00\nBrook,0:10,6:10,7:10\nColby,0:10,6:20,7:20",
        {"3": "Ashby 07:00, Brook 07:10, Colby 07:20"},
    ),
    "later days": (
        "Train,1,3\nAshby,8:00,9:00\nBrook,J+1 9:10,10:10 (J+1)\nColby,J+2 9:20,10:20 (+2 d)",
        {"3": "Ashby 09:00, Brook 34:10, Colby 58:20"},
    ),
    "days of the journey before the times": (
        "Train,1,3\nAshby,8:00,9:00\nBrook,12:00,13:00\nColby,Day 2 14:10,Day 2 15:10",
        {"3": "Ashby 09:00, Brook 13:00, Colby 39:10"},
    ),
    "days of the journey in a column": (
        "Station,Day,1,3\nAshby,1,8:00,9:00\nBrook,1,12:00,13:00\nColby,2,14:10,15:10",
        {"3": "Ashby 09:00, Brook 13:00, Colby 39:10"},
    ),
    "letters in times": (
        "Train,1,3\nAshby,06:00,07:00\nBrook,06:10,07u10\nColby,06:20,07s20",
        {"3": "Ashby 07:00, Brook 07:10, Colby 07:20"},
    ),
}


@pytest.mark.parametrize("way", [str, turned])
@pytest.mark.parametrize("name", READ)
def test_it_is_read_as_meant(name, way):
    text, meant = READ[name]
    found = paths(read(way(text), dates=None))
    assert len(found) == 2 and found.items() >= meant.items()


def test_trains_with_no_stations_are_refused():
    assert "no station is named" in refusal("Zug,Gattung\n1,Eilzug,6:00,6:10,6:20\n3,Sonderzug,7:00,7:12,7:25")
    assert "no station is named" in refusal("Mon-Fri,Sat,daily\n6:00,7:00,8:00\n6:10,7:10,8:10")


@pytest.mark.parametrize("way", [str, turned])
def test_rows_and_columns_hold_what_the_user_says(way):
    text = way("x,y,z,4401,4403\n,,,7,9\n,,,12,6\n,,,50,75\nAshby,ASH,0,6:00,7:00\nBrook,BRK,7,6:10,7:10")
    lines = {"2": "B", "3": "C", "4": "D", "B": "2", "C": "3"}
    said = {"2": "train", "3": "days", "4": "fee", "B": "station", "C": "km"}
    problem = read(text, roles=[f"{line if way is str else lines[line]}={role}" for line, role in said.items()])
    assert dates_of(problem) == {"7": [3, 4, 10, 11], "9": [8, 15]} and [t.fee for t in problem.trains] == [50, 75]
    assert [(station.id, station.km) for station in problem.network.stations] == [("ASH", 0), ("BRK", 7)]


def test_a_column_of_a_list_may_be_named_or_passed_over():
    text = "train,station,arrival,departure,Preis,Lok\n1,A,,6:00,70,E 10\n1,B,6:10"
    assert "`role` F=ignore" in refusal(text)
    assert read(text, roles=["E=fee", "F=ignore"]).trains[0].fee == 70


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ("C7", "two sides"),
        ("7C=ignore", "names no cells"),
        ("3=dayz", "'days'"),
        ("C7=days", "row or a column"),
        ("X!A=km", "no sheet"),
    ],
)
def test_an_answer_that_cannot_be_followed_is_refused(answer, cause):
    assert cause in refusal(TIMES, roles=[answer])


def test_the_view_gives_each_cell_its_role_though_the_sheet_is_refused():
    text = sheet_of("""
        Made up
        Mondays to Fridays
        Train,101,103
        Fee,5,6
        Notes,Q,B
        Ashby,6:00,7:00
        Brook,6:10,|
        Colby,6:20,7:20

        B = Fridays only,x""")
    reader = TableReader(dates=MAY, dialect=Dialect(answers=Answers.of((), ["B10=ignore"])))
    (sheet,) = view_of(text.encode(), reader, strict=False).sheets
    assert " ".join(role for *_, role in sheet.cells) == (
        "note days label train train label value value label unexplained days "
        "station time time station time sign station time time label ignored"
    )
