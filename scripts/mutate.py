"""Do the tests notice a small mistake? `python scripts/mutate.py code`, `rules`, `schedule` or `files`.

A further word picks files by name, and a number takes a seeded sample of that size. `MUTANTS_AT_ONCE` limits the cores.
Each mutant is tried in a forked process, so no file changes, and it needs Linux or macOS. mutmut would skip the
calculators, since it leaves decorated functions alone.
"""

import ast
import os
import signal
import sys
from collections.abc import Callable, Iterator
from copy import deepcopy
from functools import partial
from importlib.machinery import SourceFileLoader
from pathlib import Path
from random import Random
from typing import NamedTuple

import pytest
import yaml

ROOT = Path(__file__).resolve().parent.parent
PROCESSES = int(os.environ.get("MUTANTS_AT_ONCE", os.cpu_count() or 1))
CODE = [
    "calculators/**/*.py",
    "engine/judging.py",
    "engine/verdicts.py",
    "trace/outcome.py",
    "trace/slate.py",
    "rulebook/book.py",
]
TESTS = [
    "engine/test_examples",
    "calculators/test_unsafe",
    "calculators/test_names",
    "calculators/test_against_hand",
    "calculators/test_absent_values",
]
TESTS += ["calculators/test_wording_of_findings", "calculators/test_doubts", "calculators/test_plausibility"]
TESTS += [
    "calculators/test_printed_figures",
    "trace/test_substitutions",
    "engine/test_judging",
    "calculators/test_boundaries",
    "calculators/test_slips",
    "calculators/test_kind_conditions",
    "design/test_sections",
]
# The quickest come first, since a mutant is given up at the first test that fails.
FILE_TESTS = ["number_formats", "workbooks", "xls", "xlsx", "kinds", "hwpx", "cells", "replacing"]
SCHEDULE_TESTS = [
    "views",
    "office_habits",
    "rare_readings",
    "lines",
    "kept_packages",
    "guesses",
    "misreads",
    "cautious_proposals",
    "supplement*",
]
SCHEDULE_TESTS += ["questions", "released_layout", "layouts"]
# For each kind of mutant, the source that is changed and the tests that should notice. Those of loading compare hashes,
# which any altered number changes, so for the rules they would be no true catch.
KINDS = {
    "code": (
        CODE,
        [*TESTS, "rulebook/test_packs", "rulebook/test_loading", "rulebook/test_selection", "rulebook/test_matching"],
    ),
    "rules": ([], TESTS),
    "schedule": (["schedule/**/*.py"], [f"schedule/test_{name}" for name in SCHEDULE_TESTS]),
    "files": (["files/*.py"], [*(f"files/test_{name}" for name in FILE_TESTS), "design/test_json"]),
}
OPERATORS = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.Pow: ast.Mult}
OPERATORS |= {ast.And: ast.Or, ast.Or: ast.And, ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}
OPERATORS |= {
    ast.Eq: ast.NotEq,
    ast.NotEq: ast.Eq,
    ast.Is: ast.IsNot,
    ast.IsNot: ast.Is,
    ast.In: ast.NotIn,
    ast.NotIn: ast.In,
}
NAMES = {"PASS": "REVIEW", "FAIL": "REVIEW", "REVIEW": "PASS", "MISSING": "PASS", "NOT_APPLICABLE": "PASS"}
NAMES |= {"sin": "cos", "cos": "sin", "tan": "abs", "min": "max", "max": "min", "any": "all", "larger": "min"}


class Mutant(NamedTuple):
    file: Path
    line: int
    change: str
    content: Callable[[], str]
    """It is made only when the mutant is tried, since a sample takes few of many."""


def variants(node: ast.AST) -> Iterator[ast.AST]:
    def changed(**fields: object) -> ast.AST:
        return type(node)(**dict(ast.iter_fields(node)) | fields)

    if isinstance(node, ast.BinOp | ast.BoolOp) and type(node.op) in OPERATORS:
        yield changed(op=OPERATORS[type(node.op)]())
    elif isinstance(node, ast.Compare):
        for at, operator in enumerate(node.ops):
            yield changed(ops=[*node.ops[:at], OPERATORS[type(operator)](), *node.ops[at + 1 :]])
    elif isinstance(node, ast.UnaryOp):
        yield node.operand
    elif isinstance(node, ast.Constant) and isinstance(node.value, int | float):
        yield ast.Constant(not node.value if isinstance(node.value, bool) else node.value + 1)
    elif isinstance(node, ast.Name) and node.id in NAMES and isinstance(node.ctx, ast.Load):
        yield changed(id=NAMES[node.id])
    elif isinstance(node, ast.If | ast.IfExp):
        yield changed(test=ast.Constant(False))
    elif isinstance(node, ast.Call):
        yield from (changed(keywords=[k for k in node.keywords if k is not dropped]) for dropped in node.keywords)
    elif isinstance(node, ast.AugAssign) or (
        isinstance(node, ast.Expr) and isinstance(node.value, ast.Call | ast.Yield)
    ):
        yield ast.Pass()


