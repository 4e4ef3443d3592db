id: tower-unguyed
clause: "3(1)"
force: mandatory
title: {ko: 철탑의 지선 금지, en: No guy on a tower}
requirement:
  ko: 철탑은 지선의 도움 없이 스스로 하중을 견뎌야 합니다.
  en: A tower carries its loads with no help from a guy.
subject: pole
when: {kind: [tower]}
calculator: no_guy
examples:
  - {given: {kind: tower, guys: []}, verdict: pass}
  - {given: {kind: tower}, verdict: fail}
  - {given: {}, verdict: not_applicable}
