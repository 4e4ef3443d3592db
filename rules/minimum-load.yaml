id: minimum-load
clause: 해설 3.1
force: commentary
title: {ko: 최저 허용인장하중, en: Least allowable load}
requirement:
  ko: 지선의 허용인장하중(파괴강도 ÷ {safety_factor})은 {minimum_n} N 이상이어야 함.
  en: A leg's allowable load, its breaking strength over {safety_factor}, is at least {minimum_n} N.
subject: leg
calculator: least_allowable_load
parameters: {minimum_n: 4900, safety_factor: 2.5}
examples:
  - {given: {material: st55, breaking_n: 12250}, verdict: pass, demand: 4900, capacity: 4900}
  - {given: {material: st55, breaking_n: 12249}, verdict: fail}
  - {given: {material: st55, breaking_n: 6125, count: 2}, verdict: pass}
  - {given: {material: st55}, verdict: missing}
