# Regular expressions for the trade's ways of writing. Spaces and letter case do not count, and <name> stands for another.
# Unless it says otherwise, each is matched against text with no spaces but between Latin words or numbers.

n: \d+(?:\.\d+)?

# Cells, as they are written.
ditto: 〃|"|″|”|“|↑|상동|동상|ditto|''|’’|同上|do\.|위와같음
total: >-
  [\[<(]?\s*(.{0,12}\s)?((합|소|총|누|면|쪽|페이지|구간|[상하]\s*선|총\s*합)\s*계|(sub\s?|grand\s)?total|계)
  \s*[\]>):]?(\s*[(:].*|\s+\d+.{0,4})?
note: (※|\*|[\[<(]?(주|주\s*기|비\s*고|참\s*고|범\s*례|notes?|remarks?)\s*\d?\s*[)\]>:.]).*
month: jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec
date: >-
  (\d{4}년\s?)?\d\d?월\s?\d\d?일|\d\d?-<month>(-\d+)?|<month>-\d\d?
  |(19|20)\d\d([-/]|\.\s?)\d\d?([-/]|\.\s?)\d\d?\.?(\s0?0:00(:00)?)?|\d\d?/\d\d?/(\d\d){1,2}
section: ([가-하]|[a-z]|\d)[.)]\s*(설계\s*조건|설계\s*제원|하중(\s*조건)?|강도\s*(계산|검토)|계산|판정|검토\s*결과|제원|inputs?|checks?|results?)
symbol: "[a-zθαℓ][a-z]?[\\d'′]?|.*[a-zθ].*[/=√×·].*"
named_figure: ^\s*(?:[a-zθ]\w{0,2}|장력|높이|각도)\s*=\s*
each_leg: (?:각|each)\s*(\d.*)
leg_word: (상[부단]?|하[부단]?|전차선|조가선|tw|mw|upper|lower)\s*[:=]?\s*(?=\d)
lower_word: 하|전차선|tw|lower
times: (.+?)\s*[x×*]\s*([1-9])\s*[조본]?|([1-9])\s*[x×*]\s*([^\^⁰-⁹²³]+)
chainage_in_an_id: \s*\(\s*\d+\s*(km?|\+)\s*[\d.]+m?\s*\)$

as_before: 좌동|당초와?(?:같음|동일)|변경없음|unchanged
nothing: 없음|무|해당없음|해당무|미설치|지선없음|n/?a|n\.a\.?|n|false|none|nil|no|x|×|-+|/|·|0
mark: 1(\.0+)?|[2-4]|[○◯●◎ㅇ✓√■]|o|v
yes: 설치|신설|적용|분리|일치|용지내|내|필요|◎|유\(.{0,6}\)
no: 미설치|미적용|공용|불일치|용지외|외|불필요|n/?a
symbol_word: 기호|symbol|sym\.?
unit_word: \(?(단위|units?)\)?
around_a_unit: ^(단위|units?):?|/(조|본|개소)$
counted_in: >-
  ft|in|lbf?|kips?|gon|rad|개소|개|조|본|기|식|호|매|등급|ea|set|no\.?|nr|pcs|km|m3|m2|%|‰|ω|φ|kg/m|mm2/φ|φ/mm2|mm2,φ|φ,mm2|mm2,mm|mm,mm2

