id: anchor-rod
clause: 해설 표 3
force: commentary
title: {ko: 근가 로드, en: Anchor rod}
requirement:
  ko: 근가 로드에 작용하는 장력은 해당 호수의 허용인장강도 이하여야 함.
  en: The pull on a block's rod stays within the allowable tension of that rod.
subject: guy
when: {anchor: [block]}
calculator: anchor_rod
examples:
  - {given: {anchor: &block {type: block, rod: 5}, load.tension_n: 41577}, verdict: pass, capacity: 58800}
  - {given: {anchor: *block, load.tension_n: 41578}, verdict: fail}
  - {given: {anchor: {type: block}, load.tension_n: 54051}, verdict: missing}
  - {given: {anchor: {type: block}, load.tension_n: 54052}, verdict: fail}
  - {given: {}, verdict: not_applicable}
