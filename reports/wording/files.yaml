# Files that cannot be read or written.
is_input:
  ko: "{file}: 입력 파일에는 덮어쓸 수 없습니다. 다른 이름을 지정하십시오."
  en: "{file}: this is one of the inputs and will not be replaced. Choose another name."
not_a_file:
  ko: "{file}: 폴더이거나 일반 파일이 아닙니다. 파일 이름을 지정하십시오."
  en: "{file}: this is a folder or a device. Give a file name."
in_use:
  ko: "{file}: LibreOffice에서 열려 있습니다. 파일을 닫거나 다른 이름을 지정하십시오."
  en: "{file}: it is open in LibreOffice. Close it, or choose another name."
denied:
  ko: "{file}: 저장할 수 없습니다. Excel 등에서 열려 있으면 닫고 다시 실행하십시오. 열려 있지 않다면 쓰기 권한을 확인하십시오."
  en: "{file}: cannot be written. If it is open in Excel, close it and try again; otherwise check that you may write there."
no_folder:
  ko: "{file}: 저장할 폴더가 없습니다."
  en: "{file}: its folder does not exist."
unwritable:
  ko: "{file}: 저장할 수 없습니다({cause})."
  en: "{file}: cannot be written ({cause})."
unreadable:
  ko: "{file}: 읽을 수 없습니다({cause})."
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
  ko: 압축을 푼 크기가 한도인 {limit} MB를 넘습니다. 지선 조서 시트만 새 통합 문서로 복사하십시오.
  en: unpacked, the workbook is over the limit of {limit} MB. Copy the schedule alone into a new one.
too_many_cells:
  ko: "{sheet} 시트에서 파일 전체의 한도인 {limit}셀을 넘습니다. 지선 조서 시트만 새 통합 문서로 복사하거나 구간별로 나누십시오."
  en: at the sheet {sheet}, the file passes its limit of {limit} filled cells. Copy the schedule alone into a new workbook, or split it by section.
too_many_merged_cells:
  ko: "{sheet} 시트에서 파일 전체의 병합 한도인 {limit}셀을 넘습니다. 그 시트의 큰 병합을 해제하십시오."
  en: at the sheet {sheet}, the file passes its limit of {limit} merged cells. Unmerge the large ranges there.
too_many_sheets:
  ko: "{sheet} 시트에서 시트 수 한도인 {limit}개를 넘습니다. 지선 조서 시트만 새 통합 문서로 복사하십시오."
  en: at the sheet {sheet}, the file passes its limit of {limit} sheets. Copy the schedule alone into a new workbook.
too_many_values:
  ko: 값이 한도인 {limit}개를 넘습니다. 구간별로 나누십시오.
  en: the file holds more than the limit of {limit} values. Split it by section.
beyond_a_sheet:
  ko: "{line}행에서 시트의 최대 크기({rows}행, {columns}열)를 넘습니다. 표가 든 CSV 파일이 맞는지 확인하십시오."
  en: line {line} goes beyond the {rows} rows and {columns} columns of a sheet. Check that this is the CSV file of a table.
long_cell:
  ko: "{line}행에 한도인 {limit}자를 넘는 칸이 있습니다. 그 칸의 내용을 줄이십시오."
  en: line {line} has a cell of more than {limit} characters. Shorten it.
cell_damaged:
  ko: 셀에 저장된 값({value})이 손상되었습니다. 값을 다시 입력하십시오.
  en: what is stored in the cell ({value}) is damaged. Type its value again.
has_a_password:
  ko: 암호가 걸린 파일입니다. 암호를 풀고 다시 저장하십시오.
  en: it has a password. Save it again without one.
# A page header that has only these words says nothing of the design.
page_numbering_words: {ko: 페이지 쪽 면 중 총 전체 제, en: page pages of p}
unknown_encoding:
  ko: "{line}행을 UTF-8, UTF-16, CP949 어느 인코딩으로도 읽을 수 없습니다. UTF-8로 다시 저장하십시오."
  en: line {line} is not in the encoding UTF-8, UTF-16 or CP949. Save the file as UTF-8.
