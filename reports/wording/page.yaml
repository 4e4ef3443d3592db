# The offline page.
title: {ko: 지선 설계 검토, en: Guy design audit}
other_language: {ko: English, en: 한국어}
kds: {ko: KDS 기준 추가, en: Add the KDS rules}
notices: {ko: 라이선스, en: Licences}
close: {ko: 닫기, en: Close}
back: {ko: 목록, en: List}
to_the_desk: {ko: 조서로 돌아가기, en: Back to the schedule}
reset: {ko: 원래대로, en: Reset}
remove: {ko: 삭제, en: Remove}
more: {ko: "외 {count}개소", en: "{count} more"}
open: {ko: 파일 추가, en: Add files}
afresh: {ko: 새 검토, en: New audit}
fault:
  ko: 프로그램을 실행하지 못했습니다({cause}). 최신 Edge나 Chrome에서 다시 여십시오.
  en: The program could not run ({cause}). Open the page again in a recent Edge or Chrome.
busy.starting: {ko: 준비 중…, en: Starting…}
busy.reading: {ko: 파일을 읽는 중…, en: Reading…}
busy.judging: {ko: 판정 중…, en: Judging…}
busy.looking: {ko: 불러오는 중…, en: Loading…}
busy.trying: {ko: 대안 계산 중…, en: Trying…}
busy.searching: {ko: 허용 한계와 보완 방안을 찾는 중, en: Finding bounds and remedies}
busy.writing: {ko: 작성 중…, en: Writing…}
sign.fail: {ko: 부적합, en: Fail}
sign.missing: {ko: 자료 부족, en: Missing}
sign.review: {ko: 검토 필요, en: Review}
sign.pass: {ko: 적합, en: Pass}
sign.not_applicable: {ko: 해당 없음, en: N/A}

# Dropped files.
drop: {ko: "지선 조서를 여기에 끌어다 놓거나, 눌러서 선택하십시오", en: "Drop a guy schedule here, or click to choose one"}
drop.kinds:
  ko: 받은 조서(Excel .xlsx·.xls, 한글 .hwpx, CSV, JSON)를 고치지 말고 그대로 놓습니다. 저장해 둔 검토철(.zip)도 됩니다.
  en: Drop it just as you received it (.xlsx, .xls, .hwpx, CSV or JSON), or drop a dossier (.zip) that you saved.
drop.here: {ko: 여기에 놓으십시오, en: Drop it here}
drop.more:
  ko: "여기에 놓으십시오: 다음 차수 조서, 보완 자료, 설계자 회신, 결정 파일, 판독 설정, 검증할 보고서"
  en: "Drop it here: the next revision, a supplement, the designer's replies, decisions, a layout, or a report to verify"
privacy: {ko: 파일은 이 컴퓨터 밖으로 나가지 않습니다., en: The file never leaves this computer.}
is_a_folder: {ko: "{name}: 폴더입니다. 폴더를 열고 그 안의 파일을 놓으십시오.", en: "{name}: this is a folder. Open it, and drop the files in it."}
cannot_read:
  ko: "{name}: 읽을 수 없습니다. 폴더이거나, 옮겨졌거나, 다른 프로그램이 쓰고 있는 파일입니다."
  en: "{name}: it cannot be read. It is a folder, has been moved, or is in use by another program."
package_needed: {ko: 지선 조서를 먼저 여십시오., en: Open a schedule first.}
take.revision: {ko: 다음 차수로 추가, en: Add it as the next revision}
take.afresh: {ko: 새 검토로 따로 열기, en: Open it as a new audit}
take.decisions: {ko: 내 결정으로 기록, en: Record them as mine}
taken.revision:
  ko: "{name}: {number}차 조서로 추가했습니다. 앞서 입력한 판독 설정, 답변, 결정을 이어서 적용합니다."
  en: "{name} is revision {number} of this audit. The layout, answers and decisions so far apply to it."
taken.unrelated:
  ko: "{name}: 앞 차수와 같은 전주가 하나도 없습니다. 다른 구간의 조서라면 앞의 답변이 맞지 않을 수 있으니 새 검토로 따로 여십시오."
  en: "{name} shares no pole with the revision before. If it is of another section, the answers may not hold for it: open it as a new audit."
