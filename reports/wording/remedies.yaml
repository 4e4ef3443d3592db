# What to change.
do: {ko: "{changes} 바람.", en: "{changes}."}
of_leg: {ko: "{leg}의 {change}", en: "on the {leg} {change}"}
change: {ko: "{name}을(를) {old}에서 {new}(으)로 변경", en: "change “{name}” from {old} to {new}"}
set: {ko: "{name}을(를) {new}(으)로 적용", en: "set “{name}” to {new}"}
remove: {ko: "{name}({old}) 삭제", en: "remove “{name}” ({old})"}
bolt: {ko: "볼트를 {size}(으)로 변경", en: "use an {size} bolt"}
foundation: {ko: "기초를 {size}(으)로 적용", en: "use a {size} foundation"}
constants: {ko: 재료 상수도 함께 수정, en: with the new material's constants}
luminous_cover: {ko: 야광 보호커버 설치, en: fit a luminous cover}
reinforcement: {ko: 지반을 콘크리트로 보강, en: reinforce the ground with concrete}
separate_bands: {ko: 지선밴드를 인류밴드와 분리, en: give the guy a band of its own}
in_line_with_wires: {ko: 인류방향과 일치하도록 설치, en: set the guy in line with its wires}
stated_required_n: {ko: "소요강도({old}) 재계산", en: "work the stated strength ({old}) out again"}
lead: {ko: " 설치 거리 {lead} m.", en: " The lead is then {lead} m."}
utilisation: {ko: " 변경 후 사용률 {ratio}.", en: " Utilisation becomes {ratio}."}
review: {ko: " 변경 후에도 감리원 검토 필요.", en: " It will still need the auditor's review."}
of_type:
  ko: "{type}({count}개소): {remedy}"
  en: "Mend {type} for all {count} guys: {remedy}"
of_places: {ko: "{places}: {remedy}", en: "{places}: {remedy}"}
none: {ko: 규격 변경만으로는 해소되지 않아 재설계 필요., en: No change of one or two materials or sizes is enough.}
none.data:
  ko: 빠진 자료가 있어 충분한 규격을 정할 수 없음. 자료 제출 후 재검토.
  en: No change can be shown to be enough while data is absent. Supply it first.

# What a guy's remedy leaves, and why.
left: {ko: "{checks}: {why}", en: "Not mended: {checks}. {why}"}
left.data: {ko: 빠진 자료가 있어 충분한 규격을 정할 수 없음. 자료 제출 후 재검토., en: No size can be shown to be enough while data is absent. Supply it first.}
left.layout:
  ko: 규격의 문제가 아니므로 배치·형상을 재검토하거나, 단서 조항이 있으면 그 사유 제출 바람.
  en: No size bears on it. Change the layout or the shape, or claim an exception if the clause has one.
left.of.pole.unsupported:
  ko: 지선을 설치하거나, 설치하지 않는 사유 제출 바람.
  en: Give the pole a guy, or state why it has none.
left.of.pole.strut_for_guy:
  ko: 지주를 지선으로 변경하거나, 지주를 쓰는 사유 제출 바람.
  en: Use a guy in place of the strut, or state why that cannot be done.
left.of.pole.must_not_be_guyed:
  ko: 지선 없이 지지되도록 재설계 바람.
  en: Design it to stand with no guy.
left.of.railway.crossed:
  ko: 철도를 횡단하지 않도록 배치를 변경하거나, 부득이한 사유 제출 바람.
  en: Move the guy so that it crosses no railway, or state why it must.
left.of.form.new_two_tier:
  ko: V지선이나 강봉 단지선으로 재설계 바람.
  en: Design it anew as a V, or as a single rod.
left.beyond:
  ko: 적용 가능한 최대 규격과 각도로도 부족하여 재설계 필요.
  en: The largest sizes and the angles that can be built are not enough. It must be designed anew.
left.soil:
  ko: 이 토질에서는 가장 큰 근가를 로드가 닿는 깊이까지 묻어도 부족하므로 콘크리트 기초로 재설계 필요.
  en: In this soil the largest block is not enough, as deep as the longest rod reaches. Design a concrete foundation.
left.deepened:
  ko: "{why} 다른 보완 사항만 반영하면 이 항목의 사용률은 {ratio}까지 커짐."
  en: "{why} Until then, the other changes raise its utilisation to {ratio}."
left.harm:
  ko: 이를 보완하면 “{check}” 항목이 불리해지므로 재설계 필요.
  en: What would mend it makes “{check}” worse. It must be designed anew.

# Where a cause shows.
places: {ko: "{count}개소", en: "{count} places"}
places_of_type: {ko: "{type}({count}개소)", en: "{count} places of {type}"}
places.more: {ko: "{places} 외 {count}개소", en: "{places} and {count} more"}
worst_place: {ko: "아래 수치는 가장 불리한 {place} 기준임.", en: "The figures below are of {place}, the worst of them."}

# What an absent figure would have to be.
holds_if: {ko: "적합 조건: {bounds}.", en: "It holds if {bounds}."}
holds_if.guy: {ko: "이 지선의 적합 조건: {bounds}.", en: "The guy holds if {bounds}."}
bears:
  ko: "강도상 한계: {bounds}. 전선 풍압보다 낮은 값이므로 그 이하로 제출되어도 감리원 검토 필요."
  en: It is strong enough only if {bounds}. That is less than the wires take, so it would need review even then.
at_most: {ko: "{name} {value} 이하", en: "{name} is at most {value}"}
at_least: {ko: "{name} {value} 이상", en: "{name} is at least {value}"}
as_a_pressure: {ko: "{bound}(이 전주 규격에서 풍압 {value})", en: "{bound}, which on this section is {value}"}
and: {ko: "{first}, {second}", en: "{first}, and {second}"}
name: {ko: "{name}", en: "“{name}”"}
name.pole.wind_n_per_m: {ko: 전주 풍압하중, en: the wind on the pole}
name.anchor.k*f*s0: {ko: K·f·S₀, en: K·f·S₀}
name.site.soil_class: {ko: 토양 등급, en: the soil class}
ask.tightest: {ko: "적합 조건(가장 불리한 {place} 기준): {bounds}.", en: "It holds if {bounds} (tightest at {place})."}
ask.bears:
  ko: "강도상 한계(가장 불리한 {place} 기준): {bounds}. 전선 풍압보다 낮은 값이므로 그 이하로 제출되어도 감리원 검토 필요."
  en: "The tightest ({place}) is strong enough only if {bounds}. That is less than the wires take, so it would need review even then."
ask.unbounded: {ko: "{tightest} {count}개소는 조건을 구할 수 없음.", en: "{tightest} No bound can be given at {count} place(s)."}
borne: {ko: 지선 형식별 허용 전주 풍압, en: The wind on the pole that each type of guy bears}
borne.about:
  ko: 지선과 기초가 적합한 전주 풍압의 상한이며, 형식마다 가장 불리한 곳을 기준으로 끝자리를 버림. 보수적 해석이 있는 값은 그 값으로 계산함.
  en: The most wind with which the legs and the anchor pass, at the tightest guy of each type, rounded down. A value that has a cautious reading is taken at that.
borne.guys: {ko: 지선, en: Guys}
borne.extent: {ko: 개소, en: Count}
borne.wind: {ko: 풍압하중, en: Wind}
borne.pressure: {ko: 풍압, en: Pressure}
borne.governing: {ko: 결정 항목, en: Governed by}
borne.nothing: {ko: 산정 불가, en: no bound}
borne.assuming: {ko: "전제: {bounds}", en: "if {bounds}"}
borne.too_light: {ko: 전선 풍압보다 낮아 그 이하라도 검토 필요, en: "less than the wires take, so at best a review"}
borne.unchecked: {ko: "{clauses} 미반영", en: "not counting {clauses}"}
borne.others: {ko: "그 밖의 {count}개 형식", en: "{count} other types"}
guesses: {ko: 확인이 필요한 판독, en: Guesses to be confirmed}
guesses.notice:
  ko: 조서 판독 중 {count}건은 추정이므로 확인이 필요함(아래 “확인이 필요한 판독”). 아래 판정은 그 추정에 따른 것임.
  en: "{count} reading(s) of the schedule are guesses, listed under “Guesses to be confirmed”. The findings rest on them."

# What only the wind on the pole brings about.
calm.fail:
  ko: 전주 풍압 때문에 부적합하며, 이를 제외하면 소요값은 {demand}(허용값 {capacity})임.
  en: Only the wind on the pole makes it fail. Without that wind it needs {demand}, and has {capacity}.
calm.review:
  ko: 전주 풍압을 제외하면 소요값 {demand}, 허용값 {capacity}이므로 적합함.
  en: Without the wind on the pole it needs {demand} of {capacity}, and passes outright.
calm.still: {ko: " 그 경우에도 감리원 검토는 필요함.", en: " It would then still need the auditor's review."}
calm.stated:
  ko: 전주 풍압을 제외한 재계산값 {ours} N과는 일치하므로, 설계서가 이를 반영하지 않은 것으로 보임.
  en: It agrees with the {ours} N worked out without the wind on the pole, so the designer seems to have left that out.
calm.title.fail: {ko: 전주 풍압에 따른 강도 부족, en: Too weak only for the wind on the pole}
calm.title.review: {ko: 설계서의 전주 풍압 미반영, en: The designer's figures leave out the wind on the pole}
calm.about.fail:
  ko: 해설 2.2.1에 따라 전주 풍압을 합산하면 부적합하나, 기준의 계산예처럼 이를 제외하면 부적합이 아님.
  en: These fail with the wind on the pole, which 해설 2.2.1 adds, and not without it, as the code's own examples are worked.
calm.about.review:
  ko: 설계서의 소요강도가 전주 풍압을 제외한 재계산값과 일치함. 해설 2.2.1은 이를 합산하도록 하나, 기준의 계산예는 제외하고 있음.
  en: The designer's figures are ours without the wind on the pole. 해설 2.2.1 adds that wind, and the code's own examples do not.
calm.line.fail:
  ko: "{places} [{check}] 소요값 {demand} > 허용값 {capacity}, 전주 풍압 제외 시 {calm}."
  en: "{places} [{check}] needs {demand} and has {capacity}; without that wind it needs {calm}."
calm.line.review:
  ko: "{places}: 설계서 {theirs} N, 재계산값 {ours} N, 전주 풍압 제외 시 {calm} N."
  en: "{places}: stated {theirs} N; worked out {ours} N, and {calm} N without that wind."

# `mend`.
mend.changed: {ko: "변경 {count}개소", en: "Changed: {count}"}
mend.left: {ko: "보완하지 못한 곳 {count}개소", en: "Left as they are: {count}"}
mend.nothing: {ko: 부적합하거나 규격이 미기재된 지선이 없습니다., en: No guy fails or lacks a size.}
mend.written: {ko: "{file}에 저장했습니다. 종합 판정: {verdict}.", en: "Wrote {file}. Its verdict: {verdict}."}
