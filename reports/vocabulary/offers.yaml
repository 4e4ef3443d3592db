# Phrases by which a schedule's note suggests an answer to one of the supplement's questions. Spaces and case do not count.
# A suggestion is only ever offered, with the note quoted beside it.
answers:
  site.in_right_of_way:
    "yes": 용지 내, 용지 안, 부지 내, 용지경계 내, within the right of way, inside the right of way, within railway land, on railway land
  guy.in_line_with_wires:
    "yes": 인류방향과 일치, 인류방향에 일치, 인류방향으로, 인류방향과 동일, 인류방향과 같은, 인류방향 일치, in line with the wire, in line with the anchored wire
  guy.separate_bands:
    "yes": 밴드와 분리, 밴드는 분리, 밴드를 분리, 밴드 분리, 밴드와 별도, 밴드는 별도, 별도의 밴드, 별도 밴드, separate bands, separate from the anchor band
  site.luminous_cover:
    "yes": 야광 보호관, 야광 보호커버, 야광페인트, luminous cover
  crossing.over:
    none: 횡단 없음, 횡단 개소 없음, 횡단 개소는 없, 횡단하는 지선은 없, no crossings
# With one of these, a note is taken to say nothing of every guy.
hedges: 않, 아니, 불가, 못하, 수 없, 곤란, 제외, 다만, 경우, 일부, 원칙, 가급적, not, except, unless, where possible, some
# With one of these, a note pleads an exception.
pleas: 부득이, 불가피, 곤란, 협소, 지장물, 특수개소, 특수한 경우, unavoidabl, impracticabl, no room, lack of space
# By clause, the words for what it is about.
subjects:
  "1(1)": 생략, 자립, 무지선, omitted, self-supporting
  "1(2)": 용지, 부지, 통행, right of way, traffic
  "1(3)": 각도, °, angle
  "1(5)": 방향, in line, direction
  "2(2)": 지주, strut
  "4": 도로, road
  "5": 철도 횡단, 선로 횡단, 철도를 횡단, 선로를 횡단, railway
