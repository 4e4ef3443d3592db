# What can be wrong with the values of a package.
more: {ko: "그 밖에 {count}건의 문제가 더 있습니다.", en: "There are {count} more problems."}
at_pole: {ko: "전주 {id}", en: "pole {id}"}
at_guy: {ko: "지선 {id}", en: "guy {id}"}
at_field: {ko: "{name}({field})", en: "{name} ({field})"}
choice: {ko: "{name}", en: "{value}"}
too_many_guys:
  ko: 지선이 한도인 {limit}개를 넘습니다. 구간별로 나누십시오.
  en: it has more than the limit of {limit} guys. Split it by section.
newer_format:
  ko: format {found}은(는) 이 버전이 읽는 형식({known})보다 새 형식입니다. kr-validator를 업데이트하십시오.
  en: format {found} is newer than this version reads ({known}). Update kr-validator.
not_plain_data:
  ko: JSON으로 나타낼 수 없는 값이 있습니다({cause}).
  en: the package holds a value that JSON cannot ({cause}).
missing: {ko: 필수 항목인데 비어 있습니다., en: "this is required, but not given."}
unknown_field:
  ko: “{name}”은(는) 알 수 없는 항목입니다.{hint}
  en: “{name}” is not a known field.{hint}
other_kind:
  ko: 이 종류의 하중이나 정착 방식에는 쓰지 않는 항목입니다.
  en: this field belongs to another kind of load or anchor.
repeated_id: {ko: "번호 “{id}”이(가) 중복되었습니다(대소문자와 띄어쓰기는 구분하지 않음). 표에서는 같은 번호의 행을 이어서 적으십시오.", en: "the id “{id}” is repeated, letter case and spaces aside. In a schedule, keep its rows together."}
not_a_number: {ko: "“{value}”은(는) 숫자가 아닙니다.", en: "“{value}” is not a number."}
ambiguous_number:
  ko: “{value}”은(는) 뜻이 모호합니다. 소수점은 마침표로, 쉼표는 세 자리 구분에만 쓰십시오.
  en: “{value}” is ambiguous. Use a point for decimals, and commas only between thousands.
finite_number: {ko: "{value}은(는) 유한한 숫자가 아닙니다.", en: "{value} is not a finite number."}
not_whole: {ko: "{value}은(는) 정수가 아닙니다.", en: "{value} is not a whole number."}
not_positive: {ko: "0보다 커야 하는데 {value}입니다.", en: "it must be above 0, but is {value}."}
greater_than_equal:
  ko: "{limit} 이상이어야 하는데 {value}입니다."
  en: it must be at least {limit}, but is {value}.
less_than_equal:
  ko: "{limit} 이하여야 하는데 {value}입니다."
  en: it must be at most {limit}, but is {value}.
less_than:
  ko: "{limit} 미만이어야 하는데 {value}입니다."
  en: it must be below {limit}, but is {value}.
wrong_dimension:
  ko: 단위 “{written}”은(는) {unit}(으)로 환산할 수 없습니다.
  en: the unit “{written}” measures something else; this field is in {unit}.
unknown_unit:
  ko: “{written}”은(는) 알 수 없는 단위입니다. 이 항목의 단위는 {unit}입니다.
  en: “{written}” is not a known unit; this field is in {unit}.
takes_no_unit:
  ko: 단위가 없는 항목인데 “{written}”이(가) 붙어 있습니다.
  en: this field has no unit, but “{written}” is given.
not_yes_or_no:
  ko: “{value}”은(는) 예/아니오(O/X, true/false)가 아닙니다.
  en: “{value}” is not yes or no (true or false, O or X).
not_a_flag:
  ko: 예/아니오 항목이 아닌데 {value}이(가) 들어 있습니다.
  en: "{value} is a yes or no, which this field does not take."
unknown_choice:
  ko: "“{value}”은(는) 쓸 수 없는 값입니다.{hint} 쓸 수 있는 값: {known}."
  en: "“{value}” is not one of: {known}.{hint}"
unknown_material:
  ko: 재료 “{value}”을(를) 알 수 없습니다. 강연선은 “St 135”, 강봉은 “Φ28”처럼 적고, 그 밖의 재료는 “기타”로 적으십시오.
  en: the material “{value}” is not clear. Write a strand as “St 135”, a rod as “Φ28” or “rod28”, or else “other”.
