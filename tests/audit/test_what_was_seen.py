"""A decision covers only what the auditor saw."""

import json

import pytest

from kr_validator.audit.fingerprints import position
from tests.audit.test_decisions import CLAIM
from tests.designs import ROOT, design, together, with_value
from tests.workbooks import write_in

FEEDER = {"text": "a feeder is also anchored here", "poles": ["P1"]}


@pytest.fixture
def file(tmp_path):
    return tmp_path / "decisions.json"


@pytest.fixture
def decide(cli, saved, file):
    def run(package, *words):
        done = cli("decide", saved(package), "--decisions", file, "--by", "auditor", "--reason", "seen", *words)
        assert done.status == 0, done.err

    return run


@pytest.fixture
def shown(cli, saved, file):
    def run(package, *words):
        done = cli("check", saved(package), "--decisions", file, *words)
        return done.status, " ".join(done.out.split())

    return run


def at(chainage):
    return design(**CLAIM, pole__chainage=chainage)


def remarked(*packages, remarks=(FEEDER,)):
    return with_value(together(*packages), ("project", "remarks"), list(remarks)) | {"format": 2}


def test_a_pole_that_takes_anothers_number_does_not_take_its_acceptance(decide, shown):
    both = together(at("12k300"), at("15k950"))
    decide(both, "--finding", "angle:P1:G1", "--accept")
    decide(both, "--finding", "angle:P2:G1", "--reject")
    status, out = shown(together(at("15k950")))
    assert (status, "stood at 12k300 then" in out) == (3, True)
    assert shown(together(at(None)))[0] == 3
    assert shown(together(at("12K 300.0")))[0] == 0


def test_an_acceptance_with_no_place_does_not_outlive_a_rejection_with_one(decide, shown):
    decide(at(None), "--rule", "angle", "--accept")
    assert shown(at("12k300"))[0] == 0
    decide(at("12k300"), "--rule", "angle", "--reject")
    assert shown(at("12k310"))[0] == 3


@pytest.mark.parametrize(
    ("one", "other", "is_same"),
    [
        ("12k300", "12+300", True),
        ("12km 300m", "STA.12k+300.00", True),
        ("12k030", "12k300", False),
        ("12k300", "12k300.5", False),
        ("1k230", "12k30", False),
        ("up 12k300", "down 12k300", False),
    ],
)
def test_one_place_in_two_spellings(one, other, is_same):
    assert (position(one) == position(other)) is is_same


@pytest.mark.parametrize(
    ("first", "second", "status"),
    [
        ({"material": "rod26"}, {}, 3),
        ({"pole__chainage": "9k000"}, {}, 3),
        ({"anchor__depth_m": 3.4}, {}, 3),
        ({}, {"material": "rod28"}, 0),
        ({"load__name": "catenary"}, {}, 0),
    ],
)
def test_accepted_remarks_rest_on_the_poles_that_they_name(decide, shown, first, second, status):
    sound = {"material": "rod30", "pole__chainage": "1k000"}
    decide(remarked(design(**sound), design()), "--rule", "remarks", "--accept")
    found, out = shown(remarked(design(**sound | first), design(**second)))
    assert (found, "a pole that the remarks name" in out) == (status, status == 3)


@pytest.mark.parametrize(
    ("name", "text", "status"),
    [
        ("P1", "a feeder is also anchored at P1.", 3),
        ("12-3", "※12－3호주는 급전선도 인류", 3),
        ("상선 12-3", "12-1, 12-3: feeder", 3),
        ("12-3", "12-30호주는 급전선도 인류", 0),
    ],
)
def test_so_they_do_on_a_pole_that_only_their_words_name(decide, shown, name, text, status):
    strong, weak = (
        with_value(remarked(design(material=material), remarks=[{"text": text}]), ("poles", 0, "id"), name)
        for material in ("rod30", "rod26")
    )
    decide(strong, "--rule", "remarks", "--accept")
    assert shown(weak)[0] == status


def test_accepted_remarks_lapse_with_their_words(decide, shown):
    decide(remarked(design()), "--rule", "remarks", "--accept")
    status, out = shown(remarked(design(), remarks=[FEEDER, {"text": "crosses a road"}]))
    assert (status, "since the remarks" in out) == (3, True)


def test_a_doubt_that_was_switched_on_since_is_given_as_the_reason(decide, shown, own_rules, released):
    package = json.loads((released / "0.1.0/doubted.package.json").read_bytes())
    decide(package, "--rule", "strength", "--accept", "--rules", own_rules("tables/doubts.yaml", "  lower_leg", "  #"))
    out = shown(package)[1]
    assert ("raise a doubt" in out, "inputs have changed" in out) == (True, False)


