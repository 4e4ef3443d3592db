# What can be wrong with a schedule.
several_schedules:
  ko: "지선 일람표로 보이는 시트가 여럿입니다: {sheets}. 한 시트로 합치거나 파일을 나누십시오."
  en: "several sheets look like a schedule: {sheets}. Join them, or give each its own file."
no_pole_column: {ko: “전주 번호” 열이 없습니다., en: there is no “Pole” column.}
unknown_column:
  ko: "“{name}”은(는) 알 수 없는 열입니다.{hint} 메모용 열은 머리글을 #으로 시작하십시오."
  en: "“{name}” is not a known column.{hint} Start a heading with # to keep a column of notes."
repeated_column:
  ko: “{name}” 열이 {other}의 열과 중복됩니다.
  en: the column “{name}” repeats the one at {other}.
heading_unit: {ko: "머리글 “{name}”: {cause}", en: "the heading “{name}”: {cause}"}
no_heading:
  ko: 머리글이 없는 열에 “{value}” 값이 있습니다.
  en: “{value}” stands in a column with no heading.
unit_note:
  ko: 표 위의 단위 표기 “{value}”은(는) 어느 열의 것인지 알 수 없습니다. 지우고 “전선 장력 [kN]”처럼 머리글에 적으십시오.
  en: it is not clear which columns the note “{value}” is for. Remove it and put units in the headings, as in “Wire tension [kN]”.
merged_across:
  ko: “{value}” 셀이 여러 열에 걸쳐 병합되어 있습니다. 병합을 푸십시오.
  en: “{value}” is merged across columns. Unmerge it.
id_is_date:
  ko: 번호가 날짜({value})로 바뀌었습니다. Excel은 12-3 같은 번호를 날짜로 바꿉니다. 셀 서식을 텍스트로 하고 다시 입력하십시오.
  en: the number has become a date ({value}). Excel does that to numbers such as 12-3. Format the cell as text and type it again.
is_date:
  ko: 값이 날짜나 시각({value})으로 바뀌었습니다. 셀 서식을 고치고 다시 입력하십시오.
  en: the value has become a date or a time ({value}). Change the cell's format and type it again.
contradicts:
  ko: “{value}”이(가) {place}의 “{earlier}”과(와) 다릅니다. 다른 전주나 지선이라면 번호를 달리하십시오.
  en: “{value}” contradicts “{earlier}” at {place}. If this is another pole or guy, give it its own id.
none_and_some:
  ko: 같은 지선이나 선조의 다른 칸과 모순됩니다. 한쪽은 “없음”인데 다른 쪽에는 값이 있습니다.
  en: it is given as “none”, yet it has values.
leg_number:
  ko: 여기에 올 선조 번호는 {expected}입니다. 한 선조의 행은 차례대로 이어서 적으십시오.
  en: the leg's number should be {expected}. Keep each leg's rows together, in order.
reason_alone:
  ko: 예외 사유에 조항 번호가 없습니다.
  en: the exception has a reason but no clause.
above_header:
  ko: 자료로 보이는 행이 머리글({header})보다 위에 있습니다. 머리글 아래로 옮기십시오.
  en: this row looks like data, but stands above the header at {header}. Move it below.
no_header_here:
  ko: 일람표의 일부로 보이지만 머리글이 없는 시트입니다. 한 시트로 합치십시오.
  en: this looks like more of the schedule, on a sheet with no header. Put it all on one sheet.
other_header:
  ko: 첫 머리글({header})과 다른 머리글입니다. 표를 하나로 합치십시오.
  en: this header differs from the one at {header}. Make them one table.
total_or_note:
  ko: “{value}” 행은 합계나 주석으로 보입니다. 표에서 지우십시오.
  en: “{value}” starts a total or a note. Remove the row.
ditto:
  ko: “{value}” 같은 생략 표시는 쓸 수 없습니다. 값을 그대로 적으십시오.
  en: “{value}” is a ditto mark. Write the value out.
format_unit:
  ko: 셀 서식은 “{unit}” 단위를 표시하는데 열의 단위와 다릅니다. 단위를 머리글에 적으십시오.
  en: the cell's format shows “{unit}”, which is not its column's unit. Put the unit in the heading.
