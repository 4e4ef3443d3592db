"""Reading a package, whatever kind of file it comes in."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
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
from kr_validator.schedule.account import Account, Glossary

if TYPE_CHECKING:
    from kr_validator.schedule.extract.extraction import Extraction
    from kr_validator.schedule.layout import Choice, Layout
    from kr_validator.schedule.supplement.answers import Supplement
    from kr_validator.schedule.workbook import Workbook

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
    extraction: "Extraction | None" = None
    """The tables of a workbook, and the rows that each pole and guy stands on."""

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
        book = None if is_json(data, name or "package.json") else _workbook(file, supplement, layout, as_stored)
        written: Written = book or JsonText(text_of(data))
        account = book.account if book else Account()
        supply = None
        if supplement:
            from kr_validator.schedule.supplement.underlay import Underlay

            supply = Underlay(supplement, account.puzzles)
        design = validate(written, name, written.locate if name else lambda path: None, supply)
        submission = Submission(design, Path(name).name, file.sha256, account, supplement)
        if book is None:
            return submission
        return replace(
            submission, sheets=book.sheets, layout=book.layout, unfitted=book.unfitted, extraction=book.extraction
        )
    except Unreadable as error:
        raise error.in_file(name) from error


def _workbook(file: Received, supplement: "Supplement | None", layout: "Layout | None", as_stored: bool) -> "Workbook":
    """Keeps the last reading of a file, since an answer in the page changes nothing that it rests on."""
    from kr_validator.schedule.workbook import read_as_stored, read_workbook  # a check of JSON does not wait for it

    if as_stored and layout:
        return read_as_stored(file.sheets, layout)
    glossary = supplement.glossary if supplement else Glossary()
    key = layout, glossary if glossary.words or glossary.columns else None
    if file.readings.get("key") != key:
        file.readings.update(book=read_workbook(file.sheets, layout, glossary), key=key)
    book: Workbook = file.readings["book"]
    return book


def layout_of(source: AnyFile, supplement: "Supplement | None" = None, layout: "Layout | None" = None) -> "Layout":
    """Gives what is seen of a workbook, also where that is not enough for a package."""
    file = received(source)
    try:
        return _workbook(file, supplement, layout, False).layout
    except Unreadable as error:
        raise error.in_file(file.name) from error


def layout_to_keep(source: AnyFile, supplement: "Supplement | None", layout: "Layout | None") -> "Layout":
    """Gives the same with the confirmed choices that fit nothing in this revision, which may fit the next."""
    from kr_validator.schedule.corrections import merged

    file = received(source)
    found = layout_of(file, supplement, layout)
    return merged(layout, found, _workbook(file, supplement, layout, False).unfitted) if layout else found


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
