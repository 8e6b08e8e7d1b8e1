"""What is maximised and what is charged."""

from decimal import Decimal
from typing import Literal, Self

from pydantic import Field, model_validator

from app.timetabling.model.fields import Document, Money, Name, Rate

MAX_SERVICES = 1_000


class ServiceTariff(Document):
    per_train: Money = Decimal(0)
    per_km: Rate = Decimal(0)


class Tariff(ServiceTariff):
    """A service's entry replaces the general one whole."""

    services: dict[Name, ServiceTariff] = Field(default_factory=dict, max_length=MAX_SERVICES)

    def of_service(self, service: str | None) -> ServiceTariff:
        return self.services.get(service or "", self)


class Priority(Document):
    basis: Literal["train", "train_km", "passenger_km"] = "train"
    services: dict[Name, Rate] = Field(default_factory=dict, max_length=MAX_SERVICES)


class Mechanism(Document):
    objective: Literal["revenue", "trains", "priority"] = "revenue"
    pricing: Literal["pay_as_bid", "tariff", "vcg"] = "pay_as_bid"
    tariff: Tariff = Tariff()
    priority: Priority = Priority()

    @model_validator(mode="after")
    def _vcg_maximises_revenue(self) -> Self:
        if self.pricing == "vcg" and self.objective != "revenue":
            raise ValueError(f"the pricing vcg needs the objective revenue, not {self.objective}")
        return self

    def needs_km(self, service: str | None) -> bool:
        return self.tariff.of_service(service).per_km > 0 or (
            self.objective == "priority" and self.priority.basis != "train"
        )

    @property
    def needs_passengers(self) -> bool:
        return self.objective == "priority" and self.priority.basis == "passenger_km"
