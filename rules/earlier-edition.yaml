id: earlier-edition
clause: 경과조치
force: mandatory
title: {ko: 종전 기준 적용, en: Use of an earlier edition}
requirement:
  ko: 이미 진행 중이던 설계·공사는 발주기관장의 승인이 있을 때에만 종전 기준을 따를 수 있음.
  en: Work already under way may keep to an earlier edition only if the head of the ordering body approves.
subject: project
when: {earlier_edition: [true]}
calculator: approved_edition
examples:
  - {given: {}, verdict: not_applicable}
  - {given: {earlier_edition: {edition: Rev.3, approved_by: head of the ordering body}}, verdict: review}
  - {given: {earlier_edition: {edition: Rev.3}}, verdict: fail}
  - {given: {earlier_edition: {edition: Rev.3, approved_by: " "}}, verdict: fail}
