id: pole-stands-alone
clause: "3(2)"
force: mandatory
title: {ko: 전주 자체 강도, en: Pole strength without its guy}
requirement:
  ko: 지선을 다는 철주와 콘크리트주는 지선 없이도 풍압하중의 {wind_share}배 이상을 견뎌야 합니다.
  en: A guyed steel or concrete pole must bear at least {wind_share} of its wind load without the guy.
subject: pole
when: {kind: [steel, concrete], guyed: [true]}
calculator: unguyed_strength
parameters: {wind_share: 0.5}
examples:
  - {given: {unguyed_capacity_nm: 20000}, verdict: pass, demand: 20000}
  - {given: {unguyed_capacity_nm: 19999}, verdict: fail}
  - {given: {unguyed_capacity_nm: 19999, kind: concrete}, verdict: fail}
  - {given: {wind_moment_nm: null}, verdict: missing}
  - {given: {unguyed_capacity_nm: null}, verdict: missing}
  - {given: {guys: []}, verdict: not_applicable}
