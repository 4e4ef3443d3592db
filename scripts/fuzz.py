"""Does every input end in a result or in one of our own messages? `python -m scripts.fuzz [TARGET ...]`.

Each input is a good sample that one seed spoils. An input that ends otherwise, or takes too long, is printed with its
seed and kept in a folder. Add that seed to `tests/files/test_fuzzed.py` when it is mended. It needs Linux or macOS.
"""

import argparse
import io
import json
import re
import signal
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from random import Random
from typing import Any
from unittest.mock import patch

from kr_validator.cli import main as command
from kr_validator.cli.console import Console
from kr_validator.files.compound_file import CompoundFile
from kr_validator.files.grid import Grid, shown_text
from kr_validator.files.looks import EPOCHS, Look
from kr_validator.files.number_formats import Formatted, format_of
from kr_validator.files.opening import sheets_of
from kr_validator.language.errors import InputError, Unreadable
from kr_validator.language.wording import LANGUAGES, Message, entries
from kr_validator.schedule.layout import (
    CaseChoice,
    Choice,
    ColumnChoice,
    RowChoice,
    SheetChoice,
    TableChoice,
    TextChoice,
)
from scripts import spoiling
from tests import office_files

ROOT = Path(__file__).resolve().parent.parent
CASES, EXAMPLES = ROOT / "tests" / "cases", ROOT / "examples"
PATIENCE_S = 20
_A_LIBRARYS_WORDS = re.compile(r"validation error|errors\.pydantic|Input should|Traceback|object at 0x")
_FIELDS = [name for name in entries("fields") if "." in name]
_MODELS = {"heading": ColumnChoice, "heading_words": TableChoice, "case": CaseChoice, "sheet": SheetChoice}
_MODELS |= {"role": RowChoice, "text": TextChoice}
"""A choice is of the kind of the first of these keys that it has."""
_A_SLIP = (TypeError, AttributeError, NameError, ZeroDivisionError, StopIteration)


class TooSlow(BaseException):
    """It is no `Exception`, so that nothing takes it for damage."""


def fuzz_xlsx(r: Random, folder: Path) -> None:
    sample = _sample(r.choice(["dressed", "dressed", "cells/hcell-style-unit.xlsx", "misreads/text-box.xlsx"]))
    _read(spoiling.spoilt_archive(r, sample, _spoilt_part, r"^xl/(?!theme|.*vml)"), folder)


def fuzz_xls(r: Random, folder: Path) -> None:
    sample = _sample("formats/dressed.xls")
    if r.random() < 0.2:
        _read(spoiling.spoilt_bytes(r, sample, r.choice([80, 2048, None])), folder)
    else:
        _read(office_files.compound(spoiling.spoilt_records(r, CompoundFile(sample).stream("workbook"))), folder)


def fuzz_hwpx(r: Random, folder: Path) -> None:
    _read(spoiling.spoilt_archive(r, _sample("hwpx"), _spoilt_part, "section"), folder)


def fuzz_csv(r: Random, folder: Path) -> None:
    text = _sample("../stored/format-1/package.csv").decode("utf-8-sig")
    _read(spoiling.spoilt_bytes(r, text.encode(r.choice(["utf-8", "utf-16", "utf-16-be", "cp949"]), "replace")), folder)


def fuzz_formats(r: Random, folder: Path) -> None:
    code = spoiling.pieced(r, spoiling.FORMAT_PIECES, 12)
    (folder / "code.txt").write_text(code, encoding="utf-8")
    for number in (0.0, 1.0, 3.0, -5.5, 23520.125, 1e-320, 9e99, -1e300):
        value = Look(format_of(code)).number(number, EPOCHS[0])
        assert isinstance(shown_text(value), str)
        assert not isinstance(value, Formatted) or isinstance(value.meant(), float | str)
    assert (shown := format_of(code)) is None or "text" in shown.around("text")


def fuzz_cells(r: Random, folder: Path) -> None:
    """Types nonsense into a few cells of a schedule, headings too, and audits it."""
    grids = [grid for grid in _grids(r.choice(_small_schedules())) if not grid.hidden]
    cells = [(grid.sheet, row, at) for grid in grids for row in list(grid.cells)[:14] for at in grid.cells[row]]
    values = _values(grids)
    for cell in r.sample(cells, min(r.randint(1, 4), len(cells))):
        junk, old, other = (
            spoiling.pieced(r, spoiling.CELL_PIECES, 5),
            shown_text(values[cell]),
            values[r.choice(cells)],
        )
        cut = r.randint(0, len(old))
        values[cell] = r.choice([junk, old[:cut] + junk + old[cut:], old[:cut], other, r.choice([0, -1, 1e300, True])])
    _audit(r, office_files.typed_xlsx(grids, values), folder)


def fuzz_sheets(r: Random, folder: Path) -> None:
    """Empties, copies or moves whole rows and columns of a schedule, and audits it."""
    grids = [grid for grid in _grids(r.choice(_small_schedules())) if not grid.hidden]
    values = _values(grids)
    for _ in range(r.randint(1, 4)):
        grid = r.choice(grids)
        values = spoiling.rearranged(r, values, grid.sheet, (min(grid.height, 14), grid.width))
    _audit(r, office_files.typed_xlsx(grids, values), folder)


