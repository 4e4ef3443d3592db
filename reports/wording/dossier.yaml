# The dossier, its cover, and telling what a file is.
not_one:
  ko: 검토철이 아닙니다(dossier.json이 없습니다).
  en: this is not a dossier (it has no dossier.json).
damaged:
  ko: 검토철이 손상되었거나 압축 파일(zip)이 아닙니다. 다른 사본을 여십시오.
  en: the dossier is damaged, or is no zip archive. Open another copy of it.
odd_name:
  ko: 검토철 안의 “{name}”은(는) 파일 이름으로 쓸 수 없습니다.
  en: “{name}” in the dossier cannot be the name of a file.
twice: {ko: "검토철에 “{name}” 파일이 두 번 들어 있습니다.", en: "the dossier holds “{name}” twice."}
not_plain:
  ko: 검토철 안의 “{name}” 파일에 암호가 걸려 있거나 압축 방식이 다릅니다. 암호 없는 일반 zip으로 다시 압축하십시오.
  en: “{name}” in the dossier has a password, or is packed in an unusual way. Pack it again as a plain zip.
too_many:
  ko: 검토철의 파일 수가 한도인 {limit}개를 넘습니다.
  en: the dossier is over the limit of {limit} files.
unpacks_too_big:
  ko: 검토철의 압축을 푼 크기가 한도인 {limit} MB를 넘습니다. 구간별로 나누십시오.
  en: unpacked, the dossier is over the limit of {limit} MB. Split it by section.
lacks:
  ko: 목록(dossier.json)에 있는 “{name}” 파일이 검토철에 없습니다.
  en: the dossier lists “{name}”, and does not hold it.
unlisted:
  ko: “{name}” 파일이 목록(dossier.json)에 없습니다. 압축 파일에서 꺼낸 뒤 check --dossier나 검토 화면에서 추가하십시오.
  en: “{name}” is not listed in dossier.json. Take it out of the archive, and add it with check --dossier or in the page.
altered:
  ko: “{name}”의 내용이 검토철에 넣을 때와 다릅니다. 원래 파일로 되돌리거나 다른 사본을 여십시오.
  en: “{name}” is no longer what was put into the dossier. Put the original back, or open another copy.
unknown_pack:
  ko: 검토철에 적용된 추가 규칙 “{name}”이(가) 이 버전에는 없습니다. kr-validator를 업데이트하십시오.
  en: the dossier is judged by the pack “{name}”, which this version lacks. Update kr-validator.
fewer_rules:
  ko: 지정한 규칙에는 검토철의 규칙 가운데 {count}개가 빠져 있습니다({names}). 검토철은 들어 있는 규칙보다 적은 규칙으로 판정하지 않습니다.
  en: the rules that are named lack {count} of the dossier's ({names}). A dossier is never judged by fewer rules than it holds.
unknown_file:
  ko: 설계 자료, 보완 자료, 판독 설정, 감리 결정, 조치 결과서, 표지, JSON 보고서, 검토철 가운데 어느 것도 아닙니다.
  en: this is no package, supplement, layout, decisions file, findings workbook, cover, JSON report or dossier.

flaw.unknown: {ko: 알 수 없는 항목입니다., en: there is no such field.}
flaw.absent: {ko: 필요한 항목이 빠져 있습니다., en: this field is required.}
flaw.too_long: {ko: 너무 깁니다., en: this is too long.}
flaw.date: {ko: 날짜는 2026-03-31처럼 적으십시오., en: write a date as 2026-03-31.}
flaw.other: {ko: 여기에 쓸 수 없는 값입니다., en: this value cannot stand here.}

kept:
  ko: "검토철 {file}에 저장했습니다. 최신 제출분: {number}차({name})"
  en: "Saved the dossier {file}. Its latest revision is number {number}, {name}."
not_kept:
  ko: 지정한 파일과 옵션은 이번 실행에만 적용했습니다. 검토철에 넣으려면 --dossier "{file}" 옵션을 붙이십시오.
  en: What was named counts for this run alone. To keep it in the dossier, add --dossier "{file}".
report_left_out:
  ko: JSON 보고서는 너무 커서 검토철에 넣지 못했습니다. -o로 따로 저장하십시오.
  en: The JSON report is too big for the dossier. Write it beside it, with -o.
not_a_revision:
  ko: "{file}: 검토철을 다른 검토철에 넣을 수는 없습니다. 조서나 설계 자료를 지정하십시오."
  en: "{file}: a dossier cannot go into another. Give a schedule or a package."
one_revision:
  ko: "{file}: 비교하려면 제출분이 둘 이상 든 검토철이나 설계 자료 두 개가 필요합니다."
  en: "{file}: diff needs two packages, or a dossier with two revisions."
no_report:
  ko: "{file}: 검토철에 JSON 보고서가 없습니다. 보고서 파일을 검토철 앞에 지정하거나, check --dossier로 보고서를 넣으십시오."
  en: "{file}: the dossier holds no JSON report. Name a report before it, or add one with check --dossier."
own_decisions:
  ko: "{file}: 결정은 검토철 안에 기록하므로 --decisions는 쓸 수 없습니다. 다른 결정 파일은 check --dossier로 합치십시오."
  en: "{file}: a dossier keeps its own decisions, so leave out --decisions. To join a file to them, use check --dossier."
read_only:
  ko: "{file}: 읽기 전용 검토철이므로 바꾸지 않습니다. 읽기 전용을 해제하거나 사본을 쓰십시오."
  en: "{file}: the dossier is read-only, and will not be changed. Make it writable, or work on a copy."
would_replace:
  ko: "{file}: 검토철에는 덮어쓸 수 없습니다. --dossier를 쓰려던 것인지 확인하십시오."
  en: "{file}: it is a dossier, and will not be replaced. Did you mean --dossier?"
unknown_detail:
  ko: "--cover: “{name}” 항목은 표지에 없습니다. 쓸 수 있는 항목: {known}."
  en: "--cover: the cover has no “{name}”. It has: {known}."

cover.project: {ko: 공사명, en: project}
cover.designer: {ko: 설계자, en: designer}
cover.revision: {ko: 차수, en: revision}
cover.number: {ko: 문서번호, en: number}
cover.to: {ko: 수신, en: to}
cover.date: {ko: 검토일, en: date}
cover.opinion: {ko: 종합의견, en: opinion}
cover.signer: {ko: 서명, en: signer}
