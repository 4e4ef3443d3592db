id: plausible-conditions
clause: ""
force: audit
title: {ko: 설계 조건 타당성, en: Plausible conditions}
requirement:
  ko: 설계 조건은 실제 노선에 적용되는 통상 범위 이내여야 함.
  en: Each design condition is of a size used on real lines.
subject: project
calculator: plausible_conditions
parameters:
  # Our own ranges, not the code's. They catch kgf/m² for Pa, and a lost minus sign.
  ranges:
    conditions:
      wind_speed_m_per_s: [20, 80]
      wire_pressure_pa: [245, 5000]
      standard_temperature_c: [5, 30]
      lowest_temperature_c: [-50, 0]
examples:
  - {given: {}, verdict: not_applicable}
  - {given: {conditions.wire_pressure_pa: 245}, verdict: pass}
  - {given: {conditions.wire_pressure_pa: 244}, verdict: review}
  - {given: {conditions.wind_speed_m_per_s: 20}, verdict: pass}
  - {given: {conditions.wind_speed_m_per_s: 19.9}, verdict: review}
  - {given: {conditions.lowest_temperature_c: 0}, verdict: pass}
  - {given: {conditions.lowest_temperature_c: 20}, verdict: review}
