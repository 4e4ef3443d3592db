id: section-fits-pole
clause: ""
force: audit
title: {ko: 전주 규격과 종류·높이, en: Section against the pole}
requirement:
  ko: 전주 규격은 전주 종류와 맞고, 규격에 적힌 길이와 전주 높이의 차는 {deepest_m} m 이하이며, 판 두께는 실제 있을 수 있는 값이어야 함.
  en: A section is of the pole's kind, no more than {deepest_m} m longer than the pole is high, and of plates that are made.
subject: pole
calculator: section_fits_pole
parameters:
  deepest_m: 3  # of a pole's length, below the ground
  thickest_share: 0.12  # of the section's width; H-200×200×8×12 has 0.06
examples:
  - {given: {section: H-250×250×9×14 (12m)}, verdict: pass}
  - {given: {section: H-250×250×9×14 (12m), height_m: 8.9}, verdict: review}
  - {given: {section: H-250×250×90×14}, verdict: review}
  - {given: {section: H-250×250×9×14, kind: concrete}, verdict: review}
  - {given: {section: 철탑}, verdict: review}
  - {given: {section: 철탑, kind: tower}, verdict: pass}
  - {given: {}, verdict: not_applicable}
