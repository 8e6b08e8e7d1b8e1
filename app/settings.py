"""The service's settings, read from environment variables that start with `RAILBID_`."""

from typing import Any

from pydantic import Field, SecretStr, ValidationError, field_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from app.timetabling import Fault, InvalidInput, limits
from app.timetabling.model.faults import fault_of


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="RAILBID_", env_ignore_empty=True, allow_inf_nan=False)

    database_url: str = Field("sqlite:///railbid.db", repr=False)
    database_connections: int = Field(20, ge=2)  # of each process
    broker_url: str | None = Field(None, repr=False)  # without one, `railbid serve` runs the jobs itself
    manager_key: SecretStr | None = None
    lease_seconds: float = Field(15, gt=0, le=86_400)  # a job whose worker is silent for this long goes to another
    max_attempts: int = Field(3, ge=1)
    embedded_workers: int = Field(1, ge=0)
    solver_threads: int | None = Field(None, ge=1, le=limits.MAX_THREADS)  # the most that one solve may use
    solver_memory_mb: int | None = Field(None, ge=1)
    max_body_bytes: int = Field(64 * 1024 * 1024, ge=1)
    rate_limit_per_minute: int = Field(30_000, ge=1)  # for each key, in each process
    webhook_allow_private: bool = False  # lets webhooks go to private and loopback addresses
    webhook_senders: int = Field(8, ge=0, le=64)  # messages that this process sends at once
    metrics_key: SecretStr | None = None  # without one, anyone may read /metrics
    log_level: str = Field("info", pattern="(?i)^(debug|info|warning|error)$")
    log_format: str | None = Field(None, pattern="(?i)^(json|text)$")  # without one: text on a terminal, else JSON
    keep_days: int = Field(30, ge=1, le=36_500)  # of what is no record: ended deliveries, and the parts of studies

    @field_validator("broker_url")
    @classmethod
    def _is_redis(cls, url: str | None) -> str | None:
        if url is not None and not url.startswith(("redis://", "rediss://", "redis+socket://")):
            raise ValueError("must be redis://:PASSWORD@HOST:PORT/NUMBER, or rediss://... for TLS")
        return url

    @field_validator("manager_key", "metrics_key")
    @classmethod
    def _fits_in_a_header(cls, key: SecretStr | None) -> SecretStr | None:
        if key is None:
            return None
        secret = key.get_secret_value().strip()
        if not (secret and secret.isascii() and secret.isprintable()):
            raise ValueError("must be printable ASCII text")
        return SecretStr(secret)


def read_settings(**overrides: Any) -> Settings:
    """The settings, or `InvalidInput` that names the variable and never shows its value."""
    try:
        return Settings(**overrides)
    except ValidationError as error:
        raise InvalidInput(
            Fault(fault_of(detail, None).message, field="_".join(["RAILBID", *map(str, detail["loc"])]).upper())
            for detail in error.errors()
        ) from None
