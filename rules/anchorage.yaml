id: anchorage
clause: "2(1)④"
force: mandatory
title: {ko: 기초와 근가, en: Anchorage}
requirement:
  ko: 지선은 하중과 토질에 적합한 콘크리트 기초나 근가 블록에 정착하여야 함.
  en: A guy ends in a concrete foundation or a block that suits its load and the soil.
subject: guy
calculator: suitable_anchor
rests_on: [foundation-uplift, foundation-overturning, block-pullout]
examples:
  - {given: {}, verdict: pass}
  - {given: {anchor.depth_m: 1.5}, verdict: fail}
  - {given: {anchor.k: 0.5}, verdict: fail}
  - {given: {anchor.k: null}, verdict: missing}
  - {given: {anchor.k: null, anchor.depth_m: 1.5}, verdict: fail}
  - {given: {anchor: {type: block, size: block5, depth_m: 1.7}}, verdict: pass}
  - {given: {anchor: {type: block, size: block3, depth_m: 1.5}}, verdict: fail}
  - {given: {anchor: {type: block, size: log2, depth_m: 1.7}}, verdict: review}
  - {given: {anchor: {type: block, size: log1, depth_m: 1.0}}, verdict: fail}
  - {given: {anchor: {type: structure}}, verdict: review}
  - {given: {anchor: {type: structure}, pole.wind_n_per_m: null}, verdict: review}
  - {given: {anchor: null}, verdict: missing}