# The parts of a phrase.
force: (?<![\d.,])\d[\d,.]*\s*(?:k?n|dan|kgf?|tonf?|tf?|톤)(?![a-z계용급])
conductor: (?:acsr|cu(?:sn|mg|ag)?|hal|oc)(?:-[a-z]+)?[\s-]?<n>(?:mm2|sq)?|(?<=bz)(?:ii)?[\s-]?<n>(?:mm2|sq)?
rod_length: "[×-]?l=[\\d,.]+m{0,2}|×\\d,?\\d{3}(?:l|mm)?|[×(-]\\d\\d?(?:\\.\\d+)?m(?![m2a-z])\\)?"
class_of_a_guy: 2조일괄|\(?\d(\.\d)?(톤|ton|t)(계|용)\)?
ground: 지면|지표|수평(?!거리|장력|하중|지선|력|외력|분력)|대지|바닥|노면|노반|지반|땅|(?<![a-z])g\.?l|ground|horizontal|앙각|기초면
angle_in_words: >-
  ((?:(?:전주|연직|지면|지표면?|수평면?|설치|취부|각도?|θ)(?:[와과의는은:=]|기준|에서){0,3}){1,4})?
  (?<![\d.-])(<n>)(?:도(?![로면금])|°(?!c)|\s?deg)
