id: kds-wind-speed
clause: KDS 47 30 10 4.3.2
force: mandatory
title: {ko: 설계 풍속(KDS), en: Design wind speed (KDS)}
requirement:
  ko: 설계 풍속은 내륙 35 m/s, 해안과 터널 40 m/s 이상이어야 함. 터널 밖에서 가장 높은 전주가 10 m를 초과하면 5 m/s를 가산함.
  en: The design wind speed is at least 35 m/s inland, and 40 m/s on the coast or in a tunnel. In the open it is 5 m/s more if the tallest pole is above 10 m.
subject: project
calculator: at_least
parameters:
  field: conditions.wind_speed_m_per_s
  otherwise: review
  limit:
    - {where: {conditions.district: [tunnel]}, limit: 40}
    - {where: {conditions.district: [coast]}, above: {pole.height_m: 10}, limit: 45}
    - {where: {conditions.district: [coast]}, limit: 40}
    - {above: {pole.height_m: 10}, limit: 40}
    - {limit: 35}
examples:
  - {given: {conditions.district: inland, conditions.wind_speed_m_per_s: 35, pole.height_m: 10}, verdict: pass}
  - {given: {conditions.district: inland, conditions.wind_speed_m_per_s: 34.9, pole.height_m: 10}, verdict: review}
  - {given: {conditions.district: inland, conditions.wind_speed_m_per_s: 40, pole.height_m: 10.01}, verdict: pass}
  - {given: {conditions.district: inland, conditions.wind_speed_m_per_s: 39.9, pole.height_m: 10.01}, verdict: review}
  - {given: {conditions.district: coast, conditions.wind_speed_m_per_s: 40, pole.height_m: 10}, verdict: pass}
  - {given: {conditions.district: coast, conditions.wind_speed_m_per_s: 39.9, pole.height_m: 10}, verdict: review}
  - {given: {conditions.district: coast, conditions.wind_speed_m_per_s: 45, pole.height_m: 10.01}, verdict: pass}
  - {given: {conditions.district: coast, conditions.wind_speed_m_per_s: 44.9, pole.height_m: 10.01}, verdict: review}
  - {given: {conditions.district: tunnel, conditions.wind_speed_m_per_s: 40, pole.height_m: 11}, verdict: pass}
  - {given: {conditions.district: tunnel, conditions.wind_speed_m_per_s: 39.9, pole.height_m: 11}, verdict: review}
  - {given: {conditions.district: inland}, verdict: missing}
  - {given: {conditions.wind_speed_m_per_s: 45}, verdict: missing}
  - {given: {conditions.district: inland, conditions.wind_speed_m_per_s: 35, pole.height_m: null}, verdict: missing}
