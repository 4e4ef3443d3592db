# The workbook that a designer fills in.
project: {ko: 가상의 예시(사업명으로 바꾸십시오), en: Made-up example (put your project here)}
title: {ko: 지선 조서 작성 방법, en: Filling in the schedule}
guide:
  ko: "한 행: 일반적인 지선은 한 행에 적습니다. V지선, 2단지선, 수평지선의 값을 따로 적을 때에는 선조 번호 1(상부), 2(하부)로 한 행씩 적습니다.\n이어지는 행: 하중, 횡단 개소, 예외 사유가 더 있으면 다음 행에 그 칸만 적습니다. 전주·지선 번호는 행마다 반복하여 적는 것이 안전합니다.\n정렬: 번호를 비운 행은 바로 위 지선에 속한 행으로 읽으므로, 그런 행이 있으면 표를 정렬하지 마십시오.\n빈 칸: 빈 칸은 0이나 “아니오”가 아닙니다. 횡단이나 볼트가 없으면 “없음”이라고 적으십시오.\n단위: 머리글의 단위로 적거나, 23.52 kN, 2.4톤, 700 cm처럼 단위를 붙여 적습니다.\n열: 쓰지 않는 열은 지워도 되고 순서를 바꾸어도 됩니다. 비고는 감리원 검토 대상이 되며, 머리글이 #으로 시작하는 열은 읽지 않습니다."
  en: "One row: An ordinary guy takes one row. To give the legs of a V, two-tier or horizontal guy their own values, take a row for each, numbered 1 and 2.\nFollowing rows: A further load, crossing or exception goes on the next row, in its own cells alone. It is safest to repeat the ids on every row.\nSorting: A row with no ids belongs to the guy above it, so do not sort a table that has such rows.\nEmpty cells: An empty cell never means 0 or “no”. Where there is no crossing or no bolt, write “none”.\nUnits: Use the heading's unit, or write your own, as in 23.52 kN, 2.4 t or 700 cm.\nColumns: Unused columns may be deleted, and the order is free. Remarks go to the auditor for review; a column whose heading starts with # is not read."

group.ids: {ko: 번호, en: Ids}
group.project: {ko: 사업(첫 행에만), en: Project (first row only)}
group.pole: {ko: 전주 제원, en: Pole data}
group.guy: {ko: 지선 일반, en: Guy data}
group.site: {ko: 현장 조건, en: Site}
group.leg: {ko: 지선 제원, en: Leg data}
group.load: {ko: 하중, en: Load}
group.anchor: {ko: 기초·근가, en: Anchor}
group.crossing: {ko: 횡단 개소, en: What it crosses}
group.bolt: {ko: 볼트 제원, en: Bolt data}
group.exceptions: {ko: 예외 사유, en: Exceptions claimed}
group.wire_wind:
  ko: "하중: 전선 풍압(고정 인류 전선에도 씀)"
  en: "Load: wire wind (also for a conductor)"
group.conductor: {ko: "하중: 고정 인류 전선", en: "Load: conductor"}
group.span_wire: {ko: "하중: 스팬선", en: "Load: span wire"}
group.viaduct: {ko: 고가 구간 전용, en: On a viaduct only}
group.earlier_edition: {ko: 경과조치, en: Under 경과조치}

help.pole.id:
  ko: 12-3이 날짜로 바뀌지 않도록 셀 서식을 텍스트로 둡니다.
  en: Keep the cell as text, or Excel turns 12-3 into a date.
help.guy.id:
  ko: 한 전주 안에서 겹치지 않게 붙입니다. 지선이 없는 전주는 비워 둡니다.
  en: Unique on its pole. Leave it empty for a pole with no guy.
help.leg.number:
  ko: 상부 1, 하부 2. 수평지선은 1이 수평부, 2가 뒤지선입니다.
  en: 1 or 2. For a horizontal guy, 1 is the overhead leg and 2 the back stay.
help.pole.wind_n_per_m:
  ko: 전주 높이 1 m당 풍압하중입니다.
  en: The wind on each metre of the pole's height.
help.pole.unguyed_capacity_nm:
  ko: 지선 없이 전주가 견디는 지면 모멘트입니다.
  en: The moment at the ground that the pole bears with no guy.
help.pole.wind_moment_nm:
  ko: 풍압하중 전체에 의한 지면 모멘트입니다.
  en: The moment at the ground from the whole wind load.
help.guy.windward_guys:
  ko: 스팬선용 지선에만 씁니다. 전주 풍압을 나누어 받는 지선의 수이며, 비워 두면 1입니다.
  en: "For a span-wire guy: how many guys share the wind on the pole. Empty means 1."
help.guy.stub_angle_deg:
  ko: 수평지선에만 씁니다. 수평부가 지선주와 이루는 각도입니다.
  en: "For a horizontal guy: the overhead leg's angle to the stub pole."
help.site.soil_class:
  ko: 표 1의 등급입니다. 1이 가장 견고하고 4가 가장 연약합니다.
  en: "From 표 1 of the code: 1 is the firmest and 4 the softest."