def fuzz_layout(r: Random, folder: Path) -> None:
    """Confirms all of a schedule's own layout, spoils the file, and reads the schedule by it."""
    schedule, file = r.choice(_small_schedules()), folder / r.choice(["layout.json", "layout.yaml"])
    text = _all_confirmed(schedule, file.suffix)
    if file.suffix == ".json":
        words = [key.rpartition(".")[2] for key in entries("layout") if key.startswith(("key.", "value."))]
        file.write_text(json.dumps(spoiling.spoilt_data(r, json.loads(text), [*words, 1, 2, 8])))
    else:
        at = r.randrange(len(text))
        junk = spoiling.pieced(r, [*"{}[],:-'\"\n\t #&*!|>?%", "&a ", "*a", "<<: ", "!!binary ", "---\n", "\0"], 3)
        file.write_text(text[:at] + junk + text[at + r.randint(0, 9) :], encoding="utf-8")
    _run(r, "check", schedule, "--layout", file, "--format", r.choice(["text", "json"]))


def fuzz_choices(r: Random, folder: Path) -> None:
    """Confirms wrong choices in a layout that stays well formed, so that they reach the cells."""
    schedule, file = r.choice(_small_schedules()), folder / "layout.json"
    layout = json.loads(_all_confirmed(schedule, ".json"))
    for _ in range(r.randint(1, 3)):
        table = r.choice(layout["tables"])
        lists = [layout["tables"], *[table.get("columns")] * 3, *(x for x in (*table.values(), *layout.values()))]
        choices = r.choice([x for x in lists if isinstance(x, list) and x and isinstance(x[0], dict)])
        choice = r.choice(choices)
        choice |= _another_choice(r, choice, r.choice(choices))
    file.write_text(json.dumps(layout))
    verb, ending = r.choice([("check", "txt"), ("check", "json"), ("check", "xlsx"), ("layout", "yaml")])
    _run(r, verb, schedule, "--layout", file, "-o", folder / f"out.{ending}")


def fuzz_dossier(r: Random, folder: Path) -> None:
    (file := folder / "a.zip").write_bytes(spoiling.spoilt_archive(r, _dossier(), _spoilt_part, r"\.(json|yaml)$"))
    again = ["check", CASES / "cells" / "clean-one.xlsx", "--dossier", file]
    _run(r, *r.choice([["check", file], ["verify", file], ["diff", file], again]))


TARGETS: dict[str, Callable[[Random, Path], None]] = {
    name.removeprefix("fuzz_"): target for name, target in list(globals().items()) if name.startswith("fuzz_")
}


@cache
def _sample(name: str) -> bytes:
    if name == "dressed":
        return office_files.dressed_xlsx()
    return office_files.dressed_hwpx() if name == "hwpx" else (CASES / name).read_bytes()


@cache
def _small_schedules() -> list[Path]:
    files = [*sorted(CASES.glob("plain/*.xlsx")), *sorted(CASES.glob("layouts/*.xlsx")), CASES / "cells/clean-two.xlsx"]
    return [file for file in files if file.stem != "supplement"]


@cache
def _all_confirmed(schedule: Path, ending: str) -> str:
    with tempfile.TemporaryDirectory() as scratch:
        _run(Random(0), "layout", schedule, "-o", file := Path(scratch, f"layout{ending}"))
        return re.sub(r'(basis"?: "?)(sure|guess)', r"\1confirmed", file.read_text(encoding="utf-8"))


def _another_choice(r: Random, choice: dict[str, Any], neighbour: dict[str, Any]) -> dict[str, Any]:
    """Gives keys to lay over a choice: its neighbour's, or any that the model allows."""
    if "means" in choice and r.random() < 0.5:
        return {"means": r.choice([neighbour["means"], r.choice(_FIELDS)]), "unit": ""}
    if "gives" in choice:
        values = [None, True, 0, 1, 45, 1e9, "v", "rod24", "none", [7, 6], [None, 1], ["st90", "st90"]]
        return {"gives": r.choice([neighbour.get("gives", {}), {r.choice(_FIELDS): r.choice(values)}])}
    model = next(one for key, one in _MODELS.items() if key in choice)
    key, values = r.choice(_allowed(model))
    return {key: r.choice([*values, neighbour.get(key, choice.get(key, values[0]))])}


@cache
def _allowed(model: type[Choice]) -> list[tuple[str, list[Any]]]:
    """Gives each key of a kind of choice that holds one value, with values that its schema allows."""
    usual = {"integer": [1, 2, 3, 8], "boolean": [True, False], "string": ["", "1", "상", "Φ24"]}
    properties = model.model_json_schema()["properties"]
    kinds = ((key, one.get("anyOf", [one])[0]) for key, one in properties.items() if key not in Choice.model_fields)
    return [(key, one.get("enum") or usual[one["type"]]) for key, one in kinds if one.get("type") in usual]


@cache
def _grids(file: Path) -> list[Grid]:
    return sheets_of(file.read_bytes(), file.name)


