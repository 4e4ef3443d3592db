# Remedies.
remedy: {ko: "{changes}.", en: "{changes}."}
remedy.of_leg: {ko: "{leg}의 {change}", en: "on the {leg} {change}"}
remedy.change: {ko: "{name} 변경: {old} → {new}", en: "change “{name}” from {old} to {new}"}
remedy.set: {ko: "{name}: {new}", en: "set “{name}” to {new}"}
remedy.remove: {ko: "{name}({old}) 삭제", en: "remove “{name}” ({old})"}
remedy.utilisation: {ko: " 변경 후 사용률 {ratio}.", en: " Utilisation becomes {ratio}."}
remedy.review: {ko: " 변경 후에도 감리원 검토 필요.", en: " It will still need the auditor's review."}
no_remedy:
  ko: 재료·치수 1~2개 항목의 변경만으로는 해소되지 않으므로 재설계 필요.
  en: No change of one or two materials or sizes is enough.
no_remedy.data:
  ko: 보완 방안은 미기재 자료가 제출된 후 제시할 수 있음.
  en: No change can be shown to be enough while data is absent. Supply it first.

# Decisions.
accepted: {ko: "수용 ({by}, {date}): {reason}", en: "accepted by {by} on {date}: {reason}"}
rejected: {ko: "불수용 ({by}, {date}): {reason}", en: "rejected by {by} on {date}: {reason}"}
status.superseded:
  ko: 이후 결정으로 대체됨. {decision}
  en: Superseded by another decision. It was {decision}
status.inputs_changed:
  ko: 효력 상실(결정 이후 입력값 변경). {decision}
  en: Lapsed, since the inputs have changed. It was {decision}
status.rule_changed:
  ko: 효력 상실(결정 이후 규칙 변경). {decision}
  en: Lapsed, since the rule has changed. It was {decision}
status.not_review:
  ko: 효력 상실(더 이상 검토 필요 항목이 아님). {decision}
  en: Lapsed, since the finding is no longer a review. It was {decision}
status.finding_gone:
  ko: 효력 상실(해당 항목이 없어짐). {decision}
  en: Lapsed, since the finding is gone. It was {decision}
decision_counts:
  ko: "감리 결정: 수용 {accepted}건, 불수용 {rejected}건, 효력 상실 {lapsed}건."
  en: "Decisions: {accepted} accepted, {rejected} rejected, {lapsed} lapsed."
group.accepted: {ko: 수용, en: Accepted}
group.rejected: {ko: 불수용, en: Rejected}
group.lapsed: {ko: 효력 상실 결정, en: Lapsed decisions}
bad_decisions:
  ko: "{file}: 감리 결정 파일의 형식에 맞지 않습니다({path}: {cause})."
  en: "{file}: this is not a valid decisions file ({path}: {cause})."
only_reviews:
  ko: "{name}: 판정이 “{verdict}”입니다. 검토 필요 항목만 수용하거나 불수용할 수 있습니다."
  en: "{name}: the verdict is “{verdict}”. Only a review finding can be accepted or rejected."
left_undecided:
  ko: "부적합·자료 부족 항목은 결정할 수 없어 그대로 둡니다: {ids}"
  en: "Findings that fail or lack data cannot be decided, and stay as they are: {ids}"
rejection_kept:
  ko: "이미 불수용한 항목은 그대로 둡니다. 바꾸려면 --finding으로 지정하십시오: {ids}"
  en: "An earlier rejection stands; name it with --finding to change it: {ids}"
unknown_finding: {ko: "“{id}” 항목이 없습니다.{hint}", en: "there is no finding “{id}”.{hint}"}
unknown_rule: {ko: "“{id}” 규칙이 없습니다.{hint}", en: "there is no rule “{id}”.{hint}"}

# What a resubmission changed.
fate.newly_fails: {ko: 신규 부적합, en: Newly fails}
fate.still_fails: {ko: 부적합 지속, en: Still fails}
fate.vanished:
  ko: 보완 없이 없어짐(삭제 또는 적용 제외)
  en: Vanished, not mended (removed, or no longer applies)
