# What the headings of a designer's own schedule mean.
#
# A pattern is matched against a whole heading stack, from the top down, in lower case, with no spaces, punctuation,
# unit or word for a leg. <name> stands for one of the parts. Before each pattern stand its meanings, with | between
# them: the first that the column's cells fit is taken. A meaning is a field or `aside`, then any other keys of a
# column's choice. With `doubt`, it is a guess even when it is listed.

parts:
  guy: (?<!가공)지선|支線|(?:down)?guy(?:wire)?|(?:back)?stay(?:wire)?
  of_a_guy: (?:적용|사용|신설)?<guy>(?:재|설비|제원|사양|신설|설치(?:조건|제원|내역)?|내역|정보|시설|details?|data)?
  neutral: (?:설치|취부|설계)?(?:제원|조건)|설치치수|적용|설계|geometry|installation
  g: (?:<of_a_guy>|<neutral>){0,3}
  guys: <of_a_guy>(?:<of_a_guy>|<neutral>){0,2}
  pole: 전주|전철주|지지물|지지주|電柱|電鐵柱|pole|mast|structure|support
  poles: (?:신설)?<pole>(?:제원|정보|사양|현황|설비|data)?<pole>?
  where: (?:(?:설치|건식)?위치(?:정보)?|구분|기본(?:정보|사항)|일반(?:사항)?|location|general)?
  number: 번호|no|№|number|id|番號|ref
  kind: 종류|종별|형식|형태|형상|형별|타입|유형|種類|種別|型式|形式|type|arrangement
  size: 규격|치수|사양|호칭|規格|size|section|spec
  stuff: 재료|재질|자재|선재|품명|材料|材質|material|mat
  fixed: 취부|설치|부착|밴드|取付|attachment|attach|fixing|band
  high: 높이|고|高|height|hgt|ht
  angle: 각도|각|角度|angle
  wire: >-
    합성전차선|전차선|트[롤로]리선|조가선|부급전선|(?:at)?급전선|(?:비절연|가공)?보호선|가공지선|피뢰선|흐름방지선?|af|tf|nf|f?pw|tw|cw|mw
    |catenary|contact(?:wire)?|messenger(?:wire)?|feeder(?:wire|line)?|(?:earth|protective)wire
  wires: (?:인류|가선|전선|가공선|(?:anchored|terminated)?(?:wire|conductor)){1,3}[1-4]?
  pull: 장력|인장력|張力|tension|pull
  own_pull: <guy>(?:에(?:걸리는|작용하는|가해지는|발생하는)|의|발생)?(?:장력|인장력|힘|tension)
  loads: (?:(?:인류|작용|수평|설계|전선|가선){0,2}(?:하중|장력)(?:조건)?|loads?)?
  footing: 기초|基礎|foundation|fdn|footing
  block: 근가(?:블[록럭])?|블[록럭]
  anchor: <guys>(?:콘크리트)?(?:<footing>|<block>){1,2}|<block>|(?:guy)?anchor(?:<footing>|block)?
  fitting: >-
    (?:가동|고정)?브[래라]?[킷켓]|가동브라케트|bracket|cantilever|(?:고정|가압|문형|스팬선)?빔|비임|beam|portal|접지|earthing|grounding|bonding
    |완철|완금|crossarm|애자|insulator|하수강|평행틀|편위|stagger|드로퍼|행거|dropper|균압|표지|표찰|번호표|장주|조류|곡선당김금구|캔트|cant
  work: >-
    터파기|되메우기|잔토(?:처리)?|거푸집|철근|잡석|버림|레미콘|체적|중량|단가|금액|턴버클|클립|크립|클램프|그립|금구|심블|샤클|요크|슬리브|도장|도금
    |volume|weight|cost

