"""The words and signs of printed timetables, in the languages of the larger railways."""

import re
from typing import Literal

from app.formats.station_names import unaccented
from app.formats.tables.bid_columns import CALL_FIELDS, COLUMNS, CONNECTION_FIELDS

Role = Literal["arrival", "departure", "pass"]


def key_of(text: str) -> str:
    return re.sub(r"[\W_]+", "", unaccented(text))


def _keyed(**words: str) -> dict[str, str]:
    return {key_of(word): meaning for meaning, listed in words.items() for word in listed.split()}


_ROLES = _keyed(
    arrival="a ar arr arrive arrives arrival arrivals arrival_time an ank ankunft ankomst arrivée arrivo aank aankomst "
    "ll lleg llegada cheg chegada przyj przyjazd př příj příjezd érk sos sosire tulo varış "
    "приб прибытие 着 到 到达 到达时间 到站时间 到着 到着時刻 도착 도착시간 ankunftszeit",
    departure="d dp dep dept depart departs departure departures departure_time lv lve leave leaves ab abf abfahrt "
    "avg avgång afg afgang p part partenza partida v vertrek s sal salida o odj odjazd odjezd ind pl plecare lähtö "
    "kalkış отпр отправление 発 发 开 出发 出发时间 开车时间 发车时间 出発 出発時刻 출발 출발시간 abfahrtszeit",
    **{"pass": "pass passes passing durch durchfahrt 通過"},
)
_NOTES = (  # may say anything
    "note notes remark remarks comment comments footnote footnotes hinweis hinweise bemerkung bemerkungen uwagi 備考 "
    "keterangan date service_id frequency"
)
_COUNTS = "no nr number id nummer numéro n°"  # may only count the rows
_HEADINGS = _keyed(
    train=f"{_COUNTS} train trains train_no train_nos train_nr train_num train_number train_numbers train_id trip "
    "trip_id trip_no trip_number trip_short_name run run_no run_number service_no service_number headcode "
    "reporting_number tid zug zugnr zugnummer fahrt fahrtnummer n°_train n°_de_train numéro_de_train "
    "numéro_du_train treno numero_treno tren n°_tren trein treinnummer ritnummer comboio trem pociąg nr_pociągu "
    "numer_pociągu vlak číslo_vlaku vonat vonatszám tåg tågnr tågnummer tog tognr juna поезд №_поезда номер_поезда "
    "no_ka nomor_ka train_code 列車番号 车次 車次 열차번호",
    station="station stations station_name station_id station_code stop stops stop_id stop_name location locations "
    "timing_point bahnhof bahnhöfe haltestelle haltestellen betriebsstelle gare gares arrêt arrêts stazione stazioni "
    "fermata estación estaciones parada estação estações stacja stacje stanice állomás stasjon asema stasiun istasyon "
    "станция станции 駅 駅名 车站 車站 站名 역 역명",
    km="km kms kilometres kilometers kilometre kilometer kilometrage distance distance_km dist dist_km chainage pk "
    "tarif_km entfernung км 営業キロ キロ 里程",
    miles="mi mile miles mileage milepost mp distance_miles",
    service="service type train_type service_type category class line route product gattung zuggattung zugart linie "
    "ligne linea tipo categoria lijn treinsoort linia rodzaj 種別 列車種別 车种 車種",
    operator="operator toc company railway agency evu betreiber exploitant operador przewoźnik dopravce vervoerder",
    days="day days days_run runs_on days_of_running days_of_service normal_days_of_operation days_operated calendar "
    "calendar_service service_days verkehrstage verkehrt tage jours jours_de_circulation circulation "
    "circule giorni periodicità días dagen rijdagen dni kursuje 運転日 行駛日 운행요일 운행일",
    fee="fee fees bid price offer entgelt gebot preis prix",
    beside="platform platforms plat plt pf track gleis voie quai binario vía andén spoor peron tor 番線 発着番線 zone "
    "fare_zone duration journey_time travel_time running_time run_time trip_time total_time dwell dwell_time layover "
    "headway interval fahrzeit dauer durée temps_de_parcours min mins minutes total totals sum "
    "mgn allowance elapsed elapsed_time cumulative halt_time halt_min stop_time stoppage 停留 停留时间",
    remark=f"{_NOTES} from to origin destination headsign via von nach ziel provenance 始発 "
    "終着 行先 forms next next_working "
    "formed_by continues_to connection connections anschluss facilities catering stock cars direction richtung "
    "train_name name zugname relasi relation relazione",
)
_TITLE = re.compile(r"(?:valid|effective|updated|printed|exported|generated|created|gultig|direction|richtung)\b")
_DIRECTION = re.compile(
    "(?:north|south|east|west|in|out)(?:bound|ward)s?(?:trains?)?|(?:read)?(?:up|down|dn)(?:trains?)?"
)
_OF_CALLS = {*CALL_FIELDS, *CONNECTION_FIELDS}
_BRACKETED = re.compile(r"\s*[(\[][^)\]]{0,20}[)\]]\W*$")
_ROLE_AFTER = re.compile(r"(.*\S)(?:[\s_,:/-]+[(\[]?|[(\[])([^\W\d_]+)\.?(?:[ _][Tt]ime)?[)\]]?|(.+)([着発到发])")
_ROLE_BEFORE = re.compile(r"([^\W\d_]{2,})[.:]?[\s_]+(?:at |from |in )?(\S.*)")
_CAPITAL_ROLES = re.compile("a[r]r?|arriv.*|dp|dep|dept|depart.*|lv|leaves?|an|ank|ankunft|ab|abf|abfahrt")

