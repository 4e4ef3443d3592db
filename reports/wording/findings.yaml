# What a finding says. {demand} and {capacity} carry their unit; a rule's parameters go by their names.
does_not_apply: {ko: 이 규정의 적용 대상이 아닙니다., en: The rule does not apply here.}
missing:
  ko: "판정에 필요한 자료가 없습니다: {fields}."
  en: "The package does not give: {fields}."
undecided:
  ko: "적용 대상인지 판단할 자료가 없습니다: {fields}."
  en: "Whether the rule applies depends on what the package does not give: {fields}."
fails_anyway:
  ko: "다음 자료가 없으나, 가장 유리한 값으로 보아도 부적합합니다: {fields}."
  en: "It fails even with the most favourable values for what is not given: {fields}."
claimed:
  ko: "설계자가 제시한 예외 사유: “{reason}”. 이 사유를 인정할지 판단하십시오."
  en: "The designer claims an exception: “{reason}”. Decide whether this reason justifies it."
unclaimed:
  ko: "조항 {clause}의 예외 사유가 제시되지 않았습니다."
  en: No reason is given for an exception under {clause}.

doubt.table_strength:
  ko: 기준에 실린 이 재료의 파괴강도는 다른 강봉에 비해 단위면적당 값이 높아 의문이 있습니다.
  en: "The code's breaking strength for this material is in doubt: per mm² it is above that of the other rods."
doubt.declared_strength:
  ko: 설계서의 파괴강도가 기준의 표에 실린 값보다 큽니다.
  en: The package declares a breaking strength above the code's table.
doubt.reference_sag:
  ko: 기준은 표준이도를 풍압을 받는 상태로 계산하지만, 표준장력은 보통 무풍 상태의 값입니다.
  en: The code takes the reference sag in wind, though a standard tension is normally a still-air figure.
doubt.decide:
  ko: 보수적으로 해석하면 {demand} > {capacity}이므로 부적합합니다. 어느 해석을 따를지 판단하십시오.
  en: "Read cautiously it fails: {demand} > {capacity}. Decide which reading holds."

pole.guyed: {ko: 지선이 설치되어 있습니다., en: The pole has a guy.}
pole.strutted: {ko: 지선 대신 지주가 설치되어 있습니다., en: The pole has a strut in place of a guy.}
pole.unsupported:
  ko: 불평형 장력을 받는 전주에 지선도 지주도 없습니다.
  en: The pole is pulled to one side but has neither a guy nor a strut.
pole.strut_for_guy:
  ko: 지선 대신 지주를 썼습니다. 지선을 달 수 없을 때에만 허용됩니다.
  en: A strut stands in for the guy, which is allowed only where no guy can be fitted.
pole.unguyed: {ko: 지선이 없습니다., en: It has no guy.}
pole.must_not_be_guyed:
  ko: 지선으로 강도를 분담해서는 안 되는 지지물에 지선이 있습니다.
  en: It has a guy, which this support may not lean on.
pole.stands:
  ko: 지선 없이 견뎌야 할 모멘트 {demand}가 전주의 저항모멘트 {capacity} 이내입니다.
  en: Without its guy the pole must bear {demand}, and can bear {capacity}.
pole.too_weak:
  ko: 지선 없이 견뎌야 할 모멘트 {demand}가 전주의 저항모멘트 {capacity}를 초과합니다.
  en: Without its guy the pole must bear {demand}, but can bear only {capacity}.

edition.current: {ko: 현행 기준을 적용한 설계입니다., en: The design follows the current edition.}
edition.approved:
  ko: "종전 기준({edition})을 적용한 설계입니다(승인: {by}). 이미 진행 중이던 사업인지, 승인이 유효한지 확인하십시오. 나머지 항목은 현행 기준으로 판정했습니다."
  en: The design follows an earlier edition ({edition}), approved by {by}. Confirm that the work was already under way and that the approval stands. All other findings are by the current edition.
edition.unapproved:
  ko: 종전 기준({edition})을 적용했으나 승인자(approved_by)가 없습니다.
  en: The design follows an earlier edition ({edition}), but nobody is named as approving it (approved_by).

location.covered: {ko: 야광 보호커버가 있습니다., en: The guy has a luminous cover.}
location.sheltered:
  ko: 용지 안에 있고 통행으로 손상될 우려가 없습니다.
  en: The guy is in the right of way and out of the way of traffic.
location.exposed:
  ko: 사람이나 차량에 손상될 우려가 있는데 야광 보호커버가 없습니다.
  en: The guy is exposed to people or vehicles and has no luminous cover.
