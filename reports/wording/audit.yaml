# Decisions.
accepted: {ko: "수용 ({by}, {date}): {reason}", en: "accepted by {by} on {date}: {reason}"}
rejected: {ko: "불수용 ({by}, {date}): {reason}", en: "rejected by {by} on {date}: {reason}"}
status.superseded:
  ko: 후속 결정으로 대체. {decision}
  en: Superseded by another decision. It was {decision}
status.inputs_changed:
  ko: 효력 상실(결정 이후 입력값 변경). {decision}
  en: Lapsed, since the inputs have changed. It was {decision}
status.rule_changed:
  ko: 효력 상실(결정 이후 규칙 변경). {decision}
  en: Lapsed, since the rule has changed. It was {decision}
status.not_review:
  ko: 효력 상실(판정 변경). {decision}
  en: Lapsed, since the finding is no longer a review. It was {decision}
status.finding_gone:
  ko: 효력 상실(항목 삭제·적용 제외). {decision}
  en: Lapsed, since the finding is gone. It was {decision}
status.pole_moved:
  ko: 효력 상실(결정 당시 이 번호의 전주 위치는 {chainage}였으나 지금은 다름). {decision}
  en: Lapsed, since the pole of this number stood at {chainage} then, and no longer does. It was {decision}
status.remarks_changed:
  ko: 효력 상실(결정 이후 비고·주기 또는 보완 자료와의 불일치 내용 변경). {decision}
  en: Lapsed, since the remarks, or the values that disagree, have changed. It was {decision}
status.named_pole_changed:
  ko: 효력 상실(결정 이후 비고가 가리키는 전주의 설계 또는 위치 변경). {decision}
  en: Lapsed, since a pole that the remarks name has changed or moved. It was {decision}
status.new_doubt:
  ko: 효력 상실(결정 당시에는 없던 검토 사유가 추가됨). {decision}
  en: Lapsed, since the rules now raise a doubt that the auditor was not shown. It was {decision}
status.clash:
  ko: 같은 날짜의 결정이 서로 엇갈려 어느 쪽도 적용하지 않으므로 다시 결정하여야 함. {decision} / {others}
  en: "Decisions of one day clash, so none counts until it is decided again: {decision}; but {others}"
decision_counts:
  ko: "감리 결정: 수용 {accepted}건, 불수용 {rejected}건, 효력 상실 {lapsed}건."
  en: "Decisions: {accepted} accepted, {rejected} rejected, {lapsed} lapsed."
clashes:
  ko: 같은 날짜의 수용·불수용 결정이 엇갈린 항목 {count}건은 효력 상실로 집계하였으며, 다시 결정하여야 함.
  en: "{count} finding(s) were both accepted and rejected on one day. They are counted as lapsed, and must be decided again."
group.accepted: {ko: 수용, en: Accepted}
group.rejected: {ko: 불수용, en: Rejected}
group.lapsed: {ko: 효력 상실 결정, en: Lapsed decisions}
bad_decisions:
  ko: "{file}: 감리 결정 파일의 형식에 맞지 않습니다({path}: {cause})."
  en: "{file}: this is not a valid decisions file ({path}: {cause})."
only_reviews:
  ko: "{name}: 판정이 “{verdict}”입니다. 검토 필요 항목만 수용하거나 불수용할 수 있습니다."
  en: "{name}: the verdict is “{verdict}”. Only a review finding can be accepted or rejected."
a_guess:
  ko: "{name}: 조서를 읽으면서 추정한 내용은 감리 결정으로 종결할 수 없습니다. 판독 설정에서 확인하거나 고치십시오."
  en: "{name}: no decision closes a guess at how the schedule is read. Confirm or correct it in the layout."
predates:
  ko: "{id}: 수용 결정을 기록했으나, 날짜가 더 늦은 다음 결정이 계속 적용됩니다. {later}"
  en: "{id}: the acceptance is recorded, but does not count, since it was later {later}"
