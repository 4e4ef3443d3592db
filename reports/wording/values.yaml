# The choices of a package, as owner.field.value.
yes: {ko: 예, en: yes}
no: {ko: 아니오, en: no}
none: {ko: 없음, en: none}
absent: {ko: 미기재, en: not given}

pole.kind.steel: {ko: 철주, en: steel pole}
pole.kind.concrete: {ko: 콘크리트주, en: concrete pole}
pole.kind.tower: {ko: 철탑, en: tower}
pole.role.anchor: {ko: 인류주, en: anchor}
pole.role.angle: {ko: 각도주, en: angle}
pole.role.unbalanced: {ko: 불평형장력주, en: unbalanced}
pole.role.intermediate: {ko: 중간주, en: intermediate}

guy.use.anchor: {ko: 인류용, en: anchor}
guy.use.curve: {ko: 곡선당김용, en: curve}
guy.use.span_wire: {ko: 스팬선용, en: span wire}
guy.use.sway: {ko: 진동방지용, en: sway}
guy.shape.single: {ko: 단지선, en: single}
guy.shape.v: {ko: V지선, en: V}
guy.shape.two_tier: {ko: 2단지선, en: two-tier}
guy.shape.horizontal: {ko: 수평지선, en: horizontal}
guy.shape.bow: {ko: 궁형지선, en: bow}
guy.serves.catenary: {ko: 전차선, en: catenary}
guy.serves.feeder: {ko: 급전선, en: feeder}
guy.serves.negative_feeder: {ko: 부급전선, en: negative feeder}
guy.serves.protective_wire: {ko: 보호선, en: protective wire}
guy.serves.other: {ko: 기타, en: other}

site.ground.firm: {ko: 견고, en: firm}
site.ground.soft: {ko: 연약, en: soft}
site.ground.unstable_slope: {ko: 붕괴 우려 사면, en: unstable slope}
site.reinforcement.none: {ko: 없음, en: none}
site.reinforcement.deep: {ko: 깊은 근입, en: deep}
site.reinforcement.concrete: {ko: 콘크리트, en: concrete}

crossing.over.road: {ko: 도로, en: road}
crossing.over.sidewalk: {ko: 보도, en: sidewalk}
crossing.over.railway: {ko: 철도, en: railway}

leg.material.st: {ko: "St {size}㎟", en: "St {size} mm²"}
leg.material.rod: {ko: "강봉 Φ{size}", en: "Φ{size} rod"}
leg.material.other: {ko: 기타, en: other}
leg.bolt.none: {ko: 없음, en: none}

load.kind.tension: {ko: 장력, en: tension}
load.kind.conductor: {ko: 고정 인류 전선, en: conductor}
load.kind.wire_wind: {ko: 전선 풍압, en: wire wind}
load.kind.lateral: {ko: 횡장력, en: lateral}
load.kind.span_wire: {ko: 스팬선, en: span wire}

anchor.type.foundation: {ko: 콘크리트 기초, en: foundation}
anchor.type.block: {ko: 근가, en: block}
anchor.type.structure: {ko: 구조물 고정, en: structure}
anchor.size.block3: {ko: 블록 3호, en: block no. 3}
anchor.size.block4: {ko: 블록 4호, en: block no. 4}
anchor.size.block5: {ko: 블록 5호, en: block no. 5}
anchor.size.block6: {ko: 블록 6호, en: block no. 6}
anchor.size.log1: {ko: 환태 1본, en: 1 log}
anchor.size.log2: {ko: 환태 2본, en: 2 logs}
anchor.size.log3: {ko: 환태 3본, en: 3 logs}
unknown: {ko: 미정, en: unknown}
pole.axis.strong: {ko: 강축, en: strong}
pole.axis.weak: {ko: 약축, en: weak}
conditions.district.inland: {ko: 내륙, en: inland}
conditions.district.coast: {ko: 해안, en: coast}
conditions.district.tunnel: {ko: 터널, en: tunnel}

remark.about.note: {ko: 비고·주기, en: remark}
remark.about.column: {ko: 뜻을 알 수 없는 열, en: column not understood}
remark.about.word: {ko: 뜻을 알 수 없는 표기, en: words not understood}
remark.about.row: {ko: 뜻을 알 수 없는 행, en: row not understood}
remark.about.quantity: {ko: 1이 아닌 수량, en: quantity other than 1}
remark.about.struck: {ko: 취소선으로 제외한 내용, en: "struck through, and left out"}
remark.about.raised: {ko: 각주 표시가 있는 값, en: value with a footnote mark}
remark.about.unit: {ko: 단위가 없어 가정한 열, en: unit assumed}
remark.about.sum: {ko: 각 장력의 합과 다른 계, en: total that is not the sum of the tensions}
remark.about.geometry:
  ko: 각도와 거리가 맞지 않아 전주와의 각도가 작은 쪽을 적용
  en: angle and lead disagree, so the steeper is used
remark.about.one_row: {ko: 한 번만 적혀 상부·하부에 똑같이 적용한 값, en: "given once, and used for both legs"}
remark.about.joined: {ko: 같은 지선의 하중으로 합산한 행, en: row taken as a further load on one guy}
at_leg: {ko: 지선과 같음, en: as the leg}
remark.about.slant:
  ko: 지선 길이로 각도를 구함(여장이 들어 있으면 실제보다 유리함)
  en: angle worked from a length, which slack would flatter
remark.about.stray: {ko: 조서에 없는 지선에 대한 보완 자료, en: a supplement's row for a guy that is not in the schedule}
remark.about.gainsaid:
  ko: 보완 자료의 값 ≠ 검토에 쓴 값
  en: the supplement's value ≠ the one that was judged
remark.about.supplement: {ko: 보완 자료의 답변란 밖에 적힌 글, en: written in the supplement beside its answers}
remark.about.replaced:
  ko: 조서의 장력으로 대체되어 계산에서 빠진 표준형의 하중
  en: a type's load that the row's own tension replaces
remark.about.no_tension: {ko: 전선 중 장력이 기재되지 않은 것, en: "wires, of which one has no tension"}
remark.about.removed: {ko: 철거·변경으로 검토에서 제외한 지선, en: "a guy that is removed or superseded, and not judged"}
remark.about.differs: {ko: 서로 다르게 적혀 불리한 쪽을 적용한 값, en: "given twice, and judged by the less favourable"}
remark.about.twice: {ko: 다른 표에서 먼저 정의되어 적용하지 않은 표준형, en: a type that another table defines first}
