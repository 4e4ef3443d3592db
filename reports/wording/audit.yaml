# Remedies.
remedy: {ko: "{changes}.", en: "{changes}."}
remedy.of_leg: {ko: "{leg}의 {changes}.", en: "On the {leg}: {changes}."}
remedy.change: {ko: "{name} 변경: {old} → {new}", en: "change “{name}” from {old} to {new}"}
remedy.set: {ko: "{name}: {new}", en: "set “{name}” to {new}"}
remedy.remove: {ko: "{name}({old}) 삭제", en: "remove “{name}” ({old})"}
remedy.utilisation: {ko: " 변경 후 사용률 {ratio}.", en: " Utilisation becomes {ratio}."}
remedy.review:
  ko: " 변경 후에도 감리 검토는 필요합니다."
  en: " It will still need the auditor's review."
no_remedy:
  ko: 재료나 치수 하나만 바꾸어서는 해결되지 않습니다.
  en: No single change of a material or a size is enough.
no_remedy.data:
  ko: 빠진 자료가 있어, 하나만 바꾸어 해결되는 방안을 확인할 수 없습니다. 자료를 먼저 보완하십시오.
  en: No single change can be shown to be enough while data is absent. Supply it first.

# Decisions.
accepted:
  ko: "인정 ({by}, {date}): {reason}"
  en: "accepted by {by} on {date}: {reason}"
rejected:
  ko: "불인정 ({by}, {date}): {reason}"
  en: "rejected by {by} on {date}: {reason}"
status.superseded:
  ko: 이후 결정으로 대체됨. {decision}
  en: Superseded by another decision. It was {decision}
status.inputs_changed:
  ko: 효력 상실(결정 이후 입력값이 바뀜). {decision}
  en: Lapsed, since the inputs have changed. It was {decision}
status.rule_changed:
  ko: 효력 상실(결정 이후 규칙이 바뀜). {decision}
  en: Lapsed, since the rule has changed. It was {decision}
status.not_review:
  ko: 효력 상실(더 이상 검토 필요 항목이 아님). {decision}
  en: Lapsed, since the finding is no longer a review. It was {decision}
status.finding_gone:
  ko: 효력 상실(해당 항목이 없어짐). {decision}
  en: Lapsed, since the finding is gone. It was {decision}
decision_counts:
  ko: "감리 결정: 인정 {accepted}건, 불인정 {rejected}건, 효력 상실 {lapsed}건."
  en: "Decisions: {accepted} accepted, {rejected} rejected, {lapsed} lapsed."
group.accepted: {ko: 인정, en: Accepted}
group.rejected: {ko: 불인정, en: Rejected}
group.lapsed: {ko: 효력을 잃은 결정, en: Lapsed decisions}
bad_decisions:
  ko: "{file}: 감리 결정 파일의 형식에 맞지 않습니다({path}: {cause})."
  en: "{file}: this is not a valid decisions file ({path}: {cause})."
only_reviews:
  ko: "{name}: 판정이 “{verdict}”입니다. 검토 필요 항목만 인정하거나 불인정할 수 있습니다."
  en: "{name}: the verdict is “{verdict}”. Only a review finding can be accepted or rejected."
left_undecided:
  ko: "부적합·자료 부족 항목은 결정할 수 없어 그대로 둡니다: {ids}"
  en: "A fail or a missing cannot be decided, and stays as it is: {ids}"
rejection_kept:
  ko: "이미 불인정한 항목은 그대로 둡니다. 바꾸려면 --finding으로 지정하십시오: {ids}"
  en: "An earlier rejection stands; name it with --finding to change it: {ids}"
unknown_finding: {ko: "“{id}” 항목이 없습니다.{hint}", en: "there is no finding “{id}”.{hint}"}
unknown_rule: {ko: "“{id}” 규칙이 없습니다.{hint}", en: "there is no rule “{id}”.{hint}"}

# What a resubmission changed.
fate.newly_fails: {ko: 새로 부적합, en: Newly fails}
fate.still_fails: {ko: 여전히 부적합, en: Still fails}
fate.vanished:
  ko: 보완 없이 사라짐(삭제 또는 적용 제외)
  en: Vanished, not mended (removed, or no longer applies)
fate.newly_open: {ko: 새로 보류, en: Newly open}
fate.still_open: {ko: 여전히 보류, en: Still open}
fate.decided: {ko: 감리 결정으로 종결, en: Closed by a decision}
fate.mended: {ko: 보완 완료, en: Mended}
diff.title: {ko: 지선 설계 재제출 대비표, en: "Guy design: changes on resubmission"}
diff.fate: {ko: 변동, en: Change}
diff.old: {ko: 이전, en: Before}
diff.new: {ko: 현재, en: Now}
diff.gone: {ko: 없음, en: none}
diff.added: {ko: 추가, en: added}
diff.removed: {ko: 삭제, en: removed}
diff.members: {ko: 추가·삭제된 전주와 지선, en: Poles and guys that came or went}
diff.inputs: {ko: 바뀐 입력값, en: Inputs that changed}
diff.old_sha256: {ko: 이전 설계 자료 SHA-256, en: Earlier package SHA-256}

# Verifying a report.
verify.true:
  ko: "보고서가 이 설계 자료와 일치합니다(항목 {count}건, 종합 판정: {verdict})."
  en: "The report is true to this package ({count} findings; verdict: {verdict})."
verify.false:
  ko: 보고서가 이 설계 자료와 일치하지 않습니다.
  en: The report is not true to this package.
verify.package:
  ko: 설계 자료가 다릅니다. 보고서의 SHA-256은 {stated}, 이 파일은 {actual}입니다.
  en: "The package differs: the report's has SHA-256 {stated}, and this one {actual}."
verify.rules:
  ko: 규칙이 다릅니다. 보고서의 SHA-256은 {stated}, 지금 규칙은 {actual}입니다. 당시의 규칙 폴더를 --rules로 지정하십시오.
  en: "The rules differ: the report's have SHA-256 {stated}, and these {actual}. Give its rules folder with --rules."
verify.decisions:
  ko: 감리 결정 파일이 다릅니다. 보고서의 SHA-256은 {stated}, 이 파일은 {actual}입니다.
  en: "The decisions file differs: the report's has SHA-256 {stated}, and this one {actual}."
verify.head: {ko: 보고서 요약, en: the report's head}
verify.differs:
  ko: "{where}: {name} 값이 보고서에는 {stated}, 다시 계산하면 {actual}입니다."
  en: "{where}: {name} is {stated} in the report, but works out as {actual}."
verify.left_out:
  ko: "{id}: 이 항목이 보고서에 빠져 있습니다."
  en: "{id}: the report leaves this finding out."
verify.made_up:
  ko: "{id}: 이 설계 자료에서는 나오지 않는 항목입니다."
  en: "{id}: this package gives no such finding."
verify.repeated: {ko: 보고서에 같은 항목이 두 번 있습니다., en: The report lists a finding twice.}
verify.other_version:
  ko: 버전 {version}으로 만든 보고서이므로 판정과 수치만 비교했고, 문구와 계산 과정은 비교하지 않았습니다.
  en: It was written by version {version}, so verdicts and figures were compared, but not wording or working.
verify.own_decisions:
  ko: 감리 결정은 보고서에 적힌 것을 그대로 썼습니다. 결정 파일과 대조하려면 --decisions를 지정하십시오.
  en: The decisions were taken from the report itself. Give --decisions to check them against the auditor's file.
