id: viaduct-strength
clause: 해설 3.2.6
force: commentary
title: {ko: 고가 구간 지선 강도, en: Strength on a viaduct}
requirement:
  ko: 고가 구간의 지선은 온도 저하와 풍압에 의한 장력 증가분을 포함하여 안전율 {safety_factor} 이상이어야 함.
  en: On a viaduct the safety factor of {safety_factor} must also cover the tension that cold and wind add.
subject: leg
when: {viaduct: [true]}
calculator: raised_tension
parameters: {safety_factor: 2.5}
equations: [9, 10, 11]
examples:
  - given: &viaduct
      site.viaduct: true
      site.temperature_drop_c: 30
      pole.wind_n_per_m: 300
      pole.modulus_mpa: 205000
      pole.inertia_cm4: 10800
      material: st135
      angle_deg: 60
      modulus_mpa: 170000
      expansion_per_c: 0.000012
      weight_n_per_m: 11
      wind_n_per_m: 12
    verdict: pass
    demand: 62926.5
  - {given: {<<: *viaduct, load.tension_n: 27840}, verdict: pass}
  - {given: {<<: *viaduct, load.tension_n: 27860}, verdict: fail}
  - {given: {site.viaduct: true}, verdict: missing}
  - {given: {site.viaduct: true, load.tension_n: 31350}, verdict: fail}
  - {given: {site.viaduct: null}, verdict: missing}
  - {given: {}, verdict: not_applicable}