future_date:
  ko: 결정 일자({date})는 오늘({today})보다 뒤일 수 없습니다.
  en: a decision cannot be dated {date}, which is after today, {today}.
passed_over.rejections:
  ko: "불수용 결정 {count}건은 이를 확인하지 않고 내린 후일의 수용 결정으로 대체되었으므로 확인 필요: {named}"
  en: "{count} rejection(s) gave way to a later acceptance that was made without sight of them: {named}"
passed_over.rejection: {ko: "{id} {decision}", en: "{id}, {decision}"}
passed_over.exceptions:
  ko: "기재된 값으로는 필요 없는 예외 사유 {count}건이 있음. 횡단이나 현장 조건이 누락되지 않았는지 확인 필요: {named}"
  en: "{count} exception(s) are claimed that the values do not call for. Confirm that no crossing or site condition is left out: {named}"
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
fate.still_fails: {ko: 미보완(부적합), en: Still fails}
fate.vanished:
  ko: 삭제·적용 제외
  en: Vanished, not mended (removed, or no longer applies)
fate.newly_open: {ko: 신규 보류, en: Newly open}
fate.still_open: {ko: 보류 계속, en: Still open}
fate.decided: {ko: 감리 결정으로 종결, en: Closed by a decision}
fate.mended: {ko: 보완 완료, en: Mended}
diff.title: {ko: 지선 설계 재제출 대비표, en: "Guy design: changes on resubmission"}
diff.fate: {ko: 변동, en: Change}
diff.old: {ko: 이전, en: Before}
diff.new: {ko: 현재, en: Now}
diff.gone: {ko: 없음, en: none}
diff.added: {ko: 추가, en: added}
diff.removed: {ko: 삭제, en: removed}
diff.members: {ko: 전주·지선 추가 및 삭제, en: Poles and guys that came or went}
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
verify.read_anew:
  ko: 보고서에 조서를 읽은 방법이 없어 현행 방법으로 다시 읽었습니다. 비고·주기 항목과 사업 전체에 대한 결정의 효력은 보고서에 적힌 그대로이며 확인하지 못했습니다.
  en: It does not say how the cells were read, so they were read as they are today. Its remarks, and whether its decisions on the project stood, could not be checked.
verify.read_otherwise:
  ko: "이 파일은 {version} 버전 때와 다르게 읽힙니다(보고서를 고친 경우에도 이렇게 나옵니다). 다른 곳은 다음과 같습니다."
  en: "The file is now read otherwise than version {version} read it, unless the report was altered. They differ here:"
verify.own_basis:
  ko: 보고서에 적힌 대로 계산예의 조건(전주 풍압 없음, K·f·S₀ = 1)을 적용했습니다.
  en: The basis of the code's examples (no wind on the pole; K, f and S₀ of 1) was taken, as the report says.
verify.not_sure:
  ko: "{cell} “{words}”: 보고서에는 확실한 판독으로 적혀 있으나, 이 프로그램은 그렇게 확신하지 않습니다."
  en: "{cell} “{words}”: the report's layout is sure of a reading that this program is not sure of."
verify.not_confirmed:
  ko: "{cell} “{words}”: 보고서에 확인된 것으로 적힌 판독이 판독 설정이나 이 조서와 맞지 않습니다."
  en: "{cell} “{words}”: the report's confirmed choice does not agree with the layout file, or with this workbook."
verify.choice_left_out:
  ko: "{cell} “{words}”: 이곳의 판독이 보고서의 판독 설정에 빠져 있습니다."
  en: "{cell} “{words}”: the report's layout leaves this choice out."
verify.bad_layout:
  ko: 보고서의 판독 설정으로는 이 조서를 읽을 수 없습니다.
  en: The workbook cannot be read by the report's layout.
verify.own_layout:
  ko: 사람이 확인한 판독 {count}건은 보고서에 적힌 내용을 그대로 적용했습니다. 대조하려면 판독 설정 파일도 함께 지정하십시오(--layout).
  en: The {count} confirmed choice(s) of its layout were taken from the report itself. To check them, give --layout too.
