"""Each kept schedule gives every value that 0.3.0 read from it, which `tests/cases/packages/` holds."""

import json

import pytest

from kr_validator.audit.submission import read_package
from tests.designs import CASES, ROOT

FOLDERS = (CASES / "layouts", CASES / "offices", ROOT / "examples")
STORED = sorted((CASES / "packages").glob("*.json"))
# Where that release was wrong, by the schedule's own cells.
CORRECTED = {
    ("load-cases", "serves"): "A feeder's tension stands under a heading that also names the messenger",
    ("wind-as-a-force", "serves"): "The same, for a protective wire",
    **{("wind-with-no-unit", key): "B064 holds a 횡장력" for key in ("role", "use", "tension", "lateral")},
    ("codes-for-materials", "type"): "A code for a material is no type of guy",
}


def values_of(node, path=()):
    """Gives a leg's loads as their sum at each height, since `12+12` may be one load or two."""
    if path[-1:] == ("loads",):
        sums = {}
        for load in node:
            key = (*path, load.get("height_m"), load["kind"])
            sums[key] = sums.get(key, 0) + (load.get("tension_n") or load.get("force_n") or 0)
        yield from ((key, force) for key, force in sums.items() if force)
    elif isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from values_of(child, (*path, key))
    else:
        yield path, node


@pytest.mark.parametrize("stored", STORED, ids=lambda file: file.stem)
def test_every_value_is_kept(stored):
    (file,) = (found for folder in FOLDERS for found in folder.glob(f"{stored.stem}.xlsx"))
    then = json.loads(stored.read_bytes())
    now = read_package(file).package.model_dump(mode="json", exclude_unset=True, exclude_none=True)
    wanted, found = (
        {
            path: x
            for path, x in values_of([one["poles"], one.get("conditions", {})])
            if (stored.stem, path[-1]) not in CORRECTED
        }
        for one in (then, now)
    )
    assert {path: found.get(path) for path in wanted} == pytest.approx(wanted)
    assert {path[:6] for path in found if "legs" in path} == {path[:6] for path in wanted if "legs" in path}
    assert {path for path in found if "loads" in path} == {path for path in wanted if "loads" in path}
