id: strut-substitute
clause: "2(2)"
force: mandatory
title: {ko: 지주 대용, en: Strut in place of a guy}
requirement:
  ko: 지선을 취부할 수 없는 개소에 한하여 지주로 대용할 수 있음.
  en: A strut takes the place of a guy only where no guy can be fitted.
subject: pole
when: {kind: [steel, concrete], role: [anchor, angle, unbalanced], strut: [true], guyed: [false]}
calculator: strut_for_guy
examples:
  - {given: {guys: [], strut: true}, verdict: fail}
  - {given: {guys: [], strut: true, kind: concrete, role: angle}, verdict: fail}
  - {given: {guys: [], strut: true, role: unbalanced, exceptions: {"2(2)": no room}}, verdict: review}
  - {given: {strut: true}, verdict: not_applicable}
  - {given: {guys: []}, verdict: not_applicable}
  - {given: {guys: [], strut: true, role: intermediate}, verdict: not_applicable}
