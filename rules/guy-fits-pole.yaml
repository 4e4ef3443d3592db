id: guy-fits-pole
clause: ""
force: audit
title: {ko: 전주 용도와 지선 용도, en: Guy against pole role}
requirement:
  ko: 인류주에는 인류용 지선을, 불평형 장력을 받는 전주에는 진동방지용 이외의 지선을 설치하여야 함.
  en: An anchor pole has an anchor guy, and any pole that is pulled to one side has more than sway guys.
subject: pole
calculator: guys_fit_pole
examples:
  - {given: {}, verdict: pass}
  - {given: {guy.use: curve}, verdict: review}
  - {given: {guy.use: curve, role: angle}, verdict: pass}
  - {given: {guy.use: sway, role: angle}, verdict: review}
  - {given: {guy.use: sway, role: unbalanced, strut: true}, verdict: review}
  - {given: {guy.use: sway, role: intermediate}, verdict: not_applicable}
  - {given: {guy.use: sway, kind: tower}, verdict: not_applicable}
  - {given: {guy.use: null}, verdict: not_applicable}
  - {given: {guys: []}, verdict: not_applicable}
