id: viaduct-temperature
clause: ""
force: audit
title: {ko: 고가 여부와 온도 저하량, en: Temperature drop against the viaduct}
requirement:
  ko: 온도 저하량은 고가 위의 지선에만 쓰이므로, 이를 따로 기재한 지선은 고가 위에 있어야 함.
  en: A guy that has a temperature drop of its own is on a viaduct, since no other check reads one.
subject: project
calculator: viaduct_where_it_cools
examples:
  - {given: {site.temperature_drop_c: 30}, verdict: review}
  - {given: {site.temperature_drop_c: 30, site.viaduct: true}, verdict: not_applicable}
  - {given: {}, verdict: not_applicable}
  - given:
      pole.guys:
        - {id: A, site: {viaduct: true, temperature_drop_c: 30}, legs: [{}]}
        - {id: B, site: {viaduct: false, temperature_drop_c: 30}, legs: [{}]}
    verdict: pass
