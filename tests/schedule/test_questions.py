"""Who is asked what, the examples' basis, offers, reasons for exceptions, and answers that are typed."""

import io
from functools import cache

import pytest

from kr_validator.audit.causes import causes_of
from kr_validator.audit.questioning import questions_of
from kr_validator.audit.record import audit
from kr_validator.files.received import Received
from kr_validator.rulebook import load_rulebook
from kr_validator.schedule.supplement.answers import Supplement, exception_of, on_examples_basis
from kr_validator.schedule.supplement.questionnaire import write_supplement
from kr_validator.schedule.supplement.reading import supplement_from
from kr_validator.schedule.supplement.supplied import basis_line, supplied_values
from kr_validator.schedule.supplement.typed import Typed, with_typed
from tests.designs import CASES, FOUNDATION, design, leg, together
from tests.workbooks import ANSWERS

SOUND_LINE = CASES / "sound-line.xlsx"
NOTED = {"site.in_right_of_way", "guy.in_line_with_wires", "guy.separate_bands"}


def judged(package, supplement=None):
    return audit(package, load_rulebook(), None, supplement or Supplement())


def asked(package, supplement=None):
    return {one.question.field: one for one in questions_of(judged(package, supplement)).asked("en")}


def answered(package, *typed):
    supplement, refused = with_typed(questions_of(judged(package)).supplement, typed)
    assert not refused
    return supplement


def saved_and_read(package, supplement, lang="ko"):
    write_supplement(questions_of(judged(package, supplement)), lang, stream := io.BytesIO())
    return Received("supplement.xlsx", stream.getvalue())


def held_up(package, supplement):
    return {
        j.id: j.verdict for j in judged(package, supplement).judgements if j.verdict in ("fail", "missing", "review")
    }


def with_remark(package, text, poles=()):
    project = package["project"] | {"remarks": [{"text": text, "poles": list(poles)}]}
    return package | {"format": 2, "project": project}


@cache
def of_the_sound_line():
    return asked(SOUND_LINE)


def test_questions_come_in_groups_by_who_can_answer():
    questions = of_the_sound_line()
    whos = [one.who for one in questions.values()]
    assert whos == sorted(whos)
    assert {name for name, one in questions.items() if one.who == "site"} == {
        *("site.exposed_to_traffic", "site.ground", "site.soil_class", "crossing.over")
    }
    assert {questions[name].who for name in ("pole.pressure_pa", "pole.wind_moment_nm", "anchor.k", "leg.bolt")} == {
        "designer"
    }
    assert all(one.clauses and len(one.help) > len(" / ".join(one.choices)[:20]) for one in questions.values())
    assert all(f"{number}: " in questions["site.soil_class"].help for number in "1234")


def test_the_sound_lines_note_is_offered_but_answers_nothing_by_itself():
    questions = of_the_sound_line()
    assert {name: (one.offer.answer, one.answer) for name, one in questions.items() if one.offer} == dict.fromkeys(
        NOTED, ("yes", None)
    )
    assert all("철도용지 내에" in questions[name].offer.why and questions[name].who == "auditor" for name in NOTED)


def test_on_the_examples_basis_the_sound_line_is_approved_with_at_most_five_decisions(cli, tmp_path):
    answers = {"pole.role": "intermediate", "pole.axis": "strong"} | ANSWERS
    typed = [
        Typed(one.question.key, one.offer.answer if one.offer else str(answers[name]))
        for name, one in of_the_sound_line().items()
        if not name.startswith(("basis", "anchor.", "pole.pressure_pa"))
    ]
    supplement = on_examples_basis(answered(SOUND_LINE, *typed), "A")
    whole = judged(SOUND_LINE, supplement)
    causes = causes_of(whole, whole.judgements)
    assert (whole.counts()["fail"], whole.counts()["missing"]) == (0, 0)
    assert len(causes) <= 5
    (file := tmp_path / "supplement.xlsx").write_bytes(saved_and_read(SOUND_LINE, supplement).data)
    given = (SOUND_LINE, "--with", file, "--decisions", tmp_path / "decisions.json")
    for cause in causes:
        cli("decide", *given, "--rule", cause.leading.rule.id, "--accept", "--by", "A", "--reason", "made up")
    assert cli("check", *given).status == 0


@pytest.mark.parametrize(
    "note",
    [
        "지선은 용지 내에 설치할 수 없다.",
        "지선은 원칙적으로 용지 내에 설치한다.",
        "12-3을 제외하고 용지 내에 설치한다.",
    ],
)
def test_a_note_that_hedges_is_not_offered(note):
    package = design()
    del package["poles"][0]["guys"][0]["site"]["in_right_of_way"]
    assert asked(with_remark(package, "지선은 용지 내에 설치한다."))["site.in_right_of_way"].offer.answer == "yes"
    assert asked(with_remark(package, note))["site.in_right_of_way"].offer is None
    assert asked(with_remark(package, "용지 내", ["12-3"]))["site.in_right_of_way"].offer is None


