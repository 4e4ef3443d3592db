"""A made-up line that is designed as the code's examples are, from its first report to its approval."""

import json

import openpyxl

from tests.designs import CASES
from tests.workbooks import ANSWERS, answer

LINE = CASES / "sound-line.xlsx"
IN_ITS_NOTE = {"site.in_right_of_way", "guy.in_line_with_wires", "guy.separate_bands"}
OF_THE_BASIS = {"pole.pressure_pa", "anchor.k", "anchor.f", "anchor.s0"}
NOT_IN_THE_WORKBOOK = {
    *("pole.axis", "pole.unguyed_capacity_nm", "pole.wind_moment_nm", "leg.bolt", "crossing.over"),
    *("site.exposed_to_traffic", "site.ground", "site.soil_class"),
}


def test_on_the_examples_basis_it_is_approved_with_at_most_five_decisions(cli, tmp_path):
    dossier, supplement, brief = (tmp_path / name for name in ("line.zip", "supplement.xlsx", "brief.html"))
    first = cli("check", LINE, "--dossier", dossier)
    assert (first.status, "The wind on the pole that each type of guy bears" in first.out) == (3, True)

    cli("template", "--for", dossier, "-o", supplement)
    rows = openpyxl.load_workbook(supplement)["Questions"].iter_rows(min_row=4, values_only=True)
    helps = {row[6].partition("|")[0]: row[5] for row in rows}
    assert helps.keys() == {"basis", *IN_ITS_NOTE, *OF_THE_BASIS, *NOT_IN_THE_WORKBOOK}
    assert {name for name, text in helps.items() if "철도용지 내에" in text} == IN_ITS_NOTE

    others = {name: x for name, x in ANSWERS.items() if name not in OF_THE_BASIS}
    answer(supplement, others | {"pole.axis": "강축"})
    answered = cli("check", dossier, "--dossier", dossier, "--with", supplement, "--basis", "examples")
    report = json.loads(cli("check", dossier, "--format", "json").out)
    assert (answered.status, report["summary"]["fail"], report["summary"]["missing"]) == (3, 0, 0)
    assert "--rule design-load" in answered.out

    rules = {one["rule"] for one in report["findings"] if one["verdict"] == "review"}
    assert len(rules) <= 5
    for rule in rules:
        cli("decide", dossier, "--rule", rule, "--accept", "--by", "made-up auditor", "--reason", "made up")
    assert cli("check", dossier, "--brief", "-o", brief, "--lang", "ko").status == 0
    assert "전주 풍압은 제외하고" in brief.read_text("utf-8")
    assert cli("verify", dossier).status == 0
