id: railway-crossing
clause: "5"
force: mandatory
title: {ko: 철도 횡단 금지, en: No crossing of the railway}
requirement:
  ko: 전철구간의 지선은 원칙적으로 철도를 횡단하여 설치할 수 없음.
  en: In principle no guy passes over the track of an electrified section.
subject: guy
when: {electrified: [true]}
calculator: no_railway_crossing
examples:
  - {given: {crossings: []}, verdict: pass}
  - {given: {crossings: [{over: road}]}, verdict: pass}
  - {given: {crossings: [{over: road}, {over: railway}]}, verdict: fail}
  - {given: {crossing.over: railway, exceptions: {"5": yard layout}}, verdict: review}
  - {given: {crossings: null}, verdict: missing}
  - {given: {project.electrified: null}, verdict: missing}
  - {given: {project.electrified: false, crossing.over: railway}, verdict: not_applicable}
