id: strength
clause: 해설 3.1
force: commentary
title: {ko: 지선 강도, en: Guy strength}
requirement:
  ko: 지선의 파괴강도는 지선 장력의 {safety_factor}배 이상이어야 함.
  en: A leg's breaking strength is at least {safety_factor} times its tension.
subject: leg
calculator: factored_tension
parameters: {safety_factor: 2.5}
equations: [1, 2, 3, 4, 5, 6, 7, 8]
examples:
  - {given: {material: rod24, load.tension_n: 23520}, verdict: fail, demand: 83155, capacity: 70932}
  - {given: {material: rod26, load.tension_n: 23520}, verdict: pass, capacity: 83241}
  - {given: {material: rod26, load.tension_n: 23520, pole.wind_n_per_m: 300}, verdict: fail}
  - {given: {material: rod24, load.tension_n: 23520, count: 2}, verdict: pass, capacity: 141864}
  - {given: {load.tension_n: 31349}, verdict: pass}
  - {given: {load.tension_n: 31350}, verdict: fail}
  # Φ28 passes outright only as far as its cautious strength.
  - {given: {material: rod28, load.tension_n: 27308}, verdict: pass}
  - {given: {material: rod28, load.tension_n: 27309}, verdict: review}
  - {given: {material: rod28, load.tension_n: 28905}, verdict: fail}
  # 642 × 55 × sin 45° / 2.5 = 9,987.2 N, and 156.8 × π × 25² / 4 × sin 45° / 2.5 = 21,770.1 N
  - {given: {material: st55, breaking_n: 70000, load.tension_n: 9987}, verdict: pass}
  - {given: {material: st55, breaking_n: 70000, load.tension_n: 9988}, verdict: review}
  - {given: {material: rod25, breaking_n: 99000, load.tension_n: 21770}, verdict: pass}
  - {given: {material: rod25, breaking_n: 99000, load.tension_n: 21771}, verdict: review}
  - {given: {guy.shape: bow}, verdict: review}
  - {given: {material: st55}, verdict: missing}
  - {given: {pole.wind_n_per_m: null}, verdict: missing}
  - {given: {pole.wind_n_per_m: null, load.tension_n: 31350}, verdict: fail}
