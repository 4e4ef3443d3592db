# What can be wrong with a schedule.
no_pole_column:
  ko: "{place}의 머리글에 “전주 번호” 열이 없습니다."
  en: the header at {place} has no “Pole” column.
repeated_column:
  ko: “{name}” 열이 {other}의 열과 중복됩니다.
  en: the column “{name}” repeats the one at {other}.
heading_unit: {ko: "머리글 “{name}”: {cause}", en: "the heading “{name}”: {cause}"}
no_heading:
  ko: 머리글이 없는 열에 “{value}” 값이 있습니다.
  en: “{value}” stands in a column with no heading.
merged_across:
  ko: “{value}” 셀이 여러 열에 걸쳐 병합되어 있습니다. 병합을 해제하십시오.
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
  ko: 같은 지선의 다른 칸과 모순됩니다. 한쪽은 “없음”인데 다른 쪽에는 값이 있습니다.
  en: it is given as “none”, yet it has values.
leg_number:
  ko: 이 행에 와야 할 선조 번호는 {expected}입니다. 한 선조의 행은 차례대로 이어서 적으십시오.
  en: the leg's number should be {expected}. Keep each leg's rows together, in order.
reason_alone:
  ko: 예외 사유에 조항 번호가 없습니다.
  en: the exception has a reason but no clause.
above_header:
  ko: 자료로 보이는 행이 머리글({header})보다 위에 있습니다. 머리글 아래로 옮기십시오.
  en: this row looks like data, but stands above the header at {header}. Move it below.
no_header_here:
  ko: 지선 조서의 일부로 보이지만 머리글이 없는 시트입니다. 한 시트로 합치십시오.
  en: this looks like more of the schedule, on a sheet with no header. Put it all on one sheet.
ditto:
  ko: “{value}” 표시가 가리킬 값이 위 행에 없습니다.
  en: “{value}” is a ditto mark with nothing above it to repeat.
no_header:
  ko: 지선 조서의 머리글(전주 번호와 지선 재료, 각도 등)을 찾지 못했습니다.
  en: no header of a schedule (a pole number, with a material, an angle and so on) was found.
only_hidden:
  ko: 보이는 시트에서는 지선 조서의 머리글을 찾지 못했습니다. 숨겨진 시트는 읽지 않습니다.
  en: no sheet that shows has the header of a schedule, and hidden sheets are not read.
hangul_lost:
  ko: 머리글의 한글이 “??”로 깨져 저장되었습니다. 원본을 “CSV UTF-8”이나 .xlsx로 다시 저장하십시오.
  en: the Korean in the headings was saved as “??”. Save the original again as “CSV UTF-8” or .xlsx.
no_pole:
  ko: 어느 전주의 행인지 알 수 없습니다. 전주 번호를 적으십시오.
  en: it is not clear which pole this row is of. Give its number.
struck_id:
  ko: 번호에는 취소선이 있는데 같은 행의 다른 칸에는 없습니다.
  en: the id is struck through, but the rest of its row is not.
repeated_type: {ko: 같은 이름의 형식이 이미 정의되어 있습니다., en: a type of this name is already defined.}
no_type_name: {ko: 형식의 이름이 없습니다., en: the type has no name.}
not_of_this_type: {ko: 이 형식 표에는 적을 수 없는 열입니다., en: this column does not belong in this table of types.}

# How a spreadsheet was read.
role.schedule: {ko: 지선 조서, en: the schedule}
role.companion:
  ko: 같은 전주의 보조 표(조서에 없는 열만 사용)
  en: more on the same poles (only columns that the schedule lacks are used)
role.types: {ko: 표준 형식, en: types}
role.conditions: {ko: 설계 조건, en: conditions}
role.cover: {ko: 표지(읽지 않음), en: a cover (not read)}
role.other: {ko: 조서가 아님(읽지 않음), en: not a schedule (not read)}
role.hidden: {ko: 숨겨진 시트(읽지 않음), en: hidden (not read)}
column.with_notes: {ko: "{name} ({notes})", en: "{name} ({notes})"}
column.total: {ko: 합계 확인용, en: "a total, used as a check"}
column.from_ground: {ko: 지면 기준을 전주 기준으로 환산, en: given from the ground}
column.link: {ko: 형식 이름, en: The name of a type}
column.serial: {ko: "일련번호(건너뜀){hint}", en: "Serial number (skipped){hint}"}
column.skipped: {ko: "건너뜀{hint}", en: "Skipped{hint}"}
column.label: {ko: "참고 사항(건너뜀){hint}", en: "For reference (skipped){hint}"}
column.track: {ko: "선별(전주 구분에만 사용){hint}", en: "Track (only to tell poles apart){hint}"}
column.bill: {ko: "물량(건너뜀){hint}", en: "Bill of quantities (skipped){hint}"}
column.result: {ko: "설계자의 계산 결과(건너뜀){hint}", en: "The designer's own result (skipped){hint}"}
column.quantity: {ko: "수량(1이 아니면 검토 필요){hint}", en: "Quantity (a review if it is not 1){hint}"}
column.remarks: {ko: "비고(내용이 있으면 검토 필요){hint}", en: "Remarks (quoted in a review){hint}"}
column.unknown: {ko: "뜻을 알 수 없음.{hint}", en: "Not understood.{hint}"}
aside.title: {ko: "{row}행 제목: {text}", en: "row {row}, a title: {text}"}
aside.divider: {ko: "{row}행 구분 행: {text}", en: "row {row}, a divider: {text}"}
aside.total: {ko: "{row}행 합계: {text}", en: "row {row}, a total: {text}"}
aside.note: {ko: "{row}행 주기: {text}", en: "row {row}, a note: {text}"}
aside.row: {ko: "{row}행 뜻을 알 수 없는 행: {text}", en: "row {row}, not understood: {text}"}
aside.struck: {ko: "{row}행 취소선: {text}", en: "row {row}, struck through: {text}"}
column.tally: {ko: 표시가 있는 열의 머리글을 값으로 적용, en: a mark says that the heading applies}
column.top: {ko: "취부점 표고에서 기초 표고를 빼서 산정", en: "an elevation, less the anchor's"}
column.foot: {ko: "취부점 표고에서 빼는 기초 표고", en: "the anchor's elevation, taken from the attachment's"}
column.slant: {ko: 지선 길이 L과 높이 h로 √(L² − h²) 산정, en: "√(L² − h²), from the guy's length L and height h"}
column.revision:
  ko: 당초·변경 구분(당초 행은 건너뜀){hint}
  en: Before or after a change (the rows before are set aside){hint}
aside.former: {ko: "{row}행 변경 전 내용: {text}", en: "row {row}, before the change: {text}"}
column.leg: {ko: 상부·하부 구분, en: Leg}
