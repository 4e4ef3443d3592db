id: block-pullout
clause: 해설 식 (12)
force: commentary
title: {ko: 근가 인발, en: Block pull-out}
requirement:
  ko: 근가와 상부 토사의 중량 합계는 지선 장력의 {safety_factor}배 이상이어야 함.
  en: A block and the soil that it would lift weigh at least {safety_factor} times the pull.
subject: guy
when: {anchor: [block]}
calculator: block_pullout
parameters: {safety_factor: 2}
equations: [12]
examples:
  - {given: {anchor: &block {type: block, size: block5, depth_m: 1.7, rod: 5}}, verdict: pass, demand: 27718, capacity: 40598}
  - {given: {anchor: *block, load.tension_n: 28707}, verdict: pass}
  - {given: {anchor: *block, load.tension_n: 28708}, verdict: fail}
  - {given: {anchor: *block, site.soil_class: 2}, verdict: fail}
  - {given: {anchor: *block, site.soil_class: null}, verdict: missing}
  - {given: {anchor: *block, site.soil_class: null, load.tension_n: 28708}, verdict: fail}
  - {given: {anchor: {type: block, depth_m: 1.3}}, verdict: missing}
  - {given: {anchor: {type: block, depth_m: 1.2}}, verdict: fail}
  # Rod 3 reaches 2.3 × cos 45° = 1.6263 m, where the block allows 36,737 N: a wire of 25,977 N.
  - {given: {anchor: *block, anchor.rod: 3, load.tension_n: 25950}, verdict: pass}
  - {given: {anchor: *block, anchor.rod: 3, load.tension_n: 26000}, verdict: review}
  - {given: {anchor: *block, anchor.rod: null, load.tension_n: 26000}, verdict: missing}
  - {given: {}, verdict: not_applicable}
