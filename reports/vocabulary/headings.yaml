# How the headings of a designer's own schedule are understood. Case and spaces do not count; the longest word wins.

# What a column holds. The last of these in the lowest heading that has one decides.
heads:
  number: 번호, no, №, number, id, 기호, 부호, 코드, 호수, 명칭, 전주명, 주번, 주번호, 조번호, 단번호, 番號, ref
  serial: 순번, 연번, 순서, 일련번호, 순, 항번, seq
  kind: 종류, 종별, 형식, 형태, 형상, 형별, 타입, 유형, 방식, 구분, 구조, 종, 형, 분류, arrangement, 표준형, 모델, 種類, 種別, 型式, 形式, type, kind, shape, form
  size: 규격, 치수, 사양, 크기, 호칭, 제원, 굵기, 단면적, 단면, 직경, 지름, 외경, 공칭, 規格, size, section, spec, diameter
  material: 재료, 재질, 자재, 선재, 소재, 품명, 선조, 재종, 材料, 材質, material, mat
  use: 용도, 사용개소, 설치개소, 적용개소, 시설개소, 인류개소, 개소명, 개소구분, 개소, 목적, 기능, 역할, 장치, 설비, 用途, function, use, purpose, role
  height: 높이, 취부고, 설치고, 부착고, 인류고, 가선고, 지상고, 밴드고, 전주고, 작용고, 취부위치, 취부점, 밴드위치, 고, 高, ht, height, level
  elevation: 표고, 레벨, 지반고, el, elev, elevation
  angle: 각도, 각, θ, 경사, 기울기, 사이각, 끼인각, 협각, 앙각, 角度, inclination, angle
  distance: 거리, 이격, 간격, 근개, 리드, 距離, lead, distance, dist, offset
  length: 길이, 연장, 전장, 장, 실장, 사장, length
  depth: 깊이, 근입장, 근입, 매입, 매설, 심도, 근입심, 매설심, depth
  across: 가로, 폭, 너비, width
  along: 세로, breadth
  tension: 장력, 인장력, 인류력, 인장, 張力, tension
  load: 하중, 외력, 수평력, 작용력, 힘, 荷重, pull, load, force
  lateral: 횡장력, 횡하중, 횡압력, lateral
  wind: 풍압, 풍압하중, 풍하중, wind
  strength: 강도, 항장력, 내력, 파괴하중, 파단하중, 절단하중, 인장하중, strength
  grade: 등급, 급, class, grade
  count: 조수, 가닥수, 가닥, 본수, 선수
  quantity: 수량, 개수, 갯수, 개소수, 물량, qty, quantity
  span: 경간, span
  remarks: 비고, 사유, 기사, 적요, 특기사항, 특기, 참고, 참고사항, 메모, 주기, 기타사항, 특이사항, 현장여건, 備考, 記事, comment, comments, remark, remarks, note, notes
  chainage: 위치, km정, 키로정, 킬로정, k정, 거리정, 측점, 지점, 키로, 킬로, km, sta, station, chainage
  track: 선별, 상하, 상하별, 상하선, 선로별, 선명, 선로명, 노선, 좌우, 역명, 역간, 공구, 도면, 표준도, 브래킷, 브라켓, 게이지, 건식게이지, 곡선반경, 반경, 섹션, 드럼, track, line, drawing, dwg
  result: 안전율, 판정, 결과, 적부, 합부, 여유율, 여유, 여유도, 사용률, 응력비, 모멘트, 인발력, 전도력, 분력, sin, cos, tan, sinθ, cosθ, tanθ, ok, ng, result, verdict
  bill: 터파기, 되메우기, 잔토, 잔토처리, 거푸집, 체적, 부피, 중량, 무게, 단가, 금액, 할증, 단위, 철근, 잡석, 버림, 레미콘, 타설, 애자, 턴버클, 클립, 크립, 클램프, 그립, 금구, 심블, 샤클, 요크, 슬리브, 표지

