"""Format 2: a package with types is the same package spelt out."""

import json
from copy import deepcopy

import jsonpatch
import jsonschema
import pytest
from hypothesis import given, settings

import kr_validator
from kr_validator.audit.submission import read_package
from kr_validator.schedule.writing.formats import write_design
from kr_validator.schedule.writing.starter import starter_package
from tests import strategies
from tests.designs import FOUNDATION, LEG, ROOT, design, finding, record, results

SCHEMA = jsonschema.Draft202012Validator(json.loads((ROOT / "schemas/package.schema.json").read_bytes()))


def with_types(r, package):
    """Moves values at random to a type or to `common`, and leaves others there to be overridden."""
    typed, types = deepcopy(package) | {"format": 2}, {"poles": {}, "guys": {}, "loads": {}}

    def moved(part, names):
        return {name: part.pop(name) for name in names if name in part and r.random() < 0.5}

    def name_type(part, kind, fields):
        if fields:
            part["type"] = name = f"{kind[0].upper()}{len(types[kind])}형"
            types[kind][name] = fields

    for pole in typed["poles"]:
        name_type(pole, "poles", {"height_m": 99} | moved(pole, ("kind", "role", "height_m", "wind_n_per_m", "strut")))
        for guy in pole["guys"]:
            for load in (load for leg in guy["legs"] for load in leg["loads"]):
                name_type(
                    load, "loads", {"kind": load.pop("kind")} | moved(load, list(load)) if r.random() < 0.3 else {}
                )
            fields = moved(guy, ("use", "shape", "serves", "crossings", "anchor", "separate_bands"))
            fields["site"] = {"soil_class": 4} | moved(guy["site"], list(guy["site"]))
            fields["legs"] = [
                moved(leg, ("height_m", "angle_deg", "lead_m", "loads", "bolt", "count")) for leg in guy["legs"]
            ]
            for leg, inherited in zip(guy["legs"], fields["legs"], strict=True):
                if "lead_m" in leg:
                    inherited["angle_deg"] = 10
            name_type(guy, "guys", fields)
            if guy.get("in_line_with_wires") is True:
                del guy["in_line_with_wires"]
    return typed | {"types": types, "common": {"guy": {"in_line_with_wires": True}}}


@pytest.mark.parametrize("suffix", [".json", ".xlsx", ".csv"])
@settings(max_examples=settings.default.max_examples // 2)
@given(r=strategies.randoms)
def test_types_give_the_findings_of_the_package_spelt_out(suffix, r, tmp_path_factory):
    spelt = strategies.random_package(r, poles=3, guys=(0, 2)) | {"format": 2}
    typed, file = with_types(r, spelt), tmp_path_factory.mktemp("types") / f"a{suffix}"
    with file.open("wb") as stream:
        write_design(read_package(typed).design, suffix, r.choice(["ko", "en"]), stream)
    assert results(file) == results(typed) == results(spelt)
    assert (
        suffix == ".csv"
        or read_package(file).design.document["types"]["poles"].keys() == typed["types"]["poles"].keys()
    )
    assert suffix != ".json" or SCHEMA.is_valid(typed)


@given(strategies.randoms)
def test_a_patch_applies_to_the_package_as_submitted_and_changes_one_guy(r):
    typed = with_types(r, strategies.random_package(r))
    typed["poles"].append(deepcopy(typed["poles"][0]) | {"id": "twin"})
    before = kr_validator.check(typed, all=True).findings
    for position, found in enumerate(before):
        for remedy in found.remedies[:1]:
            after = kr_validator.check(jsonpatch.apply_patch(typed, remedy["patch"]), all=True).findings
            assert after[position].verdict == remedy["verdict"]
            assert [(f.verdict, f.demand) for f in after if f.pole != found.pole] == [
                (f.verdict, f.demand) for f in before if f.pole != found.pole
            ]


def of_type(own, **inherited):
    (pole,) = design(**inherited)["poles"]
    guy = {name: value for name, value in pole.pop("guys")[0].items() if name != "id"}
    return {"format": 2, "types": {"guys": {"A형": guy}}, "poles": [pole | {"guys": [{"type": "A형", **own}]}]}


def guy_of(package):
    return read_package(package).package.poles[0].guys[0]


def test_values_that_belong_together_go_together():
    (leg,) = guy_of(of_type({"legs": [{"lead_m": 8, "material": "rod24"}]}, breaking_n=90000)).legs
    assert (leg.angle_deg, leg.lead_m, leg.breaking_n, leg.height_m) == (None, 8, None, 7)
    assert guy_of(of_type({"anchor": {"type": "block", "size": "block5"}})).anchor.depth_m is None
    assert guy_of(of_type({"anchor": {"depth_m": 3}})).anchor.d_m == FOUNDATION["d_m"]


def test_null_takes_an_inherited_value_away():
    assert finding(of_type({"site": {"ground": None}}), "weak-ground").verdict == "missing"


def test_a_type_that_is_not_defined_is_named():
    with pytest.raises(kr_validator.InputError, match="B형"):
        kr_validator.check(of_type({"type": "B형"}))


def test_only_a_poles_id_is_required():
    report = kr_validator.check({"format": 2, "poles": [{"id": "1", "guys": [{"legs": [{"angle_deg": 20}]}, {}]}]})
    assert {f.id: f.verdict for f in report.findings if f.rule == "angle"} == {
        "angle:1:G1": "fail",
        "angle:1:G2": "missing",
    }


@pytest.mark.parametrize(("version", "verdict"), [(1, "missing"), (2, "pass")])
def test_only_format_2_takes_a_load_to_act_at_its_leg(version, verdict):
    package = design(loads=[{"kind": "tension", "tension_n": 19600}]) | {"format": version}
    found = finding(package, "strength")
    assert found.verdict == verdict
    assert version == 1 or "default" in {
        one["source"] for step in found.steps for one in step["inputs"] if one["field"] == "height_m"
    }


def test_an_input_says_where_it_really_stands():
    (angle,) = (one for one in record(of_type({}), "angle")["inputs"] if one["symbol"] == "θ")
    assert (angle["origin"], angle["stands"]) == (
        f"{LEG}/angle_deg",
        {"within": "type", "type": "A형", "path": "/types/guys/A형/legs/0/angle_deg"},
    )


def test_what_would_mend_a_type_is_said_once(cli, saved):
    package = of_type({}, material="rod24")
    package["poles"] = [package["poles"][0] | {"id": f"P{n}", "wind_n_per_m": 300 + n} for n in range(40)]
    out = cli("check", saved(package)).out
    assert (out.count("Guy strength"), out.count("Φ26 rod"), "40 places of type A형" in out) == (1, 1, True)
    assert "Mend type A형 for all 40 guys" in out
    assert len(json.loads(cli("check", saved(package), "--format", "json").out)["type_remedies"][0]["findings"]) == 40


def test_the_schema_takes_the_template_and_refuses_an_unknown_field():
    assert SCHEMA.is_valid(starter_package("en"))
    assert not SCHEMA.is_valid(starter_package("en") | {"common": {"guy": {"colour": "red"}}})
