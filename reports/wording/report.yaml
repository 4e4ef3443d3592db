# The HTML report and the workbook.
title: {ko: 지선 강도계산서, en: Guy strength calculations}
workbook_title: {ko: 지선 설계 검토의견 및 조치 결과서, en: "Guy design audit: findings and actions"}
verdict: {ko: 종합 판정, en: Verdict}
meaning.pass:
  ko: 적용된 모든 항목이 적합하거나 감리 결정으로 종결됨.
  en: Every check that applies holds, or has been accepted by the auditor.
meaning.fail: {ko: 부적합 항목을 보완하여 재제출 바람., en: Something fails. The design cannot be approved as it stands.}
meaning.open:
  ko: 부적합은 없으나, 자료 보완이나 감리원 검토가 필요한 사항이 남아 있음.
  en: Nothing fails, but data or a decision is still needed.
extent: {ko: 검토 범위, en: Extent}
notice: {ko: 유의 사항, en: Note}
actions: {ko: 보완 및 검토 사항, en: To be fixed or decided}
failures: {ko: 보완 요구 사항, en: To be fixed}
reviews: {ko: 감리원 검토 사항, en: To be decided}
no_actions: {ko: 보완하거나 검토할 사항 없음., en: Nothing is left to fix or to decide.}
matrix: {ko: 적용 기준 및 조항별 판정, en: Requirements and clause matrix}
matrix.about: {ko: 조항을 누르면 그 조항의 검토 항목으로 이동합니다., en: A clause leads to its findings.}
no_rule: {ko: 이 조항을 검토하는 규칙이 없음, en: No rule checks this clause}
applied_to_nothing: {ko: 적용 대상 없음, en: applied to nothing}
schedule: {ko: 지선별 검토 결과, en: Schedule}
chart:
  ko: 지선별 최대 사용률(설계 자료의 순서). ✕ 부적합(1.0 초과), △ 검토 필요, ? 자료 부족.
  en: The highest utilisation of each guy, in the package's order. ✕ fails (above 1.0), △ needs review, ? lacks data.
required_n: {ko: "소요강도 [N]", en: "Required strength [N]"}
breaking_n: {ko: "파괴강도 [N]", en: "Breaking strength [N]"}
strength_verdict: {ko: 강도 판정, en: Strength}
guy_verdict: {ko: 지선 종합, en: Whole guy}
findings: {ko: 지선별 계산, en: Calculations}
shortened:
  ko: 지선이 {guys}개이므로 적합 외 항목과 지선별 최대 사용률 항목만 계산 과정을 싣고, 나머지 적합 항목은 결과만 실은 요약본임.
  en: With {guys} guys this report is shortened. Everything that is not a pass, and each guy's governing check, has its full working; other passes have a row.
partly_to_scale:
  ko: 자료에 없는 치수는 축척과 무관함
  en: not to scale where the package gives no size
drawing: {ko: "{name} 입면도", en: "Elevation of {name}"}
filter.search: {ko: 전주 번호 검색, en: Search by pole}
filter.any_verdict: {ko: 모든 판정, en: Every verdict}
filter.not_passed: {ko: 적합 외 전부, en: All but passes}
filter.any_clause: {ko: 모든 조항, en: Every clause}
filter.clear: {ko: 초기화, en: Clear}
filter.count: {ko: "{shown} / {total}건", en: "{shown} of {total} findings"}
decisions: {ko: 감리 결정 기록, en: Record of decisions}
basis: {ko: 검토 근거 및 한계, en: Basis and limits}
not_covered: {ko: 검토 제외 사항, en: What this check does not cover}
not_covered.list:
  ko: "입력값과 도면·현장의 일치 여부는 확인하지 않음. 풍압하중, 장력, 전주 강도, 기초 계수는 설계 자료와 보완 자료의 값을 그대로 적용하였으며, 그 산출 근거는 검토하지 않음.\n지진하중은 검토하지 않음. 다른 기준의 요구 사항은 추가 규칙으로 명시한 것만 포함함.\n전주 본체와 그 기초, 지선주, 지주, 밴드와 금구, 지선을 고정한 구조물의 강도는 검토하지 않음(3(2)와 취부 볼트 제외).\nKR E-03110 Rev.4(2016. 8. 24.) 이후의 개정 여부는 별도로 확인하여야 함."
  en: "It does not confirm that the inputs match the drawings or the site. Wind loads, tensions, pole strengths and foundation factors are taken as the package or its supplement gives them.\nIt applies no seismic load, and of other codes only the added rules that this report names.\nBeyond clause 3(2) and the bolt, it does not check the pole or its foundation, stub poles, struts, bands, fittings, or a structure that a guy is fixed to.\nWhether KR E-03110 has been revised since Rev.4 of 24 August 2016 must be checked separately."
