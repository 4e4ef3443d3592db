id: alignment
clause: "1(5)"
force: mandatory
title: {ko: 인류방향 일치, en: Alignment}
requirement:
  ko: 인류용 지선은 인류방향과 일치하도록 설치함을 원칙으로 함. 다만, 교량 등 곤란한 개소는 노반 조건을 고려하여 설치함.
  en: In principle an anchor guy lies in line with the wires that it holds. Where it cannot, as on a bridge, the roadbed decides.
subject: guy
when: {use: [anchor]}
calculator: in_line_with_wires
examples:
  - {given: {in_line_with_wires: true}, verdict: pass}
  - {given: {in_line_with_wires: false}, verdict: fail}
  - {given: {in_line_with_wires: false, exceptions: {"1(5)": bridge deck}}, verdict: review}
  - {given: {in_line_with_wires: null}, verdict: missing}
  - {given: {in_line_with_wires: false, use: curve}, verdict: not_applicable}
