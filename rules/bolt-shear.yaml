id: bolt-shear
clause: 해설 식 (14)
force: commentary
title: {ko: 볼트 전단, en: Bolt shear}
requirement:
  ko: 지선 장력은 취부 볼트가 전단에 견디는 힘을 넘지 않아야 합니다.
  en: A leg's tension stays within what its bolt can bear in shear.
subject: leg
when: {bolt: [true]}
calculator: bolt_shear
equations: [14]
examples:
  - {given: {load.tension_n: 31988}, verdict: pass, capacity: 45239}
  - {given: {load.tension_n: 31989}, verdict: fail}
  - {given: {bolt.shear_mpa: null}, verdict: missing}
  - {given: {bolt: none}, verdict: not_applicable}
