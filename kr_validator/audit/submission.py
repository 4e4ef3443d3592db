"""Reading a package, whatever kind of file it comes in."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from kr_validator.design.package import Package
from kr_validator.design.submitted import Design
from kr_validator.design.validation import Written, validate
from kr_validator.files.grid import Grid
from kr_validator.files.json_text import JsonText
from kr_validator.files.opening import is_json, sha256_of, text_of
from kr_validator.files.received import AnyFile, Received, received
from kr_validator.language.errors import Unreadable
from kr_validator.schedule.account import Account

if TYPE_CHECKING:
    from kr_validator.schedule.layout import Choice, Layout
    from kr_validator.schedule.supplement.answers import Supplement

Source = AnyFile | Mapping[str, Any]
_LABELS = {"format": True, "project": {"guesses"}, "poles": {"__all__": {"type": True, "guys": {"__all__": {"type"}}}}}


@dataclass(frozen=True)
class Submission:
    """A package as it was handed in."""

    design: Design
    name: str
    """Of the file, without its folder."""
    sha256: str
    account: Account
    supplement: "Supplement | None" = None
    sheets: Sequence[Grid] = ()
    layout: "Layout | None" = None
    """By which a workbook was read."""
    unfitted: "Sequence[Choice]" = ()
    """Confirmed choices that fit nothing in this workbook."""

    @property
    def package(self) -> Package:
        return self.design.package

    @cached_property
    def values_sha256(self) -> str:
        """It stays the same when a workbook is only saved again."""
        return sha256_of(self.package.model_dump_json(exclude=_LABELS, exclude_defaults=True).encode())  # type: ignore[arg-type]


def read_package(
    source: Source, supplement: "Supplement | None" = None, layout: "Layout | None" = None, *, as_stored: bool = False
) -> Submission:
    name = ""
    try:
        file = Received("", _dumped(source)) if isinstance(source, Mapping) else received(source)
        name, data = file.name, file.data
        written: Written
        if is_json(data, name or "package.json"):
            written, account = JsonText(text_of(data)), Account()
        else:
            from kr_validator.schedule.workbook import Workbook  # a check of JSON does not wait for it

            written = Workbook(data, name, supplement.glossary if supplement else None)
            account = written.account
        supply = None
        if supplement:
            from kr_validator.schedule.supplement.underlay import Underlay

            supply = Underlay(supplement, account.puzzles)
        design = validate(written, name, written.locate if name else lambda path: None, supply)
        return Submission(
            design, Path(name).name, sha256_of(data), account, supplement, file.sheets if account.sheets else ()
        )
    except Unreadable as error:
        raise error.in_file(name) from error


def layout_of(source: AnyFile, supplement: "Supplement | None" = None, layout: "Layout | None" = None) -> "Layout":
    from kr_validator.schedule.layout import Layout

    return read_package(source, supplement, layout).layout or Layout()


def read_supplement(file: AnyFile | None) -> "Supplement | None":
    if file is None:
        return None
    from kr_validator.schedule.supplement.answers import supplement_from

    return supplement_from(file)


def _dumped(document: Mapping[str, Any]) -> bytes:
    try:
        return json.dumps(dict(document), ensure_ascii=False).encode()
    except (TypeError, ValueError, RecursionError) as error:
        raise Unreadable("package.not_plain_data", cause=error) from error
