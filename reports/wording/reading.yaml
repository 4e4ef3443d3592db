# Places in an input file.
problem: {ko: "{where}: {cause}", en: "{where}: {cause}"}
more: {ko: "그 밖에 {count}건의 문제가 더 있습니다.", en: "There are {count} more problems."}
at_line: {ko: "{line}행", en: "line {line}"}
at_row: {ko: "{sheet} 시트 {row}행", en: "sheet {sheet}, row {row}"}
at_cell: {ko: "{sheet}!{cell}", en: "{sheet}!{cell}"}
at_csv_cell: {ko: "{line}행({cell} 셀)", en: "line {line} (cell {cell})"}
at_pole: {ko: "전주 {id}", en: "pole {id}"}
at_guy: {ko: "지선 {id}", en: "guy {id}"}
at_field: {ko: "{name}({field})", en: "{name} ({field})"}
choice: {ko: "{name}", en: "{value}"}

# A file that cannot be read at all.
no_file: {ko: 파일이 없습니다., en: there is no such file.}
is_a_folder: {ko: 파일이 아니라 폴더입니다., en: "this is a folder, not a file."}
cannot_open: {ko: "파일을 열 수 없습니다({cause}).", en: "it cannot be opened ({cause})."}
empty: {ko: 파일이 비어 있습니다., en: the file is empty.}
too_big:
  ko: 파일이 한도인 {limit} MB를 넘습니다. 구간별로 나누십시오.
  en: the file is over the limit of {limit} MB. Split it by section.
too_many_guys:
  ko: 지선이 한도인 {limit}개를 넘습니다. 구간별로 나누십시오.
  en: it has more than the limit of {limit} guys. Split it by section.
too_deep:
  ko: 중첩이 한도인 {limit}단계를 넘습니다.
  en: it is nested deeper than the limit of {limit}.
unpacks_too_big:
  ko: 압축을 푼 크기가 한도인 {limit} MB를 넘습니다. 지선 일람표 시트만 새 통합 문서로 복사하십시오.
  en: unpacked, the workbook is over the limit of {limit} MB. Copy the schedule alone into a new one.
too_many_cells:
  ko: 시트의 사용 범위가 한도인 {limit}셀을 넘습니다. 표에서 멀리 떨어진 셀을 지우십시오(Ctrl+End로 확인).
  en: a sheet spans more than the limit of {limit} cells. Delete stray cells far from the table (Ctrl+End finds them).
newer_format:
  ko: format {found}은(는) 이 버전이 읽는 형식({known})보다 새 형식입니다. kr-validator를 업데이트하십시오.
  en: format {found} is newer than this version reads ({known}). Update kr-validator.
unknown_encoding:
  ko: "{line}행을 UTF-8, UTF-16, CP949 어느 인코딩으로도 읽을 수 없습니다. UTF-8로 다시 저장하십시오."
  en: line {line} is not in the encoding UTF-8, UTF-16 or CP949. Save the file as UTF-8.
is_a_document:
  ko: 한글·PDF 같은 문서 파일은 읽을 수 없습니다. “kr-validator template -o 지선.xlsx”로 만든 양식에 표를 옮겨 주십시오.
  en: a document such as HWP or PDF cannot be read. Copy its table into the .xlsx from “kr-validator template -o guys.xlsx”.
other_spreadsheet:
  ko: .xls 등 다른 형식이거나 암호가 걸린 문서는 읽을 수 없습니다. Excel에서 암호 없이 .xlsx로 다시 저장하십시오.
  en: an .xls, another kind of spreadsheet or one with a password cannot be read. Save it as .xlsx, with no password.
not_a_workbook:
  ko: .xlsx 통합 문서가 아닙니다. 문서 보안(DRM)이 걸려 있다면 해제하고, Excel에서 .xlsx로 다시 저장하십시오.
  en: this is not an .xlsx workbook. Remove any document protection (DRM), and save it from Excel as .xlsx.
damaged_workbook:
  ko: 통합 문서가 손상되었습니다({cause}). Excel에서 열어 다시 저장하십시오.
  en: the workbook is damaged ({cause}). Open it in Excel and save it again.
