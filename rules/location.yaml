id: location
clause: "1(2)"
force: mandatory
title: {ko: 설치 장소, en: Location}
requirement:
  ko: 지선은 철도 용지 내의 통행인·차량에 의한 손상 우려가 없는 장소에 설치함을 원칙으로 함. 다만, 야광 보호커버를 취부하면 그 밖의 장소에도 설치할 수 있음.
  en: In principle a guy stands on railway land, out of reach of people and vehicles. With a luminous cover it may stand elsewhere.
subject: guy
calculator: safe_location
examples:
  - {given: {}, verdict: pass}
  - {given: {site.in_right_of_way: false}, verdict: fail}
  - {given: {site.exposed_to_traffic: true}, verdict: fail}
  - {given: {site.exposed_to_traffic: true, site.luminous_cover: true}, verdict: pass}
  - {given: {site.in_right_of_way: false, exceptions: {"1(2)": easement agreed}}, verdict: review}
  - {given: {site.in_right_of_way: null}, verdict: missing}
  - {given: {site.exposed_to_traffic: null}, verdict: missing}
  - {given: {site.in_right_of_way: null, site.exposed_to_traffic: true}, verdict: fail}
