id: material
clause: "2(1)①"
force: mandatory
title: {ko: 지선 재료, en: Material}
requirement:
  ko: 지선 재료는 55, 90, 135㎟ 아연도 강연선 또는 동등 이상의 아연도 강봉이어야 함.
  en: A guy is galvanised strand of 55, 90 or 135 mm², or a galvanised rod that is no weaker.
subject: leg
calculator: allowed_material
parameters:
  strands: [st55, st90, st135]
  rod_equal_to: st90  # the weakest strand whose strength the code gives
examples:
  - {given: {material: st55}, verdict: pass}
  - {given: {material: st90}, verdict: pass}
  - {given: {material: st135}, verdict: pass}
  - {given: {material: st70}, verdict: fail}
  - {given: {material: other, breaking_n: 200000}, verdict: fail}
  - {given: {material: rod24}, verdict: pass}
  - {given: {material: rod22, breaking_n: 55468}, verdict: pass}
  - {given: {material: rod22, breaking_n: 55467}, verdict: review}
  - {given: {material: rod20, breaking_n: 60000}, verdict: review}
  - {given: {material: rod22}, verdict: missing}
  - {given: {material: null}, verdict: missing}
