id: catenary-tension-scale
clause: ""
force: audit
title: {ko: 전차선 장력의 단위, en: Unit of a catenary's tension}
requirement:
  ko: 가공전차선을 인류하는 지선의 장력은 {least_n} N 이상이어야 함. 그보다 작으면 kgf 값을 N으로 잘못 기재하였을 가능성이 큼.
  en: A leg that anchors a catenary holds at least {least_n} N. Less is most likely kgf written as N.
subject: guy
calculator: catenary_tension_in_newtons
parameters: {least_n: 4900}  # the code's examples have 11,760 N a wire
examples:
  - {given: {load.tension_n: 4900}, verdict: pass}
  - {given: {load.tension_n: 4899}, verdict: review}
  - {given: {load.tension_n: 2400, serves: protective_wire}, verdict: not_applicable}
  - {given: {load.tension_n: null}, verdict: not_applicable}