no_proviso:
  ko: "“{clause}” 조항에는 예외 규정이 없습니다. 예외가 있는 조항: {known}."
  en: "clause “{clause}” allows no exception. These do: {known}."
not_a_reason:
  ko: 예외 사유는 문장이어야 하는데 {value}입니다.
  en: an exception's reason must be text, but is {value}.
not_a_bolt:
  ko: 볼트는 "none"이거나 치수를 담은 객체여야 하는데 “{value}”입니다.
  en: a bolt is "none" or an object with its sizes, not “{value}”.
not_one_value:
  ko: 값 하나가 와야 할 자리에 {value}이(가) 있습니다.
  en: a single value belongs here, not {value}.
not_an_object:
  ko: 객체(중괄호)가 와야 할 자리에 {value}이(가) 있습니다.
  en: an object belongs here, not {value}.
list_type:
  ko: 목록(대괄호)이 와야 할 자리에 {value}이(가) 있습니다.
  en: a list belongs here, not {value}.
invalid:
  ko: “{value}”은(는) 쓸 수 없는 값입니다({cause}).
  en: “{value}” cannot be used ({cause}).
leg_count:
  ko: "{shape}은(는) 선조가 {needed}개여야 하는데 {found}개가 적혀 있습니다."
  en: a {shape} guy has {needed} leg(s), but this one has {found}.
loaded_back_stay:
  ko: 수평지선의 뒤지선에는 하중을 적지 않습니다. 하중은 수평부에 적으십시오.
  en: the second leg of a horizontal guy is its back stay, which has no loads of its own. Give them on the first leg.
angle_disagrees:
  ko: 설치 거리 {lead} m로는 각도가 {implied}°인데 적힌 각도는 {angle}°입니다. 차이가 0.5° 이내여야 합니다.
  en: a lead of {lead} m means {implied}°, but the angle is {angle}°. They must agree within 0.5°.
wider_than_gap:
  ko: 재하 폭 {width} mm가 지지 간격 {gap} mm보다 큽니다.
  en: the loaded width, {width} mm, is more than the gap, {gap} mm.
not_a_report:
  ko: “check --format json”으로 만든 보고서가 아닙니다.
  en: this is not a report from “check --format json”.
is_a_report:
  ko: 설계 자료가 아니라 검토 보고서입니다.
  en: this is a report, not a design package.
at_type: {ko: "형식 {name}", en: "type {name}"}
at_common: {ko: 공통 사항, en: common values}
too_many_poles:
  ko: 전주가 한도인 {limit}본을 넘습니다. 구간별로 나누십시오.
  en: it has more than the limit of {limit} poles. Split it by section.
too_many_parts:
  ko: 형식의 값을 모두 적용하면 항목이 한도인 {limit}개를 넘습니다. 구간별로 나누십시오.
  en: with its types spelt out it has more than the limit of {limit} parts. Split it by section.
too_long:
  ko: "{found}개로, 한도인 {limit}개를 넘습니다."
  en: it has {found}, which is more than the limit of {limit}.
needs_format_two:
  ko: "format 1에는 없는 항목입니다. \"format\": 2로 적으십시오."
  en: "format 1 does not have this field. Write \"format\": 2."
unknown_type: {ko: "형식 “{name}”이(가) 정의되어 있지 않습니다.{hint}", en: "the type “{name}” is not defined.{hint}"}
circular_type: {ko: "형식 “{name}”이(가) 자기 자신을 참조합니다.", en: "the type “{name}” rests on itself."}
no_such_section:
  ko: “{value}”은(는) 성립할 수 없는 단면입니다. 치수를 확인하십시오.
  en: no section can be “{value}”. Check its sizes.
no_such_bolt:
  ko: “{value}”은(는) 없는 볼트 규격입니다. M24처럼 적으십시오.
  en: there is no bolt of size “{value}”. Write it as in M24.
legs_of_no_shape:
  ko: 지선 하나의 선조는 1개나 2개(상부·하부)여야 하는데 {found}개입니다.
  en: a guy has one leg or two, but this one has {found}.
warmer_than_standard:
  ko: 최저온도 {lowest} °C가 표준온도 {standard} °C보다 높습니다. 부호를 확인하십시오.
  en: the lowest temperature, {lowest} °C, is above the standard one, {standard} °C. Check its sign.
count_unknown:
  ko: 전선 조수는 비워 두면 1로 보므로, 형식의 값을 지우려면 조수를 적어야 합니다.
  en: a count that is taken away would become 1. Give the number of wires.