# Words for a leg, which are taken out of a heading before it is matched.
upper: (?<![^/])상(?![^/])|(?:상부|상단|상측|위쪽|윗줄|(?:leg1)?upper(?:leg)?)(?:(?:또는|및)?(?:단지선|보통(?:지선)?)(?:포함)?|단|singleguy|single|(?:지선)?조가선측)?
lower: (?<![^/])하(?![^/])|(?:하부|하단|하측|아래쪽|아랫줄|(?:leg2)?lower(?:leg)?)(?:v(?:guy|형|지선)(?:only|만)?|(?:지선)?전차선측)?
both_legs: (?<=[^/])(?:상[부단]?하[부단]?순?|upperlower)
lower_first: 하[부단]?상[부단]?순?|lowerupper|(?:전차선|tw|contact(?:wire)?)(?:조가선|mw|messenger)
numbered_guy: ^(?:<guy>([시종]점측?|[좌우]측)|([시종]점측?|[좌우]측)<guy>|제([12])<guy>|<guy>(?:no)?([12])|([12])번?<guy>)(?![\d조단])
# A level that only says which of several tables side by side a column is in, or that it is the design as changed.
side: (?:상|하)(?:행|본)?선(?:t[12]|(?:up|down)(?:line|track)?)?|t[12](?:상|하)선|[시종]점측?|[좌우]측|(?:up|down)(?:line|track)?|변경후?|개량후|계획
former: (?:당초|변경전|개량전|현황|현재|기존|기설|before|existing)(?=/|<guy>/|<pole>/)|당초|변경전
# What a load's columns have in common, so that the rest of a heading tells one load from another.
of_any_load: >-
  인류점?|(?<!조)가선|(?<!급)전선|작용점?|수평|설계|적용|표준|최대|최고|상시|장력|하중|외력|인장력|높이|선종|종류|종별|명칭?|조수|규격|취부|설치|고$|조건|대상
  |anchored|terminated|wire|conductor|line|tension|load|pull|height|type|name|max|standard|design|[thp](?=\d|$)|/|perwire
of_a_leg: ea|조수|가닥|본수|수량|qty|quantity
tracks_or_legs: 상하(?:구분|별)?|구분|위치
type_or_kind: (?:guy|pole)\stype
of_labels: 항목|구분|검토항목|item
legs: {상: 상부, 하: 하부}
# Letters that name wires: in a column of wires, or where both head columns.
letters: {M: messenger, T: contact}
pull_of_a_guy: <own_pull>
pull_under_a_guy: (?:.*/)?<guy>/(?:장력|인장력|tension)

