id: clearance-below-leg
clause: ""
force: audit
title: {ko: 횡단 높이와 취부 높이, en: Clearance against attachment}
requirement:
  ko: 횡단 높이는 가장 낮은 지선의 취부 높이보다 낮아야 함(수평지선 제외).
  en: A clearance is below the lowest leg's attachment, but for a horizontal guy.
subject: crossing
calculator: clearance_below_legs
examples:
  - {given: {guy.shape: v, guy.legs: [{height_m: 7}, {height_m: 6.01}]}, verdict: pass}
  - {given: {guy.shape: v, guy.legs: [{height_m: 7}, {height_m: 6}]}, verdict: review}
  - {given: {leg.height_m: 6, leg.angle_deg: 90}, verdict: pass}
  - {given: {guy.shape: v, guy.legs: [{height_m: 7}, {height_m: 5.99}]}, verdict: review}
  - {given: {guy.shape: horizontal, guy.legs: [{height_m: 7}, {height_m: 5}]}, verdict: not_applicable}
  - {given: {height_m: null}, verdict: not_applicable}
  - {given: {leg.height_m: null}, verdict: not_applicable}
