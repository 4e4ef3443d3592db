# The steps of a calculation.
angle: {ko: 전주와의 각도, en: Angle to the pole}
wire_wind: {ko: 전선 풍압하중, en: Wind on the wires}
span_wire: {ko: 스팬선 장력(하기·동기 중 큰 값), en: "Span wire, the worse season"}
wire_in_wind: {ko: 풍압을 합성한 전선 단위중량, en: Wire's weight with wind}
reference_sag: {ko: 표준이도, en: Reference sag}
cubic_square: {ko: 3차식의 2차항 계수, en: Coefficient of the square term}
cubic_constant: {ko: 3차식의 상수항, en: Constant term}
cold_tension: {ko: 최저온도의 전선 장력, en: Wire tension at the lowest temperature}
least_tension: {ko: 전선 장력의 하한(자료 부족), en: Least that the wire tension could be}
conductor_force: {ko: 전선 장력의 합, en: Pull of the wires}
wire_load: {ko: 취부 높이로 환산한 전선 하중, en: Wire loads at the leg's height}
pole_wind: {ko: 취부 높이로 환산한 전주 풍압, en: Pole wind at the leg's height}
horizontal_load: {ko: 수평하중, en: Horizontal load}
leg_tension: {ko: 지선 장력, en: Leg tension}
wire_tension: {ko: 전주 풍압을 뺀 지선 장력, en: Leg tension without the pole wind}
required_strength: {ko: 소요강도, en: Required strength}
leg_strength: {ko: 파괴강도, en: Breaking strength}
allowable_load: {ko: 허용인장하중, en: Allowable load}
unguyed_moment: {ko: 지선 없이 견뎌야 할 모멘트, en: Moment to bear without the guy}
stated_gap: {ko: 설계서 수치와의 차, en: Difference from the designer's figure}
stated_tolerance: {ko: 허용 오차, en: Tolerance}
strand_tension:
  ko: 전선 하중에 의한 1조당 장력 (기준의 T₁)
  en: Tension per strand from the wires (the code's T₁)
ground_angle: {ko: 지표면과의 각도, en: Angle to the ground}
lead: {ko: 설치 거리, en: Distance to the anchor}
section_area: {ko: 지선 단면적, en: Section of the guy}
pole_stiffness: {ko: 전주의 휨강성, en: Bending stiffness of the pole}
flexibility: {ko: 전주와 지선의 유연도, en: Flexibility of pole and guy}
cold_increase: {ko: 온도 저하에 의한 증가분, en: Increase from cold}
pole_sway: {ko: 풍압에 의한 전주의 휨량, en: Deflection of the pole in wind}
pole_wind_increase: {ko: 전주 풍압에 의한 증가분, en: Increase from wind on the pole}
guy_in_wind:
  ko: 풍압을 합성한 지선 단위중량 (기준의 W₂)
  en: Guy's weight with wind (the code's W₂)
sag_factor: {ko: 이도 계수, en: Sag factor}
guy_wind_increase: {ko: 지선 풍압에 의한 증가분, en: Increase from wind on the guy}
vertical_pull: {ko: 인발력(수직 분력), en: Upward pull}
horizontal_pull: {ko: 전도력(수평 분력), en: Horizontal pull}
resultant_pull: {ko: 정착부에 걸리는 합력, en: Resultant pull on the anchor}
foundation_weight: {ko: 기초 중량, en: Weight of the foundation}
allowable_uplift: {ko: 허용 인발력, en: Allowable uplift}
default_lever: {ko: "작용점 거리(기본값: 매입 깊이)", en: "Lever arm (default: the depth)"}
overturning_moment: {ko: 전도모멘트, en: Overturning moment}
resisting_moment: {ko: 저항모멘트, en: Resisting moment}
pullout_resistance: {ko: 근가의 인발저항력, en: Pull-out resistance}
allowable_pull: {ko: 근가의 허용내력, en: Allowable pull}
bolt_bending: {ko: 볼트의 휨 허용장력, en: Tension allowed in bending}
bolt_shear: {ko: 볼트의 전단 허용장력, en: Tension allowed in shear}

# Inputs that come from a table, a rule file or another finding.
input.materials.breaking_n: {ko: 파괴강도, en: Breaking strength}
input.materials.cautious_n: {ko: 파괴강도(보수적 해석), en: "Breaking strength, read cautiously"}
input.soils.angle_deg: {ko: 토양의 유효각도, en: Effective angle of the soil}
input.soils.weight_n_per_m3: {ko: 토양의 단위중량, en: Unit weight of the soil}
input.blocks.length_m: {ko: 근가 길이, en: Block length}
input.blocks.width_m: {ko: 근가 폭, en: Block width}
input.blocks.weight_n: {ko: 근가 중량, en: Block weight}
input.anchor_rods.allowable_n: {ko: 로드의 허용인장강도, en: Allowable tension of the rod}
input.safety_factor: {ko: 안전율, en: Safety factor}
input.standard_deg: {ko: 표준 각도, en: Standard angle}
input.lowest_deg: {ko: 예외 시 최소 각도, en: Least angle by exception}
input.road_m: {ko: 도로 위 최소 높이, en: Least clearance over a road}
input.road_lowest_m: {ko: 예외 시 도로 위 최소 높이, en: Least clearance over a road by exception}
input.sidewalk_m: {ko: 보도 위 최소 높이, en: Least clearance over a sidewalk}
input.wind_share: {ko: 지선 없이 견뎌야 할 풍압하중 비율, en: Share of the wind load}
input.minimum_n: {ko: 최저 허용인장하중, en: Least allowable load}
input.concrete_n_per_m3: {ko: 콘크리트 단위중량, en: Unit weight of concrete}
input.depth_coefficient: {ko: 저항모멘트 식의 계수, en: Coefficient in the resisting moment}
input.width_coefficient: {ko: 저항모멘트 식의 계수, en: Coefficient in the resisting moment}
input.tonne_force_n: {ko: 1 tf의 환산값, en: One tonne-force}
input.tolerance: {ko: 허용 오차율, en: Relative tolerance}
input.strongest_strand_mpa: {ko: 강연선 강도의 상한, en: Upper bound for a strand}
input.strongest_rod_mpa: {ko: 강봉 강도의 상한, en: Upper bound for a rod}
input.flattest_deg: {ko: 지면에 닿는 선조 각도의 상한, en: Widest angle that reaches the ground}
input.demand: {ko: 소요값, en: Demand}
input.verdict: {ko: 판정, en: Verdict}