# The closed list. A column is sure only if all of its heading is here.
listed:
  - pole.id: <where>(?:<poles>(?:<number>|명)|주번호?|설치전?주|(?:대상|해당|검토)<pole>|전주명칭|호주)
  - pole.id | pole.kind: <poles>
  - aside use=serial: 순번|연번|순서|일련번호|순|항번|item|seq|sn|(?:sl|item|serial)no
  - aside use=serial | pole.id doubt=unlisted: <number>
  - guy.id: (?:인류)?<guys><number>
  - aside use=track: <where>(?:선별|상하선?별?|상하구분|선로(?:별|명|구분)?|선명|노선|track|line)
  - pole.chainage: <where>(?:km정?|키로정?|킬로정?|k정|kp|거리정|누가거리|측점|sta|station|chainage|ch|위치km)
  - leg.number | pole.chainage: 위치|<pole>위치
  - pole.kind: <poles><kind>(?:및?<size>)?
  - pole.kind | aside: <poles>재질
  - pole.section: (?:<poles>|강관주|h형강주?)<size>
  - pole.height_m: <poles>(?:(?:길이|전장|장|length)l?|l)|<pole><high>
  - aside use=change: <poles>(?:구분|상태|신설기설|신구)|(?:시공|공사|변경|작업|신설기설|신구)구분|당초변경
  - guy.use: <g>(?:용도|(?:사용|설치|인류)개소|설치목적|인류(?:구분|방식|설비)|用途|function|use|purpose)
  - pole.role: <poles>(?:용도|기능|function)
  - guy.shape | guy.type doubt=no_types: <guys>(?:<kind>|표준형|형)(?:및?<size>)?|형상
  - guy.shape | guy.type doubt=whose | pole.kind doubt=whose: <g>(?:<kind>|표준형|형)(?:및?<size>)?
  - guy.shape | guy.type doubt=unlisted: <guys>
  - leg.material: <guys>(?:(?:사용|적용)?(?:<stuff>|<size>|선종|재사양)(?:및?<size>)?)|<g>(?:사용|적용)?<stuff>(?:및?<size>)?|<guys><stuff><kind>
  - leg.material | pole.section doubt=whose: <g><size>
  - leg.number | guy.existing | guy.shape | guy.use: <guys>(?:구분|위치|단|부위|단별|leg|상태|신설기설|status)
  - leg.number | aside use=change | aside use=track doubt=unlisted | guy.shape doubt=whose | guy.use doubt=unlisted | guy.existing doubt=whose: 구분|단|부위|leg
  - leg.count: <guys>(?:<stuff>|<size>)?조수n?
  - leg.count doubt=count: <g>(?:조수|가닥수?|본수)n?
  - aside use=quantity: <g>(?:수량|개소수?|qty|quantity|ea)|<guys>(?:유무|여부)
  - leg.height_m: >-
      (?:<g><fixed>{1,2}점?(?:<high>|위치)|<g>취부점|<guys><high>)h?(?:gl|(?:지면|지표면?|지반)(?:기준|상)?|abovegl)?
  - leg.angle_deg: >-
      <g>(?:(?:전주|전철주)(?:와|와지선)?(?:의|이이루는|이루는|측|기준|간)?|<fixed>)?<angle>θ?
      (?:전주(?:와|기준|측|와의각도?)?|(?:to|from|with)(?:the)?(?:pole|mast|vertical)|연직기준)?(?:θ[12]?)?|<g>θ[12]?
  - leg.angle_deg doubt=datum: <g>(?:경사<angle>?|기울기|inclination|slope)θ?
  - leg.angle_deg measured_from=ground: >-
      <g>(?:(?:지면|지표면?|수평면)과?(?:의|이루는|기준)?<fixed>?<angle>|<fixed>?<angle>(?:(?:지면|지표면?)(?:기준|과)|(?:to|from)(?:the)?ground))θ?
  - leg.lead_m: >-
      <g>(?:(?:<pole>(?:중심)?(?:지선)?|지선)?(?:기초|근가)(?:간|까지|까지의)?(?:수평|이격)?거리|<guy>(?:수평|이격|설치)?거리|근개(?:거리)?|수평거리|lead)[lsd]?
      |<guys>(?:수평|이격|설치)거리[lsd]?|<guy>?anchor(?:distance|offset)
  - leg.stated_required_n: <g>(?:검토)?(?:소요|필요)(?:항장력|강도|인장강도|파괴강도)(?:25tsinθ|p)?|required(?:breaking)?strength
  - leg.breaking_n: (?:<g>(?:검토|재료)?(?:항장력|파괴강도)|<guys>의?(?:항장력|(?:파괴|파단)(?:강도|하중)|breaking(?:load|strength)))(?:pb?)?
  - aside: <g><own_pull>(?:tsinθ|t[g1]?|p)?|<g>(?:sin|cos|tan)θ?
  - site.in_right_of_way: <g>(?:철도)?용지내(?:설치)?(?:여부)?
  - guy.separate_bands: <g>밴드분리(?:여부)?
  - load.count: <wires>조수
  - site.viaduct | aside: 구간
  - site.luminous_cover: <g>(?:야광|보호){1,2}(?:커버|카바)(?:설치|유무|여부)?
  - aside use=safety_factor: <g>(?:검토|강도검토|검토결과)?(?:안전[율률]|sf|fs|safetyfactor|factorofsafety)f?
  - aside use=verdict: <g>(?:검토|강도검토|검토결과)?(?:판정|검토결과|결과|적부|합부|result|verdict|check)
  - load.name: <g><loads>(?:<wires>(?:선종|종류|종별|명|대상|type|name)|인류(?:선|전선|가선|대상)[1-4]?|anchoredwire(?:wire)?|wire)
  - load.name | leg.material: 선종
  - load.tension_n: >-
      <g><loads>(?:(?:<wires>|<wire>){0,2}(?:인류|작용|최대|표준|설계|수평){0,2}<pull>|<wires>?(?:인류|수평|작용|설계수평)(?:하중|외력)|인류력|(?:설계)?수평력)(?:[tp][1-4]?|[1-4]|조가선전차선)?
      |<g>(?:인류|전선|가선|수평){1,2}(?:<pull>|하중){1,2}(?:<wire>|기타선?){1,3}|<wires>?t[1-4]
  - load.tension_n force=total: <g>(?:<loads>(?:계|합계|소계)|(?:수평)?(?:합성|합계|총)(?:수평)?(?:장력|하중))t?|total(?:tension|load)
  - load.force_n: <loads>(?:곡선)?횡장력|lateral(?:load|force)
  - load.force_n force=wind: <loads>(?:전주)?풍압환산(?:하중)?
  - load.height_m: <g>(?:<wires>|<wire>)?(?:인류|작용)점?<high>(?:h[1-4]?)?|<g>인류(?:전선|선|가선)[1-4]?<high>(?:h[1-4]?)?
  - anchor.size: <anchor>(?:<size>|호수|등급|<block>)(?:가로세로깊이)?
  - anchor.type | anchor.size: <anchor>(?:<kind>(?:및?<size>)?)?|<g>정착(?:방식|부)
  - anchor.depth_m: <anchor>(?:매입|근입|매설)?(?:깊이|depth)h?
  - site.soil_class: <anchor>?(?:토양|토질)(?:등급)?|soil(?:class)?
  - site.ground: 지반(?:상태|조건)?
  - site.viaduct: <where>(?:선형|선로조건)?(?:노반(?:구분|형식|종류)?|구조물구분|고가(?:구간|여부))
  - crossing.over: <g>횡단(?:대상|여부|물)?|crossing
  - crossing.height_m: <g>(?:도로)?횡단(?:높이|지상고)
  - remark.text: <g>(?:비고|기사|적요|특기사항|특이사항|참고(?:사항)?|메모|(?:변경)?사유|備考|記事|comments?|remarks?|notes?)
  - aside: >-
      <where>(?:선형|선로조건|평면)?(?:[전후]?경간(?:장|길이)?|span(?:length)?|선형|곡선(?:반경)?r?|곡선반경방향|(?:curve)?radius|curve|구배|gradient|방위각?
      |건식(?:게이지|위치|방향|거리)|게이지|(?:setting)?gauge|좌우(?:별|구분)?|side|역간|역명|공구|(?:도면|표준도|장주도)(?:<number>)?|(?:drawing|dwg)(?:<number>)?
      |시공일자?|야간작업|구<pole>?<number>|(?:기존|종전|변경전|old)<pole><number>|섹션(?:<number>)?|드럼(?:<number>)?|가선길이|가고|가선방식|[xy]좌표|좌표[xy]?)
      |<poles>(?:수량|건식(?:게이지|위치)|게이지|근입(?:깊이|장)?|기울기|중량)|<pole>{1,2}<footing>(?!.*<guy>)[^?]{0,14}
      |<guys>(?:밴드|애자|표지)(?:수량)?|(?!.*(?:<guy>|장력|하중|횡단|tension|load))(?:<fitting>|<work>).{0,24}|전주번호표|(?:전차선|선형|선로조건|alignment|contactwire)?(?:편위|캔트|가고|드로퍼|cant|stagger|radius)

