id: alignment
clause: "1(5)"
force: mandatory
title: {ko: 인류방향 일치, en: Alignment}
requirement:
  ko: 인류용 지선은 전선이 당기는 방향과 일직선에 두는 것이 원칙입니다. 교량처럼 그럴 수 없는 곳은 노반 여건에 맞춥니다.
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
