# What a finding says. {demand} and {capacity} carry their unit; a rule's parameters go by their names.
does_not_apply: {ko: 적용 대상 아님., en: The rule does not apply here.}
missing: {ko: "자료 미제출: {fields}.", en: "The package does not give: {fields}."}
undecided:
  ko: "적용 여부 판단 자료 미제출: {fields}."
  en: "Whether the rule applies depends on what the package does not give: {fields}."
fails_anyway:
  ko: "{fields} 값과 관계없이 부적합함."
  en: "It fails even with the most favourable values for what is not given: {fields}."
fails_without_wind: {ko: 전주 풍압을 제외하여도 강도 부족., en: It is too weak even without the wind on the pole.}
claimed:
  ko: "예외 사유: “{reason}”. 사유의 타당성 검토 필요."
  en: "An exception is claimed: “{reason}”. Decide whether this reason justifies it."
unclaimed: {ko: "{clause}의 예외 사유 미제시.", en: "No reason is given for an exception under {clause}."}

doubt.table_strength:
  ko: 기준의 이 강봉 파괴강도는 단위면적당 값이 다른 강봉보다 커 확인이 필요함.
  en: "The code's breaking strength for this material is in doubt: per mm² it is above that of the other rods."
doubt.declared_strength:
  ko: 설계서의 파괴강도가 기준의 값보다 큼.
  en: The package declares a breaking strength above the code's table.
doubt.reference_sag:
  ko: 기준은 표준이도를 풍압 작용 상태로 계산하나, 표준장력은 통상 무풍 시의 값임.
  en: The code takes the reference sag in wind, though a standard tension is normally a still-air figure.
doubt.decide:
  ko: 보수적으로 해석하면 기준을 만족하지 못하므로({demand} > {capacity}) 감리원 검토 필요.
  en: "Read cautiously it fails: {demand} > {capacity}. Decide which reading holds."

pole.guyed: {ko: 지선이 설치되어 있음., en: The pole has a guy.}
pole.strutted: {ko: 지선 대신 지주가 설치되어 있음., en: The pole has a strut in place of a guy.}
pole.unsupported:
  ko: 불평형 장력을 받는 전주에는 지선을 설치하여야 하나, 지선과 지주가 모두 없음.
  en: The pole is pulled to one side but has neither a guy nor a strut.
pole.strut_for_guy:
  ko: 지선 대신 지주를 사용함. 지주는 지선을 설치할 수 없는 개소에만 허용됨.
  en: A strut stands in for the guy, which is allowed only where no guy can be fitted.
pole.unguyed: {ko: 지선 없음., en: It has no guy.}
pole.must_not_be_guyed:
  ko: 지선으로 강도를 분담시킬 수 없는 지지물에 지선이 설치되어 있음.
  en: It has a guy, which this support may not lean on.
pole.stands:
  ko: 지선 없이 견뎌야 할 모멘트 {demand}가 전주의 저항모멘트 {capacity} 이내임.
  en: Without its guy the pole must bear {demand}, and can bear {capacity}.
pole.too_weak:
  ko: 지선 없이 견뎌야 할 모멘트 {demand}가 전주의 저항모멘트 {capacity}를 초과함.
  en: Without its guy the pole must bear {demand}, but can bear only {capacity}.

edition.current: {ko: 현행 기준을 적용한 설계임., en: The design follows the current edition.}
edition.approved:
  ko: "종전 기준({edition})을 적용한 설계임(승인: {by}). 진행 중이던 사업인지와 승인의 유효성에 대하여 감리원 검토 필요. 그 밖의 항목은 현행 기준으로 판정함."
  en: The design follows an earlier edition ({edition}), approved by {by}. Confirm that the work was already under way and that the approval stands. All other findings are by the current edition.
edition.unapproved:
  ko: 종전 기준({edition})을 적용하였으나 승인자가 기재되지 않음.
  en: The design follows an earlier edition ({edition}), but nobody is named as approving it.