def test_the_examples_basis_fills_only_what_nobody_gave():
    bare = design(pole__wind_n_per_m=None, guy__anchor=FOUNDATION | {"k": None, "f": None, "s0": 0.9})
    package = together(bare, design(), design(pole__wind_n_per_m=None, pole__pressure_pa=900), bare) | {"format": 2}
    unknown = Typed("pole.wind_n_per_m", "미정", pole="P4", guy="G1")
    supplement = supplement_from(saved_and_read(package, on_examples_basis(answered(package, unknown), "Kim")))
    whole = judged(package, supplement)
    assert [pole.wind_n_per_m for pole in whole.package.poles] == [0, 300, None, None]
    anchor = whole.package.poles[0].guys[0].anchor
    assert (anchor.k, anchor.f, anchor.s0) == (1, 1, 0.9)
    assert [name for name in held_up(package, supplement) if ":P1" in name] == ["design-load:P1:G1"]
    assert "taken by Kim" in basis_line(supplement, "en")
    assert basis_line(Supplement(), "en") == ""


def test_the_basis_is_not_offered_where_it_would_fill_nothing():
    assert asked(design(site__ground=None)).keys() == {"site.ground"}


def test_a_reason_turns_a_failure_into_a_review_and_only_where_the_clause_allows():
    package = together(design(angle_deg=40), design(angle_deg=40), design(angle_deg=29, material="rod30"))
    keys = [one.question for one in questions_of(judged(package)).asked("en")]
    assert keys == [exception_of("1(3)", pole, "G1") for pole in ("P1", "P2")]
    reasons = [Typed(exception_of("1(3)", pole, "G1").key, "=a narrow site") for pole in ("P1", "P3")]
    supplement = supplement_from(saved_and_read(package, answered(package, *reasons)))
    angles = {name: verdict for name, verdict in held_up(package, supplement).items() if name.startswith("angle")}
    assert angles == {"angle:P1:G1": "review", "angle:P2:G1": "fail", "angle:P3:G1": "fail"}
    assert judged(package, supplement).package.poles[0].guys[0].exceptions == {"1(3)": "=a narrow site"}


def test_a_pole_may_be_given_a_reason_too():
    package = design(pole__guys=[])
    reason = Typed(asked(package)["pole.exceptions"].question.key, "self-supporting")
    assert held_up(package, answered(package, reason)) == {"guy-required:12-3": "review"}


def test_a_remark_that_pleads_is_offered_as_the_reason_and_never_taken():
    plea, package = "용지 협소로 부득이 40° 적용", design(angle_deg=40)
    assert asked(with_remark(package, plea, ["12-3"]))["guy.exceptions"].offer.answer == plea
    assert held_up(with_remark(package, plea, ["12-3"]), None)["angle:12-3:G1"] == "fail"
    for text, poles in ((plea, ["12-4"]), ("접지 시공", ["12-3"]), ("부득이 야간 시공", [])):
        assert asked(with_remark(package, text, poles))["guy.exceptions"].offer is None


V = design(guy__shape="v", guy__legs=[leg("st135", loads=[]), leg("st135", 6, 49.4, [])], site__soil_class=None)
TYPED = [
    Typed("load.tension_n||", "11.76 kN", "Lee"),
    Typed("site.soil_class||", "2", "Park"),
    Typed("load.tension_n", "1000 kgf", "Lee", "P2", "G1", 2),
    Typed("site.soil_class", "3", "Park", "P2", "G1", 2),
    Typed("pole.height_m", "9", "Choi", "P2", "G1"),
    Typed("leg.bolt", "없음", "Choi", "P2", "G1"),
]


def contents(supplement):
    rows = {(whose, name): given for whose, cells in supplement.own.items() for name, given in cells.items()}
    return {key: (given.value, given.by) for key, given in (supplement.answers | rows).items()}


@pytest.mark.parametrize("lang", ["ko", "en"])
def test_typed_answers_read_back_the_same_with_their_authors(lang):
    package = together(V, V)
    typed = answered(package, *TYPED)
    read = supplement_from(saved_and_read(package, typed, lang))
    assert contents(read) == contents(typed)
    for supplement in (typed, read):
        guys = [pole.guys[0] for pole in judged(package, supplement).package.poles]
        assert [(guy.site.soil_class, *(one.loads[0].tension_n for one in guy.legs)) for guy in guys] == [
            (2, 11760, 11760),
            (3, 11760, 9800),
        ]


def test_a_text_that_is_not_understood_is_named_and_leaves_no_older_answer_in_its_place():
    supplement, refused = with_typed(answered(together(V, V), *TYPED[:2]), [bad := Typed("load.tension_n||", "a lot")])
    assert ([question.field for question in supplement.answers], list(refused)) == (["site.soil_class"], [bad])


def test_each_supplied_value_is_listed_with_who_gave_it_and_where_it_went():
    package = together(V, V)
    supplement = answered(package, *TYPED[:5])
    listed = supplied_values(judged(package, supplement).submission.design, supplement, "en")
    assert sorted((one.field, one.value, one.who, one.by, one.poles) for one in listed) == [
        ("load.tension_n", "11760", "designer", "Lee", ["P1", "P2"]),
        ("load.tension_n", "9800", "designer", "Lee", ["P2"]),
        ("pole.height_m", "9", "designer", "Choi", []),
        ("site.soil_class", "2", "site", "Park", ["P1"]),
        ("site.soil_class", "3", "site", "Park", ["P2"]),
    ]
