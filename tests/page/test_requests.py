"""What the page asks of Python, asked with no browser in between."""

import math
import zipfile
from copy import deepcopy

from tests.designs import EXAMPLES, design
from tests.page.asker import SIGNER
from tests.workbooks import write_in


def verdict(reply):
    return (result := reply["overview"]["result"]) and result["verdict"]


def notices(reply):
    return " ".join(notice["text"] for notice in reply["notices"])


def without_right_of_way():
    package = deepcopy(design())
    del package["poles"][0]["guys"][0]["site"]["in_right_of_way"]
    return package


def test_an_answer_that_is_not_understood_takes_the_earlier_one_away(ask, saved):
    assert verdict(ask.take(saved(without_right_of_way()))) == "open"
    key = ask.key_of("site.in_right_of_way")
    assert verdict(ask.enter({key: "yes"})) == "pass"
    reply = ask.enter({key: "yes, mostly"})
    assert (verdict(reply), list(reply["refused"])) == ("open", [key])


def test_an_answer_on_sites_does_not_spread_to_a_pole_of_the_next_revision(ask, saved):
    ask.take(saved(package := without_right_of_way()))
    ask.enter({ask.key_of("site.in_right_of_way"): "yes"})
    package["poles"].append(package["poles"][0] | {"id": "12-9"})
    assert verdict(ask.take(saved(package, "second.json"))) == "open"
    rows = ask("sheet", sheet=0, with_cells=False)["marks"]["subjects"]
    assert [row["verdict"] for row in rows] == ["pass", "missing"]


def test_a_foundation_can_be_answered_by_its_size(ask, saved):
    package = deepcopy(design())
    del package["poles"][0]["guys"][0]["anchor"]
    ask.take(saved(package))
    ask.enter(answers := {ask.key_of("anchor.type"): "foundation"})
    ask.enter(answers | {ask.key_of("anchor.size"): "2.4톤계"})
    assert not {"anchor.d_m", "anchor.b_m", "anchor.depth_m"} & {one["field"] for one in ask.report()["asks"]}


def test_one_pole_without_a_guy_can_have_another_role_than_the_rest(ask, saved):
    package = deepcopy(design()) | {"format": 2}
    package["poles"] += [{"id": name, "kind": "steel", "guys": []} for name in ("12-4", "12-5")]
    ask.take(saved(package))
    assert ["12-5", ""] in ask("form")["form"]["guys"]
    ask.enter({ask.key_of("pole.role"): "중간주", '["12-5","",0,"pole.role"]': "인류주"})
    assert [one["id"] for one in ask.report()["findings"] if one["verdict"] == "fail"] == ["guy-required:12-5"]


def test_decisions_in_a_dropped_workbook_count_only_once_the_auditor_owns_them(ask, saved):
    ask.take(saved(design(guy__anchor={"type": "structure"})))
    ask("make", kind="xlsx", lang="ko")
    findings = saved(ask.file, "reply.xlsx")
    assert write_in(
        findings, "Findings", lambda row: row["판정"] == "검토 필요", {"감리 결정": "수용", "결정 사유": "확인함"}
    )
    reply = ask.take(findings)
    assert (verdict(reply), reply["notices"][-1]["offers"]) == ("open", ["decisions"])
    assert verdict(ask.take(findings, how="decisions")) == "pass"
    assert "decisions" not in notices(ask.take(findings))


def test_a_revision_that_shares_no_pole_is_pointed_out(ask, saved):
    ask.take(saved(design()))
    assert "shares no pole" not in notices(ask.take(saved(design(angle_deg=50), "second.json")))
    assert "shares no pole" in notices(ask.take(saved(design(pole__id="90-1"), "other.json")))


def test_a_decision_on_findings_that_have_since_changed_is_not_recorded(ask, saved):
    ask.take(saved(design(guy__anchor={"type": "structure"})))
    (review,) = ask("reviews")["reviews"]
    ask.take(saved(design(guy__anchor={"type": "structure"}, material="rod30"), "second.json"))
    decision = {"findings": review["places"][0]["findings"], "ruling": "accepted", "reason": "seen", **SIGNER}
    assert "nothing was recorded" in ask("decide", seen=review["round"], **decision)["errors"][0]
    assert verdict(ask("decide", seen=ask("reviews")["reviews"][0]["round"], **decision)) == "pass"


def test_a_dossier_is_never_judged_by_fewer_rules_than_it_holds(ask, cli, own_rules, tmp_path):
    cli("check", EXAMPLES / "passing.json", "--add-rules", "kds", "--dossier", tmp_path / "kds.zip")
    ask.take(tmp_path / "kds.zip")
    assert ask("packs", packs=[])["overview"]["packs"] == ["kds"]

    rules = own_rules("angle.yaml", "45", "50")
    cli("check", EXAMPLES / "passing.json", "--rules", rules, "--dossier", tmp_path / "owner.zip")
    reply = ask.take(tmp_path / "owner.zip")
    assert (verdict(reply), "an owner's rules" in reply["overview"]["problems"][0]["text"]) == (None, True)
    assert ask("make", kind="json")["errors"]
    ask("make", kind="dossier")
    (tmp_path / "again.zip").write_bytes(ask.file)
    held, again = (set(zipfile.ZipFile(tmp_path / name).namelist()) for name in ("owner.zip", "again.zip"))
    assert {name for name in held if "angle" in name} <= again


def test_files_dropped_together_are_each_taken_for_what_they_are(ask, saved):
    files = [EXAMPLES / name for name in ("supplement.xlsx", "decisions.json", "schedule-b.xlsx")]
    said = notices(ask.take(*files, saved("a memo", "memo.txt")))
    assert all(x in said for x in ("supplement.xlsx was taken as a supp", "json was taken as a decisions", "memo.txt"))


def test_a_trial_is_the_codes_calculation(ask, saved):
    ask.take(saved(design()))
    (row,) = ask("sheet", sheet=0, with_cells=False)["marks"]["subjects"]
    changes = {"/legs/0/material": "rod24", "/legs/0/angle_deg": "46"}
    strength = next(x for x in ask("trial", subject=row["id"], changes=changes)["trial"]["rows"] if "3.1" in x["title"])
    pull = 19600 + 300 * 9**2 / 2 / 7
    assert strength["after"] == ["fail", f"{2.5 * pull / math.sin(math.radians(46)) / 70932:.2f}"]
    angle = ask("trial", subject=row["id"], changes={"/legs/0/lead_m": "4"})["trial"]["rows"]
    assert ["fail", f"{math.degrees(math.atan(4 / 7)):.3f}°"] in [one["after"] for one in angle]
