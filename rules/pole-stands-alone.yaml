id: pole-stands-alone
clause: "3(2)"
force: mandatory
title: {ko: 전주 자체 강도, en: Pole strength without its guy}
requirement:
  ko: 지선을 설치하는 철주와 콘크리트주는 지선 없이도 풍압하중의 {wind_share}배 이상을 견뎌야 함.
  en: A guyed steel or concrete pole must bear at least {wind_share} of its wind load without the guy.
subject: pole
when: {kind: [steel, concrete], guyed: [true]}
calculator: unguyed_strength
parameters: {wind_share: 0.5}
examples:
  - {given: {unguyed_capacity_nm: 20000}, verdict: pass, demand: 20000}
  - {given: {unguyed_capacity_nm: 19999}, verdict: fail}
  - {given: {unguyed_capacity_nm: 19999, kind: concrete}, verdict: fail}
  # 400 × 9² / 2 = 16,200 N·m
  - {given: {wind_n_per_m: 400, wind_moment_nm: 9000, unguyed_capacity_nm: 8100}, verdict: pass}
  - {given: {wind_n_per_m: 400, wind_moment_nm: 9000, unguyed_capacity_nm: 8099}, verdict: review}
  # 314.9 cm³ × 275 N/mm² = 86,600 N·m
  - {given: {section: Φ267.4×6t, unguyed_capacity_nm: 99000, wind_moment_nm: 173100}, verdict: pass}
  - {given: {section: Φ267.4×6t, unguyed_capacity_nm: 99000, wind_moment_nm: 173300}, verdict: review}
  - {given: {wind_moment_nm: null}, verdict: missing}
  - {given: {unguyed_capacity_nm: null}, verdict: missing}
  - {given: {guys: []}, verdict: not_applicable}
