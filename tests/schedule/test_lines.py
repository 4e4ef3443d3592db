"""Made-up submissions of a real size give every guy, leg, value and unguyed pole on the first run."""

import json
import math
from statistics import median

import pytest

from kr_validator.audit.submission import layout_of, read_package
from tests.designs import CASES

TRUTH = json.loads((CASES / "lines/truth.json").read_bytes())


def number(name):
    """A number may have its track before it."""
    return name.removesuffix("호").rpartition(" ")[2]


def as_in_the_truth(leg):
    angle = leg.angle_deg or math.degrees(math.atan2(leg.lead_m, leg.height_m))
    pull = sum(load.tension_n * (load.height_m or leg.height_m) / leg.height_m for load in leg.loads)
    demand = 2.5 * pull / math.sin(math.radians(angle))
    return {
        "material": leg.material,
        "count": leg.count or 1,
        "height_m": leg.height_m,
        "angle_deg": angle,
        "demand_n": demand,
    }


@pytest.mark.parametrize("name", TRUTH)
def test_every_guy_and_no_phantom(name):
    poles, truth = read_package(CASES / "lines" / name).package.poles, TRUTH[name]
    guys = [(pole.id, guy) for pole in poles for guy in pole.guys]
    assert [(number(pole), guy.shape) for pole, guy in guys] == [(x["pole"], x["shape"]) for x in truth["guys"]]
    for (pole, guy), true in zip(guys, truth["guys"], strict=True):
        assert pole.removesuffix("호") in (true["pole"], f"{true['track'] or '구내'} {true['pole']}")
        for leg, wanted in zip(guy.legs, true["legs"], strict=True):
            found = as_in_the_truth(leg)
            assert found.pop("material") == wanted["material"]
            assert found == pytest.approx({key: wanted[key] for key in found}, rel=1e-4)
    assert sorted(number(pole.id) for pole in poles if not pole.guys) == sorted(map(number, truth["unguyed_poles"]))


def test_few_guesses_are_raised():
    counts = [len(layout_of(CASES / "lines" / name).questions()) for name in TRUTH]
    assert median(counts) <= 3
    assert max(counts) <= 5