location.covered: {ko: 야광 보호커버가 설치되어 있음., en: The guy has a luminous cover.}
location.sheltered:
  ko: 용지 내에 설치되며 통행인·차량에 의한 손상 우려가 없음.
  en: The guy is in the right of way and out of the way of traffic.
location.exposed:
  ko: 통행인·차량에 의한 손상 우려가 있으므로 야광 보호커버를 설치하여야 함.
  en: The guy is exposed to people or vehicles and has no luminous cover.
location.outside:
  ko: 용지 밖에 설치하는 지선에는 야광 보호커버를 설치하여야 함.
  en: The guy is outside the right of way and has no luminous cover.

angle.standard: {ko: "설치 각도가 표준({capacity})과 같음.", en: "The angle to the pole is the standard {capacity}."}
angle.wider:
  ko: 설치 각도 {capacity}는 표준 {demand} 이상임.
  en: The angle to the pole, {capacity}, is wider than the standard {demand}. The clause limits only smaller angles.
angle.below_standard:
  ko: 설치 각도 {capacity}가 표준 {demand}에 미달함.
  en: The angle to the pole is {capacity}, less than the standard {demand}.
angle.below_lowest:
  ko: 설치 각도 {capacity}가 예외 적용 시의 최소 각도 {demand}에도 미달함(표준 {standard_deg}°).
  en: The angle to the pole is {capacity}. The standard is {standard_deg}°, and no exception allows less than {demand}.

ground.reinforced: {ko: 연약 지반 보강이 반영되어 있음., en: The anchor in weak ground is reinforced.}
ground.unreinforced:
  ko: 지반이 약한 개소이므로 근입을 깊게 하거나 콘크리트로 보강하여야 함.
  en: The ground is weak, and the anchor is neither set deep nor reinforced with concrete.
alignment.in_line: {ko: 인류방향과 일치함., en: The guy is in line with the wires.}
alignment.off_line: {ko: 인류방향과 일치하지 않음., en: The guy is not in line with the wires.}

clearance.no_road: {ko: 도로·보도 횡단 없음., en: The guy crosses no road or sidewalk here.}
clearance.road:
  ko: 도로 횡단 높이 {capacity}는 {demand} 이상임.
  en: The guy clears the road by {capacity}; {demand} is needed.
clearance.road_low:
  ko: 도로 횡단 높이 {capacity}가 {demand}에 미달함.
  en: The guy clears the road by {capacity}, less than {demand}.
clearance.road_hindered:
  ko: 도로 횡단 높이 {capacity}가 {demand}에 미달하며, 교통에 지장을 주므로 예외도 적용할 수 없음.
  en: The guy clears the road by {capacity}, less than {demand}. It hinders traffic, so no exception is open.
clearance.road_below_lowest:
  ko: 도로 횡단 높이 {capacity}가 {demand}에 미달하며, 예외 적용 시의 최소 높이 {road_lowest_m} m보다도 낮음.
  en: The guy clears the road by {capacity}, less than {demand} and less than the {road_lowest_m} m that an exception allows.
clearance.sidewalk:
  ko: 보도 횡단 높이 {capacity}는 {demand} 이상임.
  en: The guy clears the sidewalk by {capacity}; {demand} is needed.
clearance.sidewalk_low:
  ko: 보도 횡단 높이 {capacity}가 {demand}에 미달함.
  en: The guy clears the sidewalk by {capacity}, less than {demand}.
railway.clear: {ko: 철도 횡단 없음., en: The guy crosses no railway.}
railway.crossed: {ko: 전철구간에서 철도를 횡단함., en: The guy crosses the railway on an electrified section.}

material.strand: {ko: 기준이 정한 아연도 강연선임., en: The leg is one of the allowed galvanised strands.}
material.rod:
  ko: 강봉의 파괴강도 {rod} N은 강연선({equal_to})의 {strand} N 이상임.
  en: The rod breaks at {rod} N, no less than the {strand} N of {equal_to}.
