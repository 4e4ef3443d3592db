id: foundation-overturning
clause: 해설 계산예 8
force: commentary
title: {ko: 기초 전도, en: Foundation overturning}
requirement:
  ko: 기초의 저항모멘트는 전도모멘트 이상이어야 함.
  en: A foundation's resisting moment is at least the overturning moment from the guy.
subject: guy
when: {anchor: [foundation]}
calculator: foundation_overturning
# The code's formula gives tonne-force metres, and its × 9.8 gives kN·m. We work in N·m.
parameters: {depth_coefficient: 0.57, width_coefficient: 0.45, tonne_force_n: 9800}
examples:
  - {given: {}, verdict: pass, demand: 49000, capacity: 81722}
  - {given: {load.tension_n: 32689}, verdict: pass}
  - {given: {load.tension_n: 32690}, verdict: fail}
  - {given: {anchor.lever_m: 4.2}, verdict: fail, demand: 82320}
  - {given: {load.tension_n: 32689, anchor.s0: 2, anchor.lever_m: 1}, verdict: pass}
  - {given: {load.tension_n: 32690, anchor.s0: 2}, verdict: review}
  - {given: {load.tension_n: 32690, anchor.lever_m: 1}, verdict: review}
  - {given: {anchor.s0: null}, verdict: missing}
  - {given: {anchor: {type: structure}}, verdict: not_applicable}
