id: separate-bands
clause: "2(1)②"
force: mandatory
title: {ko: 밴드 분리, en: Separate bands}
requirement:
  ko: 지선용 밴드는 전차선·급전선·부급전선의 인류용 밴드와 분리하여 설치하여야 함.
  en: A guy does not share the pole band that anchors a catenary, a feeder or a negative feeder.
subject: guy
when: {use: [anchor], serves: [catenary, feeder, negative_feeder]}
calculator: separate_bands
examples:
  - {given: {separate_bands: true}, verdict: pass}
  - {given: {separate_bands: false}, verdict: fail}
  - {given: {separate_bands: false, serves: feeder}, verdict: fail}
  - {given: {separate_bands: false, serves: negative_feeder}, verdict: fail}
  - {given: {separate_bands: false, serves: protective_wire}, verdict: not_applicable}
  - {given: {separate_bands: false, use: curve}, verdict: not_applicable}
  - {given: {separate_bands: false, serves: null}, verdict: missing}
  - {given: {separate_bands: null}, verdict: missing}
