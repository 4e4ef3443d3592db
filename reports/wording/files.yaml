# Files that cannot be read or written.
is_input:
  ko: "{file}: 입력 파일에는 덮어쓸 수 없습니다. 다른 이름을 지정하십시오."
  en: "{file}: this is one of the inputs and will not be replaced. Choose another name."
not_a_file:
  ko: "{file}: 폴더이거나 일반 파일이 아닙니다. 파일 이름을 지정하십시오."
  en: "{file}: this is a folder or a device. Give a file name."
in_use:
  ko: "{file}: Excel 또는 LibreOffice에서 열려 있습니다. 파일을 닫거나 다른 이름을 지정하십시오."
  en: "{file}: it is open in Excel or LibreOffice. Close it, or choose another name."
denied:
  ko: "{file}: 저장할 수 없습니다. Excel 등에서 열려 있으면 닫고 다시 실행하십시오. 열려 있지 않다면 쓰기 권한을 확인하십시오."
  en: "{file}: cannot be written. If it is open in Excel, close it and try again; otherwise check that you may write there."
no_folder:
  ko: "{file}: 저장할 폴더가 없습니다."
  en: "{file}: its folder does not exist."
unwritable:
  ko: "{file}: 저장할 수 없습니다 ({cause})."
  en: "{file}: cannot be written ({cause})."
unreadable:
  ko: "{file}: 읽을 수 없습니다 ({cause})."
  en: "{file}: cannot be read ({cause})."

problem: {ko: "{where}: {cause}", en: "{where}: {cause}"}
at_line: {ko: "{line}행", en: "line {line}"}
at_row: {ko: "{sheet} 시트 {row}행", en: "sheet {sheet}, row {row}"}
at_cell: {ko: "{sheet}!{cell}", en: "{sheet}!{cell}"}
at_csv_cell: {ko: "{line}행({cell} 셀)", en: "line {line} (cell {cell})"}
no_file: {ko: 파일이 없습니다., en: there is no such file.}
is_a_folder: {ko: 파일이 아니라 폴더입니다., en: "this is a folder, not a file."}
cannot_open: {ko: "파일을 열 수 없습니다({cause}).", en: "it cannot be opened ({cause})."}
empty: {ko: 파일이 비어 있습니다., en: the file is empty.}
too_big:
  ko: 파일이 한도인 {limit} MB를 넘습니다. 구간별로 나누십시오.
  en: the file is over the limit of {limit} MB. Split it by section.
too_deep:
  ko: 중첩이 한도인 {limit}단계를 넘습니다.
  en: it is nested deeper than the limit of {limit}.
unpacks_too_big:
  ko: 압축을 푼 크기가 한도인 {limit} MB를 넘습니다. 지선 일람표 시트만 새 통합 문서로 복사하십시오.
  en: unpacked, the workbook is over the limit of {limit} MB. Copy the schedule alone into a new one.
too_many_cells:
  ko: 시트의 사용 범위가 한도인 {limit}셀을 넘습니다. 표에서 멀리 떨어진 셀을 지우십시오(Ctrl+End로 확인).
  en: a sheet spans more than the limit of {limit} cells. Delete stray cells far from the table (Ctrl+End finds them).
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
cell_error:
  ko: 셀에 수식 오류 {value}이(가) 있습니다.
  en: the cell holds the formula error {value}.
no_stored_value:
  ko: 수식에 저장된 값이 없습니다. Excel에서 열어 다시 저장하십시오.
  en: the formula has no stored value. Open the workbook in Excel and save it again.
repeated_key: {ko: "“{name}” 키가 중복되었습니다.", en: "the key “{name}” is repeated."}
