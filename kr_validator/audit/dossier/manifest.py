"""The manifest, which says what each file of a dossier is. Its schema is generated from these models."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from kr_validator.audit.dossier.contents import PaperKind
from kr_validator.audit.record import Basis

FORMAT = 1
_Sha256 = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class RevisionEntry(_Entry):
    """A package or a schedule, as it was received."""

    path: str
    sha256: _Sha256


class RulesEntry(_Entry):
    """A folder of an owner's rules. Its hash is the one that reports give."""

    path: str
    name: str = ""
    sha256: _Sha256


class Manifest(_Entry):
    """The `dossier.json` of a kr-validator dossier. Paths start from the folder that it lies in."""

    format: Annotated[int, Field(strict=True, ge=1, le=FORMAT)]
    revisions: Annotated[list[RevisionEntry], Field(min_length=1)]
    papers: dict[PaperKind, str] = {}
    basis: Basis | None = None
    rules: RulesEntry | None = None
    packs: list[RulesEntry | str] = []
