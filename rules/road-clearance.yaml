id: road-clearance
clause: "4"
force: mandatory
title: {ko: 도로 횡단 높이, en: Clearance over a road}
requirement:
  ko: 도로를 횡단하는 지선의 높이는 {road_m} m 이상이어야 함. 기술상 부득이하고 교통에 지장이 없으면 {road_lowest_m} m까지 낮출 수 있으며, 보도 위에서는 {sidewalk_m} m 이상이어야 함.
  en: >-
    A guy clears a road by {road_m} m, or by {road_lowest_m} m where that is unavoidable and traffic is not hindered.
    It clears a sidewalk by {sidewalk_m} m.
subject: crossing
when: {over: [road, sidewalk]}
calculator: clearance
parameters: {road_m: 5, road_lowest_m: 4.5, sidewalk_m: 2.5}
examples:
  - {given: {height_m: 5}, verdict: pass}
  - {given: {height_m: 4.999}, verdict: fail}
  - {given: {height_m: 4.5, guy.exceptions: {"4": low pole}}, verdict: review}
  - {given: {height_m: 4.499, guy.exceptions: {"4": low pole}}, verdict: fail}
  - {given: {height_m: 4.7, hinders_traffic: true, guy.exceptions: {"4": low pole}}, verdict: fail}
  - {given: {height_m: 4.7, hinders_traffic: null, guy.exceptions: {"4": low pole}}, verdict: missing}
  - {given: {height_m: 4.7, hinders_traffic: null}, verdict: fail}
  - {given: {over: sidewalk, height_m: 2.5}, verdict: pass}
  - {given: {over: sidewalk, height_m: 2.499, guy.exceptions: {"4": low pole}}, verdict: fail}
  - {given: {height_m: null}, verdict: missing}
  - {given: {guy.crossings: null}, verdict: missing}
  - {given: {guy.crossings: []}, verdict: not_applicable}
  - {given: {over: railway}, verdict: not_applicable}
