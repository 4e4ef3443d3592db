# The offline page.
title: {ko: 지선 설계 검토, en: Guy design audit}
other_language: {ko: English, en: 한국어}
kds: {ko: KDS 기준 추가, en: Add the KDS rules}
notices: {ko: 라이선스, en: Licences}
close: {ko: 닫기, en: Close}
privacy:
  ko: Excel(.xlsx), CSV, JSON. 파일은 이 컴퓨터 밖으로 나가지 않습니다.
  en: Excel (.xlsx), CSV or JSON. The file never leaves this computer.
step.1: {ko: 접수한 조서를 수정 없이 그대로 끌어다 놓습니다., en: Drop the schedule just as you received it.}
step.2: {ko: 조서에 빠진 값을 항목마다 한 번씩 입력합니다., en: Answer once for each value that it leaves open.}
step.3: {ko: 검토 필요 항목을 수용하거나 불수용합니다., en: Accept or reject each review.}
step.4: {ko: 검토의견서를 인쇄하여 서명합니다., en: "Print the brief, and sign it."}
busy.starting: {ko: 준비 중…, en: Starting…}
busy.judging: {ko: 판정 중…, en: Judging…}
busy.writing: {ko: 작성 중…, en: Writing…}
fault:
  ko: 프로그램을 실행하지 못했습니다({cause}). 최신 Edge나 Chrome에서 다시 여십시오.
  en: The program could not run ({cause}). Open the page again in a recent Edge or Chrome.
upload.package: {ko: "지선 조서를 여기에 끌어다 놓거나, 눌러서 선택하십시오", en: "Drop a guy schedule here, or click to choose one"}
upload.supplement: {ko: 보완 자료(.xlsx) 열기, en: Open a supplement (.xlsx)}
upload.decisions: {ko: 결정 파일(.json) 열기, en: Open a decisions file (.json)}
upload.workbook: {ko: 회신받은 검토의견서(.xlsx) 열기, en: Open an answered findings workbook (.xlsx)}
upload.earlier: {ko: 이전 조서 열기, en: Open the earlier revision}
upload.report: {ko: 검증할 보고서(.json) 열기, en: Open a report to verify (.json)}
download.template: {ko: 입력 양식 받기, en: Get the template}
download.xlsx: {ko: Excel, en: Excel}
download.html: {ko: HTML, en: HTML}
download.json: {ko: JSON, en: JSON}
download.supplement: {ko: 보완 자료 저장, en: Save supplement}
download.decisions: {ko: 결정 저장, en: Save decisions}
print: {ko: 검토의견서 인쇄, en: Print the brief}
file.report: {ko: "{stem}_검토보고서", en: "{stem}-report"}
file.decisions: {ko: "{stem}_감리결정", en: "{stem}-decisions"}
file.supplement: {ko: "{stem}_보완자료", en: "{stem}-supplement"}
file.template: {ko: 지선조서_양식, en: guy-schedule-template}
unsaved: {ko: 저장 안 됨, en: Unsaved}
discard:
  ko: 저장하지 않은 감리 결정이나 보완 자료가 있습니다. 저장하지 않고 계속하시겠습니까?
  en: There are decisions or answers that you have not saved. Discard them and go on?
tab.report: {ko: 보고서, en: Report}
tab.account: {ko: 조서 판독 내역, en: How it was read}
tab.form: {ko: 자료 보완, en: Open values}
tab.decide: {ko: 감리 결정, en: Decisions}
tab.compare: {ko: 비교·검증, en: "Compare, verify"}
no_sheets: {ko: JSON 설계 자료는 적힌 그대로 읽었습니다., en: A JSON package is read just as it is written.}
form.about:
  ko: 확인된 값만 입력하십시오. 빈 칸은 미기재로 남고, 조서에 적힌 값이 항상 우선합니다.
  en: Answer only what you know. An empty box stays missing, and the schedule's own values always win.
apply: {ko: 답변 적용, en: Apply the answers}
question: {ko: 항목, en: Question}
applies: {ko: 적용 대상, en: Applies to}
answer: {ko: 답변, en: Answer}
holds_up: {ko: 보류된 조항, en: Holds up}
help: {ko: 설명, en: Help}
by_row: {ko: 아래에 지선별로 입력, en: "for each guy, below"}
nothing_open: {ko: 빠진 값이 없습니다., en: Nothing is open.}
differing: {ko: 위 답변과 값이 다른 지선, en: Guys that differ}
add_row: {ko: 지선 추가, en: Add a guy}
remove: {ko: 삭제, en: Remove}
guy: {ko: 지선, en: Guy}
leg: {ko: 상부·하부, en: Leg}
leg.0: {ko: 지선 전체, en: the whole guy}
leg.1: {ko: 첫째(상부), en: first leg}
leg.2: {ko: 둘째(하부), en: second leg}
by: {ko: 감리원 성명, en: Auditor's name}
reason: {ko: 결정 사유, en: Reason}
accepted: {ko: 수용, en: Accept}
rejected: {ko: 불수용, en: Reject}
no_reviews: {ko: 감리원 검토가 필요한 항목이 없습니다., en: Nothing needs a review.}
name_needed: {ko: 감리원 성명을 먼저 입력하십시오., en: Give the auditor's name first.}
reason_needed: {ko: 결정 사유를 입력하십시오., en: Give the reason for the decision.}
package_needed: {ko: 지선 조서를 먼저 여십시오., en: Open a schedule first.}
compare.about:
  ko: 지금 열린 조서를 이전 조서와 비교하거나, 보고서가 이 조서와 일치하는지 확인합니다.
  en: Compare the open schedule with its earlier revision, or check that a report is true to it.