verify.own_decisions:
  ko: 감리 결정은 보고서에 적힌 내용을 그대로 적용했습니다. 대조하려면 결정 파일도 함께 지정하십시오.
  en: The decisions were taken from the report itself. To check them, give the auditor's decisions file too.

# Decisions from a findings workbook.
locked:
  ko: "{file}: 다른 사람이 기록하는 중입니다. 잠시 뒤에 다시 실행하십시오. 작업 중인 사람이 없다면 숨김 파일 {marker}을(를) 지우십시오."
  en: "{file}: somebody else is writing it. Try again in a moment. If nobody is, delete the hidden file {marker}."
cannot_lock:
  ko: "{file}: 이 폴더에 파일을 만들 수 없습니다({cause}). 폴더의 쓰기 권한을 확인하십시오."
  en: "{file}: no file can be made in its folder ({cause}). Check that you may write there."
read_only:
  ko: "{file}: 읽기 전용 파일이므로 덮어쓰지 않습니다. 다른 이름을 지정하거나 --force를 쓰십시오."
  en: "{file}: it is read-only, and will not be replaced. Choose another name, or give --force."
read_only_decisions:
  ko: "{file}: 읽기 전용 파일이므로 결정을 추가하지 않습니다. 읽기 전용 속성을 해제하거나 사본에 기록하십시오."
  en: "{file}: it is read-only, so no decision is added. Make it writable, or work on a copy."
row.misplaced:
  ko: "{place}: 이 행에 보이는 항목은 “{shown}”이지만 id는 {id}입니다."
  en: "{place}: this row shows “{shown}”, but its id is {id}."
row.half_sorted:
  ko: 내용과 id가 어긋난 행이 {count}개 있습니다. 일부 열만 정렬한 것으로 보입니다. 같은 열을 “번호” 순으로 다시 정렬하면 원래대로 돌아갑니다.
  en: "{count} row(s) do not match their ids. It seems that only some columns were sorted. Sort those same columns by “No.” to put them back."
join.clash:
  ko: "{id}: 같은 날짜의 결정이 서로 엇갈립니다. 다시 결정할 때까지 보류됩니다. {decisions}"
  en: "{id}: decisions of one day clash, and it stays open until it is decided again: {decisions}"
join.overturned:
  ko: "{id}: 날짜가 더 늦은 결정이 우선합니다. 이전: {earlier} / 이후: {later}"
  en: "{id}: the later decision takes precedence. It was {earlier}; and then {later}"
join.done:
  ko: "{file}에 결정 {count}건을 합쳤습니다. 전체 {total}건, 엇갈린 항목 {clashes}건."
  en: "Joined {count} decision(s) into {file}. It holds {total}; {clashes} finding(s) have a clash."
not_findings:
  ko: 이 프로그램이 만든 조치 결과서(Findings 시트)가 아니거나, 필요한 열이 지워졌습니다. 조치 결과서를 새로 만드십시오.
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
  ko: "{place}: {id} 항목은 조치 결과서를 만든 뒤에 바뀌었으므로 기록하지 않았습니다."
  en: "{place}: {id} has changed since the workbook was made, and is not recorded."
row.rejected_since:
  ko: "{place}: {id} 항목은 조치 결과서를 만든 뒤에 불수용되었으므로 기록하지 않았습니다."
  en: "{place}: {id} has been rejected since the workbook was made, and is not recorded."
recorded: {ko: "{file}에 결정 {count}건을 기록했습니다.", en: "Recorded {count} decision(s) in {file}."}
diff.load_lowered: {ko: 하중 하향 기재, en: LOAD LOWERED}
diff.loads_lowered:
  ko: "주의: {count}건은 하중을 낮추어 판정이 바뀜. 하중 변경 근거 확인 필요."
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
