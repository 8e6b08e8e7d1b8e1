"""A change to terms keeps whatever it leaves out, at every depth, as a JSON merge patch does (RFC 7396)."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel

from app.timetabling.model.faults import validated

Change = TypeVar("Change", bound=BaseModel)


def read_patch(model: type[Change], patch: Any, stored: Mapping[str, Any]) -> Change:
    """The fields that `patch` sends, each made whole from `stored`."""
    if isinstance(patch, dict):
        patch = {field: _merged(stored.get(field), value) for field, value in patch.items()}
    return validated(model, patch)


def _merged(stored: Any, patch: Any) -> Any:
    """Null takes a field back to its default, or an entry out of its table."""
    if not isinstance(patch, dict):
        return patch
    kept = stored if isinstance(stored, dict) else {}
    whole = kept | {name: _merged(kept.get(name), value) for name, value in patch.items()}
    return {name: value for name, value in whole.items() if value is not None}
