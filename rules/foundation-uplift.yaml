id: foundation-uplift
clause: 해설 계산예 8
force: commentary
title: {ko: 기초 인발, en: Foundation uplift}
requirement:
  ko: 기초 중량과 측면 마찰력의 합은 인발력의 {safety_factor}배 이상이어야 함.
  en: A foundation's weight and side friction are at least {safety_factor} times the upward pull.
subject: guy
when: {anchor: [foundation]}
calculator: foundation_uplift
parameters: {concrete_n_per_m3: 21560, safety_factor: 2}
examples:
  - {given: {}, verdict: pass, demand: 19600, capacity: 27439}
  - {given: {load.tension_n: 27439}, verdict: pass}
  - {given: {load.tension_n: 27440}, verdict: fail}
  - {given: {load.tension_n: 27440, anchor.side_friction_n: 2}, verdict: review}
  - {given: {load.tension_n: 27439, anchor.steel_weight_n: 5000}, verdict: pass}
  - {given: {load.tension_n: 27440, anchor.steel_weight_n: 5000}, verdict: review}
  - {given: {anchor.d_m: null}, verdict: missing}
  - {given: {anchor: null}, verdict: missing}
  - {given: {anchor: {type: structure}}, verdict: not_applicable}
