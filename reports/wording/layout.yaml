# A layout's choices, in words.
alone: {ko: "{name}", en: "{name}"}
with_notes: {ko: "{name} ({notes})", en: "{name} ({notes})"}
gives: {ko: "{name} {value}", en: "{name} {value}"}
no_value: {ko: 값으로 쓰지 않음, en: no value}
marks: {ko: "표시가 있으면 “{text}”", en: "a mark stands for “{text}”"}
by: {ko: "확인: {by}", en: "confirmed by {by}"}
overrules: {ko: "자동 판독({reading})을 바꿈", en: "overrules our own reading, {reading}"}
line: {ko: "{cell} {subject} → {reading}", en: "{cell} {subject} → {reading}"}
together: {ko: "{columns} → {reading}", en: "{columns} → {reading}"}
doubt: {ko: "{why}.{hint}", en: "{why}.{hint}"}
otherwise: {ko: " 다른 해석: {others}.", en: " It might instead be: {others}."}
question: {ko: "확인 필요: {proposal}. {doubt}{otherwise}", en: "Confirm or correct: {proposal}. {doubt}{otherwise}"}
carried: {ko: "[판독 확인 필요] ", en: "[open guess] "}
confirmed: {ko: 사람이 확인한 판독, en: Confirmed choices of the layout}
unfitted:
  ko: 판독 설정에서 확인된 {subject}은(는) 이 조서에 해당하는 곳이 없어 적용하지 않았음.
  en: The layout's confirmed choice on {subject} fits nothing in this workbook, and was not used.
subject.column: {ko: "“{text}” 열", en: "the column “{text}”"}
subject.text: {ko: "“{column}” 열의 “{text}”", en: "“{text}” under “{column}”"}
subject.row: {ko: "“{text}” 행", en: "the row “{text}”"}
subject.constant: {ko: "“{text}”", en: "“{text}”"}
subject.case: {ko: "“{text}”", en: "“{text}”"}
subject.table: {ko: "“{text}” 표", en: "the table “{text}”"}
subject.sheet: {ko: "“{text}” 시트", en: "the sheet “{text}”"}

