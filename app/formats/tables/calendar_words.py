"""The words about running days that CLDR lacks, in the languages of the larger railways.

Each English word is followed by those that mean it, with `_` for a space. `-` joins the ends of a range, `not-after`
negates what stands before it, and the words under `filler` change nothing.
"""

WORDS = {
    "en": "daily: every_day everyday all_days all_week seven_days; weekdays: weekday "
    "week_day week_days workday workdays "
    "working_days work_days business_days; weekends: weekend week_-_end week_-_ends; "
    "holidays: holiday public_holidays bank_holidays public_holiday bank_holiday national_holidays; "
    "not: does_not_run will_not_run do_not_run no_service no_trains does_not_operate will_not_operate; "
    "except: excepted excluding excl; from: effective effective_from commencing starting wef w_e_f as_of; "
    "until: till up_to; filler: the valid will run operates operate all_trains this_train timetable schedule",
    "de": "daily: täglich tgl jeden_tag; weekdays: wochentags; mon-sat: werktags werktage werktagen; "
    "weekends: wochenende wochenenden; holidays: feiertag feiertage feiertags feiertagen; sunday: sonn_-; "
    "except: außer ausgenommen; not: nicht; from: ab vom von; until: bis bis_zum; also: auch; and: und sowie; "
    "filler: nur am an den verkehrt fährt gültig fahrplan verkehrstage zug",
    "fr": "daily: tous_les_jours quotidien tlj; weekdays: en_semaine jours_ouvrés; mon-sat: jours_ouvrables; "
    "weekends: week_-_end week_-_ends; holidays: fériés jours_fériés fêtes; except: sauf; not: ne_circule_pas; "
    "from: du à_partir_du dès_le; until: au jusqu_'_au jusqu_’_au; also: aussi également; and: et; "
    "filler: le les circule uniquement seulement valable valables horaires jours_de_circulation",
    "es": "daily: diario diariamente todos_los_días; weekdays: laborables días_laborables; "
    "weekends: fin_de_semana fines_de_semana; holidays: festivos feriados; except: excepto salvo; not: no_circula; "
    "from: del desde desde_el a_partir_del; until: a al hasta hasta_el; also: también; and: y; "
    "filler: de el los sólo circula válido horario horarios",
    "it": "daily: giornaliero tutti_i_giorni; mon-sat: feriale feriali; weekends: fine_settimana; holidays: festivi; "
    "except: escluso esclusi eccetto tranne; not: non_circola non_si_effettua; from: dal da; until: al a fino_al; "
    "also: anche; and: e; filler: il la i nei solo circola si_effettua valido orario periodicità",
    "nl": "daily: dagelijks elke_dag; weekdays: werkdagen doordeweeks; weekends: weekend "
    "weekenden; holidays: feestdagen; "
    "sunday: zon_-; except: behalve; not: niet; from: van vanaf; until: tot t_/_m tot_en_met; also: ook; and: en; "
    "filler: op alleen rijdt geldig dienstregeling rijdagen trein",
    "pt": "daily: diário diariamente todos_os_dias; weekdays: dias_úteis; weekends: fim_de_semana fins_de_semana; "
    "holidays: feriados; except: exceto excepto; from: desde a_partir_de; until: a até; and: e; "
    "filler: de aos às só apenas circula válido horário",
    "pl": "daily: codziennie; weekdays: dni_robocze; weekends: weekendy; holidays: święta; except: oprócz; "
    "not: nie_kursuje; from: od; until: do; and: i oraz; filler: w we tylko kursuje ważny rozkład_jazdy pociąg",
    "cs": "daily: denně; weekdays: pracovní_dny pracovních_dnech; holidays: svátky; except: kromě mimo; not: nejede; "
    "from: od; until: do až; and: a; filler: v ve jen pouze jede platí jízdní_řád vlak",
    "sk": "daily: denne; weekdays: pracovné_dni; holidays: sviatky; except: okrem; not: nejde; from: od; until: do až; "
    "and: a; filler: v vo len ide platí vlak",
    "hu": "daily: naponta minden_nap; weekdays: munkanapokon hétköznap; weekends: hétvégén; not: nem_közlekedik; "
    "not-after: kivételével; and: és; filler: csak közlekedik vonat",
    "ro": "daily: zilnic; weekdays: zile_lucrătoare; holidays: sărbători; not: nu_circulă; from: de_la din; "
    "until: până_la; and: și; filler: doar numai circulă valabil",
    "sv": "daily: dagligen alla_dagar; weekdays: vardagar; weekends: helger; holidays: helgdagar; except: utom; "
    "not: ej inte; from: från; until: till; and: och; filler: endast går gäller tidtabell tåg",
    "da": "daily: dagligt alle_dage; weekdays: hverdage; holidays: helligdage; except: undtagen; not: ikke; from: fra; "
    "until: til; and: og; filler: kun kører gyldig køreplan",
    "no": "daily: daglig alle_dager; weekdays: hverdager; holidays: helligdager; except: "
    "unntatt; not: ikke; from: fra; "
    "until: til; and: og; filler: bare kun går kjører gjelder",
    "fi": "daily: päivittäin joka_päivä; weekdays: arkisin; weekends: viikonloppuisin; "
    "except: paitsi; not: ei; and: ja; "
    "filler: vain kulkee juna",
    "ru": "daily: ежедневно; weekdays: по_будням будни по_рабочим рабочие_дни; weekends: по_выходным выходные; "
    "holidays: праздники; except: кроме; from: с; until: до; and: и; filler: по только поезд г",
    "uk": "daily: щоденно щодня; weekdays: по_буднях робочі_дні; weekends: вихідні; except: крім; from: з; until: до; "
    "and: і та; filler: по тільки лише",
    "tr": "daily: her_gün; weekdays: hafta_içi; weekends: hafta_sonu; not-after: hariç; and: ve; filler: sadece yalnız",
    "id": "daily: setiap_hari; weekdays: hari_kerja; weekends: akhir_pekan; holidays: hari_libur; except: kecuali; "
    "from: mulai; until: sampai s_/_d hingga; and: dan; filler: hanya hari berlaku jadwal",
    "ja": "daily: 毎日; weekdays: 平日; weekends: 土休日 週末; sunday: 休日; saturday: 土曜; holidays: 祝日 祝; "
    "not-after: 運休 を除く; -: から; and: と; filler: 運転 運転日 のみ まで ダイヤ 時刻表 曜",
    "ko": "daily: 매일; weekdays: 평일; weekends: 주말; holidays: 공휴일 휴일; not-after: 제외 운휴; -: 부터; "
    "filler: 운행 운행요일 만 까지 시간표",
    "zh": "daily: 每天 每日; weekdays: 工作日; weekends: 周末; holidays: 节假日; not-after: 停运 除外; "
    "-: 至 到; and: 和 及; "
    "filler: 开行 运行 仅 逢 时刻表",
    "zh_Hant": "daily: 每天 每日; weekdays: 平日; weekends: 週末; holidays: 例假日; not-after: 停駛 "
    "除外; -: 至 到; and: 和 及; "
    "filler: 行駛 行駛日 逢 時刻表",
}
