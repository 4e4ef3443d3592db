# The command line.
about:
  ko: 전차선로 지선 설계를 KR E-03110 Rev.4에 따라 검토합니다.
  en: Audits the guy wires of an overhead line design against KR E-03110 Rev.4.
statuses:
  ko: "종료 코드: 0 적합, 1 부적합, 2 입력·규칙·사용법 오류, 3 판정 보류."
  en: "Exit status: 0 pass, 1 fail, 2 unusable input, rules or usage, 3 nothing fails but something is open."

command.check: {ko: 설계 자료를 모든 규칙으로 판정합니다, en: judge design packages by every rule}
command.explain:
  ko: 전주나 지선 하나의 계산 과정을 모두 보여 줍니다
  en: show the full working for a pole or a guy
command.rules:
  ko: 규칙을 나열하거나, 자세히 보여 주거나, 예제를 실행합니다
  en: list the rules, show some, or run their examples
command.template:
  ko: 입력 양식이나, 조서에 빠진 값만 묻는 보완 자료 요청서를 만듭니다
  en: write a starter package, or a supplement that asks what a schedule leaves open
command.convert:
  ko: 설계 자료를 .json, .xlsx, .csv 사이에서 변환합니다
  en: convert a package between .json, .xlsx and .csv
command.layout:
  ko: 조서를 어떻게 읽었는지를 판독 설정 파일로 저장합니다
  en: write how a schedule is read, to be confirmed or corrected
command.mend:
  ko: 보완 방안을 반영하고 미기재 규격을 선정한 설계 자료를 만듭니다
  en: write the package with each failing guy mended and absent sizes picked
command.join:
  ko: 다른 감리원의 결정 파일을 날짜순으로 합칩니다
  en: join other auditors' decisions files into one, by date
command.diff: {ko: 재제출 설계의 변경 사항을 보여 줍니다, en: show what a resubmission changed}
command.decide:
  ko: 검토 필요 항목에 대한 감리 결정을 기록합니다
  en: record an auditor's decision on review findings
command.verify:
  ko: JSON 보고서가 설계 자료와 일치하는지 확인합니다
  en: check that a JSON report is true to a package

option.packages:
  ko: 설계 자료(.xlsx, .xls, .hwpx, .csv, .json)나 검토철(.zip)
  en: design packages (.xlsx, .xls, .hwpx, .csv or .json), or dossiers (.zip)
option.package:
  ko: 설계 자료(.xlsx, .xls, .hwpx, .csv, .json)나 검토철(.zip)
  en: a design package (.xlsx, .xls, .hwpx, .csv or .json), or a dossier (.zip)
option.files: {ko: 합칠 감리 결정 파일, en: the decisions files to add}
option.old:
  ko: 이전에 제출된 설계 자료. 검토철만 지정하면 마지막 두 제출분을 비교합니다
  en: the earlier submission; or a dossier alone, for its last two revisions
option.new: {ko: 새로 제출된 설계 자료, en: the new submission}
option.report:
  ko: check가 만든 JSON 보고서. 검토철의 보고서를 확인할 때는 생략합니다
  en: a JSON report from check; leave it out for a dossier's own
