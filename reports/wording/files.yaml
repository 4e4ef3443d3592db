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
