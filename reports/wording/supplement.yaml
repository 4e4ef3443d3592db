# The workbook that asks what a schedule leaves open.
title: {ko: "보완 자료 요청서: {name}", en: "Supplement: {name}"}
about:
  ko: 노란 칸에 답을 적습니다. 빈 칸은 미기재로 남고, 조서에 적힌 값이 항상 우선합니다. 일부 지선만 다르면 Guys 시트에 적습니다.
  en: Answer in the yellow cells. An empty one stays missing, and the schedule's own values always win. For guys that differ, use the Guys sheet.
question: {ko: 항목, en: Question}
applies: {ko: 적용 대상, en: Applies to}
answer: {ko: 답변, en: Answer}
count: {ko: 개소, en: Guys}
holds_up: {ko: 보류된 조항, en: Holds up}
help: {ko: 설명, en: Help}
key: {ko: 항목 코드, en: Key}
column: {ko: 이 열의 뜻, en: Meaning of the column}
skip: {ko: 설계와 무관, en: does not bear on the design}
scope.all: {ko: "모든 지선{name}", en: "every guy{name}"}
scope.project: {ko: "사업 전체{name}", en: "the project{name}"}
scope.listed: {ko: "이번 조서의 모든 전주{name}", en: "every pole of this revision{name}"}
scope.rows: {ko: "Guys 시트에 지선별로 적음{name}", en: "answer for each guy on the Guys sheet{name}"}
scope.section: {ko: "규격이 {name}인 전주", en: "poles of section {name}"}
scope.pole: {ko: "{name} 형식의 전주", en: "poles of type {name}"}
scope.guy: {ko: "{name} 형식의 지선", en: "guys of type {name}"}
scope.material: {ko: "재료가 {name}인 지선", en: "legs of {name}"}
scope.word: {ko: "조서에 “{name}”(으)로 적힌 곳", en: "where the schedule says “{name}”"}
scope.heading: {ko: "“{name}” 열", en: "the column “{name}”"}
guys: {ko: 지선별로 다른 값, en: Guys that differ}
guys.about:
  ko: Questions 시트의 답변과 다른 칸만 적습니다. 현장 조건과 횡단에 관한 답은 여기에 있는 전주에만 적용됩니다.
  en: Fill only the cells that differ from the Questions sheet. Answers on sites and crossings hold only for the poles listed here.
help.column:
  ko: “설계와 무관”을 고르거나, “전선 장력 [kN]”처럼 양식의 머리글로 적습니다.
  en: Choose “does not bear on the design”, or type one of the template's headings, such as “Wire tension [kN]”.
help.leg.bolt: {ko: "볼트가 없으면 “없음”, 있으면 M24처럼 규격을 적습니다.", en: "“none”, or a size such as M24."}
help.load.tension_n:
  ko: 지선 하나(V지선은 상부·하부 각각)가 받는 전선 장력의 합입니다.
  en: The sum of the wires' tensions on one leg.
at: {ko: "보완 자료 {place}", en: "supplement, {place}"}
not_one:
  ko: 보완 자료 요청서가 아니거나, 답변 열이나 숨겨진 항목 코드 열이 지워졌습니다.
  en: this is not a supplement, or its Answer column or its hidden Key column was deleted.
no_key:
  ko: 항목 코드가 없어 어느 항목의 답변인지 알 수 없습니다.
  en: this row has no key, so it is not clear what it answers.
twice: {ko: 같은 항목에 서로 다른 답변이 있습니다., en: another row answers the same question differently.}
no_such_heading:
  ko: “{value}”은(는) 양식의 머리글이 아닙니다.{hint}
  en: “{value}” is not one of the template's headings.{hint}
written: {ko: "{file}에 저장했습니다. 답변할 항목: {count}개", en: "Wrote {file}. Open questions: {count}"}
not_a_package:
  ko: 설계 자료가 아니라 보완 자료입니다. 조서와 함께 여십시오.
  en: this is a supplement, not a design package. It goes with its schedule.
not_an_answer:
  ko: "“{value}”은(는) 답변란 밖에 있어 읽을 수 없습니다. 답변란으로 옮기거나 지우십시오. 머리글이 #으로 시작하는 열은 메모로 쓸 수 있습니다."
  en: "“{value}” is not in a cell for an answer, and would be lost. Move it or delete it. A column whose heading starts with # may hold notes."
