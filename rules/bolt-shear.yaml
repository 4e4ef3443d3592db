id: bolt-shear
clause: 해설 식 (14)
force: commentary
title: {ko: 볼트 전단, en: Bolt shear}
requirement:
  ko: 지선 장력은 취부 볼트의 전단 허용장력 이하여야 함.
  en: A leg's tension stays within what its bolt can bear in shear.
subject: leg
when: {bolt: [true]}
calculator: bolt_shear
equations: [14]
examples:
  # 24 mm is a nominal size, and its effective 22.0515 mm allows 38,191 N: a wire of 27,005 N.
  - {given: {load.tension_n: 27005}, verdict: pass, capacity: 45239}
  - {given: {load.tension_n: 27006}, verdict: review}
  - {given: {load.tension_n: 31988}, verdict: review}
  - {given: {load.tension_n: 31989}, verdict: fail}
  - {given: {bolt.shear_mpa: null}, verdict: missing}
  - {given: {bolt: none}, verdict: not_applicable}