fate.newly_open: {ko: 신규 보류, en: Newly open}
fate.still_open: {ko: 보류 지속, en: Still open}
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
diff.inputs: {ko: 변경된 입력값, en: Inputs that changed}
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
  ko: 규칙이 다릅니다. 보고서의 SHA-256은 {stated}, 현재 규칙은 {actual}입니다. 당시의 규칙 폴더를 --rules로 지정하십시오.
  en: "The rules differ: the report's have SHA-256 {stated}, and these {actual}. Give its rules folder with --rules."
verify.decisions:
  ko: 감리 결정 파일이 다릅니다. 보고서의 SHA-256은 {stated}, 이 파일은 {actual}입니다.
  en: "The decisions file differs: the report's has SHA-256 {stated}, and this one {actual}."
verify.head: {ko: 보고서 요약, en: the report's head}
verify.differs:
  ko: "{where}: {name} 값이 보고서에는 {stated}, 재계산 결과는 {actual}입니다."
  en: "{where}: {name} is {stated} in the report, but works out as {actual}."
verify.left_out:
  ko: "{id}: 이 항목이 보고서에 빠져 있습니다."
  en: "{id}: the report leaves this finding out."
verify.made_up:
  ko: "{id}: 이 설계 자료에서는 나오지 않는 항목입니다."
  en: "{id}: this package gives no such finding."
verify.repeated: {ko: 보고서에 같은 항목이 두 번 있습니다., en: The report lists a finding twice.}
verify.other_version:
  ko: 다른 버전({version})으로 만든 보고서이므로 판정과 수치만 비교했고, 문구와 계산 과정, 보완 방안은 확인하지 못했습니다.
  en: It was written by version {version}, so verdicts and figures were compared, but not wording, working or remedies.
verify.own_decisions:
  ko: 감리 결정은 보고서에 적힌 내용을 그대로 적용했습니다. 대조하려면 결정 파일도 함께 지정하십시오.
  en: The decisions were taken from the report itself. To check them, give the auditor's decisions file too.
remedy.bolt: {ko: "볼트를 {size} 규격으로 변경", en: "use an {size} bolt"}
remedy.foundation: {ko: "기초를 {size} 규격으로 변경", en: "use a {size} foundation"}
remedy.lead: {ko: "이때 설치 거리 {lead} m", en: "for a lead of {lead} m"}
remedy.constants: {ko: 재료 상수도 새 재료의 값으로 수정, en: with the new material's constants}
remedy.of_type:
  ko: "“{type}” 형식을 다음과 같이 변경하면 {count}개소가 모두 보완됨: {remedy}"
  en: "Mend the type “{type}” for all {count} guys: {remedy}"

# Decisions from a findings workbook.
locked:
  ko: "{file}: 다른 사람이 결정을 기록하는 중입니다. 잠시 뒤에 다시 실행하십시오."
  en: "{file}: somebody else is recording decisions in it. Try again in a moment."
not_findings:
  ko: 이 프로그램이 만든 검토의견서(Findings 시트)가 아니거나, 필요한 열이 지워졌습니다. 검토의견서를 새로 만드십시오.
  en: this is not a findings workbook of this version, or columns of its Findings sheet were deleted. Make it again.
row.no_ruling:
  ko: "{place}: “{value}”은(는) 결정란에 쓸 수 없는 값입니다. 수용이나 불수용을 선택하십시오."
  en: "{place}: “{value}” is not a decision. Choose accept or reject."
row.no_finding: {ko: "{place}: 이 행에는 항목 id가 없습니다.", en: "{place}: this row has no finding id."}
row.not_a_review:
  ko: "{place}: {id} 항목은 “검토 필요”가 아니거나 숨겨진 확인 코드가 지워져 결정할 수 없습니다."
  en: "{place}: {id} is not a review, or its hidden check code was deleted. Only a review can be decided."
row.no_reason:
  ko: "{place}: {id} 항목의 결정 사유가 없습니다."
  en: "{place}: the decision on {id} has no reason."
row.twice:
  ko: "{place}: {id} 항목이 다른 행에서는 반대로 결정되었습니다."
  en: "{place}: another row decides {id} the other way."
row.changed:
  ko: "{place}: {id} 항목은 검토의견서를 만든 뒤에 바뀌었으므로 기록하지 않았습니다."
  en: "{place}: {id} has changed since the workbook was made, and is not recorded."
row.rejected_since:
  ko: "{place}: {id} 항목은 검토의견서를 만든 뒤에 불수용되었으므로 기록하지 않았습니다."
  en: "{place}: {id} has been rejected since the workbook was made, and is not recorded."
recorded: {ko: "{file}에 결정 {count}건을 기록했습니다.", en: "Recorded {count} decision(s) in {file}."}
diff.load_lowered: {ko: 하중 하향 기재, en: LOAD LOWERED}
diff.loads_lowered:
  ko: "주의: {count}건은 하중이 하향 기재되어 판정이 개선됨. 설계가 보강된 것인지, 낮춘 하중에 근거가 있는지 확인 필요."
  en: "Take care: {count} finding(s) got better with a load that was written down lower. Confirm that the lower load is true."
verify.saved_again:
  ko: 입력값은 모두 같으나 파일 자체는 다릅니다. 내용 변경 없이 다시 저장한 파일로 보입니다. 보고서의 SHA-256은 {stated}, 이 파일은 {actual}입니다.
  en: "The values are the same, and the bytes are not: the package seems only to have been saved again. The report's has SHA-256 {stated}, and this one {actual}."
verify.supplement:
  ko: 보완 자료가 다릅니다. 보고서의 SHA-256은 {stated}, 지정한 파일은 {actual}입니다. 당시의 보완 자료를 함께 지정하십시오(--with).
  en: "The supplement differs: the report's has SHA-256 {stated}, and this one {actual}. Give its supplement (--with)."
verify.packs:
  ko: 추가 규칙이 보고서의 것과 다릅니다. 당시의 추가 규칙을 모두 같은 순서로 --add-rules에 지정하십시오.
  en: The added rules differ from the report's. Give all of its own with --add-rules, in the same order.
verify.added:
  ko: "{where}: “{name}”은(는) 이 프로그램이 출력하지 않는 항목입니다."
  en: "{where}: “{name}” is not something that this program would have written."
verify.reordered: {ko: 항목의 순서가 바뀌었습니다., en: The findings have been put in another order.}
verify.unknown_version:
  ko: "보고서의 버전 “{version}”은(는) 알 수 없는 버전이므로 검증할 수 없습니다. 검증할 수 있는 버전: {known}."
  en: the report's version, “{version}”, is not one that this program knows ({known}), so it cannot be verified.
verify.not_then:
  ko: 이 설계 자료와 규칙으로는 {version} 버전에서 만들 수 없는 보고서입니다.
  en: Version {version} could not have written a report from this package and these rules.
verify.stranger:
  ko: 배열에 포함된 다른 보고서(설계 자료 SHA-256 {stated})가 같은 실행에서 나온 것이 아니거나 앞뒤가 맞지 않습니다.
  en: Another report in the array (package SHA-256 {stated}) is not of the same run, or does not add up.
verify.others:
  ko: 배열에 포함된 나머지 보고서 {count}건은 다른 설계 자료의 것이므로 확인하지 않았습니다.
  en: "{count} other report(s) in the array are of other packages, and were NOT verified."
verify.today:
  ko: 현행 규칙으로는 {count}건이 더 보류되거나 부적합이 되며, 종합 판정은 “{verdict}”입니다.
  en: Today's rules would hold up {count} more finding(s), and give the verdict “{verdict}”.
verify.held_up: {ko: "  {id}: {verdict}", en: "  {id}: {verdict}"}
verify.own_answers:
  ko: 설계자 조치 내용은 보고서에 적힌 그대로이며 확인하지 않았습니다.
  en: The designer's answers were taken from the report itself, and were not checked.
row.superseded:
  ko: "{place}: {id} 항목의 이 결정은 이미 기록되었고 그 뒤의 결정으로 대체되었으므로 다시 기록하지 않았습니다."
  en: "{place}: this decision on {id} is on record already, and a later one has superseded it. It is not recorded again."
