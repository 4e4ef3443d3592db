id: angle
clause: "1(3)"
force: mandatory
title: {ko: 설치 각도, en: Guy angle}
requirement:
  ko: 지선과 전주의 설치 각도는 {standard_deg}°를 표준으로 하며, 부득이한 경우에 한하여 {lowest_deg}°까지 줄일 수 있음.
  en: A guy leaves its pole at {standard_deg}°. Where that cannot be done, the angle may close to {lowest_deg}°.
subject: leg
calculator: angle_to_pole
parameters: {standard_deg: 45, lowest_deg: 30}
examples:
  - {given: {angle_deg: 45}, verdict: pass}
  - {given: {angle_deg: 75.63}, verdict: pass}
  - {given: {angle_deg: 44.99}, verdict: fail}
  - {given: {angle_deg: 44.99, guy.exceptions: {"1(3)": narrow site}}, verdict: review}
  - {given: {angle_deg: 30, pole.exceptions: {"1(3)": narrow site}}, verdict: review}
  - {given: {angle_deg: 29.99, guy.exceptions: {"1(3)": narrow site}}, verdict: fail}
  - {given: {angle_deg: 40, guy.exceptions: {"1(3)": " "}}, verdict: fail}
  - {given: {angle_deg: 40, guy.exceptions: {"1(2)": another clause}}, verdict: fail}
  - {given: {angle_deg: null, lead_m: 7}, verdict: pass}
  - {given: {angle_deg: null, lead_m: 6.99}, verdict: fail}
  - {given: {angle_deg: null}, verdict: missing}
