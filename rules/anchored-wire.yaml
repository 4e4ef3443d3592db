id: anchored-wire
clause: ""
force: audit
title: {ko: 지선 용도와 하중, en: Loads against guy use}
requirement:
  ko: 전선을 인류하는 지선은 진동방지용, 곡선당김용 또는 스팬선용으로 분류할 수 없음.
  en: A guy that holds an anchored wire is not a sway, curve or span-wire guy.
subject: guy
calculator: loads_fit_use
examples:
  - {given: {use: sway}, verdict: review}
  - {given: {use: curve, leg.loads: [{kind: lateral}, {kind: conductor}]}, verdict: review}
  - {given: {use: curve, leg.loads: [{kind: lateral}, {kind: wire_wind}]}, verdict: pass}
  - {given: {use: span_wire, leg.loads: [{kind: span_wire}, {kind: tension}]}, verdict: review}
  - {given: {use: span_wire, leg.loads: [{kind: span_wire}]}, verdict: pass}
  - {given: {use: sway, leg.loads: null}, verdict: not_applicable}
  - {given: {}, verdict: not_applicable}
