id: design-load
clause: 해설 2.2
force: commentary
title: {ko: 설계하중, en: Design load}
requirement:
  ko: 설계하중에는 지선 용도에 따른 전선 하중과 전주 풍압하중을 모두 포함하여야 함.
  en: A guy's load includes every wire load that its use brings, and the wind on its pole.
subject: guy
calculator: complete_loads
examples:
  - {given: {pole.wind_n_per_m: 300}, verdict: pass}
  - {given: {pole.wind_n_per_m: 0}, verdict: review}
  - {given: {pole.wind_n_per_m: null}, verdict: missing}
  - {given: {pole.wind_n_per_m: 300, leg.loads: []}, verdict: missing}
  - {given: {pole.wind_n_per_m: 300, load.tension_n: null}, verdict: missing}
  - {given: {pole.wind_n_per_m: 300, use: sway}, verdict: missing}
  - {given: {pole.wind_n_per_m: 300, use: span_wire}, verdict: missing}
  - given: {pole.wind_n_per_m: 300, use: curve, leg.loads: [{kind: lateral, force_n: 2000, height_m: 7}]}
    verdict: missing
  - given:
      pole.wind_n_per_m: 300
      use: curve
      leg.loads:
        - {kind: lateral, force_n: 2000, height_m: 7}
        - {kind: wire_wind, span_before_m: 40, span_after_m: 50, wind_n_per_m: 10, height_m: 7}
    verdict: pass
