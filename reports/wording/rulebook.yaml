# What can be wrong with a rules folder.
no_folder:
  ko: "{folder}: 규칙 폴더가 없습니다."
  en: "{folder}: there is no such rules folder."
empty:
  ko: "{folder}: 규칙 파일(.yaml)이 하나도 없습니다."
  en: "{folder}: it holds no rule file (.yaml)."
no_table:
  ko: "{folder}: 다음 파일이 없습니다: {files}. rules 폴더를 통째로 복사하십시오."
  en: "{folder}: it lacks {files}. Copy the whole rules folder."
disguised:
  ko: "{file}: 이름이 .txt로 끝나 규칙으로 읽히지 않습니다. .yaml로 끝나게 고치십시오."
  en: "{file}: a name that ends in .txt is not read as a rule. Rename it to end in .yaml."
not_yaml:
  ko: "{file}: YAML로 읽을 수 없습니다: {cause}"
  en: "{file}: it cannot be read as YAML: {cause}"
repeated_key:
  ko: "{file}, {line}행: “{name}” 키가 중복되었습니다."
  en: "{file}, line {line}: the key “{name}” is repeated."
repeated_id:
  ko: "{file}: “{id}” 규칙 id가 다른 파일과 중복됩니다."
  en: "{file}: the rule id “{id}” is repeated from another file."
not_a_table:
  ko: "{file}: 표에는 reference와 rows만 있어야 합니다."
  en: "{file}: a table has a reference and rows, and nothing else."
bad_row:
  ko: "{file}: {row} 행에는 0 이상의 숫자로 {columns} 값이 있어야 합니다."
  en: "{file}: row {row} needs {columns}, as numbers of 0 or more."
unknown_row:
  ko: "{file}: {row} 행은 설계 자료에 적을 수 없는 이름입니다."
  en: "{file}: row {row} is nothing that a package could name."
in_file: {ko: "{file}: {flaw}", en: "{file}: {flaw}"}
invalid: {ko: "{place}의 값이 형식에 맞지 않습니다: {cause}", en: "{place}: {cause}"}
unknown_fact:
  ko: "when의 “{name}”은(는) {subject}에 쓸 수 없는 조건입니다. 쓸 수 있는 조건: {known}."
  en: "“{name}” in when is not a fact of a {subject}. Its facts are: {known}."
unknown_value:
  ko: "조건 “{name}”에 없는 값입니다: {values}. 쓸 수 있는 값: {known}."
  en: "the fact “{name}” cannot be {values}. It can be: {known}."
unknown_calculator:
  ko: “{name}” 계산기는 없습니다.{hint}
  en: there is no calculator “{name}”.{hint}
wrong_subject:
  ko: “{name}” 계산기의 subject는 {subject}이어야 합니다.
  en: the calculator “{name}” needs the subject {subject}.
needs_basis:
  ko: “{name}” 계산기에는 rests_on이 필요합니다.
  en: the calculator “{name}” needs rests_on.
takes_no_basis:
  ko: “{name}” 계산기는 rests_on을 쓰지 않습니다.
  en: the calculator “{name}” does not read rests_on.
unknown_parameter:
  ko: 이 계산기에는 “{name}” 매개변수가 없습니다.{hint}
  en: the calculator has no parameter “{name}”.{hint}
absent_parameter: {ko: "“{name}” 매개변수가 필요합니다.", en: "the parameter “{name}” is needed."}
unfounded:
  ko: "규칙 {id}: rests_on의 “{name}”은(는) subject가 같고 다른 규칙에 의존하지 않는 규칙이어야 합니다."
  en: rule {id} rests on “{name}”, which must be a rule on the same subject that itself rests on none.
bad_example:
  ko: "규칙 {id}: {number}번째 예제를 실행할 수 없습니다: {cause}"
  en: "rule {id}: example {number} cannot be run: {cause}"
calculator_broke:
  ko: "규칙 {id}: {subject} 계산 중 오류가 나서 판정하지 못했습니다({cause})."
  en: rule {id} could not be worked out for {subject} ({cause}). No verdict is given.
table_in_pack:
  ko: "{file}: 추가 규칙에는 표를 둘 수 없습니다. 표를 바꾸려면 규칙 폴더 전체를 복사해 --rules로 지정하십시오."
  en: "{file}: added rules cannot change a table. For that, copy the whole folder and use --rules."
bad_pack:
  ko: "{file}: name과 notice(ko, en)만 적을 수 있습니다."
  en: "{file}: it may hold a name, and a notice in ko and en."
never_matches: {ko: "{place}에 해당하는 설계는 있을 수 없습니다: {cause}", en: "{place} can never match: {cause}"}
no_such_value: {ko: "설계 자료에 “{value}” 값은 올 수 없습니다.", en: "no package can hold “{value}” there."}
shadowed: {ko: 이 조건에 맞는 설계는 모두 앞의 조건에 먼저 해당합니다., en: an earlier case takes all that this one would.}
out_of_reach:
  ko: 이 조건에 맞는 대상에는 계산기나 기준 규칙(rests_on)이 적용되지 않습니다.
  en: its calculator, or the rule that it rests on, judges nothing of that kind.
always_guyed: {ko: 지선이 달린 전주는 언제나 guyed입니다., en: a guy's pole is always guyed.}
