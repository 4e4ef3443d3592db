id: reading
clause: ""
force: audit
title: {ko: 조서 판독 확인, en: How the schedule was read}
requirement:
  ko: 조서에서 뜻이 분명하지 않아 추정하여 읽은 곳은 사람이 확인하거나 바로잡아야 함. 검토 결정으로는 종결할 수 없음.
  en: Wherever the meaning of a schedule had to be guessed, a person confirms or corrects it. No decision closes a guess.
subject: guess
calculator: open_guess
examples:
  - {given: {project.guesses: [{id: a1, ko: 각도의 기준이 분명하지 않음, en: the angle's datum is in doubt}]}, verdict: missing}
