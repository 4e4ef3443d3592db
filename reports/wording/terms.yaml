# Words that every output shares.
verdict.pass: {ko: 적합, en: Pass}
verdict.fail: {ko: 부적합, en: Fail}
verdict.review: {ko: 검토 필요, en: Review}
verdict.missing: {ko: 자료 부족, en: Missing}
verdict.not_applicable: {ko: 해당 없음, en: Not applicable}
verdict.open: {ko: 판정 보류, en: Open}

force.mandatory: {ko: 본문(준수 사항), en: Mandatory}
force.commentary: {ko: 해설(참고 기준), en: Commentary}
force.audit: {ko: 자체 점검, en: Audit checks}

part.upper: {ko: 상단 선조, en: upper leg}
part.lower: {ko: 하단 선조, en: lower leg}
part.overhead: {ko: 수평 선조, en: overhead leg}
part.back_stay: {ko: 뒤지선, en: back stay}
part.road: {ko: 도로 횡단, en: road crossing}
part.sidewalk: {ko: 보도 횡단, en: sidewalk crossing}
part.railway: {ko: 철도 횡단, en: railway crossing}

source.package: {ko: "{origin}", en: "{origin}"}
source.default: {ko: "기본값 ({origin})", en: "default ({origin})"}
source.assumed:
  ko: 미기재, 가장 유리한 값으로 가정 ({origin})
  en: not given, taken at its most favourable ({origin})
source.table: {ko: "{origin}", en: "{origin}"}
source.rule: {ko: "규칙 {origin}", en: "rule {origin}"}
source.finding: {ko: "{origin} 판정", en: "finding {origin}"}

equation: {ko: "식 {number}", en: "equation {number}"}
project: {ko: 사업 전체, en: Project}
pole: {ko: 전주, en: Pole}
guy: {ko: 지선, en: Guy}
clause: {ko: 조항, en: Clause}
rule: {ko: 규칙, en: Rule}
check: {ko: 검토 항목, en: Check}
verdict: {ko: 판정, en: Verdict}
finding: {ko: 검토 의견, en: Finding}
force: {ko: 구분, en: Force}
demand: {ko: 소요값, en: Demand}
capacity: {ko: 허용값, en: Capacity}
unit: {ko: 단위, en: Unit}
utilisation: {ko: 사용률, en: Utilisation}
total: {ko: 합계, en: Total}
inputs: {ko: 입력값, en: Inputs}
location: {ko: 입력 위치, en: Place in the file}
governing: {ko: 지배 계산, en: Governing calculation}
cautious: {ko: 보수적 해석, en: Cautious reading}
remedy: {ko: 보완 방안, en: Remedy}
decision: {ko: 감리 결정, en: Decision}
standard: {ko: 적용 기준, en: Code}
package_sha256: {ko: 설계 자료 SHA-256, en: Package SHA-256}
rules_sha256: {ko: 규칙 SHA-256, en: Rules SHA-256}
decisions_sha256: {ko: 결정 파일 SHA-256, en: Decisions SHA-256}
version: {ko: 프로그램 버전, en: Program version}
own_rules:
  ko: 기본 규칙이 아닌 별도의 규칙 폴더로 판정했습니다.
  en: Judged by a rules folder that differs from the built-in one.
nothing_applied:
  ko: 적용된 조항이 없어 적합으로 판정할 수 없습니다.
  en: No clause applied to this package, so it cannot be passed.
narrowed:
  ko: 조항 {clause}의 항목만 표시합니다. 종합 판정과 건수는 전체 기준입니다.
  en: Only clause {clause} is shown. The verdict and the counts are those of the whole package.
did_you_mean: {ko: " 혹시 “{name}”입니까?", en: " Did you mean “{name}”?"}
size: {ko: "전주 {poles}본, 지선 {guys}개", en: "poles: {poles}, guys: {guys}"}
