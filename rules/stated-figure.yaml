id: stated-figure
clause: 해설 3.2
force: audit
title: {ko: 설계서 수치 대조, en: The designer's own figure}
requirement:
  ko: 설계서의 소요강도는 같은 자료로 재계산한 값과 일치하여야 함.
  en: The required strength that the designer states agrees with the one worked out from the same data.
subject: leg
when: {stated_figure: [true]}
calculator: stated_against_ours
rests_on: [strength]
parameters: {tolerance: 0.01}
examples:
  # 2.5 × 19,600 / sin 45° = 69,296.5 N
  - {given: {stated_required_n: 69989}, verdict: pass}
  - {given: {stated_required_n: 69990}, verdict: review}
  - {given: {stated_required_n: 68604}, verdict: pass}
  - {given: {stated_required_n: 68603}, verdict: review}
  - {given: {stated_required_n: 69296, pole.wind_n_per_m: null}, verdict: missing}
  - {given: {}, verdict: not_applicable}
