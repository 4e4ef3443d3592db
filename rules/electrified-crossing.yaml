id: electrified-crossing
clause: ""
force: audit
title: {ko: 전철구간 여부와 철도 횡단, en: Railway crossing against electrification}
requirement:
  ko: 전차선이나 급전선의 지선이 철도를 횡단하는 곳은 전철구간임.
  en: Where a guy of a catenary or a feeder crosses a railway, the section is electrified.
subject: guy
calculator: electrified_where_served
examples:
  - {given: {crossing.over: railway}, verdict: pass}
  - {given: {crossing.over: railway, project.electrified: false}, verdict: review}
  - {given: {crossing.over: railway, project.electrified: false, serves: feeder}, verdict: review}
  - {given: {crossing.over: railway, project.electrified: false, serves: other}, verdict: not_applicable}
  - {given: {crossing.over: railway, project.electrified: null}, verdict: not_applicable}
  - {given: {project.electrified: false}, verdict: not_applicable}