material.weak_rod:
  ko: 강봉의 파괴강도 {rod} N이 강연선({equal_to})의 {strand} N보다 작음. 기준에 파괴강도가 제시되지 않은 St 55㎟와 동등 이상인지 감리원 검토 필요.
  en: The rod breaks at {rod} N, less than the {strand} N of {equal_to}. Decide whether it equals St 55, whose strength the code does not give.
material.not_allowed:
  ko: 기준이 정한 아연도 강연선이나 아연도 강봉을 사용하여야 함.
  en: The leg is neither an allowed strand nor a galvanised rod.
bands.separate: {ko: 인류용 밴드와 지선용 밴드가 분리되어 있음., en: The guy has a band of its own.}
bands.shared: {ko: 인류용 밴드와 지선용 밴드를 분리하여 설치하여야 함., en: The guy shares its band with the wires.}
form.v: {ko: V지선임., en: It is a V guy.}
form.rod: {ko: 아연도 강봉 단지선임., en: It is a single guy of rod.}
form.not_rod:
  ko: 단지선은 아연도 강봉을 사용하여야 함(또는 V지선으로 변경).
  en: It is a single guy, but not of rod. It must be a rod or a V guy.
form.existing_two_tier:
  ko: 기설 2단지선이므로 개량 시까지 사용할 수 있음.
  en: It is an existing two-tier guy, which may stay until it is renewed.
form.new_two_tier: {ko: 2단지선은 신설할 수 없음., en: A two-tier guy may not be newly built.}
form.horizontal:
  ko: 수평지선은 본문에 규정되지 않고 해설에만 제시된 형식임. 해당 개소의 적용 여부에 대하여 감리원 검토 필요.
  en: The commentary lists horizontal guys, but the clause does not. Decide whether to allow one here.
form.bow:
  ko: 궁형지선은 본문에 규정되지 않고 해설에만 제시된 형식임. 해당 개소의 적용 여부에 대하여 감리원 검토 필요.
  en: The commentary lists bow guys, but the clause does not. Decide whether to allow one here.

anchorage.holds: {ko: "기초·근가가 하중에 적합함({rules}).", en: "The anchor holds its load ({rules})."}
anchorage.fails: {ko: "기초·근가가 하중에 부적합함({rules}).", en: "The anchor does not hold its load ({rules})."}
anchorage.open:
  ko: 기초·근가 계산({rules})에 미결 사항이 있어 감리원 검토 필요.
  en: The anchor's calculation ({rules}) is open. Decide on that, and then on the anchor.
anchorage.unchecked:
  ko: 기초·근가에 적용된 강도계산이 없음. 하중과 토질에 적합한지 감리원 검토 필요.
  en: No calculation applied to this anchor. Decide whether it suits the load and the soil.
anchorage.log:
  ko: 환태는 본문이 정한 콘크리트 기초나 블록이 아니므로 감리원 검토 필요.
  en: It is a log, and the clause names only foundations and blocks. Decide whether to allow it.
anchorage.structure:
  ko: 구조물에 고정하는 지선은 기준에 계산 방법이 제시되어 있지 않음. 고정부와 구조물의 강도에 대하여 감리원 검토 필요.
  en: The code has no calculation for a guy fixed to a structure. Decide whether the fixing and the structure bear its pull.
anchor.other_type: {ko: 정착 방식이 달라 적용 대상 아님., en: The guy has another type of anchor.}

