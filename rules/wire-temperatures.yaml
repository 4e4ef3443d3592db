id: wire-temperatures
clause: ""
force: audit
title: {ko: 전선의 최저온도와 표준온도, en: Temperatures of a conductor}
requirement:
  ko: 전선의 최저온도는 표준온도보다 높을 수 없음.
  en: A conductor's lowest temperature is not above its standard one.
subject: guy
calculator: lowest_below_standard
examples:
  - {given: {leg.loads: [{kind: conductor, standard_temperature_c: -5, lowest_temperature_c: -5}]}, verdict: pass}
  - {given: {leg.loads: [{kind: conductor, standard_temperature_c: -5, lowest_temperature_c: -4.9}]}, verdict: review}
  - given: {conditions.lowest_temperature_c: -5, leg.loads: [{kind: conductor, standard_temperature_c: -10}]}
    verdict: review
  - {given: {leg.loads: [{kind: conductor, lowest_temperature_c: -5}]}, verdict: not_applicable}
  - {given: {}, verdict: not_applicable}