location.outside:
  ko: 용지 밖에 있는데 야광 보호커버가 없습니다.
  en: The guy is outside the right of way and has no luminous cover.

angle.standard:
  ko: 전주와의 각도가 표준인 {capacity}입니다.
  en: The angle to the pole is the standard {capacity}.
angle.wider:
  ko: 전주와의 각도 {capacity}는 표준 {demand}보다 큽니다. 이 조항은 더 작은 각도만 제한합니다.
  en: The angle to the pole, {capacity}, is wider than the standard {demand}. The clause limits only smaller angles.
angle.below_standard:
  ko: 전주와의 각도 {capacity}가 표준 {demand}보다 작습니다.
  en: The angle to the pole is {capacity}, less than the standard {demand}.
angle.below_lowest:
  ko: 전주와의 각도 {capacity}가 예외로도 허용되지 않는 {demand} 미만입니다(표준 {standard_deg}°).
  en: The angle to the pole is {capacity}. The standard is {standard_deg}°, and no exception allows less than {demand}.

ground.reinforced: {ko: 연약 지반에 대한 보강이 되어 있습니다., en: The anchor in weak ground is reinforced.}
ground.unreinforced:
  ko: 지반이 약한데 깊은 근입이나 콘크리트 보강이 없습니다.
  en: The ground is weak, and the anchor is neither set deep nor reinforced with concrete.
alignment.in_line: {ko: 인류방향과 일치합니다., en: The guy is in line with the wires.}
alignment.off_line: {ko: 인류방향과 일치하지 않습니다., en: The guy is not in line with the wires.}

clearance.no_road: {ko: 도로나 보도를 횡단하지 않습니다., en: The guy crosses no road or sidewalk here.}
clearance.road:
  ko: 도로 위 높이 {capacity}는 {demand} 이상입니다.
  en: The guy clears the road by {capacity}; {demand} is needed.
clearance.road_low:
  ko: 도로 위 높이 {capacity}가 {demand}에 못 미칩니다.
  en: The guy clears the road by {capacity}, less than {demand}.
clearance.road_hindered:
  ko: 도로 위 높이 {capacity}가 {demand}에 못 미치고, 교통에 지장을 주므로 예외도 인정되지 않습니다.
  en: The guy clears the road by {capacity}, less than {demand}. It hinders traffic, so no exception is open.
clearance.road_below_lowest:
  ko: 도로 위 높이 {capacity}가 {demand}에 못 미치고, 예외로 허용되는 {road_lowest_m} m보다도 낮습니다.
  en: The guy clears the road by {capacity}, less than {demand} and less than the {road_lowest_m} m that an exception allows.
clearance.sidewalk:
  ko: 보도 위 높이 {capacity}는 {demand} 이상입니다.
  en: The guy clears the sidewalk by {capacity}; {demand} is needed.
clearance.sidewalk_low:
  ko: 보도 위 높이 {capacity}가 {demand}에 못 미칩니다.
  en: The guy clears the sidewalk by {capacity}, less than {demand}.
railway.clear: {ko: 철도를 횡단하지 않습니다., en: The guy crosses no railway.}
railway.crossed:
  ko: 전철구간에서 철도를 횡단합니다.
  en: The guy crosses the railway on an electrified section.

material.strand:
  ko: 허용된 아연도 강연선입니다.
  en: The leg is one of the allowed galvanised strands.
material.rod:
  ko: 강봉의 파괴강도 {rod} N은 비교 대상 강연선({equal_to})의 {strand} N 이상입니다.
  en: The rod breaks at {rod} N, no less than the {strand} N of {equal_to}.
material.weak_rod:
  ko: 강봉의 파괴강도 {rod} N이 비교 대상 강연선({equal_to})의 {strand} N보다 작습니다. 기준에 강도가 없는 St 55㎟와 동등한지 판단하십시오.
  en: The rod breaks at {rod} N, less than the {strand} N of {equal_to}. Decide whether it equals St 55, whose strength the code does not give.
material.not_allowed:
  ko: 허용된 강연선이나 아연도 강봉이 아닙니다.
  en: The leg is neither an allowed strand nor a galvanised rod.
bands.separate: {ko: 인류용 밴드와 지선용 밴드가 분리되어 있습니다., en: The guy has a band of its own.}
bands.shared:
  ko: 인류용 밴드와 지선용 밴드가 분리되어 있지 않습니다.
  en: The guy shares its band with the wires.
form.v: {ko: V지선입니다., en: It is a V guy.}
form.rod: {ko: 강봉 단지선입니다., en: It is a single guy of rod.}
form.not_rod:
  ko: 단지선인데 강봉이 아닙니다. 강봉으로 바꾸거나 V지선으로 해야 합니다.
  en: It is a single guy, but not of rod. It must be a rod or a V guy.
