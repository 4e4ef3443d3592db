# What can be wrong with a schedule.
no_pole_column:
  ko: >-
    {place}의 표에서 전주 번호 열을 찾지 못했습니다. 검토 화면에서 그 열의 머리글을 눌러 지정하거나,
    “kr-validator layout 조서 -o 판독.yaml”로 만든 파일에 “means: pole.id”로 적어 확인한 뒤 --layout으로 넘기십시오.
  en: >-
    the table at {place} has no “Pole” column that we know. Say which it is in the page; or write a layout with
    “kr-validator layout SCHEDULE -o FILE.yaml”, confirm that table and its column as “means: pole.id”, and pass it with --layout.
no_guy_column:
  ko: >-
    {place}의 표에서 지선의 열을 찾지 못했습니다. 검토 화면에서 머리글을 눌러 지정하거나,
    “kr-validator layout 조서 -o 판독.yaml”로 만든 파일에서 열의 뜻을 고쳐 확인한 뒤 --layout으로 넘기십시오.
  en: >-
    the table at {place} has no column of a guy that we know. Say what its columns mean in the page; or write a layout with
    “kr-validator layout SCHEDULE -o FILE.yaml”, correct and confirm them there, and pass it with --layout.
unsettled:
  ko: 판독 설정에 {cell}의 “{text}”을(를) 어떻게 읽을지가 없습니다.
  en: the layout does not say how to take “{text}” at {cell}.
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
  ko: >-
    지선 조서의 머리글(전주 번호와 지선 재료, 각도 등)을 찾지 못했습니다. 검토 화면에서 머리글의 첫 칸을 눌러 표로 지정하거나,
    “kr-validator layout 조서 -o 판독.yaml”로 만든 파일에 표를 적은 뒤 --layout으로 넘기십시오.
  en: >-
    no header of a schedule (a pole number, with a material, an angle and so on) was found. Mark its first cell in the page;
    or write a layout with “kr-validator layout SCHEDULE -o FILE.yaml”, add the table there, and pass it with --layout.
only_hidden:
  ko: 보이는 시트에서는 지선 조서의 머리글을 찾지 못했습니다. 숨겨진 시트는 읽지 않습니다.
  en: no sheet that shows has the header of a schedule, and hidden sheets are not read.
hangul_lost:
  ko: 머리글의 한글이 “??”로 깨져 저장되었습니다. 원본을 “CSV UTF-8”이나 .xlsx로 다시 저장하십시오.
  en: the Korean in the headings was saved as “??”. Save the original again as “CSV UTF-8” or .xlsx.
struck_id:
  ko: 번호에는 취소선이 있는데 같은 행의 다른 칸에는 없습니다.
  en: the id is struck through, but the rest of its row is not.
repeated_type: {ko: 같은 이름의 형식이 이미 정의되어 있습니다., en: a type of this name is already defined.}
no_type_name: {ko: 형식의 이름이 없습니다., en: the type has no name.}
not_of_this_type: {ko: 이 형식 표에는 적을 수 없는 열입니다., en: this column does not belong in this table of types.}

# How a spreadsheet was read.
role.schedule: {ko: 지선 조서, en: the schedule}
role.companion: {ko: 같은 전주의 보조 표, en: more on the same poles}
role.types: {ko: 표준 형식, en: types}
role.conditions: {ko: 설계 조건, en: conditions}
role.notes: {ko: 표지·주기(제목이 아닌 내용은 인용함), en: a cover or notes (all but its titles is quoted)}
role.other: {ko: 조서가 아님(읽지 않음), en: not a schedule (not read)}
role.lists: {ko: 선택 목록의 원본(읽지 않음), en: the choices of drop-down lists (not read)}
role.hidden: {ko: 숨겨진 시트(읽지 않음), en: hidden (not read)}
aside.title: {ko: "{row}행 제목: {text}", en: "row {row}, a title: {text}"}
aside.divider: {ko: "{row}행 구분 행: {text}", en: "row {row}, a divider: {text}"}
aside.total: {ko: "{row}행 합계: {text}", en: "row {row}, a total: {text}"}
aside.note: {ko: "{row}행 주기: {text}", en: "row {row}, a note: {text}"}
aside.table: {ko: "{row}행 읽지 않은 표: {text}", en: "row {row}, a table that is not read: {text}"}
aside.former: {ko: "{row}행 철거·변경 전(검토 제외): {text}", en: "row {row}, removed or superseded: {text}"}
claims:
  ko: "설계자의 계산 결과와 다른 지선이 {count}개소 있음({guys}). 조서를 바르게 읽었는지 대조 바람."
  en: "The designer's own results differ from ours for {count} guy(s): {guys}. Check that the schedule is read rightly."
claim: {ko: "{pole} “{text}” [{cell}], 검토 안전율 {factor}", en: "{pole} “{text}” [{cell}], against our factor of {factor}"}
