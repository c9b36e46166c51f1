"""Everything that decides where a channel's bursts are found."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from emgstudio.core.cleaning.settings import Cleaning
from emgstudio.core.detection.base import CONDITIONERS, METHODS, Conditioner, Method
from emgstudio.core.detection.published import PUBLISHED
from emgstudio.core.foundation.errors import SettingsError, no_such_parameter
from emgstudio.core.foundation.parameters import Parameters
from emgstudio.core.foundation.text import tr

RULE_FOR_A_CONDITIONER = "double"
AS_PUBLISHED = ":published"
"""After a method's name, asks for the values of its source."""
_WHERE_NOT_STORED: dict[str, dict[str, object]] = {
    "single": {"fragment_percent": 0},
    "double": {"fragment_percent": 0},
    "adaptive": {"fragment_percent": 0, "level_from": "maximum"},
    "edta": {"fragment_percent": 0},
}
"""What a method did before it had a parameter, for settings that were stored without it."""


@dataclass(frozen=True)
class Settings:
    cleaning: Cleaning = field(default_factory=Cleaning)
    conditioner: Conditioner = field(default_factory=lambda: CONDITIONERS["rms"]())
    """Makes the envelope for a threshold rule; other methods make their own."""
    method: Method = field(default_factory=lambda: METHODS["auto"]())

    @classmethod
    def named(cls, name: str, values: Mapping[str, object] | None = None) -> "Settings":
        """From a method ("auto", "edta"), a conditioner ("tke") or a pair ("tke+adaptive")."""
        if (plain := name.strip().lower()).endswith(AS_PUBLISHED):
            return cls.named(plain.removesuffix(AS_PUBLISHED)).as_published().changed(values or {})
        first, paired, second = (part.strip() for part in name.lower().partition("+"))
        if not paired and first in CONDITIONERS:
            paired, second = "+", RULE_FOR_A_CONDITIONER
        if paired and first in CONDITIONERS and second in METHODS:
            if METHODS[second].usual_conditioner is None:
                raise SettingsError(tr("{name} makes its own envelope.", name=second))
            settings = cls(conditioner=CONDITIONERS[first](), method=METHODS[second]())
        elif not paired and first in METHODS:
            settings = cls().with_method(first)
        else:
            text = tr(
                'There is no method "{name}". Choose one of {methods}; or CONDITIONER+METHOD, '
                "with one of {conditioners}.",
                name=name,
                methods=", ".join(METHODS.names()),
                conditioners=", ".join(CONDITIONERS.names()),
            )
            raise SettingsError(text)
        return settings.changed(values or {})

    @property
    def name(self) -> str:
        if self.method.usual_conditioner is None:
            return self.method.name
        return f"{self.conditioner.name}+{self.method.name}"

    def stages(self) -> dict[str, Parameters]:
        """The stages that are in use, by field name."""
        stages: dict[str, Parameters] = {"cleaning": self.cleaning}
        if self.method.usual_conditioner is not None:
            stages["conditioner"] = self.conditioner
        return stages | {"method": self.method}

    def with_method(self, name: str) -> "Settings":
        method = METHODS[name]()
        keeps_conditioner = self.method.usual_conditioner and method.usual_conditioner
        conditioner = CONDITIONERS[method.usual_conditioner or "rms"]()
        return Settings(
            self.cleaning, self.conditioner if keeps_conditioner else conditioner, method
        )

    @property
    def has_published(self) -> bool:
        return self.method.name in PUBLISHED

    def as_published(self) -> "Settings":
        """With the values that the sources give. What they leave open is at its default."""
        if not self.has_published:
            text = tr(
                "{name} has no published values. These methods have: {methods}.",
                name=self.name,
                methods=", ".join(name for name in METHODS.names() if name in PUBLISHED),
            )
            raise SettingsError(text)
        values = {k: v for name in self.name.split("+") for k, v in PUBLISHED.get(name, {}).items()}
        return self.detecting_like(Settings.named(self.name, values))

    def detecting_like(self, other: "Settings") -> "Settings":
        """The envelope and method of `other`, after this cleaning."""
        return replace(other, cleaning=self.cleaning)

    def changed(self, values: Mapping[str, object]) -> "Settings":
        """A copy with parameters of any stage set by their keys."""
        stages = self.stages()
        known = [key for stage in stages.values() for key in stage.specs()]
        if unknown := [key for key in values if key not in known]:
            raise no_such_parameter(self.name, unknown[0], known)
        changes: dict[str, Any] = {}
        for part, stage in stages.items():
            own = {key: value for key, value in values.items() if key in stage.specs()}
            changes[part] = stage.changed(**_implied(stage, own) | own)
        return replace(self, **changes)

    def portable(self) -> "Settings":
        """Without what only makes sense in this recording, for keeping as a preset."""
        tied = self.cleaning.reference_channel or self.cleaning.cancel == "spectral"
        return self.changed({"cancel": "off"}) if tied else self

    def to_dict(self) -> dict[str, Any]:
        values = {k: v for stage in self.stages().values() for k, v in stage.values().items()}
        return {"method": self.name, "parameters": values}

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> "Settings":
        settings = cls.named(stored["method"])
        earlier = _WHERE_NOT_STORED.get(settings.method.name, {})
        return settings.changed(earlier).changed(stored["parameters"])


def _implied(stage: Parameters, values: Mapping[str, object]) -> dict[str, object]:
    """The choices without which `values` would have no effect, such as a level's kind."""
    needs = [spec.needs for key, spec in stage.specs().items() if key in values and spec.needs]
    return {key: wanted[0] for key, wanted in needs if getattr(stage, key) not in wanted}