form.existing_two_tier:
  ko: 기설 2단지선이므로 개량할 때까지 쓸 수 있습니다.
  en: It is an existing two-tier guy, which may stay until it is renewed.
form.new_two_tier: {ko: 2단지선은 새로 설치할 수 없습니다., en: A two-tier guy may not be newly built.}
form.horizontal:
  ko: 수평지선은 해설에만 있고 이 조항에는 없습니다. 이 개소에 허용할지 판단하십시오.
  en: The commentary lists horizontal guys, but the clause does not. Decide whether to allow one here.
form.bow:
  ko: 궁형지선은 해설에만 있고 이 조항에는 없습니다. 이 개소에 허용할지 판단하십시오.
  en: The commentary lists bow guys, but the clause does not. Decide whether to allow one here.

anchorage.holds: {ko: "정착부가 하중을 견딥니다({rules}).", en: "The anchor holds its load ({rules})."}
anchorage.fails:
  ko: 정착부가 하중을 견디지 못합니다({rules}).
  en: The anchor does not hold its load ({rules}).
anchorage.open:
  ko: 정착부 계산({rules})에 판단할 사항이 남아 있습니다. 그 판단에 따라 정착부를 인정할지 정하십시오.
  en: The anchor's calculation ({rules}) is open. Decide on that, and then on the anchor.
anchorage.unchecked:
  ko: 정착부에 적용된 계산이 없습니다. 하중과 토질에 적합한지 판단하십시오.
  en: No calculation applied to this anchor. Decide whether it suits the load and the soil.
anchorage.log:
  ko: 환태는 이 조항이 정한 기초나 블록이 아닙니다. 허용할지 판단하십시오.
  en: It is a log, and the clause names only foundations and blocks. Decide whether to allow it.
anchorage.structure:
  ko: 구조물에 고정한 지선은 기준에 계산법이 없습니다. 고정부와 구조물이 지선의 힘을 견디는지 판단하십시오.
  en: The code has no calculation for a guy fixed to a structure. Decide whether the fixing and the structure bear its pull.
anchor.other_type: {ko: 다른 방식으로 정착한 지선입니다., en: The guy has another type of anchor.}

loads.complete:
  ko: 용도에 필요한 하중이 모두 있습니다.
  en: Every load that the guy's use calls for is given.
loads.no_pole_wind:
  ko: 전주 풍압하중이 0입니다. 해설 2.2는 이를 더하도록 하므로, 빼도 되는지 판단하십시오.
  en: The wind on the pole is given as 0, though 해설 2.2 asks for it. Decide whether it may be left out.
called_for.tension: {ko: 장력 또는 고정 인류 전선, en: tension or conductor}
called_for.lateral: {ko: 횡장력, en: lateral}
called_for.wire_wind: {ko: 전선 풍압, en: wire_wind}
called_for.span_wire: {ko: 스팬선, en: span_wire}

strength.enough:
  ko: 소요강도 {demand}이 파괴강도 {capacity} 이내입니다.
  en: The leg needs a strength of {demand} and has {capacity}.
strength.short:
  ko: 소요강도 {demand}이 파괴강도 {capacity}을 초과합니다.
  en: The leg needs a strength of {demand} but has only {capacity}.
strength.bow:
  ko: 궁형지선은 기준에 계산식이 없어 단지선으로 계산했습니다. 이 계산으로 충분한지 판단하십시오.
  en: The code has no equation for a bow guy, so it is worked as a single one. Decide whether that is enough.
minimum.enough:
  ko: 허용인장하중 {capacity}은 최저 {demand} 이상입니다.
  en: The allowable load is {capacity}; the least is {demand}.
minimum.short:
  ko: 허용인장하중 {capacity}이 최저 {demand}에 못 미칩니다.
  en: The allowable load is {capacity}, less than the least of {demand}.
stated.agrees:
  ko: 설계서의 소요강도 {theirs} N은 재계산한 {ours} N과 {percent} % 이내로 일치합니다.
  en: The designer states {theirs} N, within {percent} % of the {ours} N worked out here.
stated.differs:
  ko: 설계서의 소요강도 {theirs} N이 재계산한 {ours} N과 {percent} % 넘게 다릅니다. 설계서와 입력 자료 중 어느 쪽이 맞는지 확인하십시오.
  en: The designer states {theirs} N, more than {percent} % from the {ours} N worked out here. Find out whether the calculation or the data is wrong.

