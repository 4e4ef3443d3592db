id: bolt-bending
clause: 해설 식 (13)
force: commentary
title: {ko: 볼트 휨, en: Bolt bending}
requirement:
  ko: 지선 장력은 취부 볼트가 휨에 견디는 힘을 넘지 않아야 합니다.
  en: A leg's tension stays within what its bolt can bear in bending.
subject: leg
when: {bolt: [true]}
calculator: bolt_bending
equations: [13]
examples:
  - {given: {load.tension_n: 30709}, verdict: pass, capacity: 43429}
  - {given: {load.tension_n: 30710}, verdict: fail}
  - {given: {bolt.loaded_width_mm: 0}, verdict: pass, capacity: 32572}
  - {given: {bolt.loaded_width_mm: null, load.tension_n: 46063}, verdict: missing}
  - {given: {bolt.loaded_width_mm: null, load.tension_n: 46064}, verdict: fail}
  - {given: {bolt.gap_mm: null, load.tension_n: 92127}, verdict: missing}
  - {given: {bolt.gap_mm: null, load.tension_n: 92128}, verdict: fail}
  - {given: {bolt: null}, verdict: missing}
  - {given: {bolt: none}, verdict: not_applicable}
