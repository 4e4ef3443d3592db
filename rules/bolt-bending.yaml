id: bolt-bending
clause: 해설 식 (13)
force: commentary
title: {ko: 볼트 휨, en: Bolt bending}
requirement:
  ko: 지선 장력은 취부 볼트의 휨 허용장력 이하여야 함.
  en: A leg's tension stays within what its bolt can bear in bending.
subject: leg
when: {bolt: [true]}
calculator: bolt_bending
equations: [13]
examples:
  # 24 mm is a nominal size, and its effective 22.0515 mm allows 33,687 N: a wire of 23,820 N.
  - {given: {load.tension_n: 23820}, verdict: pass, capacity: 43429}
  - {given: {load.tension_n: 23821}, verdict: review}
  - {given: {load.tension_n: 23821, bolt.diameter_mm: null, bolt.size: M24}, verdict: fail, capacity: 33687}
  - {given: {load.tension_n: 30709}, verdict: review}
  - {given: {load.tension_n: 30710}, verdict: fail}
  - {given: {bolt.loaded_width_mm: 0}, verdict: review, capacity: 32572}
  - {given: {bolt.loaded_width_mm: null, load.tension_n: 46063}, verdict: missing}
  - {given: {bolt.loaded_width_mm: null, load.tension_n: 46064}, verdict: fail}
  - {given: {bolt.gap_mm: null, load.tension_n: 92127}, verdict: missing}
  - {given: {bolt.gap_mm: null, load.tension_n: 92128}, verdict: fail}
  - {given: {bolt: null}, verdict: missing}
  - {given: {bolt: none}, verdict: not_applicable}
