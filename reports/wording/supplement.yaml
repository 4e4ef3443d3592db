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
who: {ko: 답변 주체, en: Who answers}
by: {ko: 답변자, en: Answered by}
check: {ko: 확인 코드, en: Check code}
who.auditor: {ko: 감리원, en: Auditor}
who.designer: {ko: 설계자, en: Designer}
who.site: {ko: 현장, en: Site}
leg: {ko: "{number}번 선조", en: "leg {number}"}
basis: {ko: 계산예와 같은 조건 적용, en: Take the examples' basis}
basis.values: {ko: "전주 풍압 0, 기초 계수 K·f·S0 각 1", en: "no wind on the pole; K, f and S0 of 1"}
basis.taken:
  ko: "값이 없는 곳은 기준의 계산예와 같은 조건(전주 풍압 제외, 기초 계수 K·f·S0 각 1)으로 검토함{by}."
  en: "Judged on the basis of the code's examples wherever no figure is given: no wind on the pole, and K, f and S0 of 1{by}."
basis.by: {ko: "(적용: {by})", en: " (taken by {by})"}
exception: {ko: "{clause} 예외 사유", en: "Reason for an exception to {clause}"}
offer.answer:
  ko: "조서{place}에 다음과 같이 적혀 있습니다: “{note}” 맞으면 “{answer}”(으)로 답하여 확인하십시오."
  en: "The schedule{place} says: “{note}” If that holds, confirm it by answering “{answer}”."
offer.reason:
  ko: "조서의 비고{place} “{note}”이(가) 사유로 보입니다. 맞으면 답변란에 옮겨 적으십시오."
  en: "The schedule's remark{place} may be meant as the reason: “{note}” If it is, give it as the answer."
column: {ko: 이 열의 뜻, en: Meaning of the column}
skip: {ko: 설계와 무관, en: does not bear on the design}
scope.all: {ko: "모든 지선{name}", en: "every guy{name}"}
scope.poles: {ko: "모든 전주{name}", en: "every pole{name}"}
scope.project: {ko: "사업 전체{name}", en: "the project{name}"}
scope.listed: {ko: "이번 조서의 전체 전주{name}", en: "every pole of this revision{name}"}
scope.rows: {ko: "Guys 시트에 지선별로 적음{name}", en: "answer for each guy on the Guys sheet{name}"}
scope.section: {ko: "{name} 전주", en: "poles of section {name}"}
scope.pole: {ko: "{name} 전주", en: "poles of {name}"}
scope.guy: {ko: "{name} 지선", en: "guys of {name}"}
scope.material: {ko: "{name} 지선", en: "legs of {name}"}
scope.word: {ko: "“{name}” 표기 개소", en: "where the schedule says “{name}”"}
scope.heading: {ko: "“{name}” 열", en: "the column “{name}”"}
guys: {ko: 지선별로 다른 값, en: Guys that differ}
guys.about:
  ko: Questions 시트의 답변과 다른 칸만 적습니다. 현장 조건과 횡단에 관한 답은 여기에 있는 전주에만 적용됩니다.
  en: Fill only the cells that differ from the Questions sheet. Answers on sites and crossings hold only for the poles listed here.
help.column:
  ko: “설계와 무관”을 고르거나, “전선 장력 [kN]”처럼 양식의 머리글로 적습니다.
  en: Choose “does not bear on the design”, or type one of the template's headings, such as “Wire tension [kN]”.
help.leg.bolt:
  ko: 지선의 장력을 받는 볼트로, 식 (13)과 (14)로 검토합니다. 없으면 “없음”, 있으면 M24처럼 규격을 적습니다.
  en: The bolt that takes the guy's pull, which equations (13) and (14) check. “none”, or a size such as M24.
help.load.tension_n:
  ko: 지선 하나(V지선은 상부·하부 각각)가 받는 전선 장력의 합입니다.
  en: The sum of the wires' tensions on one leg.
help.basis:
  ko: 해설 2.2.1은 전주 풍압을 더하도록 하지만 계산예는 이를 빼고, 기초 계수 K, f, S0를 1로 둡니다. “예”로 답하면 값이 없는 곳에만 같은 조건을 적용하며, 전주 풍압을 뺀 것은 검토 필요 한 건으로 남습니다.
  en: 해설 2.2.1 adds the wind on the pole, but the code's examples leave it out, and take K, f and S0 as 1. “yes” does the same wherever no figure is given. The wind that is left out remains as one review.
help.exception:
  ko: "{proviso} 사유를 적으면 부적합이 검토 필요로 바뀌며, 적합이 되지는 않습니다. 해당하지 않으면 비워 둡니다."
  en: "{proviso} A reason turns the failure into a review, never into a pass. Leave it empty if there is none."
proviso.1(1): {ko: 특수한 경우에만 지선을 생략할 수 있습니다., en: Only a special case may go without a guy.}
proviso.1(2): {ko: "용지 안, 통행으로 손상되지 않는 곳이 원칙입니다.", en: "In principle a guy stands on railway land, clear of traffic."}
proviso.1(3): {ko: 부득이하면 각도를 30°까지 줄일 수 있습니다., en: "Where it cannot be helped, the angle may go down to 30°."}
proviso.1(5): {ko: 교량이나 특수개소에서는 인류방향과 달라도 됩니다., en: "On a bridge or at a special place, a guy may be out of line with its wires."}
proviso.2(2): {ko: 지선을 달 수 없을 때에만 지주로 대신합니다., en: A strut may stand in only where no guy can be fixed.}
proviso.4: {ko: 부득이하고 교통에 지장이 없으면 도로 위 4.5 m까지 낮출 수 있습니다., en: "Where it cannot be helped and traffic is not hindered, 4.5 m over a road will do."}
proviso.5: {ko: 전철구간에서는 철도를 횡단하지 않는 것이 원칙입니다., en: In principle no guy crosses an electrified railway.}
help.project.electrified: {ko: 전철구간이면 “예”입니다. 5항은 전철구간의 철도 횡단을 금합니다., en: "“yes” for an electrified line, where clause 5 forbids a guy to cross the railway."}
help.conditions.wire_pressure_pa:
  ko: 전선의 수풍 면적 1 m²당 풍압입니다. 해설 2.2.2의 전선 풍압과 3.2.6의 지선 풍압을 여기서 구합니다.
  en: The wind on each m² of a wire. It gives the wind on the wires in 해설 2.2.2, and on the guy in 3.2.6.
help.conditions.standard_temperature_c: {ko: 표준장력을 정한 온도입니다. 계산예 5에서는 10 °C입니다., en: The temperature at which the standard tension holds. It is 10 °C in 계산예 5.}
help.conditions.lowest_temperature_c: {ko: 장력이 가장 커지는 설계 최저온도입니다. 계산예 5에서는 −20 °C입니다., en: "The design's lowest temperature, when wires are tightest. It is −20 °C in 계산예 5."}
help.pole.kind: {ko: 3항은 철탑의 지선을 금하고 철주와 콘크리트주에는 자체 강도를 요구합니다., en: "Clause 3 forbids a guy on a tower, and asks a steel or concrete pole to be strong without one."}
help.pole.role:
  ko: 1(1)은 인류주, 각도주, 그 밖에 불평형 장력을 받는 전주에 지선을 요구합니다. 어느 것도 아니면 중간주입니다.
  en: 1(1) asks for a guy on an anchor pole, an angle pole and any other that is pulled to one side. The rest are intermediate.
help.pole.height_m: {ko: 지면에서 전주 꼭대기까지의 높이로 해설 2.2.1의 H입니다., en: "From the ground to the top: H in 해설 2.2.1."}
help.pole.pressure_pa:
  ko: 풍력계수를 포함한 전주의 수풍 면적 1 m²당 풍압입니다. 전주 폭을 곱하면 해설 2.2.1의 W가 됩니다.
  en: The wind on each m² of the pole, with its drag coefficient. Times the pole's width, it is W in 해설 2.2.1.
help.pole.wind_n_per_m: {ko: 전주 높이 1 m당 풍압하중으로 해설 2.2.1의 W입니다., en: "The wind on each metre of the pole: W in 해설 2.2.1."}
help.pole.unguyed_capacity_nm:
  ko: 지선 없이 전주가 견디는 지면 모멘트입니다. 3(2)에 따라 풍압 모멘트의 절반 이상이어야 합니다.
  en: The moment at the ground that the pole bears with no guy. By 3(2) it must be at least half the wind moment.
help.pole.wind_moment_nm:
  ko: 전주와 전선이 받는 풍압하중 전체의 지면 모멘트입니다. 3(2)는 그 절반을 지선 없이 견디도록 합니다.
  en: The moment at the ground from all the wind on the pole and its wires. By 3(2) the pole must bear half of it unguyed.
help.guy.use: {ko: 해설 2.2는 용도에 따라 지선이 받는 하중을 정합니다., en: 해설 2.2 gives the loads that a guy takes by its use.}
help.guy.shape: {ko: "해설 1.1.2의 형상입니다. 2(1)③은 V형이나 강봉 단지선을 요구합니다.", en: "One of the shapes in 해설 1.1.2. 2(1)③ asks for a V, or a single rod."}
help.guy.serves: {ko: "지선이 받치는 전선입니다. 1(5), 2(1)②, 2(1)③의 적용 여부를 정합니다.", en: "The line that the guy holds. It decides whether 1(5), 2(1)② and 2(1)③ apply."}
help.guy.separate_bands:
  ko: 2(1)②에 따라 전선의 인류용 밴드와 지선용 밴드를 따로 달면 “예”입니다.
  en: “yes” if the guy has a band of its own on the pole, apart from the one that anchors the wire, as 2(1)② asks.
help.guy.in_line_with_wires:
  ko: 1(5)에 따라 위에서 보아 지선이 전차선의 인류방향과 일직선이면 “예”입니다.
  en: “yes” if, seen from above, the guy continues the line of the anchored wires, as 1(5) asks.
help.site.in_right_of_way: {ko: 1(2)에 따라 지선과 기초가 철도 용지 안에 있으면 “예”입니다., en: "“yes” if the guy and its anchor are on railway land, as 1(2) asks."}
help.site.exposed_to_traffic:
  ko: 보행자나 차량이 지선을 손상할 수 있는 곳이면 “예”입니다. 그런 곳은 1(2)에 따라 야광 보호커버가 필요합니다.
  en: “yes” if people or vehicles could damage the guy. 1(2) then asks for a luminous cover.
help.site.ground:
  ko: 견고, 연약, 붕괴 우려 사면 중에서 고릅니다. 견고하지 않으면 1(4)에 따라 깊이 묻거나 콘크리트로 보강해야 합니다.
  en: Firm, soft, or an unstable slope. Unless it is firm, 1(4) asks for a deeper anchor or for concrete.
help.site.soil_class:
  ko: |-
    표 1의 등급입니다. 괄호 안은 인발에 저항하는 유효각도입니다.
    1: 물이 나지 않는 단단한 땅. 산지, 굳은 밭, 자갈 섞인 적토 (30°)
    2: 물이 조금 나도 잘 버티는 땅. 무른 밭, 흑토 (20°)
    3: 물이 많이 나고 약한 땅. 보통의 논 (10°)
    4: 버티지 못해 말뚝이 필요한 땅. 수렁, 아주 무른 논 (0°)
  en: |-
    The class in 표 1, with the angle of the soil that resists a pull.
    1: dry and strong, such as hills, hard fields or gravelly red earth (30°)
    2: a little wet but strong, such as soft fields or black earth (20°)
    3: wet and weak, such as an ordinary paddy (10°)
    4: so wet and weak that it needs piles, such as a bog (0°)
help.site.viaduct:
  ko: 고가교 위처럼 지선의 양끝이 고정되면 “예”입니다. 해설 3.2.6에 따라 추위와 바람에 의한 장력 증가를 더합니다.
  en: “yes” if the guy is held rigidly at both ends, as on a viaduct. 해설 3.2.6 then adds what cold and wind do to its tension.
help.site.temperature_drop_c: {ko: 표준온도에서 최저온도까지의 차이로 식 (9)의 t입니다., en: "From the standard temperature down to the lowest: t in equation (9)."}
help.crossing.over:
  ko: 지선이 넘어가는 도로, 보도(4항) 또는 철도(5항)입니다. 없으면 “없음”을 고릅니다.
  en: The road or sidewalk (clause 4) or the railway (clause 5) that the guy passes over, or “none”.
help.crossing.height_m: {ko: "노면에서 지선까지의 최저 높이입니다. 4항은 도로 5 m, 보도 2.5 m를 요구합니다.", en: "The guy's least height above the surface. Clause 4 asks for 5 m over a road, and 2.5 m over a sidewalk."}
help.crossing.hinders_traffic: {ko: 4항은 교통에 지장이 없을 때에만 4.5 m까지 허용합니다., en: Clause 4 allows 4.5 m only where traffic is not hindered.}
help.leg.material: {ko: "2(1)①의 아연도강연선(St 55, 90, 135) 또는 강봉(Φ26 등)입니다.", en: "A strand of 2(1)① (St 55, 90 or 135), or a rod such as Φ26."}
help.leg.height_m: {ko: 지면에서 지선 취부점까지의 높이로 해설 2.2.1의 h입니다., en: "From the ground to where the guy is fixed: h in 해설 2.2.1."}
help.anchor.size: {ko: "계산예 8의 기초(2톤계, 2.4톤계) 또는 표 2의 근가입니다.", en: "A foundation of 계산예 8 (2톤계 or 2.4톤계), or a block of 표 2."}
help.anchor.depth_m: {ko: "기초의 길이(계산예 8의 L) 또는 근가의 매입 깊이(식 (12)의 h)입니다.", en: "A foundation's depth (L in 계산예 8), or a block's (h in equation (12))."}
help.anchor.rod: {ko: 근가에만 씁니다. 표 3의 지선 로드 호수(3~6)입니다., en: "For a block: the number of its rod in 표 3, from 3 to 6."}
help.anchor.d_m: {ko: 기초 단면의 한 변으로 계산예 8의 d입니다. 규격을 적었으면 비워 둡니다., en: "One side of a foundation: d in 계산예 8. Leave it empty if the size is given."}
help.anchor.b_m: {ko: 기초 단면의 다른 변으로 계산예 8의 b입니다. 규격을 적었으면 비워 둡니다., en: "The other side of a foundation: b in 계산예 8. Leave it empty if the size is given."}
help.bolt.diameter_mm: {ko: 식 (13)과 (14)에 쓰는 볼트의 유효직경 d입니다., en: "The bolt's effective diameter: d in equations (13) and (14)."}
help.bolt.gap_mm: {ko: 볼트를 받치는 두 판 사이의 거리로 식 (13)의 t입니다., en: "The gap between the two plates that hold the bolt: t in equation (13)."}
help.bolt.loaded_width_mm: {ko: 지선이 볼트를 누르는 폭으로 식 (13)의 ℓ입니다., en: "The width over which the guy bears on the bolt: ℓ in equation (13)."}
help.bolt.bending_mpa: {ko: 볼트의 허용 휨응력으로 식 (13)의 fm입니다., en: "The bolt's allowable bending stress: fm in equation (13)."}
help.bolt.shear_mpa: {ko: 볼트의 허용 전단응력으로 식 (14)의 fs입니다., en: "The bolt's allowable shear stress: fs in equation (14)."}
at_basis: {ko: 계산예와 같은 조건, en: the examples' basis}
at_typed: {ko: 보완 자료(직접 입력), en: "supplement, as typed"}
no_pole: {ko: 이 행에는 전주 번호가 없습니다., en: this row names no pole.}
whose_unknown:
  ko: 어느 지선이나 항목의 답변인지 알 수 없습니다. 전주 번호, 지선 번호, 선조 번호 또는 항목 코드 열이 지워졌다면 되살리십시오.
  en: it is not clear which guy or question this answers. If the Pole, Guy, Leg or Key column was deleted, put it back.
no_such_leg: {ko: "지선 {guy}에는 {leg}번 선조가 없습니다.", en: "guy {guy} has no leg {leg}."}
by_rows: {ko: 이 항목은 Guys 시트에 지선별로 적어야 합니다., en: this must be answered for each guy on the Guys sheet.}
half_an_exception: {ko: 예외에는 조항과 사유가 모두 필요합니다., en: an exception needs both its clause and its reason.}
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