loads.complete: {ko: 용도에 따른 설계하중이 모두 반영됨., en: Every load that the guy's use calls for is given.}
loads.no_pole_wind:
  ko: 전주 풍압하중을 0으로 보고 계산함. 해설 2.2는 이를 합산하도록 하므로 감리원 검토 필요.
  en: The wind on the pole is taken as 0, though 해설 2.2 asks for it. Decide whether it may be left out.
called_for.tension: {ko: 장력 또는 고정 인류 전선, en: tension or conductor}
called_for.lateral: {ko: 횡장력, en: lateral}
called_for.wire_wind: {ko: 전선 풍압, en: wire wind}
called_for.span_wire: {ko: 스팬선, en: span wire}

strength.enough:
  ko: 소요강도 {demand}이 파괴강도 {capacity} 이내임.
  en: The leg needs a strength of {demand} and has {capacity}.
strength.short:
  ko: 소요강도 {demand}이 파괴강도 {capacity}을 초과함.
  en: The leg needs a strength of {demand} but has only {capacity}.
strength.bow:
  ko: 궁형지선은 기준에 계산식이 없어 단지선으로 계산하였으므로 감리원 검토 필요.
  en: The code has no equation for a bow guy, so it is worked as a single one. Decide whether that is enough.
minimum.enough:
  ko: 허용인장하중 {capacity}은 최저값 {demand} 이상임.
  en: The allowable load is {capacity}; the least is {demand}.
minimum.short:
  ko: 허용인장하중 {capacity}이 최저값 {demand}에 미달함.
  en: The allowable load is {capacity}, less than the least of {demand}.
stated.agrees:
  ko: 설계서의 소요강도 {theirs} N은 재계산값 {ours} N과 {percent} % 이내로 일치함.
  en: The designer states {theirs} N, within {percent} % of the {ours} N worked out here.
stated.differs:
  ko: 설계서의 소요강도 {theirs} N과 재계산값 {ours} N의 차이가 {percent} %를 초과함. 계산서와 조서 중 어느 쪽이 맞는지 감리원 검토 필요.
  en: The designer states {theirs} N, more than {percent} % from the {ours} N worked out here. Find out whether the calculation or the data is wrong.

viaduct.enough:
  ko: 온도·풍압 증가분을 포함한 소요강도 {demand}이 파괴강도 {capacity} 이내임.
  en: With cold and wind the leg needs a strength of {demand} and has {capacity}.
viaduct.short:
  ko: 온도·풍압 증가분을 포함한 소요강도 {demand}이 파괴강도 {capacity}을 초과함.
  en: With cold and wind the leg needs a strength of {demand} but has only {capacity}.
viaduct.back_stay:
  ko: 지선주의 뒤지선은 식 (9)~(11)의 적용 범위 밖임. 온도·풍압에 의한 장력 증가에 대하여 감리원 검토 필요.
  en: Equations (9) to (11) do not cover a back stay. Decide whether it bears what cold and wind add.
viaduct.no_section:
  ko: 재료의 단면적을 알 수 없어 식 (9)~(11)의 장력 증가분을 반영하지 못함. 여유도에 대하여 감리원 검토 필요.
  en: This leaves out equations (9) to (11), since the material's section is not known. Decide whether the margin is enough.
viaduct.level:
  ko: 수평으로 설치된 지선은 설치 거리를 산정할 수 없어 식 (9)~(11)의 장력 증가분을 반영하지 못함. 여유도에 대하여 감리원 검토 필요.
  en: This leaves out equations (9) to (11), since a level leg has no distance to its anchor. Decide whether the margin is enough.

uplift.enough:
  ko: 인발력 {demand}이 허용 인발력 {capacity} 이내임.
  en: The guy lifts with {demand}; the foundation allows {capacity}.
uplift.short:
  ko: 인발력 {demand}이 허용 인발력 {capacity}을 초과함.
  en: The guy lifts with {demand}, but the foundation allows only {capacity}.
overturning.enough:
  ko: 전도모멘트 {demand}가 저항모멘트 {capacity} 이내임.
  en: The overturning moment is {demand}; the foundation resists {capacity}.
overturning.short:
  ko: 전도모멘트 {demand}가 저항모멘트 {capacity}를 초과함.
  en: The overturning moment is {demand}, but the foundation resists only {capacity}.
pullout.enough:
  ko: 지선 장력 {demand}이 근가의 허용내력 {capacity} 이내임.
  en: The guy pulls with {demand}; the block allows {capacity}.
pullout.short:
  ko: 지선 장력 {demand}이 근가의 허용내력 {capacity}을 초과함.
  en: The guy pulls with {demand}, but the block allows only {capacity}.
rod.enough:
  ko: 지선 장력 {demand}이 로드의 허용인장강도 {capacity} 이내임.
  en: The guy pulls with {demand}; the anchor rod allows {capacity}.
rod.short:
  ko: 지선 장력 {demand}이 로드의 허용인장강도 {capacity}을 초과함.
  en: The guy pulls with {demand}, but the anchor rod allows only {capacity}.

bolt.none: {ko: 취부 볼트 없음., en: The leg has no bolt.}
bending.enough:
  ko: 지선 장력 {demand}이 볼트의 휨 허용장력 {capacity} 이내임.
  en: The leg's tension is {demand}; in bending the bolt allows {capacity}.
bending.short:
  ko: 지선 장력 {demand}이 볼트의 휨 허용장력 {capacity}을 초과함.
  en: The leg's tension is {demand}, but in bending the bolt allows only {capacity}.
shear.enough:
  ko: 지선 장력 {demand}이 볼트의 전단 허용장력 {capacity} 이내임.
  en: The leg's tension is {demand}; in shear the bolt allows {capacity}.
shear.short:
  ko: 지선 장력 {demand}이 볼트의 전단 허용장력 {capacity}을 초과함.
  en: The leg's tension is {demand}, but in shear the bolt allows only {capacity}.

plausible.usual:
  ko: 단위 착오가 의심되거나 서로 모순되는 값 없음.
  en: No value looks out of scale or at odds with another.
plausible.odd:
  ko: "다음 값과 단위에 대하여 감리원 검토 필요: {oddities}."
  en: "Confirm these values and their units: {oddities}."
plausible.value: {ko: "{guy}{name} {value} ({note})", en: "{guy}{name} is {value} ({note})"}
plausible.range: {ko: "통상 {a}~{b}", en: "usually {a} to {b}"}
plausible.above_top: {ko: "전주 높이 {a} m보다 높음", en: "above the pole's top at {a} m"}
plausible.above_guy:
  ko: 지선의 취부 높이 {a} m보다 높음
  en: higher than the guy, which starts at {a} m
plausible.below_rod: {ko: "로드 길이 {a} m보다 깊음", en: "the anchor rod is {a} m long"}
plausible.below_own_wind:
  ko: 전주 풍압하중만으로도 {a} N·m임
  en: the wind on the pole alone gives {a} N·m
plausible.too_flat:
  ko: "{a}°보다 크면 지면에 닿기 어려움"
  en: wider than {a}°, it hardly reaches the ground
plausible.too_strong:
  ko: "{b} N/mm²로 산정한 상한 {a} N보다 큼"
  en: above the {a} N that {b} N/mm² would give
plausible.below_usual: {ko: "통상 {a} 이상", en: "usually at least {a}"}
plausible.far_below: {ko: "지선의 취부 높이 {a} m보다 지나치게 낮음", en: "far below the leg that holds it, at {a} m"}
plausible.far_lead: {ko: "취부 높이 {a} m의 {b}배를 넘음", en: "more than {b} times the leg's height of {a} m"}
plausible.above_bending: {ko: "허용 휨응력 {a} N/mm²보다 큼", en: "above the {a} N/mm² that is allowed in bending"}
plausible.more_than_listed: {ko: "이 전주에 기재된 지선은 {a}개임", en: "the pole lists {a}"}

doubt.otherwise: {ko: "보수적 해석: {cautious}", en: "Read cautiously: {cautious}"}
doubt.v_angles:
  ko: V지선의 상부·하부 지선은 동일 기초에 정착되나 설치 거리가 서로 다름.
  en: The legs of the V share one anchor, but their leads differ.
doubt.lower_leg_wind:
  ko: 식 (4)는 하부 지선에 전주 풍압을 가산하지 않으나, 실제로는 하부 지선도 이를 분담함.
  en: Equation (4) gives the lower leg none of the wind on the pole, though it takes a share.
doubt.rod_reach: {ko: 근가의 매입 깊이가 로드의 도달 깊이보다 깊음., en: The block is deeper than its rod reaches.}
doubt.soil_factors:
  ko: 기초 계수 K·f·S₀의 곱이 기준의 계산예보다 큼.
  en: The product K·f·S₀ is above that of the code's examples.
doubt.side_friction:
  ko: 기준의 계산예에서는 고려하지 않은 측면 마찰력을 반영함.
  en: It counts side friction, which the code's examples do not.
doubt.short_lever: {ko: 작용점 거리가 매입 깊이보다 짧음., en: The lever arm is shorter than the depth.}
doubt.foundation_steel:
  ko: 기초의 강재 중량이 기준의 계산예보다 큼.
  en: The foundation's steel is heavier than in the code's examples.
doubt.untabled_strength:
  ko: 설계서의 파괴강도를 단위면적당 강도로 환산하면 기준의 재료보다 큼.
  en: Per mm², the declared breaking strength is above that of the code's materials.
doubt.nominal_bolt:
  ko: 볼트 직경이 호칭 치수와 같으나, 계산식에는 유효직경을 적용하여야 함.
  en: The bolt's diameter is a nominal size, and the equation asks for the effective one.
doubt.viaduct_tension:
  ko: 고가 구간의 장력 증가분은 볼트와 기초에도 작용함.
  en: On a viaduct, what cold and wind add reaches the bolt and the anchor too.
doubt.leaning_stub:
  ko: 지선주가 기울어 있어 뒤지선의 각도가 연직선 기준의 각도와 다름.
  en: The stub pole leans, so the back stay's angle is not its angle from the vertical.
doubt.wind_moment:
  ko: 풍압 모멘트가 전주와 기재된 전선의 풍압으로 계산한 값보다 작음.
  en: The wind moment is less than the wind on the pole and on the listed wires gives.
doubt.pole_capacity:
  ko: 무지선 저항모멘트가 전주 단면의 항복모멘트보다 큼.
  en: The unguyed capacity is above the yield moment of the pole's section.
doubt.open_section:
  ko: 전주 규격의 휨 축이나 판 두께가 확정되지 않았으며, 적용한 값이 그 단면이 가질 수 있는 값보다 유리함.
  en: The section's axis or thicknesses are open, and the figure that was used is more favourable than it may have.
doubt.section_in_label:
  ko: 전주 규격에 판독하지 못한 문구가 있으며, 적용한 값이 그 안에 적힌 단면의 값보다 유리함.
  en: The section's name is not understood whole, and the figure that was used is more favourable than the section in it gives.
doubt.light_pole_wind:
  ko: 전주 풍압하중이 전선 풍압 또는 기재된 전주 풍압으로 산정한 값보다 작음.
  en: The wind on the pole is less than the pressure on the wires, or its own, would give.
doubt.mild_winter:
  ko: 온도 조건이 기준의 계산예보다 온화함.
  en: The temperatures are milder than those of the code's examples.
doubt.unstated_wind:
  ko: 설계 조건에 풍속이 없으며, 풍압하중이 계산예의 풍압으로 산정한 값보다 작음.
  en: The conditions give no wind, and a wind load is less than the pressure of the code's examples gives.
doubt.declared_figure:
  ko: 설계서의 수치가 규격·설계 조건으로 산정한 값보다 유리함.
  en: A declared figure is more favourable than the one that its name or the conditions give.

contradiction.none: {ko: 기재된 값에 모순 없음., en: The values agree.}
contradiction.leads:
  ko: 두 지선의 설치 거리 {first} m와 {second} m의 차가 {gap} %로 {most} %를 초과하여 동일 기초에 정착할 수 없음. 각도와 거리에 대하여 감리원 검토 필요.
  en: The legs' leads, {first} m and {second} m, differ by {gap} %, more than {most} %, so they do not meet at one anchor. Confirm the angles and the leads.
contradiction.clearance:
  ko: 횡단 높이 {clearance} m가 가장 낮은 지선의 취부 높이 {leg} m보다 높음. 실제 횡단 높이에 대하여 감리원 검토 필요.
  en: The clearance of {clearance} m is above the lowest leg, which starts at {leg} m. Confirm the true clearance.
contradiction.level_clearance:
  ko: 횡단 높이 {clearance} m가 지선의 취부 높이와 같으나 지선은 전주에서 멀어질수록 낮아짐. 실제 횡단 높이에 대하여 감리원 검토 필요.
  en: The clearance of {clearance} m equals the leg's attachment, but the leg slopes down from there. Confirm the true clearance.
contradiction.section:
  ko: "전주 규격 “{section}”에 대하여 감리원 검토 필요: {oddities}."
  en: "Confirm the section “{section}”: {oddities}."
section.kind: {ko: "전주 종류({kind})와 맞지 않음", en: "it does not fit the pole's kind, which is {kind}"}
section.length: {ko: "길이는 {length} m이나 전주 높이는 {height} m에 불과함", en: "it is {length} m long, but the pole is only {height} m high"}
section.plate: {ko: "판 두께 {thickness} mm는 단면 크기에 비하여 지나치게 두꺼움", en: "a plate of {thickness} mm is too thick for its size"}
contradiction.unelectrified_line:
  ko: 비전철구간으로 기재되었으나 전주 {live}에 전차선 또는 급전선의 지선이 있음. 전철구간이면 철도를 횡단하는 지선(전주 {poles})에 조항 5가 적용되므로 감리원 검토 필요.
  en: "The section is said not to be electrified, yet pole {live} has a guy of a catenary or a feeder. Confirm that: if it is, clause 5 forbids the railway crossing at {poles}."
contradiction.no_viaduct:
  ko: 고가 위가 아닌 지선(전주 {poles})에 고가 계산에만 쓰이는 온도 저하량이 기재됨. 고가 위이면 해설 3.2.6이 적용되므로 감리원 검토 필요.
  en: "A guy at {poles} has a temperature drop, which only a viaduct's check reads, yet is said not to be on one. Confirm that: 해설 3.2.6 applies if it is."
contradiction.uses:
  ko: 전주 용도는 “{role}”이나 지선 용도는 “{uses}”뿐임. 불평형 장력을 받는 지선이 있는지 감리원 검토 필요.
  en: The pole's role is “{role}”, but its only guys are of use “{uses}”. Confirm what holds its pull.
contradiction.temperatures:
  ko: 전선의 최저온도 {lowest} °C가 표준온도 {standard} °C보다 높음. 저온 시 장력이 작게 계산되므로 감리원 검토 필요.
  en: "A conductor's lowest temperature, {lowest} °C, is above its standard one, {standard} °C. Confirm them: its tension in the cold comes out too low."
contradiction.light_catenary:
  ko: 가공전차선의 인류 장력 {tension} N이 {least_n} N보다 작음. kgf 값을 N으로 기재하였는지 감리원 검토 필요.
  en: A leg holds only {tension} N of catenary, less than {least_n} N. Confirm that this is not kgf written as N.
contradiction.anchored_wire:
  ko: “{use}” 지선에 인류 하중({kinds})이 기재됨. 인류용이면 1(5)와 2(1)②도 적용되므로 감리원 검토 필요.
  en: "The guy's use is “{use}”, but it holds an anchored wire ({kinds}). Confirm its use: 1(5) and 2(1)② apply to an anchor guy."
contradiction.soil:
  ko: 지반 상태는 “연약”이나 토양 등급은 1등급(용수가 없는 견고한 지반)으로 기재됨. 토양 등급에 대하여 감리원 검토 필요.
  en: The ground is soft, but its soil class is 1, which is for hard, dry ground. Confirm the class.
contradiction.shallow:
  ko: “깊은 근입”으로 보강한 것으로 기재되었으나 매입 깊이 {depth} m가 통상 깊이 {ordinary} m 이하임. 보강 여부에 대하여 감리원 검토 필요.
  en: The anchor is said to be set deep, but its {depth} m is no more than the ordinary {ordinary} m. Confirm the reinforcement.
contradiction.unelectrified:
  ko: "{serves}의 지선이 철도를 횡단하나 비전철구간으로 기재됨. 전철구간이면 조항 5가 적용되므로 감리원 검토 필요."
  en: "The guy serves a {serves} and crosses a railway, yet the section is said not to be electrified. Confirm that: clause 5 applies if it is."
contradiction.windward:
  ko: 풍상측 지선 수는 {sharing}개로 기재되었으나 이 전주의 스팬선용 지선은 {listed}개임. 전주 풍압의 분담에 대하여 감리원 검토 필요.
  en: "{sharing} guys are said to share the wind, but the pole has {listed} span-wire guy(s). Confirm the share."
contradiction.light_wind:
  ko: 전주 풍압하중 {wind} N/m가 {least_n_per_m} N/m 미만임. kgf 값을 N으로 잘못 기재한 것인지 감리원 검토 필요.
  en: The wind on the pole, {wind} N/m, is below {least_n_per_m} N/m. Confirm that it is not kgf written as N.

remarks.none: {ko: 비고·주기 없음., en: There are no remarks.}
remarks.unread:
  ko: "다음 내용은 계산에 반영되지 않았으므로 설계에 영향이 있는지 감리원 검토 필요: {remarks}."
  en: "The calculation does not take account of what follows. Decide whether it bears on the design: {remarks}."
remarks.one: {ko: "{about}“{text}”{poles}{cell}", en: "{about}“{text}”{poles}{cell}"}
reading.open: {ko: "{question}", en: "{question}"}
reading.rests_on:
  ko: 확인되지 않은 판독({cells})에 따른 결과임.
  en: This rests on a reading that is not yet confirmed ({cells}).
remarks.about: {ko: "[{about}] ", en: "[{about}] "}
remarks.poles: {ko: "(전주 {poles})", en: " (at {poles})"}

general.least.holds:
  ko: "{name}: {capacity}, 기준값 {demand} 이상임."
  en: "{name} is {capacity}, no less than {demand}."
general.least.short:
  ko: "{name}: {capacity}, 기준값 {demand}에 미달함."
  en: "{name} is {capacity}, less than {demand}."
general.most.holds:
  ko: "{name}: {demand}, 기준값 {capacity} 이하임."
  en: "{name} is {demand}, no more than {capacity}."
general.most.short:
  ko: "{name}: {demand}, 기준값 {capacity} 초과함."
  en: "{name} is {demand}, more than {capacity}."
general.one_of.holds:
  ko: "{name} “{given}”은(는) 허용되는 값({allowed})임."
  en: "{name} is {given}, one of: {allowed}."
general.one_of.short:
  ko: "{name} “{given}”은(는) 허용되는 값({allowed})이 아님."
  en: "{name} is {given}, which is not one of: {allowed}."
general.margin.holds:
  ko: 허용값 ÷ 소요값 = {ratio}, 기준값 {factor} 이상임({rules}).
  en: Capacity over demand is {ratio}, no less than {factor} ({rules}).
general.margin.short:
  ko: 허용값 ÷ 소요값 = {ratio}, 기준값 {factor}에 미달함({rules}).
  en: Capacity over demand is {ratio}, less than {factor} ({rules}).
general.margin.no_figures:
  ko: 비교할 수치가 없어 감리원 검토 필요({rules}).
  en: There are no figures to compare ({rules}). Decide whether the margin is enough.
