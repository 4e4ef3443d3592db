# The workbook that a designer fills in.
project: {ko: 가상의 예시(사업명으로 바꾸십시오), en: Made-up example (put your project here)}
title: {ko: 지선 일람표 작성 방법, en: Filling in the schedule}
guide:
  ko: "예시: Schedule 시트의 세 행은 가상의 예시입니다. 지우거나 고쳐서 쓰십시오.\n한 행: 보통의 지선은 한 행에 적습니다. V지선, 2단지선, 수평지선은 선조마다 한 행씩 적습니다.\n이어지는 행: 하중, 횡단 개소, 예외 사유가 더 있으면 다음 행에 그 칸만 적습니다. 전주·지선 번호는 행마다 되풀이해 적는 것이 안전합니다.\n정렬: 번호를 비운 행은 바로 위 지선의 것으로 읽으므로, 그런 행이 있으면 표를 정렬하지 마십시오.\n시트: 일람표는 한 시트에 적습니다. 세로로 병합한 셀은 괜찮지만 합계 행, 주석 행, “〃” 표시는 쓸 수 없습니다.\n빈 칸: 빈 칸은 “미기재”이며 0이나 “아니오”가 아닙니다. 횡단이나 볼트가 없으면 “없음”이라고 적으십시오.\n단위: 머리글의 단위로 적거나, 23.52 kN, 2.4톤, 700 cm처럼 단위를 붙여 적습니다.\n열: 쓰지 않는 열은 지워도 되고 순서를 바꾸어도 됩니다. 메모용 열은 머리글을 #으로 시작하십시오.\n검토: kr-validator check 파일.xlsx -o 보고서.html"
  en: "Example: The three rows of the Schedule sheet are made up. Change or delete them.\nOne row: An ordinary guy takes one row. A V, two-tier or horizontal guy takes a row for each leg.\nFollowing rows: A further load, crossing or exception goes on the next row, in its own cells alone. It is safest to repeat the ids on every row.\nSorting: A row with no ids belongs to the guy above it, so do not sort a table that has such rows.\nSheets: Keep the schedule on one sheet. Cells may be merged downwards, but totals, footnotes and ditto marks are refused.\nEmpty cells: An empty cell means “not given”, never 0 or “no”. Where there is no crossing or no bolt, write “none”.\nUnits: Use the heading's unit, or write your own, as in 23.52 kN, 2.4 t or 700 cm.\nColumns: Unused columns may be deleted, and the order is free. Start a heading with # to keep a column of notes.\nChecking: kr-validator check file.xlsx -o report.html"

group.ids: {ko: 번호, en: Ids}
group.project: {ko: 사업(첫 행에만), en: Project (first row only)}
group.pole: {ko: 전주 제원, en: Pole data}
group.guy: {ko: 지선 일반, en: Guy data}
group.site: {ko: 현장 조건, en: Site}
group.leg: {ko: 선조, en: Leg data}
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
group.viaduct: {ko: 고가 구간에만, en: On a viaduct only}
group.earlier_edition: {ko: 경과조치, en: Under 경과조치}

help.pole.id:
  ko: 12-3이 날짜로 바뀌지 않도록 셀 서식을 텍스트로 둡니다.
  en: Keep the cell as text, or Excel turns 12-3 into a date.
help.guy.id:
  ko: 한 전주 안에서 겹치지 않게 붙입니다. 지선이 없는 전주는 비워 둡니다.
  en: Unique on its pole. Leave it empty for a pole with no guy.
help.leg.number:
  ko: 1 또는 2. 수평지선은 1이 수평 선조, 2가 뒤지선입니다.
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
  ko: 수평지선에만 씁니다. 수평 선조가 지선주와 이루는 각도입니다.
  en: "For a horizontal guy: the overhead leg's angle to the stub pole."
help.site.soil_class:
  ko: 표 1의 등급입니다. 1이 가장 단단하고 4가 가장 무릅니다.
  en: "From 표 1 of the code: 1 is the firmest and 4 the softest."
help.leg.breaking_n:
  ko: 1조당 값입니다. 기준의 표에 없는 재료(St 55 등)에는 꼭 적습니다.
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
  ko: 기초는 치수 d, b, 매입 깊이와 계수 K, f, S0를, 근가는 규격, 매입 깊이와 로드 호수를 적습니다.
  en: A foundation needs d, b, depth, K, f and S0. A block needs its size, depth and rod.
help.crossing.over:
  ko: 횡단하는 것이 없으면 “없음”을 고릅니다.
  en: Choose “none” if the guy crosses nothing.
help.leg.bolt: {ko: 볼트를 쓰지 않으면 “없음”을 고릅니다., en: Choose “none” if the leg has no bolt.}
help.guy_exception.clause:
  ko: 사유를 적으면 부적합이 검토 필요로 바뀝니다. 적합이 되지는 않습니다.
  en: A reason turns a fail into a review, never into a pass.
