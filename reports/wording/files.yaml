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
# A page header that has only these words says nothing of the design.
page_numbering_words: {ko: 페이지 쪽 면 중 총 전체 제, en: page pages of p}
# Between two tables of a document, these words only say that the first goes on.
going_on_words: {ko: 계속 이어서 이어짐 앞 다음 페이지 쪽 장 앞장에서 다음장에 페이지에서 페이지에, en: continued cont continues}
unread_object:
  ko: "[그림 또는 삽입 개체가 있으며, 그 내용은 읽지 않았습니다.]"
  en: "[A picture or an embedded object stands here, and was not read.]"
table_name: {ko: "표 {number}", en: "Table {number}"}
unknown_encoding:
  ko: "{line}행을 UTF-8, UTF-16, CP949 어느 인코딩으로도 읽을 수 없습니다. UTF-8로 다시 저장하십시오."
  en: line {line} is not in the encoding UTF-8, UTF-16 or CP949. Save the file as UTF-8.
is_a_document:
  ko: 표로 읽을 수 없는 문서·도면·그림 파일입니다. 조서를 .xlsx, .xls 또는 .hwpx로 받으십시오.
  en: this is a document, drawing or picture of a kind that cannot be read. Ask for the schedule as .xlsx, .xls or .hwpx.
is_hwp:
  ko: .hwp 문서는 읽을 수 없습니다. 한글에서 [파일] → [다른 이름으로 저장하기]로 .hwpx 형식으로 저장하십시오.
  en: an .hwp document cannot be read. Open it in Hangul (한글), and save it as .hwpx.
is_pdf:
  ko: PDF의 표는 행이 뒤섞여도 알 수 없으므로 읽지 않습니다. 원본 조서(.xlsx, .xls, .hwpx)를 받거나, 표를 Excel에 붙여 넣고 대조한 뒤 .xlsx로 저장하십시오.
  en: a PDF is not read, since its rows could run together unnoticed. Ask for the file that it was printed from. Or paste its table into Excel, check it, and save that as .xlsx.
other_spreadsheet:
  ko: 읽을 수 없는 형식(.ods, .xlsb, XML 스프레드시트, Excel 95 이전 등)입니다. 만든 프로그램에서 .xlsx로 다시 저장하십시오.
  en: this kind of spreadsheet (such as .ods, .xlsb, XML, or Excel 95 and older) cannot be read. Save it as .xlsx.
has_a_password:
  ko: 암호가 걸려 있거나 암호화된 파일입니다. 암호와 보호를 해제하고 다시 저장하십시오.
  en: it has a password, or is encrypted. Remove the password and any protection, and save it again.
is_an_archive:
  ko: 통합 문서가 아니라 압축 파일입니다. 압축을 풀고 그 안의 조서를 지정하십시오.
  en: this is an archive, not a workbook. Unpack it, and give the schedule inside.
no_table_in_document:
  ko: 문서에 표가 없습니다. 그림으로 붙인 표는 읽을 수 없으니 원본 조서를 받으십시오.
  en: the document has no table. One that is pasted in as a picture cannot be read; ask for the file that it came from.
null_character:
  ko: "{line}행에 텍스트에는 없어야 할 NUL 문자가 있습니다. 파일이 손상되었을 수 있으니 원본에서 다시 저장하십시오."
  en: line {line} holds a NUL character, which no text should. The file may be damaged; save it again from its source.
out_of_memory:
  ko: 메모리가 부족합니다. 파일에 문제가 있는 것은 아닙니다. 다른 프로그램을 닫거나 파일을 구간별로 나누십시오.
  en: there is not enough memory, which is no fault of the file. Close other programs, or split the file by section.
damaged_file:
  ko: 파일이 손상되었거나 끝까지 복사되지 않았습니다({cause}). 파일을 다시 받으십시오.
  en: the file is damaged, or was not copied to its end ({cause}). Ask for it again.
damaged_document:
  ko: 문서가 손상되었습니다({cause}). 한글에서 열어 .hwpx로 다시 저장하십시오.
  en: the document is damaged ({cause}). Open it in Hangul (한글), and save it again as .hwpx.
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
zero_for_text:
  ko: LibreOffice는 .xls로 저장할 때 결과가 문자인 수식에 0을 저장하므로 이 수식의 0을 믿을 수 없습니다. .xlsx로 저장하거나, Excel에서 열어 다시 저장하십시오.
  en: this formula's 0 cannot be trusted, since LibreOffice stores 0 in an .xls for a formula that gives text. Save it as .xlsx, or open it in Excel and save it again.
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

no_browser:
  ko: PDF를 만들 Edge나 Chrome을 찾지 못했습니다. -o report.html로 저장한 뒤 브라우저에서 열어 Ctrl+P로 “PDF로 저장”하십시오. 브라우저가 다른 곳에 있다면 환경 변수 {setting}에 경로를 지정하십시오.
  en: neither Edge nor Chrome was found to print the PDF. Write the HTML with -o report.html, open it in a browser, press Ctrl+P and choose “Save as PDF”. If a browser is installed elsewhere, set {setting} to its path.
not_printed:
  ko: "{browser}이(가) PDF를 만들지 못했습니다({cause}). -o report.html로 저장한 뒤 브라우저에서 열어 Ctrl+P로 “PDF로 저장”하십시오."
  en: "{browser} did not print the PDF ({cause}). Write the HTML with -o report.html, open it in a browser, press Ctrl+P and choose “Save as PDF”."
browser_timed_out: {ko: "{minutes}분이 지나도 끝나지 않음", en: "it had not finished after {minutes} minutes"}
browser_ended: {ko: "종료 코드 {status}", en: "it ended with status {status}"}
no_korean_font:
  ko: 이 컴퓨터에 한글 글꼴이 없어 PDF에 한글이 찍히지 않습니다. 나눔고딕이나 Noto Sans CJK를 설치하거나, -o report.html로 저장해 다른 컴퓨터에서 인쇄하십시오.
  en: this machine has no Korean font, so the PDF would show no Hangul. Install Nanum Gothic or Noto Sans CJK, or write the HTML with -o report.html and print it elsewhere.
