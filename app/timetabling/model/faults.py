"""Turn pydantic's errors into faults that name the train, call and field."""

from collections.abc import Iterable, Mapping, Sequence
from difflib import get_close_matches
from typing import Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, ValidationError

from app.timetabling import limits
from app.timetabling.errors import Fault, InvalidInput
from app.timetabling.model.fields import quoted

Model = TypeVar("Model", bound=BaseModel)
Location = tuple[str | int, ...]

_ITEM_NAMES = {"stations": "station", "sections": "section", "closures": "closure", "fixed_paths": "fixed path"}
_PLAIN_MESSAGES = {
    "missing": "is missing",
    "model_type": "must be an object",
    "dict_type": "must be an object",
    "list_type": "must be a list",
    "string_type": "must be text",
    "string_too_short": "must not be empty",
    "string_unicode": "must not hold broken Unicode",
}
_MOST_NAMES_TO_SEARCH = 3_000


def suggestion(name: str, known: Iterable[str]) -> str:
    """`; did you mean 'X'?` for the nearest known name, or nothing."""
    folded = {option.casefold(): option for option in known}
    wanted = name[: limits.MAX_NAME_LENGTH].casefold()
    if wanted not in folded:
        options = [option for option in folded if len(folded) <= _MOST_NAMES_TO_SEARCH or option[:1] == wanted[:1]]
        wanted = next(iter(get_close_matches(wanted, options[:_MOST_NAMES_TO_SEARCH], n=1, cutoff=0.6)), "")
    return f"; did you mean {quoted(folded[wanted])}?" if wanted in folded else ""


def validated(model: type[Model], data: Any) -> Model:
    """`model` from plain data, or `InvalidInput`."""
    try:
        return model.model_validate(data)
    except ValidationError as error:
        raise InvalidInput(faults_of(error, data, model=model)) from None


def faults_of(error: ValidationError, data: Any, prefix: Location = (), model: Any = None) -> list[Fault]:
    """`data` is the whole input, `model` its type, and `prefix` the place in it of what was validated."""
    details = error.errors(include_url=False, include_input=False)[: limits.MAX_FAULTS]
    return [fault_of(detail, data, prefix, model) for detail in details]


def fault_of(detail: Mapping[str, Any], data: Any, prefix: Location = (), model: Any = None) -> Fault:
    where: dict[str, Any] = {}
    path: list[str] = []
    for step in (*prefix, *detail["loc"]):
        data = _child(data, step)
        if isinstance(step, str):
            path.append(quoted(step)[1:-1])
        elif path[-1:] == ["trains"]:
            where.update(train=_text(data, "id") or f"number {step + 1}", operator=_text(data, "operator"))
            path = []
        elif path[-1:] == ["directions"]:
            where.update(place=f"direction {step + 1}", train=_text(data, "train"), operator=_text(data, "operator"))
            path = []
        elif path[-1:] == ["calls"]:
            where["call"] = step + 1
            path = []
        elif path and path[-1] in _ITEM_NAMES:
            ends = "-".join(filter(None, (_text(data, "from"), _text(data, "to"))))
            where["place"] = f"{_ITEM_NAMES[path[-1]]} {_text(data, 'id') or ends or step + 1}"
            path = []
        else:
            path.append(str(step + 1))
    return Fault(_message(detail, model, prefix), field=".".join(path) or None, **where)


def _message(detail: Mapping[str, Any], model: Any, prefix: Location) -> str:
    if detail["type"] == "extra_forbidden":
        *parents, name = prefix + tuple(detail["loc"])
        return "is not a known field" + suggestion(str(name), _field_names(model, parents) - {name})
    if detail["type"] in _PLAIN_MESSAGES:
        return _PLAIN_MESSAGES[detail["type"]]
    message: str = detail["msg"].removeprefix("Value error, ").replace(" after validation", "")
    for subject in ("Input", "String", "List", "Dictionary"):
        message = message.replace(f"{subject} should", "must", 1)
    return message


def _field_names(kind: Any, path: Sequence[str | int]) -> set[str]:
    """Those of the object that lies at `path` in a value of this type."""
    if isinstance(kind, type) and not get_origin(kind) and issubclass(kind, BaseModel):
        fields = {field.alias or name: field.annotation for name, field in kind.model_fields.items()}
        return _field_names(fields.get(str(path[0])), path[1:]) if path else set(fields)
    inside = path[1:] if get_origin(kind) in (list, dict) else path
    return {name for part in get_args(kind) for name in _field_names(part, inside)}


def _child(data: Any, step: str | int) -> Any:
    if isinstance(data, Mapping):
        return data.get(step)
    return data[step] if isinstance(data, list) and isinstance(step, int) and step < len(data) else None


def _text(data: Any, field: str) -> str | None:
    value = _child(data, field)
    return quoted(value, limits.MAX_NAME_LENGTH)[1:-1] if isinstance(value, str | int) else None
