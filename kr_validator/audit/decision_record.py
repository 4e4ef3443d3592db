"""One decision of an auditor, as it is stored."""

import datetime
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, SerializerFunctionWrapHandler, model_serializer

Ruling = Literal["accepted", "rejected"]
_Text = Annotated[str, Field(pattern=r"\S")]
_Hash = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]


class Seen(BaseModel):
    """What else the auditor saw. It also tells why a decision has lapsed."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    chainage: str | None = None
    """Where the pole stood, if the package said."""
    design_sha256: _Hash
    """Of the guy, the pole or the project, whatever the rule."""
    poles_sha256: _Hash | None = None
    """Of the poles that a finding on the project names."""
    doubts: list[str]


class Decision(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    finding: _Text
    """The finding's id."""
    decision: Ruling
    by: _Text
    date: datetime.date
    reason: _Text
    message: str
    """What the finding said when it was decided."""
    inputs_sha256: _Hash
    rule_sha256: _Hash
    seen: Seen | None = None
    """Versions 0.1.0 and 0.3.0 stored none."""
    supersedes: list[str] | None = None
    """The keys of the decisions on this finding that it was made in sight of."""

    @model_serializer(mode="wrap")
    def _without_absent(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        """So that an earlier version's decision is written again as it was."""
        return {name: value for name, value in dump(self).items() if value is not None}