option.clause: {ko: 조항 번호나 규칙 id, en: a clause or a rule's id}
option.--format:
  ko: "출력 형식(기본값: -o의 확장자, 없으면 text)"
  en: "the output format (default: from the extension of -o, else text)"
option.--output:
  ko: 저장할 파일. 확장자로 형식을 정합니다
  en: the file to write; its extension picks the format
option.--all:
  ko: 해당 없음 항목까지 모두 표시합니다
  en: list every finding, even those that are not applicable
option.--full:
  ko: 긴 HTML 보고서에도 모든 계산 과정을 싣습니다
  en: give all the working, even in a long HTML report
option.--test: {ko: 규칙 파일의 예제를 실행합니다, en: run the examples in the rule files}
option.--clause:
  ko: "이 조항만 표시합니다(예: 1, 1(3), 2(1)3, 3.1). 종합 판정은 그대로입니다"
  en: show only this clause, such as 1, 1(3), 2(1)3 or 3.1; the verdict stays that of the package
option.--rules:
  ko: 기본 규칙 대신 쓸 규칙 폴더
  en: a rules folder to use in place of the built-in one
option.--copy-to:
  ko: 규칙 폴더를 새 폴더로 복사합니다(수정·보관용)
  en: copy the rules to a new folder, to edit or to keep
option.--decisions: {ko: 감리 결정 파일, en: the auditor's decisions file}
option.--pole: {ko: 전주 번호, en: a pole's id}
option.--guy: {ko: 그 전주의 지선 번호, en: a guy's id on that pole}
option.--rule:
  ko: 이 규칙의 검토 필요 항목 전부(--pole, --guy로 좁힐 수 있습니다)
  en: every review finding of this rule; --pole and --guy narrow it
option.--finding:
  ko: 항목 하나의 id(check 출력에 표시됩니다)
  en: one finding's id, as check prints it
option.--accept: {ko: 수용합니다, en: accept}
option.--reject: {ko: 불수용합니다, en: reject}
option.--by: {ko: 결정한 사람, en: who decides}
option.--reason: {ko: 결정 사유, en: the grounds of the decision}
option.--date: {ko: "결정일(기본값: 오늘)", en: "the date of the decision (default: today)"}
option.--lang:
  ko: "출력 언어(기본값: 시스템 언어)"
  en: "the language of the output (default: the locale's)"
option.--help: {ko: 도움말을 보여 줍니다, en: show this help}
option.--version: {ko: 버전을 보여 줍니다, en: show the version}

# The English of each `usage` entry is argparse's own message, by which it is recognised.
usage.required:
  ko: "다음 인수가 필요합니다: {names}"
  en: "the following arguments are required: {names}"
usage.unknown: {ko: "알 수 없는 인수입니다: {names}", en: "unrecognized arguments: {names}"}
usage.choice:
  ko: "{name}에 {value}은(는) 쓸 수 없습니다. 쓸 수 있는 값: {known}"
  en: "argument {name}: invalid choice: {value} (choose from {known})"
usage.value:
  ko: "{name}에 {value}은(는) 쓸 수 없습니다."
  en: "argument {name}: invalid {kind} value: {value}"
usage.no_value: {ko: "{name} 뒤에 값이 필요합니다.", en: "argument {name}: expected one argument"}
usage.one_of:
  ko: "{names} 중 하나가 필요합니다."
  en: one of the arguments {names} is required
usage.not_both:
  ko: "{name}과(와) {other}은(는) 함께 쓸 수 없습니다."
  en: "argument {name}: not allowed with argument {other}"

error: {ko: "오류: {problem}", en: "error: {problem}"}
internal:
  ko: 프로그램 내부 오류로 판정하지 못했습니다({cause}). 입력 파일과 함께 알려 주십시오.
  en: a fault in the program stopped the run ({cause}). Please report it, with the input.
unknown_clause:
  ko: "“{clause}”에 해당하는 조항이나 규칙이 없습니다. 조항: {known}."
  en: "no clause or rule matches “{clause}”. The clauses are: {known}."
unknown_pole: {ko: "“{pole}” 전주가 없습니다.{hint}", en: "there is no pole “{pole}”.{hint}"}
unknown_guy:
  ko: "{pole} 전주에 “{guy}” 지선이 없습니다.{hint}"
  en: pole {pole} has no guy “{guy}”.{hint}
guy_needs_pole: {ko: "--guy는 --pole과 함께 써야 합니다.", en: "--guy needs --pole."}
unknown_suffix:
  ko: "{file}: 확장자로 형식을 알 수 없습니다. 쓸 수 있는 확장자: {known}."
  en: "{file}: the extension names no format. Use one of: {known}."
format_conflict:
  ko: "{file}: 확장자가 지정한 형식(--format {format})과 맞지 않습니다."
  en: "{file}: the extension does not fit --format {format}."
needs_output: {ko: "{format} 형식은 -o로 저장할 파일을 지정해야 합니다.", en: "{format} needs a file to go to: give -o."}
one_package:
  ko: "{format}은(는) 설계 자료 하나에만 쓸 수 있습니다. 파일마다 따로 실행하십시오."
  en: "{format} is for one package. Run check once for each."
exists:
  ko: "{file}: 이미 있으므로 덮어쓰지 않습니다. 다른 이름을 지정하십시오."
  en: "{file}: it exists, and will not be replaced. Choose another name."
layout_written:
  ko: "{file}에 저장했습니다. 확인할 항목: {count}개"
  en: "Wrote {file}. Open questions: {count}"
no_layout:
  ko: "{file}: JSON 설계 자료는 판독할 것이 없으므로 판독 설정이 없습니다."
  en: "{file}: a JSON package has no layout, since nothing in it is guessed."
written: {ko: "{file}에 저장했습니다.", en: "Wrote {file}."}
report_written:
  ko: "{file}에 저장했습니다. 종합 판정: {verdict}"
  en: "Wrote {file}. Verdict: {verdict}"
nothing_to_explain:
  ko: 여기에 적용되는 항목이 없습니다. --all을 쓰면 해당 없음 항목도 표시합니다.
  en: No such finding applies here. --all shows those that are not applicable.
examples: {ko: 예제, en: Examples}
examples_run:
  ko: 예제 {held}개 일치, {wrong}개 불일치
  en: "examples: {held} hold, {wrong} do not"
example_wrong:
  ko: "{id} 예제 {number} {given}: 기대한 결과는 {expected}, 실제 결과는 {found}"
  en: "{id}, example {number} {given}: expected {expected}, found {found}"
no_examples: {ko: "예제가 없는 규칙: {rules}", en: "These rules have no examples: {rules}"}
progress.judging: {ko: 판정 중, en: judging}
progress.writing: {ko: 보고서 작성 중, en: writing}
statuses.verify:
  ko: "종료 코드: 0 일치, 1 불일치, 2 입력·규칙·사용법 오류."
  en: "Exit status: 0 the report is true, 1 it is not, 2 unusable input, rules or usage."
statuses.join:
  ko: "종료 코드: 0 합침, 2 입력·사용법 오류, 3 합쳤으나 엇갈린 결정이 있음."
  en: "Exit status: 0 joined, 2 unusable input or usage, 3 joined, but some decisions clash."
arguments: {ko: 인수, en: arguments}
options: {ko: 옵션, en: options}
commands: {ko: 명령, en: commands}
option.--force: {ko: 작성된 통합 문서라도 덮어씁니다, en: replace the file even if somebody has written in it}
option.--brief:
  ko: 서명용 검토의견서를 만듭니다(.html, .pdf)
  en: write the short report that gets signed (.html or .pdf)
option.--carry:
  ko: 지난 회차 조치 결과서(.xlsx)의 조치 내용을 이어받습니다
  en: bring in the answers from an earlier findings workbook
option.--with: {ko: 조서에 빠진 값을 채운 보완 자료, en: "a supplement, which fills what the package leaves open"}
option.--layout:
  ko: 판독 설정 파일. 확인(confirmed)된 항목을 적용합니다
  en: a layout file, whose confirmed choices say how the schedule is read
option.--basis:
  ko: "examples: 미기재 값을 계산예와 같이 봅니다(전주 풍압 제외, K·f·S₀ = 1). none: 검토철의 이 설정을 해제합니다"
  en: "examples takes absent values as the code's examples do (no wind on the pole; K, f and S₀ of 1); none undoes that in a dossier"
option.--dossier:
  ko: 이 제출분과 지정한 파일을 검토철에 넣고, 검토철의 내용으로 판정합니다. 없으면 새로 만듭니다
  en: add this revision and each named file to a dossier, made if need be, and judge with all that it holds
option.--cover:
  ko: "검토의견서 표지의 내용. 파일(.yaml, .json)이나 이름=내용(공사명, 설계자, 차수, 문서번호, 수신, 검토일, 종합의견, 서명=직위:성명). 여러 번 쓸 수 있습니다"
  en: "the brief's details: a .yaml or .json file, or one of project, designer, revision, number, to, date, opinion and signer=ROLE:NAME; may be repeated"
option.--jobs:
  ko: "큰 설계 자료에 쓸 프로세스 수의 상한(기본값: 코어 수)"
  en: "the most processes for a large package (default: one for each core)"
option.--for: {ko: 이 조서에 빠진 값만 묻는 보완 자료 요청서를 만듭니다, en: write a supplement for this schedule}
option.--from: {ko: 조치 결과서(.xlsx)에 적은 결정을 기록합니다, en: record the decisions written in a findings workbook}
option.--full.template: {ko: 자주 쓰지 않는 열까지 모두 넣습니다, en: give the rare columns too}
option.--add-rules:
  ko: 추가할 규칙 파일이나 폴더, 또는 kds. 여러 번 쓸 수 있습니다
  en: a rule file or folder to lay on top, or kds; may be repeated
brief_is_paper:
  ko: --brief는 설계 전체에 대한 서명용 보고서입니다. --clause 없이 -o 보고서.pdf나 -o 보고서.html과 함께 쓰십시오.
  en: --brief is the report that gets signed, on the whole package. Use it with -o report.pdf or -o report.html, and without --clause.
from_alone:
  ko: --from을 쓰면 결정과 사유를 통합 문서에서 읽으므로 --accept, --reject, --reason, --pole, --guy는 함께 쓸 수 없습니다.
  en: "with --from the workbook gives the decisions and their reasons: leave out --accept, --reject, --reason, --pole and --guy."
or_the_basis:
  ko: 기준의 계산예처럼 전주 풍압을 제외하고 검토하려면 --basis examples 옵션을 지정하십시오. 이 경우 감리원 검토가 필요합니다.
  en: To judge as the code's own examples do, with no wind on the pole, add --basis examples. The auditor must then review that.
ask_for_it:
  ko: 빠진 값은 kr-validator template --for "{file}" -o 보완자료.xlsx 명령으로 요청서를 만들어 채운 뒤 --with 보완자료.xlsx 옵션으로 지정하십시오.
  en: "To supply what is absent: kr-validator template --for \"{file}\" -o supplement.xlsx, fill it in, and add --with supplement.xlsx."
