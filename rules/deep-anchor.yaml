id: deep-anchor
clause: ""
force: audit
title: {ko: 근입 보강 깊이, en: Depth of a deep anchor}
requirement:
  ko: 깊은 근입으로 보강한 경우 매입 깊이는 통상 깊이(근가 {block_m} m, 기초 {foundation_m} m)보다 깊어야 함.
  en: An anchor that is said to be set deep is deeper than the ordinary {block_m} m of a block, or {foundation_m} m of a foundation.
subject: guy
calculator: deeper_than_ordinary
parameters: {block_m: 1.7, foundation_m: 2.5}
examples:
  - {given: {site.reinforcement: deep}, verdict: review}
  - {given: {site.reinforcement: deep, anchor.depth_m: 2.501}, verdict: pass}
  - {given: {site.reinforcement: deep, anchor: {type: block, depth_m: 1.7}}, verdict: review}
  - {given: {site.reinforcement: deep, anchor: {type: block, depth_m: 1.701}}, verdict: pass}
  - {given: {site.reinforcement: deep, anchor: {type: foundation, size: 2톤계}}, verdict: review}
  - {given: {site.reinforcement: deep, anchor.depth_m: null}, verdict: not_applicable}
  - {given: {site.reinforcement: concrete}, verdict: not_applicable}
