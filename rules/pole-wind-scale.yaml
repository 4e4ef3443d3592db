id: pole-wind-scale
clause: ""
force: audit
title: {ko: 전주 풍압하중의 단위, en: Unit of the pole wind}
requirement:
  ko: 전주 풍압하중은 {least_n_per_m} N/m 이상이어야 함. 그보다 작으면 kgf 값을 N으로 잘못 기재하였을 가능성이 큼.
  en: The wind on a pole is at least {least_n_per_m} N/m. Less is most likely kgf written as N.
subject: pole
calculator: pole_wind_in_newtons
parameters: {least_n_per_m: 100}  # a round pole of 0.2 m takes 118 N/m at 588 Pa
examples:
  - {given: {wind_n_per_m: 100}, verdict: pass}
  - {given: {wind_n_per_m: 99.9}, verdict: review}
  - {given: {wind_n_per_m: null, section: H-250×250, pressure_pa: 399}, verdict: review}
  - {given: {wind_n_per_m: 0}, verdict: not_applicable}
  - {given: {wind_n_per_m: null}, verdict: not_applicable}
