import pytest

from kr_validator.engine.examples import try_examples
from kr_validator.rulebook import load_rulebook

BOOK = load_rulebook(None, ["kds"])
# Scripts and stored decisions rely on these.
RELEASED = """
guy-required 1(1), location 1(2), angle 1(3), weak-ground 1(4), alignment 1(5), material 2(1)①, separate-bands 2(1)②,
form 2(1)③, anchorage 2(1)④, strut-substitute 2(2), tower-unguyed 3(1), pole-stands-alone 3(2), road-clearance 4,
railway-crossing 5, earlier-edition 경과조치, design-load 해설 2.2, minimum-load 해설 3.1, strength 해설 3.1,
stated-figure 해설 3.2, viaduct-strength 해설 3.2.6, foundation-overturning 해설 계산예 8,
foundation-uplift 해설 계산예 8, block-pullout 해설 식 (12), bolt-bending 해설 식 (13), bolt-shear 해설 식 (14),
anchor-rod 해설 표 3, plausible-values
"""


@pytest.mark.parametrize("name", BOOK.rules)
def test_a_rules_examples_hold_and_go_both_ways(name):
    trials = list(try_examples(BOOK.rules[name], BOOK))
    assert [(trial.example, trial.outcome) for trial in trials if not trial.holds] == []
    assert len({trial.example.verdict for trial in trials} - {"not_applicable", "missing"}) >= {
        "remarks": 1,
        "reading": 0,
    }.get(name, 2)


def test_rule_ids_and_clauses_in_the_codes_order():
    rules = load_rulebook().rules.values()
    released = [entry.strip() for entry in RELEASED.split(",")]
    named = {f"{rule.id} {rule.clause}".strip(): rule for rule in rules}
    assert [name for name in named if name in released] == released
    assert {rule.force for name, rule in named.items() if name not in released} == {"audit"}
    assert all(
        (rule.force == "commentary") == rule.clause.startswith("해설") for rule in rules if rule.force != "audit"
    )