help.leg.breaking_n:
  ko: 1조당 값입니다. 기준의 표에 없는 재료(St 55 등)에는 반드시 적습니다.
  en: Of one strand or rod. Needed for a material that the code's table lacks, such as St 55.
help.leg.angle_deg:
  ko: 지면이 아니라 전주에서 잰 각도입니다. 대신 설치 거리를 적어도 됩니다.
  en: Measured from the pole, not the ground. The lead may be given instead.
help.leg.lead_m:
  ko: 전주에서 정착점까지의 수평 거리입니다.
  en: The distance along the ground from the pole to the anchor.
help.leg.stated_required_n:
  ko: 설계서에 적힌 소요강도입니다. 적으면 재계산한 값과 대조합니다.
  en: The required strength in the designer's own calculation. If given, it is compared with ours.
help.load.kind:
  ko: 인류용은 장력 또는 고정 인류 전선, 곡선당김용은 횡장력과 전선 풍압, 진동방지용은 전선 풍압, 스팬선용은 스팬선이 필요합니다.
  en: An anchor guy needs a tension or a conductor; a curve guy, lateral and wire wind; a sway guy, wire wind; a span-wire guy, a span wire.
help.anchor.type:
  ko: 기초는 규격(2톤계 등)이나 치수와 계수 K, f, S0를, 근가는 규격, 매입 깊이, 로드 호수를 적습니다.
  en: A foundation needs its size (such as 2톤계) or its sides, and K, f and S0. A block needs its size, depth and rod.
help.crossing.over:
  ko: 횡단하는 것이 없으면 “없음”을 고릅니다.
  en: Choose “none” if the guy crosses nothing.
help.leg.bolt: {ko: 볼트를 쓰지 않으면 “없음”을 고릅니다., en: Choose “none” if the leg has no bolt.}
help.guy_exception.clause:
  ko: 사유를 적으면 부적합이 검토 필요로 바뀝니다. 적합이 되지는 않습니다.
  en: A reason turns a fail into a review, never into a pass.
guide.types:
  ko: "예시: 모든 시트의 값은 가상의 예시입니다. 특히 (공통) 행의 현장 조건과 횡단은 모든 지선에 적용되므로 반드시 실제 값으로 고치십시오.\n형식: 같은 값은 Pole types, Guy types 시트에 한 번만 적고, Schedule 시트에는 전주 번호와 형식 이름, 형식과 다른 값만 적습니다.\n우선순위: Schedule의 값이 형식의 값보다, 형식의 값이 (공통)보다 우선합니다. “미정”이라고 적으면 형식이나 (공통)의 값을 적용하지 않습니다.\n장력: Schedule에 장력을 적으면 그 지선에는 형식에 정한 하중 전체 대신 이 장력을 적용합니다.\n열 추가: 여기에 없는 항목은 열을 삽입하고 사용 설명서의 머리글을 적으면 됩니다."
  en: "Example: Every value here is made up. The site and crossings in the (common) row hold for every guy, so be sure to put in the true ones.\nTypes: Say what is alike once, on the Pole types and Guy types sheets. The Schedule needs only the pole, its types and what differs from them.\nWhat wins: A value on the Schedule wins over its type's, and that over (common). Write “unknown” to take an inherited value away.\nTension: A tension on the Schedule replaces all the loads that the leg inherits.\nMore columns: For anything else, insert a column and give it its heading from the manual."
group.types: {ko: 표준 형식, en: Types}
group.conditions: {ko: 설계 조건, en: Design conditions}
group.remarks: {ko: 기타, en: Other}
help.pole.section:
  ko: H-250×250×9×14, Φ267.4×6t처럼 적으면 수풍 폭과 단면2차모멘트를 계산합니다.
  en: Such as H-250×250×9×14 or Φ267.4×6t. It gives the width for wind, and the second moment of area.
help.pole.axis:
  ko: H형강이 지선 방향으로 휠 때의 축입니다. 고가 구간에 필요합니다.
  en: The axis on which an H section bends along the guy. Needed on a viaduct.
help.pole.pressure_pa:
  ko: 풍력계수를 포함한, 전주의 수풍 면적 1 m²당 풍압입니다.
  en: The wind on each m² of the pole, with its drag coefficient.
help.anchor.k:
  ko: 기초 저항모멘트 식(해설 계산예 8)의 계수입니다. 계산예에서는 1입니다.
  en: A factor of the resisting moment in 해설 계산예 8, where it is 1.
help.anchor.f:
  ko: 기초 저항모멘트 식(해설 계산예 8)의 계수입니다. 계산예에서는 1입니다.
  en: A factor of the resisting moment in 해설 계산예 8, where it is 1.
help.anchor.s0:
  ko: 기초 저항모멘트 식(해설 계산예 8)의 계수입니다. 계산예에서는 1입니다.
  en: A factor of the resisting moment in 해설 계산예 8, where it is 1.
