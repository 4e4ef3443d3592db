id: soil-fits-ground
clause: ""
force: audit
title: {ko: 지반 상태와 토양 등급, en: Soil class against ground}
requirement:
  ko: 연약 지반은 단단하고 마른 땅에 주는 토양 1등급일 수 없음.
  en: Soft ground is not of soil class 1, which is hard and dry.
subject: guy
calculator: soil_fits_ground
examples:
  - {given: {site.ground: soft}, verdict: review}
  - {given: {site.ground: soft, site.soil_class: 2}, verdict: pass}
  - {given: {site.ground: soft, site.soil_class: null}, verdict: not_applicable}
  - {given: {site.ground: unstable_slope}, verdict: not_applicable}
