"""JSON files as plain data, and back."""

import io
import json
import math
import re
from collections import Counter
from collections.abc import Iterator
from typing import Any, NoReturn

from app.formats import limits
from app.formats.text import decoded, gunzipped, marked_encoding
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.fields import Document, quoted

_TOO_DEEP = f"the JSON is nested deeper than the limit of {limits.MAX_JSON_DEPTH} levels"
_LONGEST_NUMBER = 400


def read_json(data: bytes) -> Any:
    """The data of a JSON file in UTF-8, -16 or -32, which may be gzipped. Raises `InvalidInput`."""
    data = gunzipped(data)
    if data.startswith(b"PK\x03\x04"):
        raise InvalidInput("this is a zip file or a workbook, not JSON")
    containers = data.count(b"{") + data.count(b"[")
    if containers > limits.MAX_JSON_CONTAINERS or data.count(b",") > limits.MAX_JSON_VALUES:
        raise InvalidInput(
            f"the JSON passes the limit of {limits.MAX_JSON_CONTAINERS:,} objects and lists, "
            f"or of {limits.MAX_JSON_VALUES:,} values"
        )
    text = decoded(data, marked_encoding(data) or "utf-8").rstrip("\x1a \t\r\n")
    if not text:
        raise InvalidInput("the file is empty")
    document = _parsed(text)
    _check_depth(document)
    return document


def write_json(document: Any) -> bytes:
    """UTF-8 JSON with a line for each field of the top object and for each item of its lists.

    The items may be `Document`s, which are written far quicker than their plain data.
    """
    written = io.BytesIO()
    written.writelines(map(str.encode, _laid_out(document, depth=0)))
    written.write(b"\n")
    return written.getvalue()


def _laid_out(value: Any, depth: int) -> Iterator[str]:
    """In pieces, so that a large document is not copied at each level."""
    indent = "\n" + "  " * (depth + 1)
    if isinstance(value, dict) and value and depth < 2:
        for number, (name, item) in enumerate(value.items()):
            yield f"{',' if number else '{'}{indent}{_compact(str(name))}: "
            yield from _laid_out(item, depth + 1)
        yield indent[:-2] + "}"
    elif isinstance(value, list) and value and isinstance(value[0], dict | Document):
        for number, item in enumerate(value):
            yield f"{',' if number else '['}{indent}{_compact(item)}"
        yield indent[:-2] + "]"
    else:
        yield _compact(value)


def _compact(value: Any) -> str:
    if isinstance(value, Document):
        return value.model_dump_json(exclude_none=True)
    return json.dumps(value, ensure_ascii=False, allow_nan=False)


class _BadToken(ValueError):
    """Raised from inside the parser, which does not say where it is."""

    def __init__(self, token: str, message: str) -> None:
        self.token, self.message = token, message


def _parsed(text: str) -> Any:
    try:
        return json.loads(
            text, object_pairs_hook=_object, parse_constant=_not_a_number, parse_float=_float, parse_int=_integer
        )
    except json.JSONDecodeError as error:
        message = f"not valid JSON: {error.msg.removesuffix(' at').lower()}{_likely_cause(text, error.pos)}"
        raise InvalidInput(Fault(message, place=f"line {error.lineno}, column {error.colno}")) from None
    except _BadToken as error:
        found = re.search(r"[:,\[]\s*" + re.escape(error.token[:_LONGEST_NUMBER]), text)
        line = text.count("\n", 0, found.end()) + 1 if found else 1
        field = found and re.search(r'"(\w{1,60})"\s*:$', text[max(0, found.start() - 80) : found.start() + 1])
        raise InvalidInput(Fault(error.message, place=f"line {line}", field=field[1] if field else None)) from None
    except RecursionError:
        raise InvalidInput(_TOO_DEEP) from None


def _likely_cause(text: str, position: int) -> str:
    here = text[position : position + 2]
    if not here:
        return "; the file seems cut short"
    if here[0] in "}]" and text[:position].rstrip().endswith(","):
        return "; remove the comma before the closing bracket"
    if here in ("//", "/*") or here[0] == "#":
        return "; JSON has no comments"
    return '; JSON takes straight double quotes (")' if here[0] in "'“”„" else f", at {quoted(here[0])}"


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields = dict(pairs)
    if len(fields) < len(pairs):
        name = Counter(name for name, _ in pairs).most_common(1)[0][0]
        owner = f" with the id {quoted(fields['id'])}" if "id" in fields else ""
        raise InvalidInput(f"the field {quoted(name)} is given twice in one object{owner}")
    return fields


def _not_a_number(token: str) -> NoReturn:
    raise _BadToken(token, f"{token} is not a number that JSON allows")


def _float(token: str) -> float:
    if math.isinf(number := float(token)):
        raise _BadToken(token, f"the number {quoted(token, 20)} is too large")
    return number


def _integer(token: str) -> int:
    if len(token) > 300:  # anything shorter converts to a float
        raise _BadToken(token, f"the number {quoted(token, 20)} is too large")
    return int(token)


def _check_depth(document: Any) -> None:
    level = [document] if isinstance(document, dict | list) else []
    for _ in range(limits.MAX_JSON_DEPTH):
        children = (child for node in level for child in (node.values() if isinstance(node, dict) else node))
        level = [child for child in children if type(child) in (dict, list)]
    if level:
        raise InvalidInput(_TOO_DEEP)


def is_json(data: bytes) -> bool:
    start = data[:4_000].decode(marked_encoding(data) or "utf-8", "replace")
    return bool(re.match(r"[\s\ufeff]*(\{|\[\s*[{\[\]])", start))