# Any other heading is searched for these, in order, with / between its levels. What they give is always a guess.
likely:
  - aside use=pole_prefix: <pole><number>/km?$
  - pole.id: <pole><number>/호|^호$
  - pole.id | pole.kind: ^(?:해당|적용|설치|대상)?<pole>$|^(?!.*(?:기초|표))(?:<pole>|주).*(?:<number>|명)$
  - remark.text: (?:비고|기사|적요|특기|특이|참고|메모|사유|지장|현장여건|remark|comment|note)[^/]*$
  - remark.text doubt=unknown_columns: (?<!안전)(?:(?<![설합소])계수|할증|배율|factor)(?!ofsafety)(?<!safetyfactor)
  - aside use=safety_factor: (?:안전[율률]|safetyfactor)[^/]*$
  - aside use=verdict: (?:판정|적부|합부|결과|result|verdict)[^/]*$
  - aside use=road_level: (?:노면|도로면?|road)(?:표고|높이|고|level|el)
  - crossing.height_m | crossing.over: 횡단|crossing|clearance
  - aside use=ground_level: (?:지반고|지반높이|지반표고|(?:기초|근가|anchor)[^/]*(?:표고|el$|elev|level)|groundlevel)[^/]*$
  - site.luminous_cover | aside: (?:커버|카바|보호관|cover)(?:설치|유무|여부)?(?:/?(?:설치|유무|여부|야광)[^/]*)?(?:/\dm)?$
  - aside: (?:커버|카바|보호관|cover)|허용|저항|인발|전도|모멘트|여유|사용률|응력|allowable|moment|uplift|방향|방위|편각|교각|선로각|곡선각|굴절|deviation|구배|전장
  - site.in_right_of_way opposite=true: 용지(?!선).*(?:저촉|침범|초과|편입|밖|외)
  - site.in_right_of_way: 용지(?!선)|rightofway
  - guy.separate_bands: 밴드.*(?:분리|별도)
  - leg.stated_required_n: (?:소요|필요|요구|required)[^/]*(?:강도|장력|하중|strength|load)
  - aside: (?:항장력|파괴|파단|절단|강도|내력|breaking|strength|capacity|sinθ|cosθ|분력)[^/]*(?:/[a-z][a-z\d]?)?$
  - pole.wind_n_per_m | pole.pressure_pa | load.force_n force=wind: (?:풍압|풍하중|wind)(?!포함|제외)[^/]*$
  - aside: <own_pull>[^/]*$|발생(?:장력|인장력)$|(?:가고|편위|stagger|encumbrance)$
  - leg.lead_m: 수평거리[^/]*$
  - leg.number | aside: (?:가닥|선조|조|단|leg)(?:순번|<number>)$
  - load.force_n: 횡장력|횡하중|횡압|lateral|radial
  - aside: ^(?!.*<guy>).*(?:<fitting>|<work>)(?!.*(?:장력|하중|tension))|(?:<fitting>|<work>)(?!.*(?:장력|하중|tension|각|높이))
  - aside: ^(?!.*<guy>).*(?:<pole>|본주).*(?:<footing>|근가|근입|기울기|경사)
  - anchor.rod | aside: 로드|롯드|롯트|anchorrod
  - leg.lead_m: (?:<footing>|근가|anchor|앵커|앙카)[^/]*(?:거리|이격|위치|distance|offset)|<pole>(?:<footing>|근가|앵커|앙카)간
  - site.soil_class: (?:토양|토질|지질|soil)[^/]*$
  - anchor.depth_m | anchor.size | aside: (?:<footing>|<block>|anchor).*(?:깊이|근입|매입|높이|depth|/h$|/l$)|^(?:매입|매설|근입)(?:깊이|장|$)
  - anchor.d_m | aside: <footing>.*(?:/(?:가로|폭|width|[adw])$)
  - anchor.b_m | aside: <footing>.*(?:/(?:세로|breadth|b)$)
  - aside: (?:<footing>|<block>|anchor).*(?:수량|개소|직경|지름|콘크리트$(?<!/콘크리트))
  - anchor.size | anchor.type | aside: <footing>|<block>|정착|anchor(?!ed|ing|age|load|tension|height)
  - bolt.size | aside: 볼트|bolt
  - leg.angle_deg measured_from=ground: (?=.*(?:각|θ|angle))(?:.*(?:지면|지표|수평|대지|바닥|노면|노반|앙각|gl|ground|horizontal))[^/]*$(?<!전주)
  - leg.angle_deg: (?:각도|각$|각(?:전주|지선){1,2}$|각기준|각[가-힣]{0,4}기준|θ|angle|ang$|inclination)[^/]*$|각도.*/(?:대?전주|연직|표준|변경|적용|설계)?$
  - load.count: (?:<wires>|<wire>|인류선).*(?:조수|가닥|본수|수량?$|qty|number)[^/]*$|(?:no|number)of(?:wires|conductors)
  - aside doubt=count: (?:강봉|연선|소선)[^/]*(?:본수|가닥|조수|수량|수$)
  - leg.count doubt=count: (?:조수|가닥|본수|strands)[^/]*$|(?:^|/)(?:조|ea|nooff)$
  - aside use=quantity: <guy>.*(?:수량|qty|개소$)[^/]*$
  - leg.height_m measured_from=datum: (?:<fixed>|<guy>).*(?:표고|el$|elev|주두|주정|(?:from|below)(?:the)?(?:pole)?top)
  - leg.height_m: (?:<guy>|밴드|band)(?!.*(?:<wires>|<wire>|인류)).*(?:<high>|위치)[^/]*$|<guy>(?:.*/)?h[12]?$
  - load.height_m: (?:인류|작용|anchored|termination)[^/]*<high>|(?:인류|작용).*/(?:높이|height|h[1-4]?)[^/]*$
  - load.height_m doubt=whose: (?:<wires>|<wire>).*(?:(?:높이|가선고|height|hgt|ht)[^/]*|/h[1-4]?)$|가선고
  - pole.height_m: (?:<pole>|강관주|철주).*(?:길이|높이|length|height)[^/]*$
  - leg.height_m: (?:<fixed>.*(?:<high>|위치)|<fixed>점$|<guy>.*/(?:취부|부착)[^/]{1,2}$|<fixed>(?:above|level)|^지상고|정착고|높이|height|(?:^|/)h[12]?$)[^/]*$
  - leg.lead_m measured_from=slope: (?:경사|사면|사선|직선|대각선?|사)(?:거리|길이)|사장|slop|diagonal|<guy>/?(?:길이|연장|실장|length)[^/]*$|slant
  - aside: (?:<pole>|경간|선로|궤도|레일|track|rail)[^/]*(?:간격|중심)|길이|연장|length
  - leg.lead_m | pole.chainage: (?:거리|이격|근개|리드|distance|offset|lead|(?:^|/)[ls]$)[^/]*$
  - load.tension_n force=total: (?:합성|합계|합산|총|total|resultant|검토|계산|산정|환산)[^/]*(?:장력|하중|외력|tension|load)|(?:장력|하중|외력|수평력|tension|load).*(?:계[tp]?|합|total|계산)$
  - load.tension_n | load.name | guy.use: <pull>|하중|외력|수평력|load|force|(?:^|/)[tp][1-4]?$
  - leg.material | load.name | pole.section: (?:<stuff>|<size>|선종|[직봉선]경|지름|굵기|단면적|dia)[^/]*$
  - load.name | load.tension_n | aside: (?:<wires>|<wire>|인류선)$
  - load.name | aside: <wires>|<wire>|인류선
  - guy.id: <guy>(?:순번|<number>)$
  - site.viaduct | aside: 구간|노반|구조물|고가|교량|토공|지형|viaduct
  - site.ground | aside: 지반|ground
  - aside use=track: 선별|상하|선로|track
  - pole.kind | aside: <pole>|강관주|철주|h형강
  - guy.use | aside: 용도|개소|목적|기능|역할|인류|장치|설비|function|use|purpose
  - guy.shape | leg.number | guy.existing | aside use=change | guy.type | aside: <guy>|<kind>|구분|공종|구조|상태|취부|status|^형$
  - pole.chainage | aside: 위치|측점|km|키로|킬로|거리|chainage|location
  - aside: 수량|개소|단위|규격|번호|기호|코드|좌표|일자|날짜|담당|시공|공사|도면|가선|곡선|경간|건식|qty|unit|date|no$|code|rev

