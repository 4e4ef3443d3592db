# The fields of a package, as owner.field.
package.format: {ko: 형식 번호, en: Format}
package.project: {ko: 사업 정보, en: Project}
package.poles: {ko: 전주 목록, en: Poles}

project.name: {ko: 사업명, en: Project name}
project.revision: {ko: 설계 차수, en: Revision}
project.designer: {ko: 설계자, en: Designer}
project.electrified: {ko: 전철구간, en: Electrified section}
project.earlier_edition: {ko: 종전 기준 적용, en: Use of an earlier edition}
earlier_edition.edition: {ko: 종전 기준, en: Earlier edition}
earlier_edition.approved_by: {ko: 종전 기준 승인자, en: Earlier edition approved by}

pole.id: {ko: 전주 번호, en: Pole}
pole.chainage: {ko: 위치(km정), en: Chainage}
pole.kind: {ko: 전주 종류, en: Pole kind}
pole.role: {ko: 전주 용도, en: Pole role}
pole.height_m: {ko: 전주 높이, en: Pole height}
pole.wind_n_per_m: {ko: 전주 풍압하중, en: Pole wind load}
pole.unguyed_capacity_nm: {ko: 무지선 저항모멘트, en: Unguyed capacity}
pole.wind_moment_nm: {ko: 풍압 모멘트, en: Wind moment}
pole.modulus_mpa: {ko: 전주 탄성계수, en: Pole modulus}
pole.inertia_cm4: {ko: 전주 단면2차모멘트, en: Pole second moment of area}
pole.strut: {ko: 지주 설치, en: Strut}
pole.exceptions: {ko: 전주 예외 사유, en: Exception claimed for the pole}
pole.guys: {ko: 지선 목록, en: Guys}

guy.id: {ko: 지선 번호, en: Guy}
guy.use: {ko: 지선 용도, en: Guy use}
guy.shape: {ko: 지선 형상, en: Guy shape}
guy.serves: {ko: 지지 대상, en: Serves}
guy.existing: {ko: 기설 지선, en: Existing guy}
guy.separate_bands: {ko: 밴드 분리, en: Separate bands}
guy.in_line_with_wires: {ko: 인류방향 일치, en: In line with the wires}
guy.windward_guys: {ko: 풍상측 지선 수, en: Windward guys}
guy.stub_angle_deg: {ko: 지선주와의 각도, en: Angle to the stub pole}
guy.site: {ko: 현장 조건, en: Site}
guy.crossings: {ko: 횡단 개소, en: Crossings}
guy.legs: {ko: 상부·하부 지선, en: Legs}
guy.anchor: {ko: 지선 정착, en: Anchor}
guy.exceptions: {ko: 지선 예외 사유, en: Exception claimed for the guy}

site.in_right_of_way: {ko: 용지 내 설치, en: In the right of way}
site.exposed_to_traffic: {ko: 통행 손상 우려, en: Exposed to traffic}
site.luminous_cover: {ko: 야광 보호커버, en: Luminous cover}
site.ground: {ko: 지반 상태, en: Ground}
site.reinforcement: {ko: 지반 보강, en: Reinforcement}
site.soil_class: {ko: 토양 등급, en: Soil class}
site.viaduct: {ko: 고가 구간, en: On a viaduct}
site.temperature_drop_c: {ko: 온도 저하량, en: Temperature drop}

crossing.over: {ko: 횡단 대상, en: Crosses}
crossing.height_m: {ko: 횡단 높이, en: Clearance}
crossing.hinders_traffic: {ko: 교통 지장, en: Hinders traffic}

leg.material: {ko: 지선 재료, en: Material}
leg.breaking_n: {ko: 파괴강도, en: Breaking strength}
leg.count: {ko: 지선 조수, en: Strands or rods}
leg.height_m: {ko: 취부 높이, en: Attachment height}
leg.angle_deg: {ko: 전주와의 각도, en: Angle to the pole}
leg.lead_m: {ko: 설치 거리, en: Lead}
leg.loads: {ko: 하중, en: Loads}
leg.bolt: {ko: 취부 볼트, en: Bolt}
leg.stated_required_n: {ko: 설계서 소요강도, en: Stated required strength}
leg.modulus_mpa: {ko: 지선 탄성계수, en: Guy modulus}
leg.expansion_per_c: {ko: 지선 선팽창계수, en: Guy expansion coefficient}
leg.weight_n_per_m: {ko: 지선 단위중량, en: Guy weight}
leg.wind_n_per_m: {ko: 지선 풍압하중, en: Guy wind load}

bolt.diameter_mm: {ko: 볼트 유효직경, en: Bolt diameter}
bolt.gap_mm: {ko: 볼트 지지 간격, en: Bolt gap}
bolt.loaded_width_mm: {ko: 볼트 재하 폭, en: Bolt loaded width}
bolt.bending_mpa: {ko: 볼트 허용휨응력, en: Bolt allowable bending stress}
bolt.shear_mpa: {ko: 볼트 허용전단응력, en: Bolt allowable shear stress}

