# The trade's words in the cells of a schedule. Each line gives what they say, as `field=value`, and the words.
# Case and spaces do not count; the longest word wins. The names in wording/values.yaml are understood too.

guy:
  guy.shape=single: 단지선, 보통지선, 보통, 단일지선, 일반지선, 단선형, 단일, 단독지선, 단독, 단, 단형, 단식, 편지선, 1단지선, 單支線, 單, 普通支線, simple, single, sgl
  guy.shape=v: v지선, v형지선, v형, v자, v자형, v, 브이지선, v타입, vee
  guy.shape=two_tier: 2단지선, 이단지선, 2단, two-tier, 2-tier, two tier
  guy.shape=horizontal: 수평지선, 수평, horizontal
  guy.shape=bow: 궁형지선, 궁형, 궁지선, bow
  guy.use=anchor: 인류, 인류용, 인류주, 인류장치, 고정인류, 고정, 종단, 단말, 말단, 끝단, 일괄인류, termination, fixed termination, fixed anchor, dead end, dead-end, anchor, anchored, terminal
  guy.use=anchor guy.serves=catenary: >-
    자동장력조정장치, 자동장력조정, 자동장력, 장력조정장치, 장력조정, 장력장치, 장력, 장력주, 활차식, 도르래식, 스프링식, 흐름방지, 흐름방지장치, 흐름방지선, 중간인류,
    흐름방지지선, 에어섹션인류, 텐션밸런서, wtb, stb, atd, mid-point, midpoint, mid point, auto-tension, auto tension, auto-tensioning, tensioning, balance weight
  guy.use=curve: 곡선당김, 곡선당김용, 곡선, 곡선로, 곡선부, 각도주, 곡선주, curve
  guy.use=span_wire: 스팬선, 스팬선용, 스팬선빔, 스판선, span wire
  guy.use=sway: 진동방지, 진동방지용, sway
  guy.existing=true: 기설, 기존, 존치, 재사용, existing, exist, retained
  guy.existing=false: 신설, 신규, 교체, new
  leg.number=1: 상부, 상단, 상측, 상, 上, 위쪽, 윗줄, upper, top
  leg.number=2: 하부, 하단, 하측, 하, 下, 아래쪽, 아랫줄, lower, bottom
  leg.family=st: 강연선, 아연도강연선, 아강연, 연선, 강선, st, gsw, stranded, strand
  leg.family=rod: 강봉, 아연도강봉, 환봉, 봉강, 지선봉, 봉, 아연도금강봉, rod, bar, rb, r.b, sr
  leg.material=st55: 7/3.2
  leg.material=st90: 7/4.0, 7/4
  leg.material=st135: 7/5.0, 7/5
  site.viaduct=true: 고가, 고가교, 교량, 교량상, 교량하부, viaduct

ordinary_guy:
  guy.shape=single: 일반
ordinary_pole:
  pole.role=intermediate: 일반, 일반주, 중간, 중간주, 직선, 직선주, 표준주, intermediate, suspension

# In a column of wires, and among the words for a guy.
wire:
  wire=catenary: 합성전차선, 전차선일괄, 전차선로, 가공전차선, 심플가선, 심플커티너리, 커티너리, 합성, m+t, t+m, m·t, t·m, m,t, t,m, catenary
  wire=contact: 전차선, 트롤리선, 트로리선, 트롤리, tw, cw, gt, contact
  wire=messenger: 조가선, mw, bz, cdcu, 청동연선, messenger
  wire=feeder: 급전선, at급전선, fw, feeder
  wire=feeder line=af: af
  wire=feeder line=tf: tf
  wire=negative_feeder: 부급전선, nf, negative feeder
  wire=protective_wire: 보호선, 비절연보호선, 가공보호선, pw, fpw, protective wire, earth wire, 가공지선
  wire=other: 피뢰선, 기타선, 통신선, 광케이블, 배전선

# What a column of wires may say beside them.
use_of_a_wire:
  guy.use=anchor: 인류, 인류장치, 일괄인류, 고정인류, termination
  guy.use=anchor guy.serves=catenary: 흐름방지, 흐름방지선, 흐름방지장치, 자동장력, 자동장력조정장치, 장력조정장치, 장력장치, mid-point, midpoint
  guy.use=curve: 곡선당김, 곡선, 곡선횡장력, 횡장력, curve, lateral, radial