taken.same: {ko: "{name}: 지금 열려 있는 조서와 같은 파일입니다.", en: "{name} is the very file that is open."}
taken.afresh:
  ko: 앞서 하던 검토({name})는 임시 저장되어 있습니다. “새 검토”를 누르면 첫 화면에서 이어서 할 수 있습니다.
  en: The audit of {name} stays among the drafts. Press “New audit” to find it on the first screen.
taken.second:
  ko: "{name}: 판정하지 않았습니다. 조서는 한 번에 하나만 열며, 화면의 판정은 {opened}의 것입니다."
  en: "{name} was not judged. One schedule is opened at a time, and the verdict shown is on {opened}."
taken.still_open: {ko: "화면의 판정은 앞서 연 {name}의 것입니다.", en: "The verdict shown is still on {name}."}
taken.needs_schedule:
  ko: "{name}: {kind} 파일입니다. 조서를 먼저 열거나, 조서와 함께 놓으십시오."
  en: "{name} is {kind}. Open its schedule first, or drop the two together."
taken.twice: {ko: "{name}: 쓰지 않았습니다. {kind} 파일은 한 번에 하나만 받습니다.", en: "{name} was not used: it is {kind}, and another came with it."}
taken.paper: {ko: "{name}: {kind} 파일로 반영했습니다.", en: "{name} was taken as {kind}."}
taken.overruled: {ko: "화면에서 입력한 답변 {count}건은 이 파일의 값으로 바뀌었습니다.", en: "Typed answers that this file replaces: {count}."}
taken.replies: {ko: "{name}: 설계자 회신 {count}건을 목록과 각 지선에 표시합니다.", en: "{name}: the designer's replies ({count}) are in the list and with each guy."}
taken.recorded: {ko: "{name}: 감리 결정 {count}건을 기록했습니다.", en: "{name}: decisions recorded: {count}."}
taken.unsigned:
  ko: "{name}: 새 감리 결정 {count}건이 적혀 있습니다. 본인이 적은 것이면 “감리 결정”에서 성명을 입력한 뒤 기록하십시오."
  en: "{name} has new decisions ({count}). If you wrote them yourself, give your name under “Decisions”, and record them."
taken.unowned:
  ko: "{name}: 새 감리 결정 {count}건이 적혀 있습니다. 설계자가 아니라 본인이 적은 것일 때만 기록하십시오."
  en: "{name} has new decisions ({count}). Record them only if you wrote them, and not the designer."
