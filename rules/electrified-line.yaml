id: electrified-line
clause: ""
force: audit
title: {ko: 전철구간 여부와 다른 지선, en: Electrification against the other guys}
requirement:
  ko: 전차선이나 급전선의 지선이 있는 구간은 전철구간이므로, 철도를 횡단하는 다른 지선에도 조항 5가 적용됨.
  en: A section with a guy of a catenary or a feeder is electrified, so clause 5 holds for its other guys too.
subject: project
calculator: electrified_where_any_is_served
examples:
  - given:
      electrified: false
      pole.guys: [{id: A, serves: catenary, legs: [{}]}, {id: B, serves: other, crossings: [{over: railway}], legs: [{}]}]
    verdict: review
  - given:
      pole.guys: [{id: A, serves: catenary, legs: [{}]}, {id: B, serves: other, crossings: [{over: railway}], legs: [{}]}]
    verdict: pass
  - {given: {electrified: false, guy.serves: other, crossing.over: railway}, verdict: not_applicable}
  - {given: {electrified: false}, verdict: not_applicable}