# A row's part in a change of the design.
change:
  row=former: 당초, 변경전, 개량전, 원설계, before, superseded
  row=changed: 변경, 변경후, 개량후, after, revised
  row=removed: 철거, 삭제, 폐지, 철거예정, 철거분, 철거대상, remove, removed, deleted, to be removed

pole:
  pole.kind=steel: 철주, 강관주, 강관, h형강주, h형강, h형주, h강주, h주, 조합철주, 조립철주, 원형강관주, 강주, steel, pipe
  pole.kind=concrete: 콘크리트주, 콘크리트, 콘주, cp주, cp, pc주, c주, concrete
  pole.kind=tower: 철탑, tower
  pole.role=anchor: 인류주, 장력주
  pole.role=angle: 각도주, 곡선주
  pole.role=intermediate: 중간주, 일반주, 직선주, 일반, 중간, 직선, intermediate
  pole.axis=strong: 강축
  pole.axis=weak: 약축

anchor:
  anchor.type=foundation: 콘크리트, 콘크리트기초, 중력식, 중력형, 현장타설, 사각기초, 각형, con'c, conc, concrete, concrete block, foundation
  anchor.type=block: 블록, 블럭, 근가, 근가블록, 콘크리트근가, 콘크리트블록, 지선블록, 블록기초, block
  anchor.type=structure: 구조물, 구조물고정, 앵커볼트, 앙카볼트, 슬래브, 교량상판, 상판, 벽체, 옹벽, 베이스플레이트, 매립앵커, structure
  anchor.type=structure site.viaduct=true: 교량앵커볼트, 교량앙카볼트, 고가앵커볼트
  anchor.size=block3: 70×35, 700×350, 0.7×0.35, 0.70×0.35
  anchor.size=block4: 80×40, 800×400, 0.8×0.4, 0.80×0.40
  anchor.size=block5: 90×45, 900×450, 0.9×0.45, 0.90×0.45
  anchor.size=block6: 110×55, 1100×550, 1.1×0.55, 1.10×0.55
  anchor.size=log1: 환태1본
  anchor.size=log2: 환태2본
  anchor.size=log3: 환태3본

# A soil's name is no class, and 성토 or 절토 no kind of ground: those are for the designer to judge.
site:
  site.ground=firm: 견고, 견고지반, 단단함, firm
  site.ground=soft: 연약, 연약지반, soft
  site.ground=unstable_slope: 붕괴우려, 붕괴우려사면, 급경사, 급경사사면, unstable slope
  site.viaduct=true: 고가, 고가교, 교량, 교량상, viaduct
  site.reinforcement=concrete: 콘크리트보강
  site.reinforcement=deep: 깊은근입

# Only in a column that says whether a guy is on a viaduct.
place:
  site.viaduct=false: 토공, 일반, 성토, 절토, 평지, 지상, 깎기, 쌓기, embankment, cutting, at grade

crossing:
  crossing.over=road: 도로, 차도, 농로, 국도, 지방도, 진입로, road
  crossing.over=sidewalk: 보도, 인도, 보행로, sidewalk
  crossing.over=railway: 철도, 선로, 궤도, railway

fillers:
  all: 용, 형, 식, 및, 와, 과, 개소, 구간, 설치, 적용, 표준, 부, and, type, 타입, mm, m, cm
  change: 지선, guy, stay, 사용, 운용, 신설, 신규, 기설, 기존, 존치, 추가, 변경없음, 변동없음, 동일, 재사용, 이설, 교체, new, existing, added, unchanged
  wire: 일괄, 2조일괄, 본선, 부본선, 측선, 가선, 전선, 장력, 전주, 풍압, 풍압하중, 환산, wire, line, pull
  bolt: 볼트, bolt
  guy: 변경없음, 변동없음, 추가, 이설, 형상, 지선, 아연도, 아연도금, 도금, 용융, 일괄, 본선, 부본선, 측선, 자동, 장치, 시점, 종점, 측, 선조, sq, down, back, guy, stay, galv, galvanised, galvanized, fixed, leg, steel, wire, round
  pole: 전주, 전철주, 주, pole
  anchor: 일반, 기초, 지선, 호, 정착, 고정
  site: 지반, 토양, 토질, 등급
  crossing: 횡단, 상, crossing

# Short names for a track.
tracks: {상: 상선, 하: 하선}