load.kind: {ko: 하중 종류, en: Load kind}
load.name: {ko: 하중 이름, en: Load name}
load.height_m: {ko: 하중 높이, en: Load height}
load.tension_n: {ko: 전선 장력, en: Wire tension}
load.span_m: {ko: 경간, en: Span}
load.area_mm2: {ko: 전선 단면적, en: Wire area}
load.modulus_mpa: {ko: 전선 탄성계수, en: Wire modulus}
load.expansion_per_c: {ko: 전선 선팽창계수, en: Wire expansion coefficient}
load.weight_n_per_m: {ko: 전선 단위중량, en: Wire weight}
load.wind_n_per_m: {ko: 전선 풍압하중, en: Wire wind load}
load.standard_tension_n: {ko: 표준장력, en: Standard tension}
load.standard_temperature_c: {ko: 표준온도, en: Standard temperature}
load.lowest_temperature_c: {ko: 최저온도, en: Lowest temperature}
load.count: {ko: 전선 조수, en: Number of wires}
load.span_before_m: {ko: 전방 경간, en: Span before}
load.span_after_m: {ko: 후방 경간, en: Span after}
load.force_n: {ko: 횡장력, en: Lateral pull}
load.summer_n: {ko: 하기 장력, en: Summer tension}
load.summer_wind_n: {ko: 하기 풍압하중, en: Summer wind load}
load.winter_n: {ko: 동기 장력, en: Winter tension}
load.winter_wind_n: {ko: 동기 풍압하중, en: Winter wind load}

anchor.type: {ko: 정착 방식, en: Anchor type}
anchor.d_m: {ko: 기초 치수 d, en: Foundation side d}
anchor.b_m: {ko: 기초 치수 b, en: Foundation side b}
anchor.depth_m: {ko: 매입 깊이, en: Anchor depth}
anchor.k: {ko: 기초 계수 K, en: Foundation factor K}
anchor.f: {ko: 기초 계수 f, en: Foundation factor f}
anchor.s0: {ko: 기초 계수 S0, en: Foundation factor S0}
anchor.steel_weight_n: {ko: 강재 중량, en: Steel weight}
anchor.side_friction_n: {ko: 측면 마찰력, en: Side friction}
anchor.lever_m: {ko: 작용점 거리, en: Lever arm}
anchor.size: {ko: 기초·근가 규격, en: Anchor size}
anchor.rod: {ko: 로드 호수, en: Anchor rod}

# Columns that only the schedule has.
leg.number: {ko: 선조 번호, en: Leg}
guy_exception.clause: {ko: 지선 예외 조항, en: Guy exception clause}
guy_exception.reason: {ko: 지선 예외 사유, en: Guy exception reason}
pole_exception.clause: {ko: 전주 예외 조항, en: Pole exception clause}
pole_exception.reason: {ko: 전주 예외 사유, en: Pole exception reason}
# Format 2.
package.conditions: {ko: 설계 조건, en: Conditions}
project.remarks: {ko: 비고·주기, en: Remarks}
remark.about: {ko: 비고 구분, en: Kind of remark}
remark.text: {ko: 비고, en: Remarks}
remark.cell: {ko: 비고의 위치, en: Cell of the remark}
project.guesses: {ko: 판독 확인 사항, en: Open guesses}
guess.id: {ko: 판독 확인 번호, en: Id of the guess}
guess.ko: {ko: 판독 확인 내용(국문), en: The guess in Korean}
guess.en: {ko: 판독 확인 내용(영문), en: The guess in English}
guess.cell: {ko: 판독 확인 위치, en: Cell of the guess}
guess.fields: {ko: 판독에 따라 달라지는 항목, en: Fields that turn on the guess}
guess.poles: {ko: 판독에 따라 달라지는 전주, en: Poles that turn on the guess}
remark.poles: {ko: 비고의 대상 전주, en: Poles of the remark}
conditions.district: {ko: 지구 구분, en: District}
conditions.wind_speed_m_per_s: {ko: 설계 풍속, en: Design wind speed}
conditions.wire_pressure_pa: {ko: 전선 기준 풍압, en: Wind pressure on wires}
conditions.standard_temperature_c: {ko: 설계 표준온도, en: Design standard temperature}
conditions.lowest_temperature_c: {ko: 설계 최저온도, en: Design lowest temperature}
pole.type: {ko: 전주 표준형식, en: Type of pole}
pole.section: {ko: 전주 규격, en: Pole section}
pole.axis: {ko: 전주 휨축, en: Bending axis}
pole.pressure_pa: {ko: 전주 기준 풍압, en: Wind pressure on the pole}
guy.type: {ko: 지선 표준형식, en: Type of guy}
bolt.size: {ko: 볼트 규격, en: Bolt size}
load.type: {ko: 하중 표준형식, en: Type of load}
load.diameter_mm: {ko: 전선 외경, en: Wire diameter}
anchor.block_size: {ko: 근가 규격, en: Block size}
