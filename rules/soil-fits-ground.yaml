id: soil-fits-ground
clause: ""
force: audit
title: {ko: 지반 상태와 토양 등급, en: Soil class against ground}
requirement:
  ko: 연약 지반에는 토양 1등급(용수가 없는 견고한 지반)을 적용할 수 없음.
  en: Soft ground is not of soil class 1, which is hard and dry.
subject: guy
calculator: soil_fits_ground
examples:
  - {given: {site.ground: soft}, verdict: review}
  - {given: {site.ground: soft, site.soil_class: 2}, verdict: pass}
  - {given: {site.ground: soft, site.soil_class: null}, verdict: not_applicable}
  - {given: {site.ground: unstable_slope}, verdict: not_applicable}