PASS_SIGN = re.compile(r"[|¦│┃ǀ↓↑⇓⇑▼▲→レﾚ✓Il!]|(?i:pass\w{0,3}\.?|non-?stop|thru|durch|ls)|通過")
OTHER_LINE = re.compile(r"[<>‹›〈〉⟨⟩‖∥≀⌇]|\|\|")
BLANK = re.compile(r"""[-‐-―−.…·•_*/:"〃'\s]+|\w.*""")  # of the signs for no call, those that surely say no more
SAYS_PASS = re.compile(
    r"\b(?:not stop|no stop|non-?stop|without stopping|passes|kein halt|halt nicht|durchfahrt|sans arret)"
)
SAYS_OTHER_LINE = re.compile(
    r"(?:other|different|alternative) (?:line|route)|andere[nr]? (?:strecke|weg|laufweg)|autre (?:ligne|itineraire)"
    r"|otra (?:linea|ruta)|altr[ao] (?:linea|percorso|via)|andere route|inna tras|jine trase|経由しない|他線"
)
VIA = re.compile(r"\b(?:via|uber|par|przez|pres|divert\w*|umleitung|bus)\b|経由|经由|через")
KIND_OF_TRAIN = re.compile(
    r"\b(?:express\w*|local|limited|bullet|fast|slow|semi|rapid\w*|stopping|stopper|shuttle|inter\w+|regio\w*|sprinter"
    r"|commuter|suburban|freight|passenger|(?:north|south|east|west|in|out)bound)\b|普通|快速|急行|特急|各停|直达|급행"
)
TRAIN_CODE = re.compile(
    r"[a-z]{1,4} ?[0-9]{1,5}[a-z]?|[0-9][a-z][0-9]{2}|ice?|ece?|en|nj|rjx?|ire?|rb|rex?|ter|tgv|ave|[de]mu|r|s|os|sp"
)
ON_BOARD = re.compile(
    r"\b(?:sleep\w+|couchettes?|bikes?|bicycles?|cycles?|wheelchairs?|accessible|step-free|wi-?fi|buffet|cafe|bistro"
    r"|restaurant|dining|trolley|catering|refreshments?|reserv\w+|class|cars?|coach\w*|air.?condition\w*|a/?c|ladies"
    r"|luggage|baggage|peak|request|flag stop|sets? down|picks? up|arrival time|departure time|fahrrad\w*|\w*wagen"
    r"|bord\w+|klasse|bedarf\w*|velos?|voitures?|bici\w*|fiets\w*)\b"
)
NO_TRAIN = re.compile(
    r"(?i)(?:(?:rail )?replacement )?(?:bus|sev|autocar|autobus)(?: ?[0-9]+)?|cancell?ed|fällt aus|supprimé"
)
NO_CALL_SIGN = re.compile(r"[\W_]{1,40}|(?i:n/?a|#n/a|null|none|nan|do\.|ditto|xx[:.]xx|unnamed: [0-9]+)")


def role_of(text: str) -> Role | None:
    return _ROLES.get(key_of(text))  # type: ignore[return-value]


def heading_of(text: str) -> str | None:
    """What a row or column with this label holds: a key of `_HEADINGS`, or a column of a bid."""
    if text in ("#", "№"):
        return "train"
    if meaning := _HEADINGS.get(key_of(text)):
        return meaning
    if (column := COLUMNS.find(text)) and column.name not in _OF_CALLS:
        return column.name
    if meaning := _HEADINGS.get(key_of(_BRACKETED.sub("", text))):
        return meaning
    words = [_HEADINGS.get(word) for word in re.findall(r"[^\W_]+", unaccented(text))]
    if "train" in words and "station" in words and words[0] and words[-1]:  # a corner such as Station / Train
        return "station"
    if _DIRECTION.fullmatch(key_of(text)):
        return "station"
    return "remark" if _TITLE.match(unaccented(text)) else None


def heads_notes(label: str) -> bool:
    return key_of(label) in _keyed(notes=_NOTES) or bool(_TITLE.match(unaccented(label)))


def may_only_count(label: str) -> bool:
    return not key_of(label) or key_of(label) in _keyed(counts=_COUNTS)


def name_and_role(label: str) -> tuple[str, Role | None]:
    """Of `Ashby arr` or `Dp Ashby`. A short word counts only in small letters, so that `Terminal A` keeps its name."""
    after, before = _ROLE_AFTER.fullmatch(label), _ROLE_BEFORE.fullmatch(label)
    readings = [(after[1] or after[3], after[2] or after[4])] if after else []
    readings += [(before[2], before[1])] if before and before[1] not in ("An", "AN") else []
    for name, word in readings:
        is_sure = word == word.lower() or _CAPITAL_ROLES.fullmatch(word.lower()) or label.endswith(("(A)", "(D)"))
        if (role := role_of(word)) and role != "pass" and is_sure:
            return name.rstrip(" ,:-_/"), role
    return label, None
