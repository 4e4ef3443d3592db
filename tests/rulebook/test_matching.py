"""An owner's words are matched as the package's are, and a rule that can never match is refused."""

import pytest

import kr_validator
from tests.designs import design, finding
from tests.rulebook.test_packs import RULE

PACKAGE = design(guy__type="A 형", pole__section="H250x250x9x14") | {"format": 2, "conditions": {"district": "coast"}}
PACKAGE["types"] = {"guys": {"A형": {}}}


@pytest.fixture
def judged(tmp_path):
    def by(calculator, parameters, more=""):
        (file := tmp_path / "owner.yaml").write_text(RULE.format("leg", calculator, parameters) + more, "utf-8")
        return finding(PACKAGE, "owner", add_rules=[file]).verdict

    return by


def stricter(where):
    return f"{{field: leg.height_m, limit: [{{where: {{{where}}}, limit: 8}}, {{limit: 6}}]}}"


@pytest.mark.parametrize(
    ("field", "same", "other"),
    [
        ("conditions.district", "해안", "내륙"),
        ("guy.type", "A형", "B형"),
        ("leg.material", "Φ26", "강봉 Φ28"),
        ("pole.section", "H-250×250×9×14", "H-300×300×10×15"),
        ("site.soil_class", "1등급", "2"),
        ("site.viaduct", "아니오", "예"),
    ],
)
def test_the_stricter_limit_counts_however_its_word_is_written(judged, field, same, other):
    assert [judged("at_least", stricter(f"{field}: [{word}]")) for word in (same, other)] == ["fail", "pass"]
    assert [judged("one_of", f"{{field: {field}, values: [{word}]}}") for word in (same, other)] == ["pass", "fail"]


@pytest.mark.parametrize(
    "where",
    [
        "conditions.district: [costal]",
        "site.soil_class: [5]",
        "leg.material: [rod]",
        "load.type: [ACSR 95]",
        "guy.use: []",
    ],
)
def test_a_word_that_no_package_can_hold_is_refused(judged, where):
    with pytest.raises(kr_validator.InputError, match=rf"owner\.yaml.*{where.partition(':')[0]}"):
        judged("at_least", stricter(where))


@pytest.mark.parametrize(
    "earlier",
    ["{limit: 6}", "{where: {conditions.district: [해안, 내륙]}, limit: 6}", "{above: {pole.height_m: 5}, limit: 6}"],
)
def test_a_case_that_an_earlier_one_hides_is_refused(judged, earlier):
    later = "{where: {conditions.district: [coast]}, above: {pole.height_m: 8}, limit: 8}"
    assert judged("at_least", f"{{field: leg.height_m, limit: [{later}, {earlier}]}}") == "fail"
    with pytest.raises(kr_validator.InputError, match=r"limit\.1 can never match"):
        judged("at_least", f"{{field: leg.height_m, limit: [{earlier}, {later}]}}")


def test_a_leg_of_a_pole_with_no_guy_is_refused(judged):
    with pytest.raises(kr_validator.InputError, match="can never match"):
        judged("at_least", "{field: leg.height_m, limit: 8}", "when: {guyed: [false]}")


@pytest.mark.parametrize(
    ("subject", "calculator", "parameters", "never", "sometimes"),
    [
        ("crossing", "clearance", "{road_m: 6, road_lowest_m: 6, sidewalk_m: 3}", "over: [railway]", "over: [road]"),
        ("guy", "margin", "{factor: 3}\nrests_on: [block-pullout]", "anchor: [foundation]", "anchor: [block]"),
        ("guy", "at_least", "{field: anchor.d_m, limit: 1}", "anchor: [block]", "anchor: [foundation]"),
        ("leg", "at_least", "{field: bolt.gap_mm, limit: 30}", "bolt: [false]", "bolt: [true]"),
        ("pole", "at_least", "{field: leg.height_m, limit: 6}", "guyed: [false]", "guyed: [true]"),
    ],
)
def test_a_rule_on_what_it_cannot_judge_is_refused(tmp_path, subject, calculator, parameters, never, sometimes):
    def check(when):
        (file := tmp_path / "owner.yaml").write_text(RULE.format(subject, calculator, parameters) + when, "utf-8")
        return kr_validator.check(PACKAGE, add_rules=[file])

    with pytest.raises(kr_validator.InputError, match="can never match"):
        check(f"when: {{{never}}}")
    assert check(f"when: [{{{never}}}, {{{sometimes}}}]").verdict == "pass"
