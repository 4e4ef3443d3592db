import json

import pytest

from kr_validator.audit.record import audit
from kr_validator.engine.judging import Bench
from kr_validator.engine.memory import Memory
from kr_validator.rendering.document import json_report
from kr_validator.rendering.view import View
from kr_validator.rulebook import load_rulebook
from tests.designs import EXAMPLES, design


def report(package, memory=None, packs=()):
    return "".join(json_report(View(audit(package, load_rulebook(None, packs), memory=memory))))


@pytest.fixture
def judged_poles(monkeypatch):
    poles, judge = set(), Bench.judge

    def listening(self, subjects, *rest):
        subjects = list(subjects)
        poles.update(subject.ids[0] for subject in subjects)
        return judge(self, subjects, *rest)

    monkeypatch.setattr(Bench, "judge", listening)
    return poles


def test_only_a_changed_pole_is_judged_again_and_the_report_is_that_of_a_fresh_start(judged_poles):
    package, memory, rules = json.loads((EXAMPLES / "section-a.json").read_bytes()), Memory(), load_rulebook()
    package["poles"][3]["wind_n_per_m"] = None
    audit(package, rules, memory=memory)
    package["poles"] = package["poles"][:0:-1]
    package["poles"][2]["height_m"] += 1
    judged_poles.clear()
    again = audit(package, rules, memory=memory)
    assert judged_poles == {None, package["poles"][2]["id"]}
    assert "".join(json_report(View(again))) == report(package)


@pytest.mark.parametrize(
    "change",
    [{"conditions": {"wind_speed_m_per_s": 60}}, {"format": 1}, {"project": {"name": "-", "electrified": False}}],
)
def test_a_change_outside_the_poles_is_judged_afresh(change, judged_poles):
    package, memory = design(angle_deg=44, guy__exceptions={"1(3)": "no room"}) | {"format": 2}, Memory()
    audit(package, load_rulebook(), memory=memory)
    judged_poles.clear()
    audit(package | change, load_rulebook(), memory=memory)
    assert package["poles"][0]["id"] in judged_poles


def test_a_claim_is_carried_and_added_rules_are_applied():
    package, memory = design(angle_deg=44, guy__exceptions={"1(3)": "no room"}), Memory()
    assert report(package, memory) == report(package, memory)
    assert report(package, memory, ["kds"]) == report(package, None, ["kds"])