kind.supplement: {ko: 보완 자료, en: a supplement}
kind.layout: {ko: 판독 설정, en: a layout}
kind.decisions: {ko: 감리 결정, en: a decisions file}
kind.replies: {ko: 설계자 회신, en: a findings workbook}
kind.cover: {ko: 표지 정보, en: the cover's details}
kind.report: {ko: 검토 보고서, en: a report}
owners_rules:
  ko: 이 검토철에는 발주처 규칙({names})이 들어 있습니다. 이 화면은 그 규칙을 적용할 수 없어 판정하지 않습니다. 명령(kr-validator check)으로 판정하십시오.
  en: This dossier holds an owner's rules ({names}). The page cannot load them, so it gives no verdict. Judge it with the command, kr-validator check.
rules_stay:
  ko: 검토철에 이미 들어 있는 기준은 뺄 수 없습니다. KDS 기준 없이 보려면 조서를 새 검토로 여십시오.
  en: A dossier is never judged by fewer rules than it holds. To judge without the KDS rules, open the schedule as a new audit.

# The draft.
drafts: {ko: 이 브라우저에 임시 저장된 검토, en: Audits that this browser has kept}
draft.resume: {ko: 이어서 하기, en: Go on}
draft.forget: {ko: 지우기, en: Forget}
draft.kept: {ko: 브라우저에 임시 저장됨, en: Draft kept}
draft.none: {ko: 임시 저장 없음, en: No draft}
draft.lost: {ko: 임시 저장 실패. 검토철을 저장하십시오, en: No draft can be kept. Save the dossier}

# What can be saved.
download: {ko: "내려받기:", en: "Save:"}
download.template: {ko: 입력 양식, en: Template}
download.xlsx: {ko: 조치 결과서, en: Excel}
download.xlsx.about: {ko: 설계자에게 보내 조치 내용을 받는 Excel 파일, en: "The findings, for the designer to answer"}
download.html: {ko: 강도계산서, en: HTML}
download.html.about: {ko: 그림과 계산 과정이 든 강도계산서, en: "The whole report, with drawings and working"}
download.json: {ko: JSON, en: JSON}
download.json.about: {ko: 나중에 검증할 수 있는 기록용 보고서, en: "The report for the record, which can be verified later"}
download.supplement: {ko: 보완 자료, en: Supplement}
download.supplement.about: {ko: 빠진 값의 질문과 답변. 설계자에게 보내 채우게 할 수 있습니다, en: "The questions and their answers, which the designer can fill in"}
download.decisions: {ko: 결정, en: Decisions}
download.decisions.about: {ko: 감리 결정의 기록, en: The record of the auditor's decisions}
download.layout: {ko: 판독 설정, en: Layout}
download.layout.about: {ko: 조서를 읽은 방법. 같은 설계사의 다른 조서에 다시 쓸 수 있습니다, en: "How the schedule was read, to use again on that office's other schedules"}
download.dossier: {ko: 검토철 저장, en: Save the dossier}
print: {ko: 검토의견서 인쇄, en: Print the brief}
read.brief: {ko: 검토의견서 미리 보기, en: Preview the brief}
read.html: {ko: 강도계산서 보기, en: Read the whole report}
read.changes: {ko: 앞 차수와 비교, en: Compare with the revision before}
file.report: {ko: "{stem}_검토보고서", en: "{stem}-report"}
file.html: {ko: "{stem}_강도계산서", en: "{stem}-report"}
file.xlsx: {ko: "{stem}_조치결과서", en: "{stem}-report"}
file.decisions: {ko: "{stem}_감리결정", en: "{stem}-decisions"}
file.supplement: {ko: "{stem}_보완자료", en: "{stem}-supplement"}
file.layout: {ko: "{stem}_판독설정", en: "{stem}-layout"}
file.dossier: {ko: "{stem}_검토철", en: "{stem}-dossier"}
file.template: {ko: 지선조서_양식, en: guy-schedule-template}

# The verdict, and the four steps.
no_verdict: {ko: 판정 없음, en: No verdict}
no_verdict.meaning:
  ko: 아직 판정할 수 없습니다. 사유는 “확인 사항”에 있습니다.
  en: It cannot be judged yet. The reason is under “To check”.
of_which_accepted: {ko: "{name} (수용 {count})", en: "{name} ({count} accepted)"}
revision: {ko: "{number}차", en: "Revision {number}"}
tab.agenda: {ko: 확인 사항, en: To check}
tab.form: {ko: 자료 보완, en: Open values}
tab.decide: {ko: 감리 결정, en: Decisions}
tab.finish: {ko: 서명·보관, en: Sign}
step.agenda: {ko: 조서가 맞게 읽혔는지 조서 위에서 확인하고 부적합을 봅니다., en: "See on the sheet itself how it was read, and what fails."}
step.form: {ko: 조서에 빠진 값을 항목마다 한 번씩 입력합니다., en: Answer once for each value that it leaves open.}
step.decide: {ko: 검토가 필요한 항목을 수용하거나 불수용합니다., en: Accept or reject each review.}
step.finish: {ko: "검토의견서를 인쇄하여 서명하고, 검토철 하나로 보관합니다.", en: "Print and sign the brief, and keep it all in one dossier."}

# The sheet.
workbook: {ko: 설계자의 조서, en: The designer's workbook}
sheets: {ko: 시트, en: Sheets}
listing: {ko: 설계 자료, en: Package}
loose: {ko: "셀 밖에 적힌 글 {count}건 (글상자, 쪽 머리글 등)", en: "Texts outside the cells, such as text boxes: {count}"}
no_guy: {ko: 무지선, en: no guy}
not_judged: {ko: 검토 제외, en: not judged}
hidden: {ko: 숨김, en: hidden}
narrow: {ko: 지선 행과 읽은 열만 보기, en: Only guys and columns read}
corner.heading: {ko: 조서의 머리글, en: Heading}
corner.meaning: {ko: 이렇게 읽었습니다, en: Read as}
corner.verdict: {ko: 판정, en: Verdict}
cell_bar: {ko: "지선이 있는 행을 누르면 계산이, 머리글을 누르면 읽은 방법이 나옵니다.", en: "Click a guy's row for its working, or a heading for how it was read."}
cell_bar.json: {ko: JSON 설계 자료의 주요 값입니다. 행을 누르면 계산이 나옵니다., en: These are the main values of the JSON package. Click a row for its working.}
correct: {ko: "판독 수정:", en: "Correct the"}
correct.column: {ko: 열, en: column}
correct.column.about: {ko: 이 열의 뜻과 단위를 고칩니다, en: "Say what this column means, and its unit"}
correct.text: {ko: 셀 내용, en: text}
correct.text.about: {ko: 이 열에서 이 글이 뜻하는 값을 고칩니다, en: Say what this text gives wherever it stands in this column}
correct.constant: {ko: 공통 값, en: constant}
correct.constant.about: {ko: 이 셀의 글을 여러 행에 공통인 값으로 씁니다, en: Use this cell as a value for many rows}
correct.row: {ko: 행, en: row}
correct.row.about: {ko: "이 행이 자료인지, 소계·구분·폐기된 행인지 고칩니다", en: "Say whether this row is data, a total, a divider or superseded"}
correct.table: {ko: 표, en: table}
correct.table.about: {ko: "표의 종류와 방향을 고치거나, 이 행을 새 표의 머리글 행으로 정합니다", en: "Say what the table is and how it runs, or start a new one with this row as its heading"}
correct.sheet: {ko: 시트, en: sheet}
correct.sheet.about: {ko: 이 시트를 읽을지 정합니다, en: Say whether this sheet is read}

# The list.
list.problems: {ko: 판정 불가 사유, en: Why there is no verdict}
list.guesses: {ko: 확인이 필요한 판독, en: Guesses}
list.guesses.about: {ko: 모두 확인하기 전에는 적합 판정이 나오지 않습니다., en: Nothing passes until each is confirmed or corrected.}
list.walk: {ko: 하나씩 확인, en: Walk through them}
list.answer: {ko: 입력하기, en: Answer them}
list.decide: {ko: 결정하기, en: Decide them}
list.fail: {ko: 부적합 원인, en: Causes of failure}
list.missing: {ko: 미기재 항목, en: Open values}
list.review: {ko: 검토가 필요한 사항, en: Reviews}
list.replies: {ko: 설계자 회신, en: Designer's replies}
list.confirmed: {ko: 확인한 판독, en: Confirmed readings}
list.done: {ko: 더 확인할 사항이 없습니다., en: Nothing is left to check.}
list.gone: {ko: 삭제·적용 제외, en: no longer a finding}
instead.schedule.no_header: {ko: 지선 조서의 머리글을 찾지 못했습니다., en: No heading of a schedule was found.}
instead.schedule.no_pole_column:
  ko: "{place}의 표에서 전주 번호 열을 찾지 못했습니다."
  en: The table at {place} has no column of pole numbers that we know.
instead.schedule.no_guy_column:
  ko: "{place}의 표에서 지선의 열을 찾지 못했습니다. 지선 재료, 각도 등의 머리글을 눌러 뜻을 정해 주십시오."
  en: The table at {place} has no column of a guy that we know. Click the headings of its material, angle and so on, and say what they are.
no_table:
  ko: 전주 번호가 적힌 열의 머리글을 눌러 뜻을 정해 주십시오. 머리글로 표시되지 않았다면, 머리글 첫 행의 셀을 고르고 조서 위의 “표”를 먼저 누릅니다.
  en: Click the heading of the column that numbers the poles, and say what it is. If it is not shown as a heading, first select a cell in the heading's first row and press “table” above the sheet.

# Correcting the reading.
basis.sure: {ko: 확실, en: sure}
basis.guess: {ko: 추정, en: a guess}
basis.confirmed: {ko: 확인됨, en: confirmed}
confirm: {ko: 맞습니다, en: Confirm}
change: {ko: 고치기, en: Change}
retract: {ko: 확인 취소, en: Take back}
walk.position: {ko: "남은 {count}건 중 {number}번째", en: "{number} of {count} left"}
walk.skip: {ko: 건너뛰기, en: Skip}
editor.column: {ko: 열의 뜻, en: A column}
editor.text: {ko: 셀 내용의 뜻, en: A cell's text}
editor.row: {ko: 행 구분, en: A row}
editor.table: {ko: 표, en: A table}
editor.sheet: {ko: 시트, en: A sheet}
editor.constant: {ko: 공통 값, en: A constant}
editor.case: {ko: 읽는 방법, en: A way to read}
editor.samples: {ko: "이 열의 값:", en: "Its cells:"}
editor.apply: {ko: 이렇게 고칩니다, en: Read it so}
editor.rather: {ko: "아닙니다:", en: "Rather:"}
editor.otherwise: {ko: 직접 정하기, en: Or say what it is}
editor.by: {ko: 확인자 성명(선택), en: Confirmed by (optional)}
editor.more: {ko: 그 밖의 설정, en: More settings}
editor.add: {ko: 항목 추가…, en: Add a field…}
editor.unknown: {ko: 미정, en: not known}
editor.by_leg: {ko: 상·하 따로, en: By leg}
editor.unset: {ko: (정하지 않음), en: (not set)}
editor.unit_needed:
  ko: 이 열의 단위를 알 수 없습니다. 아래에서 고르십시오.
  en: This column has no unit yet. Choose one below.
editor.together: {ko: "{first} 외 {count}건", en: "{first} and {count} more"}
editor.gone: {ko: 이미 확인한 항목입니다., en: This has been answered already.}
editor.nothing: {ko: 이 자리에는 고칠 것이 없습니다. 글이 있는 셀을 고르십시오., en: There is nothing to correct here. Choose a cell that has a text.}
group.ids: {ko: 번호, en: Numbers}
group.types: {ko: 표준 형식, en: Types}
group.project: {ko: 사업, en: Project}
group.conditions: {ko: 설계 조건, en: Conditions}
group.pole: {ko: 전주, en: Pole}
group.guy: {ko: 지선, en: Guy}
group.site: {ko: 현장, en: Site}
group.leg: {ko: 지선의 재료와 치수, en: A guy's material and geometry}
group.load: {ko: 하중, en: Loads}
group.anchor: {ko: 지선 기초, en: Anchor}
group.crossing: {ko: 횡단, en: Crossings}
group.bolt: {ko: 볼트, en: Bolts}
group.exceptions: {ko: 예외, en: Exceptions}
group.wire_wind: {ko: 전선 풍압, en: Wind on wires}
group.conductor: {ko: 고정 인류 전선, en: Fixed conductors}
group.span_wire: {ko: 스팬선, en: Span wires}
group.viaduct: {ko: 고가 구간, en: Viaducts}
group.earlier_edition: {ko: 종전 기준, en: An earlier edition}
group.remarks: {ko: 비고, en: Remarks}
group.other: {ko: 기타, en: Others}

# A guy.
guy.previous: {ko: ↑ 이전, en: ↑ Previous}
guy.next: {ko: ↓ 다음, en: ↓ Next}
guy.pole: {ko: 전주, en: Pole}
guy.guy: {ko: 지선, en: Guy}
guy.leg: {ko: 선조, en: Leg}
guy.anchor: {ko: 기초, en: Anchor}
guy.site: {ko: 현장, en: Site}
guy.remedy: {ko: 보완 방안, en: Remedy}
guy.pleas: {ko: 예외 사유, en: Reasons for an exception}
guy.working: {ko: 계산 과정, en: Working}
trial: {ko: 대안 검토, en: Try a change}
trial.about: {ko: 검토 결과에는 반영되지 않습니다., en: A trial never enters the audit.}
trial.still_open: {ko: "(이 변경과 무관하게 남는 항목 {count}건)", en: "({count} more stay open, changed or not)"}
trial.ratios: {ko: 단위 없는 숫자는 사용률입니다., en: A bare figure is a utilisation.}
trial.verdict: {ko: "이렇게 바꾸면:", en: "With this change:"}

# Open values.
form.about:
  ko: 확인된 값만 입력하십시오. 입력하는 대로 판정에 반영되고, 빈 칸은 자료 부족으로 남습니다.
  en: Answer only what you know. An answer counts as you type it, and an empty box stays missing.
who.auditor: {ko: 감리원 확인 사항, en: For the auditor}
who.designer: {ko: 설계자 질의 사항, en: For the designer}
who.site: {ko: 현장 확인 사항, en: For the site}
who.exceptions: {ko: 예외 사유 (설계자가 밝힌 경우에만), en: "Exceptions, where the designer gives a reason"}
clauses: {ko: "조항: {clauses}", en: "clause {clauses}"}
take_offer: {ko: 이대로 답변, en: Take it}
answered_by: {ko: 답변 작성자, en: Answered by}
by_row: {ko: 아래에 지선별로 입력, en: "for each guy, below"}
nothing_open: {ko: 미기재 항목이 없습니다., en: Nothing is open.}
differing: {ko: 값이 다른 지선·전주, en: Guys and poles that differ}
add_row: {ko: 추가, en: Add}
row.guy: {ko: 지선·전주, en: Guy or pole}
row.leg: {ko: 상부·하부, en: Leg}
row.field: {ko: 항목, en: Question}
leg.0: {ko: 지선 전체, en: the whole guy}
leg.1: {ko: 첫째(상부), en: first leg}
leg.2: {ko: 둘째(하부), en: second leg}

# Decisions.
by: {ko: 감리원 성명, en: Auditor's name}
reason: {ko: 결정 사유, en: Reason}
accepted: {ko: 수용, en: Accept}
rejected: {ko: 불수용, en: Reject}
to_cell: {ko: "조서에서 보기:", en: "Show on the sheet:"}
ticked: {ko: "{total}개소 중 {count}개소", en: "{count} of {total}"}
no_reviews: {ko: 감리원 검토가 필요한 항목이 없습니다., en: Nothing needs a review.}
name_needed: {ko: 감리원 성명을 먼저 입력하십시오., en: Give the auditor's name first.}
reason_needed: {ko: 결정 사유를 입력하십시오., en: Give the reason for the decision.}
judged_anew:
  ko: 그 사이에 판정이 바뀌어 결정을 기록하지 않았습니다. 내용을 다시 읽고 결정하십시오.
  en: The findings changed meanwhile, so nothing was recorded. Read it again, and decide.

# The cover and the dossier.
cover: {ko: 검토의견서 표지, en: The brief's cover}
cover.about: {ko: 비워 두면 조서의 값을 쓰거나 빈 칸으로 인쇄합니다., en: "What you leave empty is taken from the schedule, or printed blank."}
cover.project: {ko: 공사명, en: Project}
cover.designer: {ko: 설계자, en: Designer}
cover.revision: {ko: 차수, en: Revision}
cover.number: {ko: 문서번호, en: Number}
cover.to: {ko: 수신, en: To}
cover.date: {ko: 검토일, en: Date}
cover.opinion: {ko: 종합의견, en: Opinion}
cover.signer: {ko: "서명자 {number}", en: "Signer {number}"}
cover.role: {ko: 직위, en: Role}
cover.name: {ko: 성명, en: Name}
cover.refused: {ko: "표지에 쓸 수 없는 값입니다. 너무 길거나 날짜가 잘못되었습니다.", en: "The cover cannot hold this: it is too long, or no date."}
dossier: {ko: 검토철, en: The dossier}
dossier.about:
  ko: 받은 조서, 판독 설정, 답변, 회신, 결정과 보고서를 파일 하나(.zip)에 담습니다. 이 화면에 놓으면 그대로 다시 열립니다.
  en: One .zip holds each revision, the layout, answers, replies, decisions and the report. Drop it on this page to go on.
dossier.next:
  ko: 수정된 조서나 설계자 회신이 오면 이 화면에 그대로 놓으십시오. JSON 보고서를 놓으면 이 조서와 맞는지 검증합니다.
  en: When a revised schedule or the designer's replies come, drop them here. Drop a JSON report to verify it against this audit.
