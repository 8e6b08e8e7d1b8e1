"""Made-up CIF, written column by column."""

import io
from datetime import date

from app.formats.cif.importing import import_cif
from app.formats.cif.options import CifOptions
from app.formats.fitting import dates_asked

MONDAY, SUNDAY = date(2027, 3, 1), date(2027, 3, 7)


def schedule(uid, *points, kind="P", change="N", span="270301270307", days="1111111", status="POO", **more):
    """A point is "TIPLOC TIME", or in between "TIPLOC ARRIVAL/DEPARTURE [ACTIVITY]"."""
    head = f"BS{change}{uid}{span:12}{days}{more.get('holidays', ' ')}{status}".ljust(60) + more.get("traits", "")
    records = [head.ljust(79) + kind] + [f"BX         {more.get('operator', 'VR')}Y"] * bool(points)
    for index, (tiploc, times, *activity) in enumerate(map(str.split, points)):
        if index in (0, len(points) - 1):
            records.append(f"{'LT' if index else 'LO'}{tiploc:8}{times}")
        elif "/" in times:
            records.append("LI{:8}{:5}{:5}".format(tiploc, *times.split("/")).ljust(42) + (*activity, "T")[0])
        else:
            records.append(f"LI{tiploc:18}{times}")
    return records


def association(base, other, category, tiploc, kind="P", span="270301270307", day="S"):
    return [f"AAN{base}{other}{span}1111111{category}{day}{tiploc:9}TP".ljust(79) + kind]


def location(tiploc, name, code="", renamed=""):
    return [f"{'TA' if renamed else 'TI'}{tiploc:7}00000000A{name:26}00000   0{code}".ljust(72) + renamed]


def cif(*records, extracted="010227", reference="DFTESTA", follows="", update=False):
    header = f"HD{'TPS.MADEUP':20}{extracted}2000{reference:7}{follows:7}{'U' if update else 'F'}A"
    return "".join(line.ljust(80) + "\n" for lines in ([header], *records, ["ZZ"]) for line in lines).encode()


def imported(*files, day=MONDAY, until=None, setting=None, **options):
    dates = dates_asked(None, day, until) if until else dates_asked(day)
    streams = [(f"{number}.cif", io.BytesIO(data)) for number, data in enumerate(files, start=1)]
    return import_cif(streams, dates, CifOptions(**options), setting)
