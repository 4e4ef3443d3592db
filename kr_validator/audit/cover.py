"""The cover's details: what the auditor puts on the first page of the report that gets signed."""

import datetime
import re
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from kr_validator.audit.forms import filled_in
from kr_validator.design.package import Project
from kr_validator.files.received import AnyFile, received

FORMAT = 1
_Line = Annotated[str, Field(max_length=200)]


def _as_a_day(value: object) -> object:
    """Korean papers write `2026. 3. 31.` Nothing else is guessed at, and a bare number is not taken for seconds."""
    if value is None or isinstance(value, datetime.date):
        return value
    if match := re.fullmatch(r"(\d{4})[-./] ?(\d\d?)[-./] ?(\d\d?)\.?", text := str(value).strip()):
        return "{}-{:0>2}-{:0>2}".format(*match.groups())
    return "no date" if text else None


class Signatory(BaseModel):
    """One box for a signature. A box with no name is filled in by hand."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, str_strip_whitespace=True)

    role: _Line = ""
    name: _Line = ""


class Cover(BaseModel):
    """The details on the first page of the brief. They bear on no verdict, and any of them may be left empty."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, str_strip_whitespace=True, coerce_numbers_to_str=True
    )

    format: Annotated[int, Field(ge=1, le=FORMAT)] = FORMAT
    project: _Line = ""
    """공사명"""
    designer: _Line = ""
    """설계자"""
    revision: _Line = ""
    """차수"""
    number: _Line = ""
    """문서번호"""
    to: _Line = ""
    """수신"""
    date: Annotated[datetime.date | None, BeforeValidator(_as_a_day)] = None
    """검토일"""
    opinion: Annotated[str, Field(max_length=4000)] = ""
    """종합의견, in the auditor's own words. It may have several lines."""
    signers: Annotated[tuple[Signatory, ...], Field(max_length=6)] = ()

    def updated(self, later: "Cover") -> "Cover":
        """Takes each detail that the later cover states, even an empty one, and keeps the rest."""
        return self.model_copy(update={name: getattr(later, name) for name in later.model_fields_set})

    def completed(self, project: Project) -> "Cover":
        """Takes from the package each detail that the auditor has not given."""
        stated = {"project": project.name, "designer": project.designer, "revision": project.revision}
        return self.model_copy(update={name: getattr(self, name) or text or "" for name, text in stated.items()})

    def for_next_revision(self) -> "Cover":
        """Leaves out what was said of one revision, which must not be printed over the next."""
        return Cover(project=self.project, designer=self.designer, to=self.to, signers=self.signers)


def read_cover(file: AnyFile) -> Cover:
    """Reads a file of JSON or YAML."""
    return filled_in(Cover, received(file), FORMAT)


def cover_bytes(cover: Cover) -> bytes:
    return cover.model_dump_json(indent=2).encode() + b"\n"
