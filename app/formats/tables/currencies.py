"""Currency signs. Amounts are never converted, so the signs in a bid must agree with each other and with the round."""

import re
from collections.abc import Iterator, Mapping

from app.timetabling.errors import Fault

SIGNS = r"[A-Z]{0,2}[$€£¥￥₹₩₽₺₴₪฿₦₫₱]|(?!MIN)[A-Z]{3}|(?i:kr|zł|kč|s?fr|ft|lei|rs)\.?"
_IN_BRACKETS = re.compile(rf"[(\[]({SIGNS})(?:/min)?[)\]]|({SIGNS})(?:/min)?$")
_CODES = {
    "$": "USD CAD AUD NZD MXN SGD HKD TWD ARS CLP COP UYU BRL NAD",
    "us$": "USD",
    "c$": "CAD",
    "ca$": "CAD",
    "a$": "AUD",
    "au$": "AUD",
    "nz$": "NZD",
    "hk$": "HKD",
    "s$": "SGD",
    "r$": "BRL",
    "€": "EUR",
    "£": "GBP",
    "¥": "JPY CNY",
    "￥": "JPY CNY",
    "₹": "INR",
    "rs": "INR PKR LKR NPR",
    "₩": "KRW",
    "₽": "RUB",
    "₺": "TRY",
    "₴": "UAH",
    "₪": "ILS",
    "฿": "THB",
    "₦": "NGN",
    "₫": "VND",
    "₱": "PHP",
    "kr": "SEK NOK DKK ISK",
    "zł": "PLN",
    "kč": "CZK",
    "fr": "CHF XOF XAF",
    "sfr": "CHF",
    "ft": "HUF",
    "lei": "RON MDL",
}


def is_currency(unit: str) -> bool:
    return bool(re.fullmatch(SIGNS, unit))


def currency_in_heading(heading: str) -> str | None:
    """Of `Fee (GBP)`, `Fee £`, or a lone sign in a row of units."""
    match = _IN_BRACKETS.search(heading[:80])
    if match is None or (match[2] and match[2].isalpha() and (match.start() or match[2] == "FEE")):
        return None
    return match[1] or match[2]


def currency_faults(signs: Mapping[str, str], currency: str | None) -> Iterator[Fault]:
    """`signs` has each one's first place. With no `currency`, the first sign is the bid's."""
    possible = {currency} if currency else None
    for sign, place in signs.items():
        codes = set(_CODES.get(sign.lower().rstrip("."), sign.upper()).split())
        if possible is None:
            possible, currency = codes, next(iter(codes)) if len(codes) == 1 else sign
        elif possible & codes:
            possible &= codes
        else:
            yield Fault(f"this amount is in {sign}, but the bid is in {currency}; amounts are not converted", place)