def test_guys_that_swap_their_ids_lapse_as_the_manual_says(decide, standing, file):
    guys = [design(**CLAIM | {"angle_deg": angle})["poles"][0]["guys"][0] for angle in (40, 41)]

    def with_guys(*ids):
        return design(pole__guys=[guy | {"id": name} for guy, name in zip(guys, ids, strict=True)])

    decide(with_guys("G1", "G2"), "--rule", "angle", "--accept")
    reordered = with_guys("G1", "G2")
    reordered["poles"][0]["guys"].reverse()
    assert standing(reordered, file)[1] == ["in_force"] * 2
    assert standing(with_guys("G2", "G1"), file)[1] == ["inputs_changed"] * 2
    assert "swap rows" in (ROOT / "docs/audit-loop.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("kind", ["text", "json", "html"])
def test_diff_shows_one_of_two_remarks_going(cli, saved, kind):
    road = {"text": "crosses a road"}
    old, new, same = (
        saved(remarked(design(), remarks=remarks), f"{name}.json")
        for name, remarks in (("old", [FEEDER, road]), ("new", [road]), ("same", [road, FEEDER]))
    )
    assert FEEDER["text"] in cli("diff", old, new, "--format", kind).out
    assert json.loads(cli("diff", old, same, "--format", "json").out)["inputs"] == []
    (change,) = json.loads(cli("diff", old, new, "--format", "json").out)["still_open"][0]["inputs"]
    assert (change["pole"], change["old"], change["new"]) == ("P1", FEEDER["text"], None)


@pytest.mark.parametrize(
    ("change", "status"), [({"Crosses": "railway"}, 3), ({"Soil class": 4}, 3), ({"Crosses": "none"}, 0)]
)
def test_an_accepted_disagreement_rests_on_the_values_that_disagree(
    cli, saved, decide, shown, tmp_path, change, status
):
    package, supplement = design(pole__wind_moment_nm=None), tmp_path / "supplement.xlsx"
    lacking = design(pole__wind_moment_nm=None, site__soil_class=None, guy__crossings=None)
    cli("template", "--for", saved(lacking), "-o", supplement)
    write_in(supplement, "Guys", lambda row: True, {"Soil class": 2, "Wind moment [N·m]": 40000}, head=3)
    decide(package, "--rule", "remarks", "--accept", "--with", supplement)
    assert shown(package, "--with", supplement)[0] == 0
    write_in(supplement, "Guys", lambda row: True, change, head=3)
    found, out = shown(package, "--with", supplement)
    assert (found, "the values that disagree" in out) == (status, status == 3)


def test_accepted_remarks_stay_when_their_cells_move(decide, shown):
    decide(remarked(design(), remarks=[FEEDER | {"cell": "Sheet!B7"}]), "--rule", "remarks", "--accept")
    assert shown(remarked(design(), remarks=[FEEDER | {"cell": "Other!C9"}]))[0] == 0


def guessed(*ids):
    guesses = [{"id": name, "ko": f"question {name}", "en": f"question {name}"} for name in ids]
    return with_value(remarked(design()), ("project", "guesses"), guesses)


def test_no_decision_closes_a_guess(cli, saved, decide, shown, file):
    decide(package := guessed("a1"), "--rule", "remarks", "--accept")
    for what in (("--rule", "reading"), ("--finding", "reading:a1")):
        run = cli("decide", saved(package), "--decisions", file, *what, "--accept", "--by", "A", "--reason", "seen")
        assert (run.status, "no decision closes a guess" in run.err) == (2, True)
    (record,) = json.loads(file.read_bytes())["decisions"]
    file.write_text(json.dumps({"format": 1, "decisions": [record, record | {"finding": "reading:a1"}]}))
    assert (shown(package)[0], shown(guessed())[0]) == (3, 0)


def test_a_guess_has_its_own_row_in_a_workbook_and_in_a_diff(cli, saved, file, tmp_path):
    old, new = saved(guessed("a1", "a2"), "old.json"), saved(guessed("a2", "a3"), "new.json")
    changes = json.loads(cli("diff", old, new, "--format", "json").out)
    assert [changes["summary"][fate] for fate in ("vanished", "newly_open", "still_open")] == [1, 1, 2]
    cli("check", old, "-o", book := tmp_path / "findings.xlsx")
    assert cli("check", new, "--carry", book).status == 3
    write_in(book, "Findings", lambda row: row["Verdict"] != "Pass", {"Decision": "accept", "Reason": "seen"})
    assert (cli("decide", old, "--decisions", file, "--from", book, "--by", "A").status, file.exists()) == (2, False)


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({"guy__crossings": [{"over": "road", "height_m": 6}]}, 3),
        ({"site__in_right_of_way": False, "site__luminous_cover": True}, 3),
        ({"guy__serves": "feeder"}, 3),
        ({"pole__kind": "concrete"}, 3),
        ({"site__luminous_cover": True, "pole__unguyed_capacity_nm": 70000}, 0),
    ],
)
def test_an_acceptance_rests_on_where_the_guy_stands_and_what_it_crosses(decide, shown, change, status):
    decide(design(**CLAIM), "--rule", "angle", "--accept")
    assert shown(design(**CLAIM | change))[0] == status


def test_one_accepted_crossing_is_not_three(decide, shown):
    def crossing(count):
        return design(guy__crossings=[{"over": "railway", "height_m": 6.5}] * count, guy__exceptions={"5": "a yard"})

    decide(crossing(1), "--rule", "railway-crossing", "--accept")
    assert [shown(crossing(count))[0] for count in (1, 3)] == [0, 3]


@pytest.mark.parametrize(("on_b", "status"), [("--reject", 3), ("--accept", 0)])
def test_sending_an_accepted_revision_again_does_not_undo_a_rejection(decide, shown, on_b, status):
    first, second = design(**CLAIM), design(**CLAIM | {"angle_deg": 41})
    decide(first, "--rule", "angle", "--accept")
    decide(second, "--rule", "angle", on_b)
    again, out = shown(first)
    assert (again, "rejected by auditor" in out) == (status, status == 3)
    decide(first, "--rule", "angle", "--accept")
    assert shown(first)[0] == 0
