id: guy-required
clause: "1(1)"
force: mandatory
title: {ko: 지선 설치 의무, en: Guy required}
requirement:
  ko: 인류주, 각도주 등 불평형 장력이 작용하는 전주에는 지선을 설치하여야 함. 특수한 경우에만 생략할 수 있음.
  en: A pole pulled to one side, such as an anchor or angle pole, needs a guy. Only a special case may go without.
subject: pole
when: {kind: [steel, concrete], role: [anchor, angle, unbalanced]}
calculator: guyed_or_strutted
examples:
  - {given: {}, verdict: pass}
  - {given: {guys: [], strut: true}, verdict: pass}
  - {given: {guys: []}, verdict: fail}
  - {given: {guys: [], kind: concrete, role: angle}, verdict: fail}
  - {given: {guys: [], role: unbalanced}, verdict: fail}
  - {given: {guys: [], exceptions: {"1(1)": self-supporting pole}}, verdict: review}
  - {given: {guys: [], role: intermediate}, verdict: not_applicable}
  - {given: {guys: [], kind: tower}, verdict: not_applicable}
