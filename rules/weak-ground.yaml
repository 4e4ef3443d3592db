id: weak-ground
clause: "1(4)"
force: mandatory
title: {ko: 연약 지반 보강, en: Weak ground}
requirement:
  ko: 연약 지반이나 붕괴 우려가 있는 사면에서는 근입을 깊게 하거나 콘크리트로 보강하여야 함.
  en: On soft ground, or on a slope that may give way, the anchor is set deeper or reinforced with concrete.
subject: guy
when:
  - {ground: [soft, unstable_slope]}
  - {soil_class: [4]}
calculator: reinforced_ground
examples:
  - {given: {}, verdict: not_applicable}
  - {given: {site.soil_class: 3}, verdict: not_applicable}
  - {given: {site.soil_class: 4}, verdict: fail}
  - {given: {site.ground: soft}, verdict: fail}
  - {given: {site.ground: unstable_slope, site.soil_class: null}, verdict: fail}
  - {given: {site.ground: soft, site.reinforcement: deep}, verdict: pass}
  - {given: {site.soil_class: 4, site.reinforcement: concrete}, verdict: pass}
  - {given: {site.ground: null}, verdict: missing}
  - {given: {site.soil_class: null}, verdict: missing}
