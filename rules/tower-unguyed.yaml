id: tower-unguyed
clause: "3(1)"
force: mandatory
title: {ko: 철탑의 지선 금지, en: No guy on a tower}
requirement:
  ko: 철탑은 지선 없이 자체 강도로 하중을 견뎌야 함.
  en: A tower carries its loads with no help from a guy.
subject: pole
when: {kind: [tower]}
calculator: no_guy
examples:
  - {given: {kind: tower, guys: []}, verdict: pass}
  - {given: {kind: tower}, verdict: fail}
  - {given: {}, verdict: not_applicable}