# The heading of the column by which a table's rows are named elsewhere.
name_of_a_type: <g>(?:<kind>|표준형|기호|코드|code)(?:명|기호|<number>)?|(?:재료|하중|가선|기초)(?:기호|조건|코드|<kind>)|<poles><kind>
# The headings of a table that only counts things up, lists the code's own strengths or records revisions.
of_a_bill: 품명|공종|규격|단위|수량|개소|비고|종별|구분|합?계|<kind>|<guy><kind>|<stuff>|파괴강도|항장력|순번|번호|no|rev|date|description|prepared|checked|approved|item|unit|qty|quantity|remarks?

# The labels of what a workbook says once.
conditions:
  project.name: 공사명|용역명|사업명|과업명|건명|공사건명|project(?:name)?
  project.designer: 설계사|설계자|설계회사|용역사|designer
  project.electrified: 전기방식|전철방식|급전방식|전철화
  conditions.district: 지구(?:구분)?|지역구분
  conditions.wind_speed_m_per_s: (?:설계|최대|기준|기본|적용){0,2}풍속|(?:design|basic)?windspeed
  conditions.wire_pressure_pa: (?:전선|가섭선)풍압(?:하중)?
  conditions.standard_temperature_c: (?:설계)?(?:표준|기준)(?:온도|기온)
  conditions.lowest_temperature_c: (?:설계)?최저(?:온도|기온)
  pole.pressure_pa: (?:전주|지지물)풍압
  site.soil_class: (?:토양|토질)등급
tension_of_a_wire: (?:본선|측선)?<wire>의?(?:표준|최대|설계|적용|인류)?<pull>(?:본선|측선|부본선)?
