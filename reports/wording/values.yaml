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