doubt.unlisted: {ko: 등록된 표기가 아니어서 낱말을 보고 추정함, en: "It is not on our list, so its meaning was pieced together"}
doubt.other_things: {ko: 지선과 관계없는 열로 보임, en: These seem to be about other things than guys}
doubt.unknown_column: {ko: 뜻을 알 수 없는 머리글임, en: We do not know this heading}
doubt.unknown_columns: {ko: 뜻을 알 수 없는 머리글이어서 내용만 인용함, en: "We do not know these headings, so their cells are only quoted"}
doubt.result: {ko: 하중이 아니라 설계자의 계산 결과나 재료의 강도로 보임, en: "These forces seem to be the designer's results or strengths, and no loads"}
doubt.former: {ko: 변경 전의 값으로 보임, en: These seem to be the values before a change}
doubt.legs: {ko: 한 지선의 상부·하부인지 별개의 지선인지 분명하지 않음, en: These may be the two legs of one guy or two guys}
doubt.same_load: {ko: 같은 전선의 장력으로 보여 큰 값만 적용함, en: "These seem to be tensions of one wire, so only the greater counts"}
doubt.running: {ko: 인류 높이가 아니라 가선 높이로 보임, en: "It may be the height at which the wire runs, and not that at which it is anchored"}
doubt.order: {ko: 한 칸의 두 값 중 어느 것이 상부인지 분명하지 않음, en: It is not certain which of a cell's two figures is the upper leg's}
doubt.stray: {ko: 지선의 자료로 보이나 표 밖에 있어 검토하지 않고 인용함, en: "It looks like a guy's row, but stands in no table, so it is quoted and not judged"}
doubt.no_shape: {ko: 형상이 적혀 있지 않은 지선을 단지선으로 봄, en: A guy whose shape is not written is taken as a single one}
doubt.misfit: {ko: 셀의 값이 머리글의 뜻에 맞지 않음, en: Its cells do not fit what its heading seems to mean}
doubt.rival: {ko: 같은 항목으로 볼 수 있는 열이 둘 이상임, en: Another column may hold the same field}
doubt.whose: {ko: 전주의 값인지 지선의 값인지 분명하지 않음, en: It may be the pole's own or the guy's}
doubt.unit: {ko: 머리글에 단위가 없음, en: Its heading has no unit}
doubt.other_unit: {ko: 머리글의 단위가 주기나 값의 크기와 맞지 않음, en: Its unit does not go with a note or with the size of its figures}
doubt.datum: {ko: 어디를 기준으로 잰 값인지 분명하지 않음, en: It is not certain what this is measured from}
doubt.slope: {ko: 지선 길이로 설치 거리를 역산함. 여장이 포함되었다면 각도가 실제보다 크게 나옴, en: The lead is worked out from this length. Any slack in it flatters the angle}
doubt.count: {ko: 지선의 조수라면 강도에 곱해지는 값임, en: "As this leg's count, it would multiply the strength"}
doubt.force: {ko: 지선이 받는 하중인지 분명하지 않음, en: It may or may not be a load on the guy}
doubt.per_wire: {ko: 전선 1조의 장력인지 합계인지 분명하지 않음, en: It may be the pull of each wire or of all together}
doubt.marks: {ko: 표시가 있는 열의 머리글을 값으로 봄, en: A mark is taken to say that the heading applies}
doubt.part: {ko: 일부만 읽을 수 있음, en: Only a part of it is understood}
doubt.unknown_text: {ko: 이 열의 값으로 읽을 수 없음, en: It does not fit its column}
doubt.many_texts: {ko: 이 열의 여러 값을 온전히 읽을 수 없음, en: Many texts in this column are not wholly understood}
doubt.no_types: {ko: 형식 이름으로 보이나 그 형식을 정한 표가 없음, en: "These seem to be names of types, but no table defines them"}
doubt.no_such_type: {ko: 표준형 표에 이 이름이 그대로 있지 않음, en: No type has exactly this name}
doubt.prose: {ko: 문장에서 가져온 값임, en: It is taken from prose}
doubt.dropped: {ko: 이 표기가 있는 행의 지선은 검토하지 않음, en: A guy in a row that says this is not judged}
doubt.row: {ko: 자료 행인지 분명하지 않음, en: It is not certain what this row is}
doubt.one_or_two: {ko: 위 행과 같은 지선인지 별개의 지선인지 분명하지 않음, en: It may be more of the guy above it or another guy}
doubt.second_table: {ko: 같은 전주에 관한 표가 둘 이상임, en: Another table is about the same poles}
doubt.unused_table: {ko: 지선의 값이 있는 표이나 어느 전주의 것인지 알 수 없음, en: "It has values of guys, but it is not clear of which poles"}
doubt.unused_sheet: {ko: 표로 읽을 수 없는 내용이 많은 시트임, en: Much on this sheet is in no table that we can read}
doubt.no_schedule: {ko: 전주 번호와 지선의 열을 찾지 못해 가장 큰 표를 조서로 봄, en: "No table has both pole numbers and a guy's columns, so the largest is proposed"}
doubt.lapsed: {ko: 확인한 뒤에 그 근거가 바뀜, en: What its confirmation rested on has changed}
doubt.v_count: {ko: 두 선조에 한 번만 적힌 조수임, en: The count is given once for two legs}
doubt.v_once: {ko: 두 선조에 한 번만 적힌 높이·각도임, en: A height or an angle is given once for two legs}
doubt.v_total: {ko: 하중을 상부·하부가 어떻게 나누어 받는지 적혀 있지 않음, en: It does not say how the two legs share this load}
doubt.v_order: {ko: 어느 하중을 어느 선조가 받는지 적혀 있지 않음, en: It does not say which leg holds which load}
doubt.wire_count: {ko: 장력이 전선 1조의 값인지 합계인지 분명하지 않음, en: The tension may be each wire's or that of all together}
doubt.wire_unloaded: {ko: 장력이 적혀 있지 않은 전선이 있음, en: A wire is named that has no tension of its own}
doubt.wire_tension: {ko: 설계 조건의 장력이 조서의 장력보다 큼, en: The conditions give its wires a greater tension than its row does}
doubt.no_guy: {ko: 하중은 있으나 지선이 없는 전주가 있음, en: A pole has this force and no guy}
doubt.no_pole: {ko: 어느 전주의 행인지 알 수 없음, en: It is not clear which pole this row is of}
doubt.type_loads: {ko: 표준형에 없는 전선의 장력이 조서에 있음, en: A row gives the tension of a wire that its type does not have}
doubt.further_loads: {ko: 조서에 없는 전선의 장력이 다른 표에 있음, en: Another table gives a tension that the schedule does not have}
doubt.one_anchor: {ko: 기초 칸이 여러 지선에 걸쳐 병합되어 있음, en: The anchor's cell is merged over more than one guy}
doubt.as_before: {ko: 당초 값을 그대로 쓴다는 뜻으로 보임, en: It seems to say that the former value stands}
doubt.dash: {ko: ○ 표시만 쓰는 열의 “-”는 “아니오”로 보임, en: "Beside marks, a dash seems to mean no"}
doubt.wind_in_total: {ko: 합계 뒤에 적힌 풍압이 합계에 들어 있는지 알 수 없음, en: It is not clear whether the total has the wind that stands after it}
doubt.ditto_struck: {ko: 취소선이 그어진 행 바로 아래에 “〃” 표시가 있음, en: A ditto mark stands just below a row that is struck through}
doubt.ditto_former: {ko: 변경 칸의 “〃” 표시가 당초 값을 뜻하는지 위 행을 뜻하는지 알 수 없음, en: A ditto mark in a changed value may stand for the former value or for the row above}
doubt.ditto_hidden: {ko: 숨겨진 행 바로 아래에 “〃” 표시가 있음, en: A ditto mark stands just below a hidden row}
doubt.ditto_turned: {ko: “〃” 표시가 앞 전주의 값을 뜻하는지 바로 위 칸을 뜻하는지 알 수 없음, en: A ditto mark may stand for the pole before or for the cell over it}
doubt.unmarked: {ko: ○ 표시만 쓰는 열에 빈칸이 있음, en: A cell is empty in a column of marks}
doubt.which_guy: {ko: 전주의 여러 지선 중 어느 것에 관한 값인지 알 수 없음, en: It is not clear which of the pole's guys this is of}

key.layout: {ko: 판독 설정 형식, en: Format of the layout}
key.sheets: {ko: 시트, en: Sheets}
key.tables: {ko: 표, en: Tables}
key.columns: {ko: 열, en: Columns}
key.texts: {ko: 셀의 표기, en: Texts}
key.rows: {ko: 행, en: Rows}
key.constants: {ko: 공통 값, en: Constants}
key.cases: {ko: 조합 방법, en: Cases}
key.notes: {ko: 단위·기준에 관한 주기, en: Notes on units and datums}
key.basis: {ko: 판독 근거, en: Basis}
key.at: {ko: 위치, en: Cell}
key.doubt: {ko: 확인 사유, en: Doubt}
key.why: {ko: 확인이 필요한 까닭, en: Why it is in doubt}
key.alternatives: {ko: 다른 해석, en: What else it might be}
key.by: {ko: 확인자, en: Confirmed by}
key.rests_on: {ko: 근거가 된 내용, en: What it rests on}
key.overrules: {ko: 자동 판독, en: Our own reading}
key.heading: {ko: 머리글, en: Heading}
key.means: {ko: 열의 뜻, en: Meaning}
key.unit: {ko: 단위, en: Unit}
key.leg: {ko: 상부·하부, en: Leg}
key.wire: {ko: 전선, en: Wire}
key.load: {ko: 하중 묶음 이름, en: Label of its load}
key.force: {ko: 하중의 성격, en: Kind of force}
key.measured_from: {ko: 측정 기준, en: Measured from}
key.marks: {ko: 표시(○·1)가 뜻하는 내용, en: What a mark stands for}
key.opposite: {ko: 예·아니오를 반대로 읽음, en: a yes means no}
key.former: {ko: 변경 전 값(다른 열에 값이 없을 때만 적용), en: "before a change, so only where no other column gives it"}
key.side: {ko: 나란한 표의 번호, en: Which table side by side}
key.track: {ko: 선별, en: Track}
key.use: {ko: 보조 용도, en: What it still tells}
key.column: {ko: 열, en: Column}
key.text: {ko: 적힌 내용, en: Text}
key.gives: {ko: 읽을 값, en: What it gives}
key.role: {ko: 구분, en: Role}
key.scope: {ko: 적용 범위, en: Scope}
key.where: {ko: 이 낱말이 있는 행에만, en: Only for rows with this word}
key.case: {ko: 경우, en: Case}
key.reading: {ko: 읽는 방법, en: Reading}
key.sheet: {ko: 시트, en: Sheet}
key.view: {ko: 표의 배치, en: View}
key.heading_words: {ko: 머리글 첫 행, en: First row of the heading}
key.heading_rows: {ko: 머리글 행 수, en: Rows of the heading}
key.first_row: {ko: 첫 행, en: First row}
key.last_row: {ko: 마지막 행, en: Last row}
key.named_in: {ko: 이 표의 이름을 적는 조서의 열, en: Column of the schedule that names its rows}
key.template: {ko: 자체 서식의 형식, en: Format of our own template}
key.first_words: {ko: 시트의 첫 내용, en: First words of the sheet}

value.basis.sure: {ko: 확실, en: sure}
value.basis.guess: {ko: 추정, en: a guess}
value.basis.confirmed: {ko: 확인됨, en: confirmed}
value.means.aside: {ko: 읽지 않음, en: set aside}
value.role.schedule: {ko: 지선 조서, en: the schedule}
value.role.types: {ko: 표준 형식, en: types}
value.role.further: {ko: 같은 전주의 보조 표, en: more on the same poles}
value.role.conditions: {ko: 설계 조건, en: conditions}
value.role.notes: {ko: 주기(인용함), en: notes (quoted)}
value.role.aside: {ko: 읽지 않음, en: set aside}
value.role.read: {ko: 읽음, en: read}
value.role.data: {ko: 자료 행, en: data}
value.role.guy: {ko: 별개의 지선, en: another guy}
value.role.leg: {ko: 위 지선의 다른 선조, en: a further leg of the guy above}
value.role.load: {ko: 위 지선의 추가 하중, en: a further load on the guy above}
value.role.divider: {ko: 구분 행, en: a divider}
value.role.total: {ko: 합계, en: a total}
value.role.title: {ko: 제목, en: a title}
value.role.note: {ko: 주기(인용함), en: a note (quoted)}
value.role.superseded: {ko: 철거·변경 전(검토 제외), en: removed or superseded (not judged)}
value.view.rows: {ko: 한 행에 하나씩, en: one to a row}
value.view.across: {ko: 전주가 가로로 놓임, en: poles across the sheet}
value.view.side_by_side: {ko: 표가 나란히 놓임, en: tables side by side}
value.view.two_lines: {ko: 두 줄에 하나씩, en: two lines to each}
value.view.cards: {ko: 개소별 카드, en: a card for each}
value.leg.upper: {ko: 상부, en: upper leg}
value.leg.lower: {ko: 하부, en: lower leg}
value.leg.lower_first: {ko: 하부·상부 순, en: the lower leg first}
value.leg.none: {ko: 상부·하부 구분 없음, en: of no one leg}
value.leg.number.1: {ko: 상부, en: upper}
value.leg.number.2: {ko: 하부, en: lower}
value.leg.family.st: {ko: 강연선, en: strand}
value.leg.family.rod: {ko: 강봉, en: rod}
value.wire.catenary: {ko: 합성전차선, en: catenary}
value.wire.contact: {ko: 전차선, en: contact wire}
value.wire.messenger: {ko: 조가선, en: messenger}
value.wire.feeder: {ko: 급전선, en: feeder}
value.wire.negative_feeder: {ko: 부급전선, en: negative feeder}
value.wire.protective_wire: {ko: 보호선, en: protective wire}
value.wire.other: {ko: 기타 전선, en: another wire}
value.load.none: {ko: 별개의 하중, en: a load of its own}
value.force.total: {ko: "합계, 각 장력의 합과 비교함", en: "a total, held against the other forces"}
value.force.wind: {ko: 전주 풍압을 환산한 하중, en: the wind on the pole as a force}
value.force.per_wire: {ko: 전선 1조당, en: for each wire}
value.force.none: {ko: 그대로 하나의 하중, en: one load as it stands}
value.measured_from.pole: {ko: 전주 기준, en: from the pole}
value.measured_from.ground: {ko: 지면 기준, en: from the ground}
value.measured_from.datum: {ko: 표고·레일면 기준, en: from a datum such as the rail}
value.measured_from.slope: {ko: 지선을 따라 잰 길이, en: along the guy}
value.use.serial: {ko: 일련번호, en: Serial number}
value.use.track: {ko: 선별(전주 구분에 사용), en: Track (to tell poles apart)}
value.use.pole_prefix: {ko: 전주 번호의 앞부분, en: First half of the pole's number}
value.use.quantity: {ko: 지선 수량(1이 아니면 인용함), en: Quantity of guys (quoted if it is not 1)}
value.use.change: {ko: 당초·변경·철거 구분, en: "Former, changed or removed"}
value.use.ground_level: {ko: 지선 기초의 표고, en: Level of the ground at the anchor}
value.use.road_level: {ko: 노면의 표고, en: Level of the road}
value.use.safety_factor: {ko: 설계자의 안전율(대조용), en: The designer's safety factor (a check)}
value.use.tension: {ko: 설계자의 지선 장력(대조용), en: The designer's tension in the guy (a check)}
value.use.verdict: {ko: 설계자의 판정(대조용), en: The designer's verdict (a check)}
value.use.name: {ko: 조서에서 가리키는 이름, en: The name by which the schedule refers to a row}
value.use.none: {ko: 읽지 않음, en: set aside}
value.scope.all: {ko: 표 전체, en: the whole table}
value.scope.block: {ko: 다음 구분 행까지, en: down to the next divider}
value.template.1: {ko: 자체 서식 1, en: our template of format 1}
value.template.2: {ko: 자체 서식 2, en: our template of format 2}
value.row.former: {ko: 변경 전(변경 행이 있으면 제외), en: before a change (dropped where the change is given)}
value.row.changed: {ko: 변경 후, en: after a change}
value.row.removed: {ko: 철거(검토 제외), en: to be removed (not judged)}
value.gives.wire: {ko: 전선, en: Wire}
value.gives.row: {ko: 행 구분, en: Row}
value.gives.guy: {ko: 지선, en: Guy}
value.gives.anchor: {ko: 지선 기초, en: Anchor}
value.gives.track: {ko: 선별, en: Track}
value.gives.lookup: {ko: 다른 표의 행, en: Row of another table}
value.gives.none: {ko: 없음, en: none}
value.gives.leg.number: {ko: 상부·하부 구분, en: Leg}
value.gives.leg.family: {ko: 재료 종류, en: Kind of material}
value.gives.leg.gauge: {ko: 재료 굵기, en: Gauge}
value.reading.v_count.one_each: {ko: 선조마다 1조, en: one strand to a leg}
value.reading.v_count.each_leg: {ko: 선조마다 이 조수, en: this many in each leg}
value.reading.v_once.both: {ko: 상부·하부에 똑같이 적용, en: the same for both legs}
value.reading.v_once.upper: {ko: 상부에만 적용, en: the upper leg's alone}
value.reading.v_total.unknown: {ko: 선조별 하중은 미정, en: each leg's load is not known}
value.reading.v_total.whole: {ko: 선조마다 이 하중, en: each leg holds this load}
value.reading.v_total.halves: {ko: 두 선조가 절반씩, en: each leg holds half}
value.reading.v_total.upper: {ko: 상부에만 적용, en: the upper leg's alone}
value.reading.v_order.as_written: {ko: 앞의 것이 상부, en: the first is the upper leg's}
value.reading.v_order.reversed: {ko: 앞의 것이 하부, en: the first is the lower leg's}
value.reading.v_order.unknown: {ko: 선조별 하중은 미정, en: each leg's load is not known}
value.reading.wire_count.each: {ko: 전선마다 이 장력, en: each wire pulls this much}
value.reading.wire_count.together: {ko: 전선 전체의 합계, en: all of them together pull this much}
value.reading.wire_unloaded.unknown: {ko: 그 전선의 장력은 미정, en: that wire's tension is not known}
value.reading.wire_unloaded.included: {ko: 적힌 장력에 포함됨, en: the given tensions include it}
value.reading.wire_tension.greater: {ko: 큰 쪽을 적용, en: the greater counts}
value.reading.wire_tension.own: {ko: 조서의 장력을 적용, en: the row's own counts}
value.reading.no_guy.anchored: {ko: 지선 없이 하중을 받는 전주, en: the pole holds it with no guy}
value.reading.no_guy.aside: {ko: 그 전주가 받는 하중이 아님, en: it is no load on that pole}
value.reading.no_pole.quoted: {ko: 검토하지 않고 인용함, en: "quoted, and not judged"}
value.reading.type_loads.added: {ko: 표준형의 하중에 더함, en: added to the type's loads}
value.reading.type_loads.replaced: {ko: 표준형의 하중을 대신함, en: in place of the type's loads}
value.reading.further_loads.added: {ko: 조서의 하중에 더함, en: added to the schedule's loads}
value.reading.further_loads.compared: {ko: 같은 하중으로 보고 큰 쪽을 적용, en: "the same load, of which the greater counts"}
value.reading.further_loads.aside: {ko: 읽지 않음, en: set aside}
value.reading.one_anchor.unknown: {ko: 기초 하나를 함께 쓸 수 있어 기초는 미정, en: "they may share one anchor, so it is not known"}
value.reading.one_anchor.own: {ko: 지선마다 이 기초, en: each guy has such an anchor}
value.reading.wind_in_total.added: {ko: 합계에 더함, en: added to the total}
value.reading.wind_in_total.included: {ko: 합계에 들어 있음, en: it is in the total}
value.reading.ditto_struck.struck: {ko: 취소선이 그어진 행의 값과 같음, en: it repeats the struck row}
value.reading.ditto_struck.above: {ko: 그 위 행의 값과 같음, en: it repeats the row above that one}
value.reading.ditto_former.former: {ko: 당초 값과 같음, en: it repeats the former value}
value.reading.ditto_former.above: {ko: 위 행의 값과 같음, en: it repeats the row above}
value.reading.ditto_hidden.above: {ko: 숨겨진 행의 값과 같음, en: it repeats the hidden row}
value.reading.ditto_hidden.seen: {ko: 화면에 보이는 위 행의 값과 같음, en: it repeats the row that is seen above it}
value.reading.ditto_turned.above: {ko: 앞 전주의 값과 같음, en: it repeats the pole before}
value.reading.ditto_turned.over: {ko: 위 칸의 값과 같음, en: it repeats the cell over it}
value.reading.unmarked.means_no: {ko: 빈칸은 “아니오”, en: an empty cell means no}
value.reading.unmarked.not_given: {ko: 빈칸은 미기재, en: an empty cell says nothing}
value.reading.which_guy.each: {ko: 그 전주의 모든 지선에 적용, en: of each of its guys}
value.reading.which_guy.first: {ko: 첫째 지선에만 적용, en: of its first guy}
value.reading.which_guy.aside: {ko: 읽지 않음, en: set aside}

file.preface:
  ko: |-
    kr-validator 판독 설정. “basis: guess”인 줄을 살펴 필요하면 고친 뒤 “basis: confirmed”로 바꾸십시오.
    이 파일에서는 confirmed인 줄만 적용됩니다. 사용법: kr-validator check 조서.xlsx --layout 이파일
  en: |-
    A layout of kr-validator. Look at each line with “basis: guess”, change it if need be, and make it “basis: confirmed”.
    Only confirmed lines are taken from this file. Use it so: kr-validator check SCHEDULE --layout THIS-FILE
file.not_a_layout:
  ko: 판독 설정 파일이 아닙니다. “kr-validator layout 조서 -o 파일.yaml”로 만드십시오.
  en: this is not a layout. Write one with “kr-validator layout SCHEDULE -o FILE.yaml”.
file.not_yaml: {ko: "{line}행: YAML 문법에 맞지 않습니다({cause}).", en: "line {line}: this is not valid YAML ({cause})."}
file.repeated_key: {ko: "{line}행: “{name}” 항목이 두 번 있습니다.", en: "line {line}: “{name}” is given twice."}
file.unknown_key: {ko: "“{name}”은(는) 여기에 쓸 수 없는 항목입니다.{hint}", en: "“{name}” is not a key of this choice.{hint}"}
file.missing: {ko: "“{name}” 항목이 있어야 합니다.", en: "“{name}” is required."}
file.one_of: {ko: "“{name}”에 “{value}”은(는) 쓸 수 없습니다. 가능한 값: {known}.", en: "“{name}” cannot be “{value}”. It is one of: {known}."}
file.bad_value: {ko: "“{name}”에 “{value}”은(는) 쓸 수 없습니다.", en: "“{name}” cannot be “{value}”."}
file.unknown_field:
  ko: "“{name}”은(는) 알 수 없는 항목입니다. docs/fields.md의 항목 이름을 쓰십시오.{hint}"
  en: "“{name}” is not a field. Use a name from docs/fields.md.{hint}"
