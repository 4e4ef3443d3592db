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

part.upper: {ko: 상부 지선, en: upper leg}
part.lower: {ko: 하부 지선, en: lower leg}
part.overhead: {ko: 수평부, en: overhead leg}
part.back_stay: {ko: 뒤지선, en: back stay}
part.road: {ko: 도로 횡단, en: road crossing}
part.sidewalk: {ko: 보도 횡단, en: sidewalk crossing}
part.railway: {ko: 철도 횡단, en: railway crossing}

source.package: {ko: 설계 자료, en: the package}
source.default: {ko: 기본값, en: default}
source.assumed: {ko: 미기재(유리한 쪽으로 계산), en: "not given, taken at its most favourable"}
source.table: {ko: "{origin}", en: "{origin}"}
source.rule: {ko: "{origin}", en: "{origin}"}
source.finding: {ko: "{origin} 검토 결과", en: "the finding on {origin}"}

equation: {ko: "식 {number}", en: "equation {number}"}
project: {ko: 공통, en: Project}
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
own_rules: {ko: 기본 규칙이 아닌 별도의 규칙으로 판정함., en: Judged by a rules folder that differs from the built-in one.}
nothing_applied:
  ko: 적용된 조항이 없어 적합으로 판정할 수 없음.
  en: No clause applied to this package, so it cannot be passed.
narrowed:
  ko: 조항 {clause}의 항목만 표시함. 종합 판정과 건수는 전체 기준임.
  en: Only clause {clause} is shown. The verdict and the counts are those of the whole package.
did_you_mean: {ko: " 혹시 “{name}”입니까?", en: " Did you mean “{name}”?"}
size: {ko: "전주 {poles}본, 지선 {guys}개", en: "poles: {poles}, guys: {guys}"}
source.common: {ko: 공통 사항, en: common to all}
row.soils: {ko: "{row}등급", en: "class {row}"}
row.anchor_rods: {ko: "{row}호", en: "no. {row}"}
row.steel: {ko: 강재, en: steel}
row.air: {ko: 공기, en: air}
file: {ko: 설계 자료, en: Package}
supplement: {ko: 보완 자료, en: Supplement}
values_sha256: {ko: 입력값 SHA-256, en: Values SHA-256}
supplement_sha256: {ko: 보완 자료 SHA-256, en: Supplement SHA-256}
pack_sha256: {ko: "추가 규칙 {name} SHA-256", en: "Added rules {name} SHA-256"}
older_rules:
  ko: 이전 버전({version})의 규칙으로 판정함. 현행 규칙으로는 보류되는 항목이 더 있을 수 있음.
  en: Judged by the older rules of version {version}. Today's rules may hold up more.
fewer_rules:
  ko: 적용한 규칙에 현행 기본 규칙의 검토 항목과 보수적 해석 중 {count}개가 빠져 있어 이전 버전의 규칙일 수 있음.
  en: These rules lack {count} of today's checks and cautious readings, and may be older.
only_guyed_poles:
  ko: 조서에 지선이 있는 전주만 실려 있어 지선 누락 여부(1(1))는 확인하지 못함.
  en: The schedule lists only guyed poles, so clause 1(1) could not find a pole that lacks its guy.
basis: {ko: 계산 전제, en: Basis}
basis.examples:
  ko: 기준의 계산예와 같이, 미기재된 전주 풍압은 제외하고 기초 계수 K·f·S₀는 1로 적용함
  en: that of the code's examples, with no wind on the pole and K, f and S₀ of 1 where the package gives none