two_gauges: (?<![\d.])(55|90|135)/(55|90|135)(?:mm2|sq)?
strand: (?<!\d)(?<!\d\.)(<n>)\s?\[?(?:mm2|sq)
rod: (?:φ|(?<![a-z])d|dia\.?\s?)-?(<n>)(?:\s?mm)?|(?<![\d.])(<n>)(?:\s?mm)?(?:φ|파이|\sdia\.?)
count: (?<![\d.a-z])([1-9])\s?[x×]\s?(?=[a-zφ가-힣])|(?:각|[×(])?(?<![\d.])([1-9])[조본](?!일괄)\)?|(?:×|(?<![a-z])x\s?)([1-9])(?![\d.])(?:ea)?
gauge: (?<![\d/])(?<!\d\.)(<n>)(?![\d.]|/\d)
pole_length: "[×-]?(?:[lh]=?)?(?<![\\d.])(<n>)m(?![m2])|[×-]?l=([\\d][\\d,]*(?:\\.\\d+)?)(?:mm)?|×(\\d\\d?,?\\d\\d0)l?$"
section_name: >-
  (?:(?P<h>h형강주?|h형?주)[-(]?|(?P<pipe>강관주?)[-(]?)?
  (?<![a-z])(?P<name>(?:h|p?-?φ|p)[-\s]?<n>(?:[×/-]t?<n>t?)*|(?<=[강주관(-])\d{3}(?:\.\d+)?(?:[×/]t?<n>t?)*)
concrete_pole: \d\d?(\.\d)?-\d\d(-[a-z]?\d+)?
foundation_class: (<n>)(?:톤|ton|t(?=[계용급]))[계용급]?
side: "[a-z]?((?:\\d,)?<n>)(?:\\([a-z]\\))?"
sides: □?<side>(?:[mc]?m)?×<side>(?:[mc]?m)?×<side>([mc]?m)?
anchor_rod: (?:로드|롯드|rod)-?([3-6])호?|([3-6])호(?:로드|롯드)
anchor_depth: (?:[hd]=|깊이|매입|근입)(<n>)m?
block_number: (?<![\d.])([3-6])호|(?:\#|no\.?)([3-6])\b|^([3-6])$
drawing_code: (?<![a-z])(?:[a-z]?f|gb)-?\d\d?(?![\d.])
soil_class: (?<![\d.~])([1-4])(?:등급|급|등|종)|등급([1-4])\b|^([1-4])(?=$|\()
clearance: (?:h=|높이|지상고)(<n>)m?
bolt: (?<![a-z\d])(m-?\d\d?)(?:×\d+l?)?

# What may bear on a design wherever it is written, even in a column that is set aside.
of_a_site: >-
  연약|횡단|사면|사유지|용지\s*(?:외|밖|저촉|초과|침범)|농로|붕괴|침하|고가\s*(?:구간|부|교|$|\))|교량\s*(?:구간|부|$|\))|soft|cross(?!\s*-?(?:arm|beam|span))|viaduct
warning: >-
  연약|횡단|농로|붕괴|침하|부식|용지|사유지|교량|고가|인류|횡장력|지선(?!\s*(?:밴드|용|없음))|\d\s*(?:°(?!c)|kn|kgf|톤(?!\s*[계용]))
  |트윈|(?:커티너리|카테나리|심플).{0,2}[2-9]\s*조|\btwin|soft\sground|crosses|crossing|viaduct|terminat|\bguy
not_good: \bn\.?g\b|불량|부적|부족|불가|미달|초과|불합격|fail|not\sok|^x$
good: o\.?k\.?|적합|양호|합격|만족|적정|pass(ed)?|good|○|o
one: 1(?:\.0+)?(?:개소|조|본|식|기|ea|set)?|[○◯●◎ㅇ✓√■]|o|유|있음|설치|y|yes

# Titles and the like, from a closed list. Any other text outside a table is quoted to the auditor.
numbering: "[\\W_]*(?:(?:\\d+|[가-하a-z]|[ivx]+)[.)]|표\\d[\\d.-]*)?[\\W_]*"
label: >-
  공사명|용역명|사업명|과업명|건명|공종|구간|역간|선명|노선명?|발주처|발주자|시공사|감리단?|설계(?:사|자|회사)?|용역사|작성(?:자|일자?)?|검토자|승인자?|확인자?|준공일|일자
  |도면번호|문서번호|(?:적용|설계|관련)기준|최고(?:온도|기온)|표준경간|중력가속도|대상|차수
  |project|client|designer|contract|doc\.?\s?no\.?|dwg\.?\s?no\.?|rev\.?|date|code|sheet|prepared(?:\sby)?|checked(?:\sby)?|approved(?:\sby)?
signed: 결재|작성|검토|승인|확인|설계|담당|책임|pm|공무|소장|과장|팀장|부장|심사|현장대리인|(?:책임)?감리원|\(인\)|인|서명
paper: >-
  조서|調書|일람표?|명세[표서]?|계산서|산출서|산출근거|검토서?|내역서?|목록|리스트|대장|대비표|집계표?|총괄표?|[가-힣]표|서식|공사|설계|전철화?|전차선로|개량
  |설계조건|설계기준|일반사항|공통사항|표준형식?|형식|제원|범례|주기|파괴강도|산출|계산|schedule|list|table|calculation|conditions|notes?|legend|ltd\.?|electrification
place: (?<![가조전호연강류팬지])선|간|역|구내|공구|기지|정거장|구간|track|line|section
title: >-
  <numbering>(?:.{0,60}(?:<paper>|<place>)[\]>】)]?(?:\(.{0,30}\))?|<label>(?:\(.{1,6}\))?[:\]].*|<signed>|.{0,20}(?:\(주\)|㈜|주식회사).{0,20}
  |.{0,40}(?:엔지니어링|기술단|사무소|이엔씨)|(?:page\s?|p\.?)?\d+(?:/|\sof\s)\d+|(?:19|20)\d\d[.년-]\d\d?[.월-]?(?:\d\d?[.일]?)?(?:수정)?
  |(?:총\d+개소)?\W*(?:이하(?:여백|빈칸)|끝)|(?:별[지첨]|붙임)\d+|\d+km?[\d.+]+~\d+km?[\d.+]+|-\d+-|항목|값|단위|내용|적용값|비고|구분
  |(?:지선)?안전율[:f=]{0,2}2\.50?(?:이상)?)[\W_]*
bears: >-
  <of_a_site>|터널|기설|철거|용지|제외|예외|지면|지표|(?<![a-z])[gr]\.?l(?![a-z])|레일|단위|\d조(?!서)|각도|설치각|장력(?!계산|조정)|높이|°|풍속|할증|미만|이내
  |[은는을를].*(?:다|임|함|됨|음|감|것|기준)[.)]?$|angle|tension|height|except|shall|unit
track: >-
  (?:상|하)(?:행|본)?선|상행|하행|부?본선|측선|\d+번선|(?<![a-z])t[12](?!\d)|(?<![a-z])(?:up|down)(?![a-z])
