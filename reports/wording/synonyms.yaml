# Other ways to write a heading or a value, separated by commas. Case, spaces, hyphens and dots do not count.
fields.project.name: {ko: "공사명, 과업명", en: project}
fields.pole.id: {ko: "전주, 전철주 번호", en: "pole no, pole number"}
fields.pole.chainage: {ko: "위치, km정, 측점", en: station}
fields.pole.kind: {ko: 전주 종별, en: pole type}
fields.pole.height_m: {ko: 전주 길이, en: pole length}
fields.pole.wind_n_per_m: {ko: 전주 풍압, en: pole wind}
fields.guy.id: {ko: 지선, en: "guy no, guy number"}
fields.guy.use: {ko: 용도, en: use}
fields.guy.shape: {ko: "형상, 지선 형식", en: shape}
fields.site.soil_class: {ko: 토질 등급, en: soil}
fields.site.viaduct: {ko: 고가, en: viaduct}
fields.leg.material: {ko: "재료, 재질", en: guy material}
fields.leg.count: {ko: 조수, en: strands}
fields.leg.height_m: {ko: "설치 높이, 지선 높이", en: leg height}
fields.leg.angle_deg: {ko: "각도, 설치 각도, 지선 각도", en: angle}
fields.leg.bolt: {ko: 볼트, en: bolt}
fields.load.tension_n: {ko: 장력, en: tension}
fields.crossing.over: {ko: 횡단, en: "crossing, crossings"}
fields.anchor.depth_m: {ko: 근입 깊이, en: depth}

values.yes: {ko: "네, 있음, 유, 해당, ○, ◯, ●, ㅇ, 참", en: "y, o, true, ✓"}
values.no: {ko: "아니요, 없음, 무, 해당 없음, ×, ✕, 거짓", en: "n, x, false, none"}
values.none: {ko: "무, 해당 없음, 아니오, 아니요, ×", en: "no, x"}

values.pole.kind.steel: {ko: "강관주, H형강주, 조합철주", en: steel}
values.pole.kind.concrete: {ko: "콘크리트, CP주", en: concrete}
values.pole.role.anchor: {ko: 인류, en: anchor pole}
values.pole.role.angle: {ko: 곡선주, en: angle pole}
values.pole.role.unbalanced: {ko: "불평형, 불평형주", en: unbalanced pole}
values.pole.role.intermediate: {ko: "일반주, 직선주", en: intermediate pole}
values.guy.use.anchor: {ko: "인류, 인류용 지선", en: anchor guy}
values.guy.use.curve: {ko: "곡선, 곡선당김, 곡선당김용 지선", en: curve guy}
values.guy.use.span_wire: {ko: "스팬선, 스팬선용 지선", en: span wire guy}
values.guy.use.sway: {ko: "진동방지, 진동방지용 지선", en: sway guy}
values.guy.shape.single: {ko: 보통지선, en: single guy}
values.guy.shape.v: {ko: "V형, V형 지선", en: V guy}
values.guy.shape.two_tier: {ko: "2단, 이단지선", en: two-tier guy}
values.guy.shape.horizontal: {ko: 수평, en: horizontal guy}
values.guy.shape.bow: {ko: 궁형, en: bow guy}
values.guy.serves.catenary: {ko: 가공전차선, en: contact line}
values.guy.serves.protective_wire: {ko: 비절연 보호선, en: protection wire}
values.site.ground.firm: {ko: "견고 지반, 단단함", en: firm ground}
values.site.ground.soft: {ko: 연약 지반, en: soft ground}
values.site.ground.unstable_slope: {ko: "붕괴 우려, 급경사 사면", en: unstable}
values.site.reinforcement.none: {ko: "무, 아니오, ×", en: "no, x"}
values.site.reinforcement.deep: {ko: 근입, en: set deep}
values.site.reinforcement.concrete: {ko: 콘크리트 보강, en: concreted}
values.crossing.over.sidewalk: {ko: 인도, en: "footway, footpath"}
values.crossing.over.railway: {ko: 선로, en: track}
values.anchor.type.foundation: {ko: 기초, en: concrete foundation}
values.anchor.type.block: {ko: "블록, 근가 블록", en: anchor block}
values.anchor.type.structure: {ko: 구조물, en: fixed to a structure}
values.anchor.size.block3: {ko: "3호, 3호 블록", en: block 3}
values.anchor.size.block4: {ko: "4호, 4호 블록", en: block 4}
values.anchor.size.block5: {ko: "5호, 5호 블록", en: block 5}
values.anchor.size.block6: {ko: "6호, 6호 블록", en: block 6}
values.conditions.district.inland: {ko: "내륙 지구, 일반 지구", en: inland district}
values.conditions.district.coast: {ko: "해안 지구, 연안", en: coastal}
values.conditions.district.tunnel: {ko: "터널 구간, 터널 내", en: in a tunnel}
values.pole.axis.strong: {ko: "강축 방향, x축", en: major}
values.pole.axis.weak: {ko: "약축 방향, y축", en: minor}
values.unknown: {ko: "미확정, 추후 결정, 확인 중", en: tbd}
values.at_leg: {ko: "지선 높이, 취부 높이와 같음", en: at the leg}
report.ruling.accepted: {ko: "인정, 승인", en: accepted}
report.ruling.rejected: {ko: "불인정, 반려, 미수용", en: rejected}