def source_with(tree: ast.AST, node: ast.AST, variant: ast.AST) -> str:
    # deepcopy takes what its memo holds for an object in place of the object.
    return ast.unparse(ast.fix_missing_locations(deepcopy(tree, {id(node): deepcopy(variant)})))


def code_mutants(patterns: list[str]) -> Iterator[Mutant]:
    for file in sorted(file for pattern in patterns for file in (ROOT / "kr_validator").glob(pattern)):
        tree = ast.parse(file.read_bytes())
        for node in ast.walk(tree):
            for variant in variants(node):
                before, after = (ast.unparse(part).partition("\n")[0][:110] for part in (node, variant))
                yield Mutant(file, node.lineno, f"{before}  →  {after}", partial(source_with, tree, node, variant))


def numbers_under(node: yaml.Node) -> Iterator[yaml.ScalarNode]:
    if isinstance(node, yaml.ScalarNode):
        yield from [node] if node.tag.endswith((":int", ":float")) else []
    else:
        for child in node.value:
            yield from numbers_under(child[1] if isinstance(child, tuple) else child)


def rule_mutants() -> Iterator[Mutant]:
    """Each number that feeds a verdict, 1 % up and 1 % down."""
    for file in sorted((ROOT / "rules").rglob("*.yaml")):
        text = file.read_text(encoding="utf-8")
        for key, part in yaml.compose(text).value:
            for node in numbers_under(part) if key.value in ("parameters", "rows", "when") else ():
                value = float(node.value)
                others = [f"{value + side * (abs(value) / 100 or 0.1):.9f}" for side in (1, -1)]
                for other in [str(int(value) - 1)] if key.value == "when" else others[: 2 if value else 1]:
                    content = text[: node.start_mark.index] + other + text[node.end_mark.index :]
                    yield Mutant(file, node.start_mark.line + 1, f"{node.value}  →  {other}", partial(str, content))


def test_with(mutant: Mutant | None, tests: list[str]) -> int:
    """Starts the tests in a process in which the mutant stands for its file."""
    if process := os.fork():
        return process
    if mutant:
        get_code, read_bytes = SourceFileLoader.get_code, Path.read_bytes
        SourceFileLoader.get_code = lambda self, name: (
            compile(mutant.content(), self.path, "exec") if Path(self.path) == mutant.file else get_code(self, name)
        )
        Path.read_bytes = lambda self: mutant.content().encode() if self == mutant.file else read_bytes(self)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    signal.alarm(300)
    files = [str(file) for name in tests for file in sorted((ROOT / "tests").glob(f"{name}.py"))]
    os._exit(pytest.main(["-x", "--tb=no", "--assert=plain", "-p", "no:cacheprovider", "-n0", *files]))


def main(kind: str, only: str = "") -> None:
    os.environ["HYPOTHESIS_PROFILE"] = "mutants"
    sys.path.insert(0, str(ROOT))
    patterns, tests = KINDS[kind]
    if os.waitpid(test_with(None, tests), 0)[1]:
        sys.exit("The tests fail with no mutant.")
    mutants = list(code_mutants(patterns) if patterns else rule_mutants())
    waiting = Random(2016).sample(mutants, int(only)) if only.isdigit() else [m for m in mutants if only in m.file.name]
    print(f"{len(waiting)} of {len(mutants)} mutants", flush=True)
    running, total, survivors = {}, len(waiting), 0
    while waiting or running:
        if waiting and len(running) < PROCESSES:
            running[test_with(waiting[-1], tests)] = waiting[-1]
            waiting.pop()
            continue
        process, status = os.wait()
        mutant = running.pop(process)
        if status == 0:
            survivors += 1
            print(f"survived  {mutant.file.relative_to(ROOT)}:{mutant.line}  {mutant.change}", flush=True)
    print(f"{total - survivors} of {total} mutants died ({100 * (1 - survivors / total):.1f} %)")


if __name__ == "__main__":
    main(*sys.argv[1:])