section_of_a_line: .{0,24}(?:공구|구내|정거장|역|기지|~.{1,12}|<track>).{0,12}|\d*구간\d*

# Prose on how figures are measured.
clause_end: "[;\\n]|,(?!\\d{3})|\\.(?!\\d|\\s?[lL]\\b)|이고|이며|하고|하며|\\s{3,}|\\s/\\s"
of_an_angle: 각도|(?:설치|취부|경사|사이|끼인|지선|수평|이루는|대한|과의|와의|앙|여)각|각(?:[은을이:]|임|으로|$)|θ|angle|inclination|기울기
not_the_pole: (?:전주|전철주|연직|수직)(?:기준|와의각도?)?[이가]?아[닌니]
the_pole: 전주|전철주|지지물|연직|수직|pole|mast|vertical
some_datum: 기준|이루|대하|대한|여각|보각|으로부터|에서|측정|from|measured|between|relative
of_a_height: 높이|취부고|설치고|취부점|취부위치|밴드고|height
the_rail: 레일|궤도면|궤조|표고|(?<![a-z])(?:r\.?l|f\.?l|e\.?l|t\.?o\.?r|rail|elevation)(?![a-z])
of_a_force: 장력|하중|외력|tension|load|force
for_each_wire: 1?(?:조|선|가닥|본)당|/1?(?:선|조|가닥|본|wire)(?![가-힣a-z])|각(?:전)?선|전선1조|1조기준|per\s?wire|each\swire
lower_comes_first: 하[부단]?[/·,]상[부단]?|전차선[/,]조가선순|lower/upper
unit_in_prose: (?<![a-z\d.])(?<!\d\s)(kgf?|kn|dan|n|tonf?|tf|mm|cm|m)(?![a-z\d/·])|(?<![\d.])(톤)
only_units: "[\\W_]*(?:(?:장력|하중|길이|높이|치수)?(?:단위|units?)[은는]?|<unit_in_prose>|°|도|임|[\\W_])+"
the_standard: 표준|기본|standard|std
electrified: 교류|직류|(?<![a-z])(?:ac|dc|at)(?![a-z])|kv
anchored: 인류|장력|전선|가선|tension|anchor|terminat
a_calculation: 계산|검토|산출|calc|check
superseded: 당초|변경전|구버전|원설계|old
strongly_a_guy: 지선|강봉|연선|guy|stay|strand|rod|st|φ|mm2|sq|^v|^단$|^보통$|single
an_id: <a_pole_number>(?:,\s*<a_pole_number>)+|(?![φø]|.*×)(?:\S{1,8}\s)?\S{0,8}?\s?\d+[a-z가-힣]?(?:\s?[-‐-―~./]\s?\w{1,4}){0,2}\s?(?:\(.{1,14}\)|[호주]{1,2})?
a_figure: "[-+(]?\\d[\\d,.]*\\s*\\S{0,4}|\\d.{0,3}[-+].*"
a_types_name: "[a-z]{1,3}-?\\d{1,2}[a-z]?형?|type-?\\w{1,2}|[a-z]형"
a_code: "(?!\\d+\\.\\d)[(×]?[\\w.#-]{1,12}(?:\\s[\\w-]{1,6})?\\)?"
a_place: \d+\s*(?:km?|\+)\s*[\d.]*m?|\d+\.\d+|\d{3,}
a_serial: \(?\d{1,5}[.)]?
a_track: .{0,8}(?:<track>|<place>|[상하좌우]|[ud]).{0,4}
a_pair: \d\S{0,4}\s*(?:/|\n|,\s)\s*\D{0,8}\d
a_bare_figure: (?<![\d.×x*])(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?(?![\d.]*[조본])
a_unit_after_a_figure: \d\s?(?:k?n|dan|kgf?|tonf?|tf?|톤|[mc]?m|k?pa)(?![a-z2])
labelled: <numbering>(?:<label>|<signed>):?
says_unit: 단\s*위|\bunits?\b
complement: 여각|보각|뺀|90°?-
and_others: 기타|등$|또는|other|\sor\s
on_measures: >-
  각|θ|angle|inclination|기울기|단\s*위|unit|톤|[㎏㎜㎝]|(?<![a-z])(?:kgf?|kn|dan|n|tonf?|tf|mm|cm)(?![a-z])|<the_rail>|<for_each_wire>|[/·,]\s*(?:상|조가|upper)
a_multiple: "[×*x]\\s*[2-9]|[2-9]\\s*[조본](?!\\s*일괄)"
a_schedule: 조서|[상하]행?선|일람|명세|schedule
a_sentence: \s.{6,}(?:다|임|함|됨|음|름|것|기준|이상|이하|참조|승인)[.)]?$|(?:[a-z]+\s){6}
a_shape: (?:단|보통|v형?|2단|수평|궁형?)(?:\((?:단|보통)\))?지선
a_plain_title: 지선(?:설치|시설)?(?:조서|일람표)
degrees: (?<![\d.-])(\d\d(?:\.\d)?)\s?(?:°(?!c)|도(?![로면금]))
departing: 미기재|(?:표기|표시|기재|명기|특기)\S{0,3}\s*없[는으]|unless\sotherwise|공란|빈\s*칸|not\sgiven|변경|예외|다를|특수|if\sdifferent
up_or_down: "[상하단]"
of_a_tension: 장력|tension
beside_a_state: ^<numbering>|조서|내역|목록|대상|분$|[()\[\]]
track_alone: (?<![가-힣])<track>
a_pole_number: (?:\S{1,4}\s)?[\w.#]{0,4}\d+[-/]\w{1,5}(?:호주?)?|[a-z#]{1,3}[.-]?\d+
track_before_a_number: ([상하]선?)\s*(?=\d)
renewed: (?:철거|remove).*(?:신설|재설|교체|이설|new|replace)
height_in_words: (?:(?<![a-z])h[=:]?|(?:취부|설치)?높이[:=]?|취부고[:=]?)(<n>)(?:/(<n>))?m?(?![m\d])
height_of_a_band: (?:취부|밴드|설치)(?:높이|고)
lead_in_words: (?:이격(?:거리)?|수평거리|근개)[:=]?(<n>)m?(?![m\d])
steel_grade: (?<![a-z])(?:s[sm]\s?\d{3}[a-c]?|s\d\dc)(?![a-z\d])
two_angles: (?:θ|각도)?[:=]?(?<![\d.])(<n>)°?/(<n>)(?:[°도]|\s?deg)
number_before_a_label: >-
  \W*(?:\d+(?:\.\d+)*[.)]?\s+)?((?:\S{1,4}\s)?\S{0,6}?\d[\w/-]*?)\s*(?P<label>호주|번\s?전주|호\s?전주|호(?=\s*\(|$))\s*(.*)
a_kilometre_and_a_number: ^\D{0,5}\d{1,3}[-/]\d{1,3}(?!\d)

# Parts of a heading. These are matched against it as it is written.
a_leg_in_brackets: \(([상하])\)
a_symbol_first: ^([hltpθ]\d?)\s+([가-힣][가-힣\s]+)
a_last_word: (?<![a-z])(?:[a-z°][a-z°/·2]*|톤)$
korean_then_english: (?P<ko>[^a-z]*[가-힣][^a-z]*?)[\s(]*(?P<en>[a-z][a-z.'\s]{2,})[^가-힣]*
english_then_korean: (?P<en>[a-z][a-z.'\s]{2,})[\s(]*(?P<ko>[가-힣][^a-z]*(?:\(.{1,5}\))?)
an_items_number: ^[^\w(]*(\d+[.)]|[가-하][.)])?\s*
direction: (?<![가-힣a-z])(?:(상(?:행|본)?선|상행|up)|(하(?:행|본)?선|하행|down))(?![a-z])
the_value: (?:적용|설계|입력)?값|value