# Whose it is, and what else a heading says.
words:
  pole: 전주, 전철주, 지지물, 지지주, 본주, 주, 인류주, 전주명, 전주고, 주번, 주번호, 電柱, 電鐵柱, pole, mast, support, structure
  steel_pole: 강관주, 철주, h형강주, h주, h형강, 강관
  concrete_pole: 콘크리트주, cp주
  guy: 지선, 支線, guy wire, stay wire, guy, stay, leg
  stub: 지선주, stub
  rod_material: 강봉, 환봉, φ, ø, ф
  strand: 강연선, 연선
  foundation: 기초, 지선기초, 콘크리트기초, 콘크리트, 基礎, foundation, fdn, footing
  block: 근가, 블록, 블럭, 지선근가, block
  anchor: 정착, 정착부, 앵커, 지지방식, anchor
  rod: 로드, 롯드, 롯트, rod
  bolt: 볼트, bolt
  wire: 전선, 가선, 선종, 가설선, 인류선, 인류선종, 인류대상, 가선고, 가공선, conductor, wire
  catenary: 합성전차선, 전차선로, 일괄, catenary
  contact: 전차선, 트롤리선, tw, cw, contact
  messenger: 조가선, mw, messenger
  feeder: 급전선, af, tf, fw, feeder
  negative_feeder: 부급전선, nf
  protective_wire: 보호선, 비절연보호선, 가공보호선, 가공지선, pw, fpw
  soil: 토질, 토양, 지질, 토성, soil
  ground: 지반, 지형, 지목, 지반조건, ground
  place: 구간, 노반, 구조물, 설치장소, 장소, 토공, 환경
  viaduct: 고가, 교량, viaduct
  crossing: 횡단, 도로, 보도, crossing, clearance
  cover: 보호커버, 보호관, 커버, 카바, 보호카바, 야광, cover
  band: 밴드, 밴드고, band
  separate: 분리, 별도
  in_line: 인류방향, 일치
  right_of_way: 용지, 용지내
  reinforcement: 보강
  existing: 신설, 기설, 신구, 공종
  of_a_leg: 조번호, 단번호
  of_a_track: 상선, 하선, 상행선, 하행선, 상본선, 하본선
  upper: 상부, 상단, 상측, 상, 윗, 위, upper, top
  lower: 하부, 하단, 하측, 하, 아래, lower, bottom
  anchored: 인류, 인류력, 인류고, 인류점, 작용, 작용점, 작용고, terminated
  attached: 취부, 설치, 부착, 시설, 취부고, 설치고, 부착고, 取付, 設置, attachment, attach
  level: 지면, 지표, 지표면, 수평면, 대지, 대지면, 바닥, 노면, 앙각, gl, g.l, 수평선
  horizontal: 수평, horizontal
  sum: 계, 합, 합계, 소계, 합성, 총, 합산, 환산, σ, total, sum
  required: 소요, 필요, 요구, required
  breaking: 파괴, 파단, 절단, 항장력, 파괴하중, 파단하중, 절단하중, 보유, breaking
  worked: 검토, 계산, 산정, 산출, 발생, 허용, 저항, 인발, 전도, 수직, 검증, 확인, allowable, check
  allowed: 허용, 저항, allowable
  rail: 궤도, 건식, 선로중심, 레일, 곡선반경, 평면, 편각
  each: 1조당, 조당, 선당, 1선당, per
  former: 당초, 변경전, 개량전, 철거, before

# Words that add nothing.
fillers: >-
  의, 와, 과, 및, 와의, 과의, 에서, 까지, 부터, 간, 사이, 별, 용, 기준, 적용, 설계, 표준, 최대, 최고, 사용, 선정, 채택, 조건, 내역, 현황, 사항,
  일반, 정보, 개요, 상태, 여부, 유무, 대상, 이루는, 대한, 대, 측, 부, 점, 값, 치, 명, 량, 상세, 주요, 변경, 변경후, 아연도, 아연도금, 지상, 중심, 
  개소당, 당, 제, 항목, 내용, 공사, 실, 입력, 등, 기타, 또는, 단, fix, fixing, of, the, to, on, from, above, at, data, design, max

