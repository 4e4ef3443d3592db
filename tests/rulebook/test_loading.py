import pytest

import kr_validator
from kr_validator import InputError
from kr_validator.rulebook import load_rulebook
from tests.designs import design, finding


def test_a_changed_limit_changes_the_verdict_and_the_words(own_rules):
    folder = own_rules("angle.yaml", "standard_deg: 45", "standard_deg: 40")
    assert [finding(design(angle_deg=40), "angle", rules=rules).verdict for rules in (None, folder)] == ["fail", "pass"]
    assert "at 40°" in load_rulebook(folder).rules["angle"].requirement("en")


def test_a_changed_table_changes_the_verdict(own_rules):
    assert finding(design(), "strength", rules=own_rules("tables/materials.yaml", "83241", "70000")).verdict == "fail"


def test_the_built_in_files_pass_the_schema_and_hash_alike_with_windows_line_ends(own_rules):
    folder = own_rules()
    for file in folder.rglob("*.yaml"):
        file.write_bytes(file.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    assert load_rulebook(folder).sha256 == load_rulebook().sha256
    assert load_rulebook(own_rules("angle.yaml", "45", "46")).sha256 != load_rulebook().sha256


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp949", "utf-16"])
def test_a_rule_saved_by_notepad(own_rules, encoding):
    file = own_rules() / "angle.yaml"
    file.write_bytes(file.read_text(encoding="utf-8").encode(encoding))
    assert load_rulebook(file.parent).rules["angle"].title("ko") == "설치 각도"


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("angle.yaml", "angle_to_pole", "angle_to_pol", "no calculator “angle_to_pol”. Did you mean “angle_to_pole”"),
        ("angle.yaml", "lowest_deg: 30", "lowest_deg: 30, least: 1", "no parameter “least”"),
        ("angle.yaml", ", lowest_deg: 30", "", "“lowest_deg” is needed"),
        ("angle.yaml", "lowest_deg: 30", "lowest_deg: '30'", "parameters.lowest_deg"),
        ("angle.yaml", "lowest_deg: 30", "lowest_deg: .nan", "parameters.lowest_deg"),
        ("angle.yaml", "lowest_deg: 30", "lowest_deg: true", "parameters.lowest_deg"),
        ("strength.yaml", "safety_factor: 2.5", "safety_factor: 0", "greater than 0"),
        ("angle.yaml", "lowest_deg: 30", "lowest_deg: 30, lowest_deg: 3", "“lowest_deg” is repeated"),
        ("angle.yaml", "id: angle", "id: form", "id “form” is repeated"),
        ("angle.yaml", "id: angle", "id: angle\nformat: 2", "format"),
        ("angle.yaml", "force: mandatory", "force: optional", "$.force"),
        ("angle.yaml", "subject: leg", "subject: guy", "needs the subject leg"),
        ("angle.yaml", "subject: leg", "subject: leg\ncolour: red", "'colour' was unexpected"),
        ("angle.yaml", "subject: leg", "subject: [leg", "cannot be read as YAML"),
        ("angle.yaml", "subject: leg", "subject: !!python/name:os.getcwd", "cannot be read as YAML"),
        ("angle.yaml", "subject: leg", "subject: leg\nrests_on: [strength]", "does not read rests_on"),
        ("alignment.yaml", "use: [anchor]", "usage: [anchor]", "“usage” in when is not a fact of a guy"),
        ("alignment.yaml", "use: [anchor]", "bolt: [true]", "“bolt” in when is not a fact of a guy"),
        ("alignment.yaml", "use: [anchor]", "use: [ancor]", "cannot be ancor"),
        ("alignment.yaml", "use: [anchor]", "viaduct: [1]", "cannot be 1"),
        ("anchorage.yaml", "block-pullout]", "pullout]", "rests on “pullout”"),
        ("anchorage.yaml", "block-pullout]", "anchorage]", "rests on “anchorage”"),
        ("plausible-values.yaml", "stub_angle_deg", "stub_angle", "no such field: guy.stub_angle"),
        ("plausible-values.yaml", "[30, 150]", "[30]", "at least 2 items"),
        ("plausible-values.yaml", "[30, 150]", "[30, 90, 150]", "at most 2 items"),
        ("strength.yaml", "safety_factor: 2.5", "safety_factor: .inf", "finite"),
        ("tables/soils.yaml", "  4: {angle_deg: 0, weight_n_per_m3: 12740}", "", "row 4 needs"),
        ("tables/materials.yaml", "55468", "strong", "row st90 needs"),
        ("tables/materials.yaml", "st90:", "cable:", "row cable"),
    ],
)
def test_a_faulty_rule_is_a_load_error_that_names_the_cause(own_rules, file, old, new, words):
    with pytest.raises(InputError) as error:
        load_rulebook(own_rules(file, old, new))
    assert words in str(error.value)
    assert error.value.lines("ko") != error.value.lines("en")


