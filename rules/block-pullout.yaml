id: block-pullout
clause: 해설 식 (12)
force: commentary
title: {ko: 근가 인발, en: Block pull-out}
requirement:
  ko: 근가와 그 위 흙의 무게는 지선이 당기는 힘의 {safety_factor}배 이상이어야 합니다.
  en: A block and the soil that it would lift weigh at least {safety_factor} times the pull.
subject: guy
when: {anchor: [block]}
calculator: block_pullout
parameters: {safety_factor: 2}
equations: [12]
examples:
  - {given: {anchor: &block {type: block, size: block5, depth_m: 1.7}}, verdict: pass, demand: 27718, capacity: 40598}
  - {given: {anchor: *block, load.tension_n: 28707}, verdict: pass}
  - {given: {anchor: *block, load.tension_n: 28708}, verdict: fail}
  - {given: {anchor: *block, site.soil_class: 2}, verdict: fail}
  - {given: {anchor: *block, site.soil_class: null}, verdict: missing}
  - {given: {anchor: *block, site.soil_class: null, load.tension_n: 28708}, verdict: fail}
  - {given: {anchor: {type: block, depth_m: 1.3}}, verdict: missing}
  - {given: {anchor: {type: block, depth_m: 1.2}}, verdict: fail}
  - {given: {}, verdict: not_applicable}