viaduct.enough:
  ko: 온도와 바람에 따른 증가분을 더한 소요강도 {demand}이 파괴강도 {capacity} 이내입니다.
  en: With cold and wind the leg needs a strength of {demand} and has {capacity}.
viaduct.short:
  ko: 온도와 바람에 따른 증가분을 더한 소요강도 {demand}이 파괴강도 {capacity}을 초과합니다.
  en: With cold and wind the leg needs a strength of {demand} but has only {capacity}.
viaduct.back_stay:
  ko: 식 (9)~(11)은 지선주의 뒤지선을 다루지 않습니다. 온도와 바람에 따른 장력 증가를 견디는지 판단하십시오.
  en: Equations (9) to (11) do not cover a back stay. Decide whether it bears what cold and wind add.
viaduct.no_section:
  ko: 재료의 단면적을 알 수 없어 식 (9)~(11)의 증가분은 빠져 있습니다. 여유가 충분한지 판단하십시오.
  en: This leaves out equations (9) to (11), since the material's section is not known. Decide whether the margin is enough.
viaduct.level:
  ko: 수평인 선조는 설치거리가 정해지지 않아 식 (9)~(11)의 증가분이 빠져 있습니다. 여유가 충분한지 판단하십시오.
  en: This leaves out equations (9) to (11), since a level leg has no distance to its anchor. Decide whether the margin is enough.

uplift.enough:
  ko: 인발력 {demand}이 허용 인발력 {capacity} 이내입니다.
  en: The guy lifts with {demand}; the foundation allows {capacity}.
uplift.short:
  ko: 인발력 {demand}이 허용 인발력 {capacity}을 초과합니다.
  en: The guy lifts with {demand}, but the foundation allows only {capacity}.
overturning.enough:
  ko: 전도모멘트 {demand}가 저항모멘트 {capacity} 이내입니다.
  en: The overturning moment is {demand}; the foundation resists {capacity}.
overturning.short:
  ko: 전도모멘트 {demand}가 저항모멘트 {capacity}를 초과합니다.
  en: The overturning moment is {demand}, but the foundation resists only {capacity}.
pullout.enough:
  ko: 지선이 당기는 힘 {demand}이 근가의 허용내력 {capacity} 이내입니다.
  en: The guy pulls with {demand}; the block allows {capacity}.
pullout.short:
  ko: 지선이 당기는 힘 {demand}이 근가의 허용내력 {capacity}을 초과합니다.
  en: The guy pulls with {demand}, but the block allows only {capacity}.
rod.enough:
  ko: 지선이 당기는 힘 {demand}이 로드의 허용인장강도 {capacity} 이내입니다.
  en: The guy pulls with {demand}; the anchor rod allows {capacity}.
rod.short:
  ko: 지선이 당기는 힘 {demand}이 로드의 허용인장강도 {capacity}을 초과합니다.
  en: The guy pulls with {demand}, but the anchor rod allows only {capacity}.

bolt.none: {ko: 볼트를 쓰지 않습니다., en: The leg has no bolt.}
bending.enough:
  ko: 지선 장력 {demand}이 볼트의 휨 허용장력 {capacity} 이내입니다.
  en: The leg's tension is {demand}; in bending the bolt allows {capacity}.
bending.short:
  ko: 지선 장력 {demand}이 볼트의 휨 허용장력 {capacity}을 초과합니다.
  en: The leg's tension is {demand}, but in bending the bolt allows only {capacity}.
shear.enough:
  ko: 지선 장력 {demand}이 볼트의 전단 허용장력 {capacity} 이내입니다.
  en: The leg's tension is {demand}; in shear the bolt allows {capacity}.
shear.short:
  ko: 지선 장력 {demand}이 볼트의 전단 허용장력 {capacity}을 초과합니다.
  en: The leg's tension is {demand}, but in shear the bolt allows only {capacity}.

plausible.usual:
  ko: 단위가 의심되거나 서로 맞지 않는 값이 없습니다.
  en: No value looks out of scale or at odds with another.
plausible.odd:
  ko: "다음 값과 그 단위가 맞는지 확인하십시오: {oddities}."
  en: "Confirm these values and their units: {oddities}."
plausible.value:
  ko: "{guy}{name}({field}) {value} ({note})"
  en: "{guy}{name} ({field}) is {value} ({note})"
plausible.range: {ko: "보통 {a}~{b}", en: "usually {a} to {b}"}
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
  ko: "{b} N/mm²로 본 상한 {a} N보다 큼"
  en: above the {a} N that {b} N/mm² would give
plausible.more_than_listed: {ko: "이 전주에 적힌 지선은 {a}개임", en: "the pole lists {a}"}
