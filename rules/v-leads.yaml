id: v-leads
clause: ""
force: audit
title: {ko: V지선 설치 거리, en: Leads of a V}
requirement:
  ko: V지선의 상부·하부 지선은 동일 기초에 정착되므로 설치 거리가 서로 일치하여야 함.
  en: The legs of a V share one anchor, so their leads agree.
subject: guy
calculator: leads_meet
parameters: {tolerance: 0.15}  # of the nearer lead
examples:
  - {given: {shape: v, legs: [{height_m: 7, angle_deg: 45}, {height_m: 6.4, angle_deg: 45}]}, verdict: pass}
  - {given: {shape: v, legs: [{lead_m: 6}, {lead_m: 6.9}]}, verdict: pass}
  - {given: {shape: v, legs: [{lead_m: 6}, {lead_m: 6.901}]}, verdict: review}
  - {given: {shape: v, legs: [{lead_m: 6.901}, {lead_m: 6}]}, verdict: review}
  - {given: {shape: v, legs: [{lead_m: 6}, {angle_deg: 70}]}, verdict: not_applicable}
  - {given: {}, verdict: not_applicable}