# For each head: the first of these that its lowest heading meets, or failing that the headings above it too.
# `a b` needs both words, `a|b` either, and `!a` the absence of one. `~guy` is a column of phrases about a guy.
# After `@` comes the measure that the field is worked out from.
meanings:
  number:
    - [of_a_leg, leg.number]
    - [rod, anchor.rod]
    - [block, ~anchor anchor.size]
    - [foundation|anchor, ~anchor anchor.type]
    - [kind|track|wire|load|material, ~guy guy.shape]
    - [pole|steel_pole|concrete_pole, pole.id]
    - [guy, guy.id]
    - ["", serial]
  serial: [["", serial]]
  kind: &phrases
    - [bill, bill]
    - [bolt, ~bolt bolt.size]
    - [rod, anchor.rod]
    - [foundation|block|anchor, ~anchor anchor.type]
    - [soil, ~site site.soil_class]
    - [ground, ~site site.ground]
    - [crossing, ~crossing crossing.over]
    - [cover, site.luminous_cover]
    - [reinforcement, site.reinforcement]
    - [band separate, guy.separate_bands]
    - [band, bill]
    - [in_line, guy.in_line_with_wires]
    - [right_of_way, site.in_right_of_way]
    - [viaduct, site.viaduct]
    - [place, ~site site.viaduct]
    - [wire|catenary|contact|messenger|feeder|negative_feeder|protective_wire|load, ~wire guy.serves]
    - [existing, ~guy guy.existing]
    - [guy|rod_material|strand, ~guy guy.shape]
    - [pole|steel_pole|concrete_pole, ~pole pole.kind]
    - [anchored, ~guy guy.use]
    - [worked, result]
    - ["", ~guy guy.shape]
  size: *phrases
  material: *phrases
  none: *phrases
  use:
    - [pole !guy, ~guy pole.role]
    - ["", ~guy guy.use]
  height:
    - [crossing, crossing.height_m]
    - [foundation|block, anchor.depth_m]
    - [guy|band, leg.height_m]
    - [wire|catenary|contact|messenger|feeder|negative_feeder|protective_wire|anchored|load|tension, load.height_m]
    - [pole|steel_pole|concrete_pole !attached, pole.height_m]
    - ["", leg.height_m]
  elevation:
    - [foundation|block|anchor, leg.height_m@foot]
    - [attached|band|guy, leg.height_m@top]
    - ["", label]
  angle:
    - [rail, unknown]
    - [stub, guy.stub_angle_deg]
    - ["", leg.angle_deg]
  distance:
    - [rail, label]
    - [bolt, bolt.gap_mm]
    - [crossing, crossing.height_m]
    - ["", leg.lead_m]
  length:
    - [rod|bolt, bill]
    - [horizontal, leg.lead_m]
    - [guy !rod_material !strand, leg.lead_m@slant]
    - [guy|rod_material|strand, bill]
    - [pole|steel_pole|concrete_pole, pole.height_m]
    - [block, label]
    - [foundation, anchor.depth_m]
    - ["", bill]
  depth:
    - [foundation|block|anchor|guy, anchor.depth_m]
    - [pole|steel_pole|concrete_pole, label]
    - ["", anchor.depth_m]
  across: [[block, label], [bolt, bolt.loaded_width_mm], [crossing, unknown], ["", anchor.d_m]]
  along: [[block, label], ["", anchor.b_m]]
  tension:
    - [required, leg.stated_required_n]
    - [breaking, leg.breaking_n]
    - [wire|catenary|contact|messenger|feeder|negative_feeder|protective_wire, load.tension_n]
    - [guy, result]
    - [anchored|horizontal|sum, load.tension_n]
    - [worked|foundation|block|rod|bolt|result, result]
    - ["", load.tension_n]
  load:
    - [required, leg.stated_required_n]
    - [breaking, leg.breaking_n]
    - [wire|catenary|contact|messenger|feeder|negative_feeder|protective_wire|anchored|horizontal|sum, load.tension_n]
    - [worked|foundation|block|rod|bolt|result, result]
    - ["", load.tension_n]
  lateral: [["", load.force_n]]
  wind:
    - [wire|catenary|contact|messenger|feeder|negative_feeder|protective_wire, unknown]
    - [pole, pole.wind_n_per_m]
    - [guy, leg.wind_n_per_m]
    - ["", pole.wind_n_per_m]
  strength:
    - [foundation|block|rod|bolt|pole, result]
    - [required, leg.stated_required_n]
    - [breaking !worked, leg.breaking_n]
    - ["", result]
  grade: [[foundation|block, ~anchor anchor.size], ["", ~site site.soil_class]]
  count:
    - [wire|catenary|contact|messenger|feeder|negative_feeder|protective_wire|anchored|tension|load, load.count]
    - [foundation|block|rod|bolt|band|bill, bill]
    - ["", leg.count]
  quantity:
    - [foundation|block|rod|bolt|band|cover|bill|rod_material|strand|material|length, bill]
    - ["", quantity]
  span: [["", label]]
  remarks: [["", remarks]]
  chainage:
    - [band|attached guy, ~guy guy.shape]
    - ["", pole.chainage]
  track: [["", track]]
  result: [["", result]]
  bill: [["", bill]]

# A lone letter, where a heading has no head.
symbols:
  foundation: {a: anchor.d_m, b: anchor.b_m, d: anchor.d_m, w: anchor.d_m, h: anchor.depth_m, l: anchor.depth_m}
  anywhere: {k: anchor.k, f: anchor.f, s0: anchor.s0}
  heads: {h: height, t: tension, p: tension, l: distance, s: distance}
