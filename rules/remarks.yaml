id: remarks
clause: ""
force: audit
title: {ko: 비고·주기 확인, en: Remarks and what was not read}
requirement:
  ko: 조서의 비고와 주기, 뜻을 알 수 없어 계산에 반영하지 못한 내용은 감리원이 확인하여야 함.
  en: The auditor reads the remarks and notes of a schedule, and whatever in it was not understood.
subject: project
when: {remarks: [true]}
calculator: unread_remarks
examples:
  - {given: {}, verdict: not_applicable}
  - {given: {remarks: [{text: crosses a farm road, poles: [P]}]}, verdict: review}
