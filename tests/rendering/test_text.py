import json

import kr_validator
from tests.designs import design, together

GUESS = {"id": "a1", "ko": "각도", "en": "the datum of the angle", "cell": "S!B7", "fields": ["leg.angle_deg"]}


def guessed(*designs, **guess):
    package = together(*designs) | {"format": 2}
    return package | {"project": package["project"] | {"guesses": [GUESS | guess]}}


def test_the_report_leads_with_failures_then_guesses_and_what_is_absent(cli, saved):
    package = guessed(design(pole__wind_n_per_m=0), design(pole__wind_n_per_m=None), design(angle_deg=40))
    head, *parts = cli("check", saved(package)).out.split("■ ")
    assert "are guesses" in head
    assert [part.split()[0] for part in parts] == ["Fail", "Guesses", "Values", "The", "Review", "What"]
    assert "the datum of the angle" in parts[1]


def test_of_two_alike_poles_only_the_one_that_a_guess_bears_on_says_so():
    report = json.loads(kr_validator.check(guessed(design(), design(), poles=["P2"])).to_json())
    assert ["S!B7" in found["message"] for found in report["findings"] if found["rule"] == "angle"] == [False, True]


def test_the_examples_basis_is_offered_and_once_taken_is_said_before_the_findings(cli, saved, tmp_path):
    package = saved(design(pole__wind_n_per_m=None, site__ground=None))
    assert "--basis examples" in cli("check", package, "-o", tmp_path / "a.txt").err
    assert "--basis" not in cli("check", package, "--basis", "examples", "-o", tmp_path / "b.txt").err
    assert "no wind on the pole" in cli("check", package, "--basis", "examples").out.partition("■")[0]
