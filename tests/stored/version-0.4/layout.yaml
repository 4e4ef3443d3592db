# kr-validator 판독 설정. “basis: guess”인 줄을 살펴 필요하면 고친 뒤 “basis: confirmed”로 바꾸십시오.
# 이 파일에서는 confirmed인 줄만 적용됩니다. 사용법: kr-validator check 조서.xlsx --layout 이파일
layout: 1
sheets:
  - {sheet: 지선조서, role: read, first_words: '지 선 조 서 공사명 : 가상선 21k~23k 전차선로 신설 (가상 자료, made-up data)', basis: sure, at: 지선조서!A1}
  - {sheet: 설계조건, role: read, first_words: 항목 값 단위 지구 내륙, basis: sure, at: 설계조건!A1}
tables:
  - sheet: 지선조서
    role: schedule
    heading_words: 연번 | 전주번호 | 전주 규격 | 용도 | 지 선 | 인류장력 | 지선기초 | 비고
    heading_rows: 2
    first_row: 4
    last_row: 15
    track: up
    basis: sure
    at: 지선조서!A4
    notes: [※ 각도는 전주와 지선이 이루는 각임.]
    columns:
      - {heading: 연번, means: aside, use: serial, basis: sure, at: 지선조서!A4}
      - {heading: 전주번호, means: pole.id, basis: sure, at: 지선조서!B4}
      - {heading: 전주 규격, means: pole.section, basis: sure, at: 지선조서!C4}
      - {heading: 용도, means: guy.use, basis: sure, at: 지선조서!D4}
      - {heading: 지 선 / 종별, means: guy.shape, basis: sure, at: 지선조서!E5}
      - {heading: 지 선 / 위치, means: leg.number, basis: sure, at: 지선조서!F5}
      - {heading: 지 선 / 재료, means: leg.material, basis: sure, at: 지선조서!G5}
      - {heading: 지 선 / 취부높이 (m), means: leg.height_m, unit: m, basis: sure, at: 지선조서!H5}
      - {heading: 지 선 / 각도 (°), means: leg.angle_deg, unit: °, basis: sure, at: 지선조서!I5}
      - {heading: 인류장력 / 조가선, means: load.tension_n, unit: kN, wire: messenger, load: 조가선, basis: confirmed, by: made-up auditor, at: 지선조서!J5, doubt: unit, why: 머리글에 단위가 없음., alternatives: [unit=N, unit=daN, unit=kgf, unit=tf]}
      - {heading: 인류장력 / 전차선, means: load.tension_n, unit: kN, wire: contact, load: 전차선, basis: confirmed, by: made-up auditor, at: 지선조서!K5, doubt: unit, why: 머리글에 단위가 없음., alternatives: [unit=N, unit=daN, unit=kgf, unit=tf]}
      - {heading: 지선기초, means: anchor.type, basis: sure, at: 지선조서!L4}
      - {heading: 비고, means: remark.text, basis: sure, at: 지선조서!M4}
    texts:
      - {column: 전주 규격, text: 'H-300×300×10×15, 9m', gives: {pole.height_m: 9.0, pole.section: H-300×300×10×15, pole.kind: steel}, basis: sure, at: 지선조서!C6}
      - {column: 전주 규격, text: 'H-250×250×9×14, 9m', gives: {pole.height_m: 9.0, pole.section: H-250×250×9×14, pole.kind: steel}, basis: sure, at: 지선조서!C10}
      - {column: 용도, text: 자동장력조정, gives: {guy.use: anchor, guy.serves: catenary}, basis: sure, at: 지선조서!D6}
      - {column: 용도, text: 고정인류, gives: {guy.use: anchor}, basis: sure, at: 지선조서!D10}
      - {column: 지 선 / 종별, text: 단지선, gives: {guy.shape: single}, basis: sure, at: 지선조서!E6}
      - {column: 지 선 / 종별, text: V지선, gives: {guy.shape: v}, basis: sure, at: 지선조서!E8}
      - {column: 지 선 / 위치, text: 상부, gives: {leg.number: 1}, basis: sure, at: 지선조서!F8}
      - {column: 지 선 / 위치, text: 하부, gives: {leg.number: 2}, basis: sure, at: 지선조서!F9}
      - {column: 지 선 / 재료, text: 강봉 Φ30, gives: {leg.material: rod30}, basis: sure, at: 지선조서!G6}
      - {column: 지 선 / 재료, text: St 135㎟, gives: {leg.material: st135}, basis: sure, at: 지선조서!G8}
      - {column: 지 선 / 재료, text: 강봉 Φ26, gives: {leg.material: rod26}, basis: sure, at: 지선조서!G14}
      - {column: 지선기초, text: 2.4톤계, gives: {anchor.size: 2.4톤계}, basis: sure, at: 지선조서!L6}
    constants:
      - {text: 인류장력 / 조가선, gives: {guy.use: anchor}, basis: sure, at: 지선조서!J5}
  - sheet: 설계조건
    role: notes
    heading_words: 항목 | 값 | 단위
    first_row: 1
    last_row: 6
    basis: sure
    at: 설계조건!A1
rows:
  - {text: 지 선 조 서, role: title, basis: sure, at: 지선조서!A1}
  - {text: '공사명 : 가상선 21k~23k 전차선로 신설 (가상 자료, made-up data)', role: data, basis: sure, at: 지선조서!A2}
  - {text: 항목 값 단위, role: title, basis: sure, at: 설계조건!A1}
  - {text: 지구 내륙, role: data, basis: sure, at: 설계조건!A2}
  - {text: 설계풍속 35 m/s, role: data, basis: sure, at: 설계조건!A3}
  - {text: 표준온도 10 ℃, role: data, basis: sure, at: 설계조건!A4}
  - {text: 최저온도 -25 ℃, role: data, basis: sure, at: 설계조건!A5}
  - {text: 전기방식 교류 25kV, role: data, basis: sure, at: 설계조건!A6}
constants:
  - {text: '공사명 : 가상선 21k~23k 전차선로 신설 (가상 자료, made-up data)', gives: {project.name: '가상선 21k~23k 전차선로 신설 (가상 자료, made-up data)'}, basis: sure, at: 지선조서!A2}
  - {text: 지구 내륙, gives: {conditions.district: inland}, basis: sure, at: 설계조건!B2}
  - {text: 설계풍속 35 m/s, gives: {conditions.wind_speed_m_per_s: 35.0}, basis: sure, at: 설계조건!B3}
  - {text: 표준온도 10 ℃, gives: {conditions.standard_temperature_c: 10.0}, basis: sure, at: 설계조건!B4}
  - {text: 최저온도 -25 ℃, gives: {conditions.lowest_temperature_c: -25.0}, basis: sure, at: 설계조건!B5}
  - {text: 전기방식 교류 25kV, gives: {project.electrified: true}, basis: sure, at: 설계조건!B6}