signatures: {ko: 확인, en: Signatures}
sign.checked: {ko: 검토자, en: Checked by}
sign.approved: {ko: 책임 감리원, en: Approved by}
sign.signature: {ko: (서명), en: Signature}
number: {ko: 번호, en: No.}
id: {ko: 항목 id, en: Finding id}
answer: {ko: 조치 내용(설계자), en: Designer's answer}
answer_by: {ko: 조치자, en: Answered by}
answer_date: {ko: 조치일, en: Date}
answer_checked: {ko: 감리 확인, en: Auditor's check}
too_many_rows:
  ko: 항목이 Excel 시트의 행 한도를 넘습니다. --clause로 좁히거나 설계 자료를 구간별로 나누십시오.
  en: there are more findings than a sheet has rows. Narrow them with --clause, or split the package by section.
no_actions_here: {ko: 표시할 항목 없음. 상기 내용 참조., en: Nothing is listed here; see above.}
brief_title: {ko: 지선 설계 검토의견서, en: Review opinion on the guy design}
asks: {ko: 자료 보완 요청, en: Values to be supplied}
ask.name: {ko: 미기재 항목, en: Absent}
ask.extent: {ko: 대상, en: For}
ask.clauses: {ko: 보류된 조항, en: Holds up}
ask.where: {ko: 참고, en: Where}
ask.note: {ko: 참고 및 적합 조건, en: "Where, and what would hold"}
ask.noted: {ko: "주기({place})에 언급됨.", en: "A note speaks of it ({place})."}
ask.as_above: {ko: 위와 같음., en: As above.}
ask.guys: {ko: "지선 {count}개", en: "{count} guy(s)"}
ask.poles: {ko: "전주 {count}본", en: "{count} pole(s)"}
answers: {ko: 설계자 조치 내용, en: The designer's answers}
gone: {ko: 삭제·적용 제외된 지적 사항, en: Findings that have gone}
account: {ko: 조서 판독 내역, en: How the schedule was read}
open_clauses: {ko: 미결 조항, en: Held up by}
reason: {ko: 결정 사유, en: Reason}
recorded: {ko: 기록된 결정, en: On record}
state: {ko: 대조 코드, en: Check code}
ruling.accepted: {ko: 수용, en: accept}
ruling.rejected: {ko: 불수용, en: reject}
how: {ko: 작성 방법, en: How to fill it in}
how.text:
  ko: Findings 시트의 노란 칸에 기재함. 설계자는 조치 내용을, 감리원은 “검토 필요” 항목의 감리 결정(수용·불수용)과 결정 사유를 기재함. 행 정렬과 필터는 사용하여도 무방함.
  en: Write in the yellow cells of the Findings sheet. The designer answers; the auditor accepts or rejects each review, with a reason. Rows may be sorted and filtered.
read.lead: {ko: "거리 {lead}", en: "lead {lead}"}
read.depth: {ko: "{name}, 깊이 {depth} m", en: "{name}, {depth} m deep"}
ruled.accepted: {ko: 수용, en: Accepted}
ruled.rejected: {ko: 불수용, en: Rejected}
where: {ko: 대상, en: Where}
remarks: {ko: 비고·주기, en: Remarks}
remark: {ko: 내용, en: Remark}
every_guy: {ko: 전체 지선, en: Every guy}
remarks.first_cell:
  ko: 여러 전주에 같은 내용이 적힌 경우, 입력 위치는 처음 나온 셀임.
  en: Where several poles have the same remark, the place is that of the first.
remarks.tabled:
  ko: “비고·주기” 표의 내용은 계산에 반영하지 않았으므로 설계에 미치는 영향 검토 필요.
  en: The calculation does not take account of the table “Remarks”. Decide whether they bear on the design.
requirement: {ko: 검토 항목 및 기준, en: Check and requirement}

# The first page.
cover.project: {ko: 공사명, en: Project}
cover.designer: {ko: 설계자, en: Designer}
cover.revision: {ko: 차수, en: Revision}
cover.number: {ko: 문서번호, en: Document no.}
cover.to: {ko: 수신, en: To}
cover.date: {ko: 검토일, en: Date}
cover.day: {ko: "{year}. {month}. {day}.", en: "{year}-{month:02}-{day:02}"}
cover.opinion: {ko: 종합의견, en: The auditor's opinion}
requests: {ko: 조치 요구 사항, en: What must be done}
request: {ko: 요구 내용, en: Request}
request.supply: {ko: "{names} 제출 바람.", en: "Supply: {names}."}
noted: {ko: 주기 내용 확인, en: Notes to be confirmed}
request.noted:
  ko: "{names}은(는) 조서의 주기에 언급되어 있으므로 감리원 확인 필요."
  en: "The schedule's notes seem to give these, and the auditor must confirm them: {names}."
request.review: {ko: "{check} {count}건", en: "{check} ({count})"}
request.more:
  ko: "그 밖의 {count}건({places})은 다음 쪽의 보완 요구 사항 참조."
  en: "{count} more follow, under “To be fixed”: {places}."
request.as_above: {ko: "{number}번과 같음.", en: "As no. {number}."}
working_elsewhere: {ko: 항목별 계산 과정은 강도계산서 참조., en: The working of each entry is in the full report.}
held.lacking: {ko: "{count}개 조항", en: "{count} clauses"}
schedule.dash:
  ko: 강도 판정의 “–”는 강도 계산은 만족하나 미결 조항이 남아 있는 지선임.
  en: A strength of “–” holds on its own, while something else holds the guy up.
annex: {ko: "붙임. 검토 근거 및 조서 판독 내역", en: "Annex: what was checked, and how it was read"}
read.kind: {ko: 형식, en: Type}
read.material: {ko: 재료, en: Material}
read.count: {ko: 조수, en: No.}
read.height: {ko: 높이, en: Height}
read.angle: {ko: 각도, en: Angle}
read.loads: {ko: 하중, en: Loads}
read.footing: {ko: 기초·근가, en: Anchor}
read.about:
  ko: 각도는 전주와 이루는 각이며, “?”는 미기재임. 사용률은 강도 검토 항목 중 최댓값임. 미결 조항의 ✕는 부적합, △는 검토 필요, ?는 자료 부족임.
  en: An angle is from the pole, and “?” is not given. The utilisation is the highest of the guy's checks of a force or moment. In the last column ✕ fails, △ needs review and ? lacks data.

# A guy's calculation.
calc.inputs: {ko: 설계 조건, en: Inputs}
calc.common: {ko: 하중 및 공통 계산, en: Loads and shared working}
calc.strength: {ko: 강도 검토, en: Calculated checks}
calc.others: {ko: 시설 기준 검토, en: Other checks}
calc.and_others: {ko: "{name} 외 {count}개소", en: "{name} and {count} more"}
calc.shared: {ko: "계산이 같으며, 입력 위치는 {name} 기준임.", en: "They share this calculation; the places of inputs are those of {name}."}
calc.held_from_above: {ko: 계산 외 미결 사항, en: Held up from outside}
calc.utilisation: {ko: "(사용률 {ratio})", en: "(utilisation {ratio})"}
calc.of_the_pole: {ko: 전주·공통 조건, en: Pole and conditions}
calc.of_the_guy: {ko: 지선 일반·현장 조건, en: Guy and site}
calc.of_the_leg: {ko: 지선 제원·하중, en: Leg and loads}
calc.of_the_anchor: {ko: 기초·근가, en: Anchor}
calc.of_the_code: {ko: 기준의 값, en: From the code's tables}
checked: {ko: 검토 대상 자료, en: What was checked}

# Values that did not come from the designer's file.
supplied: {ko: 조서 외 적용 값, en: Values that are not from the designer's file}
supplied.about:
  ko: 설계 자료에 없어 별도로 받거나 가정한 값임. 설계 자료에 값이 있는 곳에는 적용하지 않음.
  en: These were supplied or assumed. Wherever the package has a value of its own, that one is used.
supplied.value: {ko: 값, en: Value}
supplied.reach: {ko: "{applies}({count}개소)", en: "{applies} (poles: {count})"}
supplied.unused: {ko: "{applies}(적용된 곳 없음)", en: "{applies} (used nowhere)"}
supplied.unnamed: {ko: "성명 미기재({who} 소관)", en: "not named (asked of: {who})"}
confirmed: {ko: 조서 판독 확인 사항, en: Readings of the schedule that a person confirmed}
confirmed.what: {ko: 조서 표기, en: As written}
confirmed.read_as: {ko: 적용한 해석, en: Read as}
confirmed.overrules: {ko: 비고, en: Note}
confirmed.by: {ko: 확인자, en: Confirmed by}
confirmed.unnamed: {ko: 성명 미기재, en: not named}
request.confirm: {ko: "추정하여 읽은 {count}건 확인 필요.", en: "Confirm or correct each guess on how the schedule reads ({count})."}
request.more_remedies: {ko: 그 밖의 변경 내용은 다음 쪽 참조., en: The other changes are on the next page.}

# The workbook.
strength_alone: {ko: 강도 계산 결과, en: Strength on its own}
held_up_by: {ko: 부적합·보류 사유, en: What holds the guy up}
not_printed:
  ko: "자료 부족 항목({first}~{last}번)은 인쇄에서 제외함. Summary 시트 참조."
  en: "Nos. {first} to {last} only lack data, and are not printed. See Summary."
cut: {ko: " … [셀의 글자 수 한도를 넘어 이하 생략. 전문은 강도계산서 참조]", en: " … [Cut here, at a cell's limit. The full report has all of it.]"}
cut.remarks: {ko: " … [셀의 글자 수 한도를 넘어 이하 생략. 전문은 Remarks 시트 참조]", en: " … [Cut here, at a cell's limit. The sheet Remarks has all of it.]"}
marked: {ko: 조서 사본, en: Your own sheets}
marked.about:
  ko: 뒤쪽 시트는 제출된 조서의 사본이며 셀 주소가 원본과 같음. 행마다 판정과 검토 의견을 적고 해당 셀을 굵은 테두리로 표시함. 수정은 사본이 아닌 원본 조서에 하여 재제출 바람.
  en: The last sheets are copies of the schedule, cell for cell. Each row has its verdict and opinion, and a cell at fault has a thick border. Make corrections in the original, not in the copy.
marked.verdict: {ko: 검토 판정, en: Audit verdict}
marked.opinion: {ko: 검토 의견, en: Audit opinion}
marked.absent: {ko: "자료 미제출: {names}", en: "Not given: {names}"}
marked.many_absent: {ko: "자료 {count}종 미제출(Summary 시트 참조)", en: "{count} values are not given (see Summary)"}
marked.remark: {ko: 비고 내용 검토 필요(Remarks 시트 참조), en: A remark on this pole needs a decision (see Remarks).}
marked.dropped: {ko: 철거 또는 변경 전 지선으로 보아 검토에서 제외함., en: "This guy is not judged: it is to be removed, or is superseded."}
marked.guess: {ko: 추정하여 읽은 값 확인 필요(Summary 시트 참조), en: A guess on how this reads must be confirmed (see Summary).}