not_json:
  ko: "{line}행 {column}열: JSON 문법에 맞지 않습니다({cause})."
  en: "line {line}, column {column}: this is not valid JSON ({cause})."
endless_number:
  ko: 자릿수가 지나치게 긴 숫자가 있습니다.
  en: it holds a number with far too many digits.
not_plain_data:
  ko: JSON으로 나타낼 수 없는 값이 있습니다({cause}).
  en: the package holds a value that JSON cannot ({cause}).
not_csv:
  ko: "{line}행: CSV로 읽을 수 없습니다({cause}). 따옴표의 짝을 확인하십시오."
  en: "line {line}: this is not valid CSV ({cause}). Look for an unmatched quotation mark."
long_row:
  ko: "{line}행의 칸이 {found}개로 머리글({expected}개)보다 많습니다. 쉼표가 든 값은 따옴표로 감싸십시오."
  en: line {line} has {found} cells, and the header {expected}. Put a value that holds a comma in quotation marks.
no_header:
  ko: 머리글 행(전주 번호, 지선 번호 등)을 찾지 못했습니다. “kr-validator template”의 양식을 참고하십시오.
  en: no header row (Pole, Guy and so on) was found. “kr-validator template” shows the headings.
hangul_lost:
  ko: 머리글의 한글이 “??”로 깨져 저장되었습니다. 원본을 “CSV UTF-8”이나 .xlsx로 다시 저장하십시오.
  en: the Korean in the headings was saved as “??”. Save the original again as “CSV UTF-8” or .xlsx.
several_schedules:
  ko: "지선 일람표로 보이는 시트가 여럿입니다: {sheets}. 한 시트로 합치거나 파일을 나누십시오."
  en: "several sheets look like a schedule: {sheets}. Join them, or give each its own file."

# The shape of a schedule.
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
cell_error:
  ko: 셀에 수식 오류 {value}이(가) 있습니다.
  en: the cell holds the formula error {value}.
no_stored_value:
  ko: 수식에 저장된 값이 없습니다. Excel에서 열어 다시 저장하십시오.
  en: the formula has no stored value. Open the workbook in Excel and save it again.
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

# One value.
missing: {ko: 필수 항목인데 비어 있습니다., en: "this is required, but not given."}
unknown_field:
  ko: “{name}”은(는) 알 수 없는 항목입니다.{hint}
  en: “{name}” is not a known field.{hint}
other_kind:
  ko: 이 종류의 하중이나 정착 방식에는 쓰지 않는 항목입니다.
  en: this field belongs to another kind of load or anchor.
repeated_key: {ko: "“{name}” 키가 중복되었습니다.", en: "the key “{name}” is repeated."}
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

# Values that do not fit each other.
leg_count:
  ko: "{shape}의 선조는 {needed}개여야 하는데 {found}개입니다."
  en: a {shape} guy has {needed} leg(s), but this one has {found}.
loaded_back_stay:
  ko: 수평지선의 두 번째 선조(뒤지선)에는 하중을 적지 않습니다. 하중은 첫 번째 선조에 적으십시오.
  en: the second leg of a horizontal guy is its back stay, which has no loads of its own. Give them on the first leg.
angle_disagrees:
  ko: 설치 거리 {lead} m로는 각도가 {implied}°인데 angle_deg는 {angle}°입니다. 차이가 0.5° 이내여야 합니다.
  en: a lead of {lead} m means {implied}°, but angle_deg is {angle}°. They must agree within 0.5°.
wider_than_gap:
  ko: 재하 폭 {width} mm가 지지 간격 {gap} mm보다 큽니다.
  en: the loaded width, {width} mm, is more than the gap, {gap} mm.

not_a_report:
  ko: “check --format json”으로 만든 보고서가 아닙니다.
  en: this is not a report from “check --format json”.
is_a_report:
  ko: 설계 자료가 아니라 검토 보고서입니다.
  en: this is a report, not a design package.

# Rows and cells that would otherwise be lost or misread.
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