is_a_document:
  ko: 한글·PDF 같은 문서 파일은 읽을 수 없습니다. 표를 Excel에 붙여 넣어 .xlsx로 저장하십시오.
  en: a document such as HWP or PDF cannot be read. Paste its table into Excel, and save that as .xlsx.
other_spreadsheet:
  ko: .xls 등 다른 형식이거나 암호가 걸린 문서는 읽을 수 없습니다. Excel에서 암호 없이 .xlsx로 다시 저장하십시오.
  en: an .xls, another kind of spreadsheet or one with a password cannot be read. Save it as .xlsx, with no password.
not_a_workbook:
  ko: 이름은 .xlsx이지만 내용은 텍스트입니다. CSV라면 확장자를 .csv로 고치십시오.
  en: this is text, not an .xlsx workbook. If it is CSV, rename it to end in .csv.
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
cell_error:
  ko: 셀에 수식 오류 {value}이(가) 있습니다.
  en: the cell holds the formula error {value}.
no_stored_value:
  ko: 수식이 계산된 적이 없어 값이 없습니다. Excel에서 열어 다시 저장하십시오.
  en: "the formula has no stored value: it was never worked out. Open the workbook in Excel and save it again."
repeated_key: {ko: "“{name}” 키가 중복되었습니다.", en: "the key “{name}” is repeated."}
protected:
  ko: 문서 보안(DRM)이 걸려 있거나 표가 아닌 파일입니다. 보안을 해제한 사본을 사용하십시오.
  en: it is under document protection (DRM), or is no table at all. Use a copy with the protection removed.
is_a_web_page:
  ko: 통합 문서가 아니라 웹 페이지(HTML)입니다. Excel에서 열어 .xlsx로 다시 저장하십시오.
  en: this is a web page (HTML), not a workbook. Open it in Excel and save it as .xlsx.
is_a_zip:
  ko: 통합 문서가 아니라 압축 파일(zip)입니다({names}). 압축을 풀고 그 안의 조서를 지정하십시오.
  en: this is a zip archive ({names}), not a workbook. Unpack it, and give the schedule inside.
is_a_lock_file:
  ko: 문서가 열려 있는 동안 Excel이 만드는 잠금 파일입니다. 이름이 ~$로 시작하지 않는 원래 파일을 지정하십시오.
  en: this is the lock file that Excel keeps beside an open workbook. Give the one whose name has no ~$.
rule_may_strike:
  ko: 조건부 서식 때문에 이 값에 취소선이 보일 수 있어 유효한 값인지 알 수 없습니다. 그 조건부 서식을 지우십시오.
  en: a conditional format could strike this value through, so it may not be live. Remove that rule.
rule_may_show_unit:
  ko: 조건부 서식 때문에 이 값이 다른 단위나 배율로 보일 수 있습니다. 그 조건부 서식을 지우십시오.
  en: a conditional format could show this value with a unit or a scale. Remove that rule.
would_replace.package:
  ko: "{file}: 설계 자료가 들어 있어 덮어쓰지 않습니다. 다른 이름을 지정하거나 --force를 쓰십시오."
  en: "{file}: it holds a package, and will not be replaced. Choose another name, or give --force."
would_replace.workbook:
  ko: "{file}: 사용자가 작성하거나 저장한 통합 문서이므로 덮어쓰지 않습니다. 다른 이름을 지정하거나 --force를 쓰십시오."
  en: "{file}: it is a workbook that somebody has written or saved, and will not be replaced. Choose another name, or give --force."
would_replace.other:
  ko: "{file}: 이미 있으므로 덮어쓰지 않습니다. 다른 이름을 지정하거나 --force를 쓰십시오."
  en: "{file}: it exists, and will not be replaced. Choose another name, or give --force."
would_replace.decisions:
  ko: "{file}: 감리 결정 파일에는 덮어쓸 수 없습니다. --decisions를 쓰려던 것인지 확인하십시오."
  en: "{file}: it holds an auditor's decisions and will not be replaced. Did you mean --decisions?"
