id: form
clause: "2(1)③"
force: mandatory
title: {ko: 지선 형식, en: Form}
requirement:
  ko: 전차선로의 지선은 V지선이나 아연도 강봉 단지선이어야 함. 기설 2단지선은 개량 시까지 사용할 수 있음.
  en: A guy of the overhead line is a V guy or a single rod. A two-tier guy that already stands may stay until it is renewed.
subject: guy
when: {serves: [catenary, feeder, negative_feeder, protective_wire]}
calculator: allowed_form
examples:
  - {given: {}, verdict: pass}
  - {given: {leg.material: st135}, verdict: fail}
  - {given: {leg.material: st135, serves: feeder}, verdict: fail}
  - {given: {leg.material: st135, serves: negative_feeder}, verdict: fail}
  - {given: {leg.material: st135, serves: protective_wire}, verdict: fail}
  - {given: {leg.material: st135, serves: other}, verdict: not_applicable}
  - {given: {leg.material: null}, verdict: missing}
  - {given: {shape: v, legs: [{}, {}]}, verdict: pass}
  - {given: {shape: two_tier, legs: [{}, {}], existing: true}, verdict: pass}
  - {given: {shape: two_tier, legs: [{}, {}]}, verdict: fail}
  - {given: {shape: horizontal, legs: [{}, {}]}, verdict: review}
  - {given: {shape: bow}, verdict: review}
