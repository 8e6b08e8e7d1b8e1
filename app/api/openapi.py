"""The OpenAPI document, completed from what each route declares."""

from collections.abc import Iterator
from typing import Any

from fastapi import FastAPI
from fastapi.routing import iter_route_contexts

from app.api.problem_details import MEDIA_TYPE, ProblemDetails
from app.api.routing import GuardedRoute

_REFUSALS = {
    "400": "The request cannot be read.",
    "401": "The key is missing, unknown or revoked.",
    "403": "The key's role may not do this.",
    "404": "There is no such thing.",
    "409": "The present state does not allow it; `code` says why.",
    "413": "The body is too large.",
    "422": "The input has faults, which `errors` lists.",
    "429": "The key has passed its rate limit; see `Retry-After`.",
    "503": "The database is unavailable; see `Retry-After`.",
}


def guarded_routes(app: FastAPI) -> Iterator[GuardedRoute]:
    routes = (context.original_route for context in iter_route_contexts(app.routes))
    return (route for route in routes if isinstance(route, GuardedRoute))


def complete_openapi(app: FastAPI) -> None:
    generate = app.openapi

    def openapi() -> dict[str, Any]:
        document = generate()
        if "ProblemDetails" not in document["components"]["schemas"]:
            _add_components(document["components"])
            for route in guarded_routes(app):
                for method in route.methods if route.include_in_schema and route.methods else ():
                    _describe(route, document["paths"][route.path_format][method.lower()])
        return document

    app.openapi = openapi  # type: ignore[method-assign]


def _add_components(components: dict[str, Any]) -> None:
    problem = ProblemDetails.model_json_schema(ref_template="#/components/schemas/{model}")
    schemas = {**problem.pop("$defs"), **components["schemas"], "ProblemDetails": problem}
    unused = ("HTTPValidationError", "ValidationError")
    components["schemas"] = {name: schemas[name] for name in sorted(schemas) if name not in unused}
    components["securitySchemes"] = {"ApiKey": {"type": "http", "scheme": "bearer"}}
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemDetails"}}}
    components["responses"] = {
        f"Status{code}": {"description": text, "content": content} for code, text in _REFUSALS.items()
    }


def _describe(route: GuardedRoute, operation: dict[str, Any]) -> None:
    roles = sorted(map(str, route.access.roles))
    operation["x-roles"] = roles
    operation["description"] = f"{operation.get('description', '')}\n\nWho: {', '.join(roles) or 'anyone'}.".strip()
    operation["security"] = [{"ApiKey": []}] if roles else []
    operation["responses"].pop("422", None)
    for code in _REFUSALS if roles else ("413", "503"):
        operation["responses"].setdefault(code, {"$ref": f"#/components/responses/Status{code}"})
