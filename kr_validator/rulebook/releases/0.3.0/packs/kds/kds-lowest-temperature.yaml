id: kds-lowest-temperature
clause: KDS 47 30 10 4.3.2
force: mandatory
title: {ko: 설계 최저온도(KDS), en: Lowest temperature (KDS)}
requirement:
  ko: 설계 최저온도는 내륙 −25 °C, 해안 −20 °C, 터널 −5 °C 이하여야 함.
  en: The lowest design temperature is at most −25 °C inland, −20 °C on the coast and −5 °C in a tunnel.
subject: project
calculator: at_most
parameters:
  field: conditions.lowest_temperature_c
  otherwise: review
  limit:
    - {where: {conditions.district: [inland]}, limit: -25}
    - {where: {conditions.district: [coast]}, limit: -20}
    - {where: {conditions.district: [tunnel]}, limit: -5}
examples:
  - {given: {conditions.district: inland, conditions.lowest_temperature_c: -25}, verdict: pass}
  - {given: {conditions.district: inland, conditions.lowest_temperature_c: -24.99}, verdict: review}
  - {given: {conditions.district: coast, conditions.lowest_temperature_c: -20}, verdict: pass}
  - {given: {conditions.district: coast, conditions.lowest_temperature_c: -19.99}, verdict: review}
  - {given: {conditions.district: tunnel, conditions.lowest_temperature_c: -5}, verdict: pass}
  - {given: {conditions.district: tunnel, conditions.lowest_temperature_c: -4.99}, verdict: review}
  - {given: {}, verdict: missing}