def _values(grids: list[Grid]) -> dict[spoiling.Place, object]:
    return {(grid.sheet, row, at): x for grid in grids for row, line in grid.cells.items() for at, x in line.items()}


def _audit(r: Random, workbook: bytes, folder: Path) -> None:
    (folder / "a.xlsx").write_bytes(workbook)
    _run(r, "check", folder / "a.xlsx", "-o", folder / f"report.{r.choice(['txt', 'json', 'html', 'xlsx'])}")


@cache
def _dossier() -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "a.zip")
        papers = ["--decisions", EXAMPLES / "decisions.json", "--cover", "designer=A", "--add-rules", "kds"]
        _run(Random(0), "check", EXAMPLES / "passing.json", "--dossier", file, *papers)
        _run(Random(0), "check", CASES / "cells" / "clean-two.xlsx", "--dossier", file)
        return file.read_bytes()


def _spoilt_part(r: Random, name: str, data: bytes) -> bytes:
    if name.endswith(".json") and r.random() < 0.9:
        return json.dumps(spoiling.spoilt_data(r, json.loads(data), spoiling.WORDS)).encode()
    is_xml = data.lstrip().startswith(b"<") and r.random() < 0.95
    return spoiling.spoilt_xml(r, data) if is_xml else spoiling.spoilt_bytes(r, data)


def _read(data: bytes, folder: Path) -> None:
    (folder / "input").write_bytes(data)
    try:
        grids = sheets_of(data, "input")
    except Unreadable as refusal:
        _hold_message(refusal.in_file("input"))
        if isinstance(slip := refusal.__cause__, _A_SLIP) and "kr_validator" in _last_frame(slip).filename:
            raise slip from None  # a slip of ours must not pass for damage
        return
    for grid in grids:
        _hold_grid(grid)


def _hold_grid(grid: Grid) -> None:
    assert list(grid.cells) == sorted(grid.cells)
    for row, cells in grid.cells.items():
        assert cells and list(cells) == sorted(cells) and min(row, *cells) >= 0
        assert not any((row, column) in grid.merged or (row, column) in grid.broken for column in cells)
        "".join(map(shown_text, cells.values())).encode()
    "".join([grid.sheet, *grid.struck.values(), *(note.text for note in grid.annotations)]).encode()
    assert not any(holder in grid.merged for holder in grid.merged.values())
    for cause in grid.broken.values():
        _hold_message(cause.in_file(""))


def _hold_message(error: InputError) -> None:
    for lang in LANGUAGES:
        assert (said := "\n".join(error.lines(lang))) and not _A_LIBRARYS_WORDS.search(said), said


def _run(r: Random, *words: object) -> None:
    """Runs the command, and lets out any error that it would have called a fault in the program."""

    def message(key: str, /, **values: object) -> Message:
        if key in ("cli.internal", "files.out_of_memory"):
            raise sys.exception() or MemoryError
        return Message(key, **values)

    with (
        patch("kr_validator.cli.running.Message", message),
        patch.object(Console, "complain", lambda _, error: _hold_message(error)),
        redirect_stdout(io.TextIOWrapper(io.BytesIO(), "utf-8")),
        redirect_stderr(io.StringIO()),
    ):
        assert command([*map(str, words), "--lang", r.choice(LANGUAGES)]) in (0, 1, 2, 3)


def _last_frame(error: BaseException) -> traceback.FrameSummary:
    return traceback.extract_tb(error.__traceback__)[-1]


@contextmanager
def _time_limit() -> Iterator[None]:
    def give_up(*_: object) -> None:
        raise TooSlow

    signal.signal(signal.SIGPROF, give_up)
    signal.setitimer(signal.ITIMER_PROF, PATIENCE_S)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def faults(target: str, seeds: Iterable[int]) -> Iterator[str]:
    """Gives the first input that goes wrong at each line of the source."""
    seen = set()
    for seed in seeds:
        with tempfile.TemporaryDirectory() as scratch:
            try:
                with _time_limit():
                    TARGETS[target](Random(seed), Path(scratch))
            except (Exception, TooSlow) as error:
                ours = [x for x in traceback.extract_tb(error.__traceback__) if x.filename.startswith(str(ROOT))]
                if (place := f"{Path(ours[-1].filename).relative_to(ROOT)}:{ours[-1].lineno}") not in seen:
                    seen.add(place)
                    kept = Path(scratch).rename(Path(tempfile.mkdtemp(prefix=f"fuzz-{target}-{seed}-"), "input"))
                    yield f"{target} {seed}: {ascii(error)[:200]} at {place}; kept in {kept}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--start", type=int, default=0, help="the first seed")
    parser.add_argument("--runs", type=int, default=1000, help="how many inputs each target gets")
    arguments, found = parser.parse_args(), 0
    for target in arguments.targets or TARGETS:
        for fault in faults(target, range(arguments.start, arguments.start + arguments.runs)):
            print(fault, flush=True)
            found += 1
        print(f"{target}: {arguments.runs} inputs tried", flush=True)
    return int(found > 0)


if __name__ == "__main__":
    sys.exit(main())
