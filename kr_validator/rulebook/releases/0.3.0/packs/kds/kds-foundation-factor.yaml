id: kds-foundation-factor
clause: KDS 47 30 30 4.1.4(1)④
force: mandatory
title: {ko: 기초 안전율(KDS), en: Factor of a foundation (KDS)}
requirement:
  ko: 기초의 전도에 대한 안전율은 {factor} 이상이어야 함. 계수 S₀에 안전율이 이미 포함되어 있을 수 있음.
  en: A foundation has a factor of {factor} against overturning. S₀ may already hold one.
subject: guy
when: {anchor: [foundation]}
calculator: margin
rests_on: [foundation-overturning]
parameters: {factor: 2.0, otherwise: review}
examples:
  # The specimen resists 81,722 N·m on a lever of 2.5 m: 81,722 / 2.5 / 2 = 16,344.4 N
  - {given: {load.tension_n: 16344}, verdict: pass}
  - {given: {load.tension_n: 16345}, verdict: review}
  - {given: {}, verdict: review, demand: 98000, capacity: 81722}
  - {given: {anchor.s0: 1.3}, verdict: review}
  - {given: {anchor.s0: null}, verdict: missing}
  - {given: {anchor: {type: structure}}, verdict: not_applicable}