def test_a_folder_that_cannot_be_a_rulebook(own_rules, tmp_path):
    folder = own_rules()
    with pytest.raises(InputError, match="no such rules folder"):
        load_rulebook(tmp_path / "nowhere")
    (tmp_path / "empty").mkdir()
    with pytest.raises(InputError, match="no rule file"):
        load_rulebook(tmp_path / "empty")
    (folder / "tables/soils.yaml").unlink()
    with pytest.raises(InputError, match=r"lacks tables/soils\.yaml"):
        load_rulebook(folder)
    (folder / "mine.yaml.txt").touch()
    with pytest.raises(InputError, match="Rename it"):
        load_rulebook(folder)


def test_a_rule_with_no_when_neither_passes_a_stranger_nor_overlooks_silence(own_rules):
    own_rules("block-pullout.yaml", "when: {anchor: [block]}", "")
    own_rules("anchor-rod.yaml", "when: {anchor: [block]}", "")
    own_rules("foundation-uplift.yaml", "when: {anchor: [foundation]}", "")
    own_rules("foundation-overturning.yaml", "when: {anchor: [foundation]}", "")
    own_rules("road-clearance.yaml", "when: {over: [road, sidewalk]}", "")
    own_rules("bolt-bending.yaml", "when: {bolt: [true]}", "")
    own_rules("earlier-edition.yaml", "when: {earlier_edition: [true]}", "")
    folder = own_rules("bolt-shear.yaml", "when: {bolt: [true]}", "")
    opened = {"block-pullout", "anchor-rod", "foundation-uplift", "foundation-overturning", "road-clearance"}
    opened |= {"bolt-bending", "bolt-shear"}

    def found(package):
        return {
            f.verdict
            for f in kr_validator.check(package, rules=folder, all=True).findings
            if f.rule in opened and f.message
        }

    assert found(design(guy__anchor={"type": "structure"})) == {"not_applicable"}
    assert found(design(guy__anchor={"type": "structure"}, guy__crossings=[{"over": "railway"}])) == {"not_applicable"}
    assert found(design(guy__anchor=None, guy__crossings=None, bolt=None)) == {"missing"}
    assert finding(design(), "earlier-edition", rules=folder).verdict == "pass"


def test_no_reason_is_asked_for_under_a_clause_that_can_have_none(own_rules):
    folder = own_rules("angle.yaml", 'clause: "1(3)"', "clause: Owner 7")
    assert finding(design(angle_deg=40), "angle", rules=folder).message.endswith("less than the standard 45°.")


def test_a_rule_runs_after_the_one_that_it_rests_on_whatever_their_clauses(own_rules):
    folder = own_rules("stated-figure.yaml", "clause: 해설 3.2", 'clause: "1(1)"')
    assert finding(design(stated_required_n=75433), "stated-figure", rules=folder).verdict == "pass"
