id: windward-share
clause: ""
force: audit
title: {ko: 풍상측 지선 수, en: Number of windward guys}
requirement:
  ko: 전주 풍압을 분담하는 지선 수는 해당 전주의 스팬선용 지선 수를 초과할 수 없음.
  en: No more guys share the wind on a pole than it has span-wire guys.
subject: guy
calculator: windward_guys_exist
examples:
  - {given: {use: span_wire, windward_guys: 2}, verdict: review}
  - {given: {pole.guys: [&a {id: A, use: span_wire, legs: [{}], windward_guys: 2}, {<<: *a, id: B}]}, verdict: pass}
  - {given: {pole.guys: [*a, {<<: *a, id: B, use: sway}]}, verdict: review}
  - {given: {use: span_wire}, verdict: not_applicable}
  - {given: {windward_guys: 2}, verdict: not_applicable}
