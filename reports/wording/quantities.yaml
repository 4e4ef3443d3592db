# The steps of a calculation.
angle: {ko: 전주와의 각도, en: Angle to the pole}
wire_wind: {ko: 전선 풍압하중, en: Wind on the wires}
span_wire: {ko: 스팬선 장력(하기·동기 중 큰 값), en: "Span wire, the worse season"}
wire_in_wind: {ko: 풍압을 합성한 전선 단위중량, en: Wire's weight with wind}
reference_sag: {ko: 표준이도, en: Reference sag}
cubic_square: {ko: 3차식의 2차항 계수, en: Coefficient of the square term}
cubic_constant: {ko: 3차식의 상수항, en: Constant term}
cold_tension: {ko: 최저온도 시 전선 장력, en: Wire tension at the lowest temperature}
least_tension: {ko: 전선 장력의 하한(자료 부족), en: Least that the wire tension could be}
conductor_force: {ko: 전선 장력의 합, en: Pull of the wires}
wire_load: {ko: 취부 높이로 환산한 전선 하중, en: Wire loads at the leg's height}
pole_wind: {ko: 취부 높이로 환산한 전주 풍압, en: Pole wind at the leg's height}
horizontal_load: {ko: 수평하중, en: Horizontal load}
leg_tension: {ko: 지선 장력, en: Leg tension}
wire_tension: {ko: 전주 풍압을 제외한 지선 장력, en: Leg tension without the pole wind}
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
resultant_pull: {ko: 근가에 작용하는 지선 장력(합력), en: Resultant pull on the anchor}
foundation_weight: {ko: 기초 중량, en: Weight of the foundation}
allowable_uplift: {ko: 허용 인발력, en: Allowable uplift}
default_lever: {ko: "작용점 거리(기본값: 매입 깊이)", en: "Lever arm (default: the depth)"}
overturning_moment: {ko: 전도모멘트, en: Overturning moment}
resisting_moment: {ko: 저항모멘트, en: Resisting moment}
pullout_resistance: {ko: 근가의 인발저항력, en: Pull-out resistance}
allowable_pull: {ko: 근가의 허용내력, en: Allowable pull}
bolt_bending: {ko: 볼트의 휨 허용장력, en: Tension allowed in bending}
bolt_shear: {ko: 볼트의 전단 허용장력, en: Tension allowed in shear}

# Numbers that a name implies, by its field and their symbol.
implied.section.Bp: {ko: 전주 수풍 폭, en: Width of the pole}
implied.section.Dp: {ko: 강관 외경, en: Diameter of the pipe}
implied.section.tp: {ko: 강관 두께, en: Wall of the pipe}
implied.section.Hs: {ko: H형강 높이, en: Depth of the section}
implied.section.Bs: {ko: 플랜지 폭, en: Flange width}
implied.section.tw: {ko: 웨브 두께, en: Web thickness}
implied.section.tf: {ko: 플랜지 두께, en: Flange thickness}
implied.material.d: {ko: 강봉 지름, en: Diameter of the rod}
implied.material.An: {ko: 공칭 단면적, en: Nominal section}
implied.size.dn: {ko: 볼트 호칭 지름, en: Nominal diameter of the bolt}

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
input.road_m: {ko: 도로 횡단 최소 높이, en: Least clearance over a road}
input.road_lowest_m: {ko: 예외 시 도로 횡단 최소 높이, en: Least clearance over a road by exception}
input.sidewalk_m: {ko: 보도 횡단 최소 높이, en: Least clearance over a sidewalk}
input.wind_share: {ko: 지선 없이 견뎌야 할 풍압하중 비율, en: Share of the wind load}
input.minimum_n: {ko: 최저 허용인장하중, en: Least allowable load}
input.concrete_n_per_m3: {ko: 콘크리트 단위중량, en: Unit weight of concrete}
input.depth_coefficient: {ko: 저항모멘트 식의 계수, en: Coefficient in the resisting moment}
input.width_coefficient: {ko: 저항모멘트 식의 계수, en: Coefficient in the resisting moment}
input.tonne_force_n: {ko: 1 tf의 환산값, en: One tonne-force}
input.tolerance: {ko: 허용 오차율, en: Relative tolerance}
input.strongest_strand_mpa: {ko: 강연선 강도의 상한, en: Upper bound for a strand}
input.strongest_rod_mpa: {ko: 강봉 강도의 상한, en: Upper bound for a rod}
input.flattest_deg: {ko: 지면에 닿는 지선 각도의 상한, en: Widest angle that reaches the ground}
input.demand: {ko: 소요값, en: Demand}
input.verdict: {ko: 판정, en: Verdict}

# Figures that follow from a name or from the conditions.
wire_pressure: {ko: 풍속으로 산정한 전선 풍압, en: "Pressure on wires, from the wind speed"}
temperature_drop: {ko: 온도 저하량, en: Temperature drop}
pole_wind_load: {ko: 전주 풍압하중(풍압 × 폭), en: Wind on the pole (pressure × width)}
pole_modulus: {ko: 전주 탄성계수, en: Modulus of the pole}
inertia: {ko: 전주의 단면2차모멘트, en: Second moment of area of the pole}
section_modulus: {ko: 전주의 단면계수, en: Section modulus of the pole}
leg_modulus: {ko: 지선 탄성계수, en: Modulus of the guy}
leg_expansion: {ko: 지선 선팽창계수, en: Expansion coefficient of the guy}
leg_weight: {ko: 지선 단위중량, en: Weight of the guy}
leg_wind: {ko: 지선 풍압하중(풍압 × 외경), en: Wind on the guy (pressure × diameter)}
wire_wind_load: {ko: 전선의 단위길이당 풍압, en: Wind on each metre of the wire}
effective_diameter: {ko: 볼트 유효직경, en: Effective diameter of the bolt}
wire.area_mm2: {ko: 전선 단면적, en: Area of the wire}
wire.diameter_mm: {ko: 전선의 수풍 외경, en: "Diameter of the wire, for wind"}
wire.modulus_mpa: {ko: 전선 탄성계수, en: Modulus of the wire}
wire.expansion_per_c: {ko: 전선 선팽창계수, en: Expansion coefficient of the wire}
wire.weight_n_per_m: {ko: 전선 단위중량, en: Weight of the wire}
wire.standard_tension_n: {ko: 표준장력, en: Standard tension}
foundation.d_m: {ko: 기초 치수 d, en: Foundation side d}
foundation.b_m: {ko: 기초 치수 b, en: Foundation side b}
foundation.depth_m: {ko: 기초 깊이, en: Depth of the foundation}
foundation.steel_weight_n: {ko: 기초의 강재 중량, en: Steel in the foundation}
input.constants.modulus_mpa: {ko: 강재 탄성계수, en: Modulus of steel}
input.constants.expansion_per_c: {ko: 강재 선팽창계수, en: Expansion coefficient of steel}
input.constants.density_kg_per_m3: {ko: 밀도, en: Density}
input.strands.diameter_mm: {ko: 강연선 외경, en: Diameter of the strand}
input.strands.mass_kg_per_m: {ko: 강연선 단위질량, en: Mass of the strand}
input.strands.modulus_mpa: {ko: 강연선 탄성계수, en: Modulus of the strand}
input.strands.expansion_per_c: {ko: 강연선 선팽창계수, en: Expansion coefficient of the strand}
input.bolts.pitch_mm: {ko: 나사 피치, en: Pitch of the thread}
input.sections.fillet_mm: {ko: 필렛 반지름, en: Fillet radius}

# Cautious readings, contradictions and owners' rules.
angle_to_nearer_lead: {ko: 가까운 쪽 설치 거리로 산정한 각도, en: Angle to the nearer lead}
strength_ceiling: {ko: 기준 재료의 강도로 환산한 파괴강도, en: Breaking strength at the stress of the code's materials}
raised_tension: {ko: 온도·풍압 증가분을 포함한 지선 장력, en: Leg tension with cold and wind}
stub_lean: {ko: 지선주의 기울기, en: Lean of the stub pole}
stay_angle: {ko: 연직선에 대한 뒤지선의 각도, en: Back stay's angle from the vertical}
resultant_angle: {ko: 연직선에 대한 합력의 각도, en: Resultant's angle from the vertical}
rod_reach: {ko: 로드의 도달 깊이, en: Depth that the rod reaches}
listed_wind_moment: {ko: 전주와 전선의 풍압 모멘트, en: Moment of the wind on the pole and the wires}
yield_moment: {ko: 전주의 항복모멘트, en: Yield moment of the pole}
lead_gap: {ko: 설치 거리의 차, en: Difference between the leads}
factored_demand: {ko: 안전율을 곱한 소요값, en: Demand times the factor}
input.anchor_rods.length_m: {ko: 로드 길이, en: Length of the rod}
input.doubts.most_product: {ko: K·f·S₀의 상한, en: Upper bound for K·f·S₀}
input.doubts.most_n: {ko: 계산예의 값, en: As in the code's examples}
input.doubts.strand_mpa: {ko: 기준 강연선의 단위면적당 강도, en: Strength per mm² of the code's strands}
input.doubts.rod_mpa: {ko: 기준 강봉의 단위면적당 강도, en: Strength per mm² of the code's rods}
input.doubts.yield_mpa: {ko: 항복강도(SS275), en: Yield stress (SS275)}
input.block_m: {ko: 근가의 통상 깊이, en: Ordinary depth of a block}
input.foundation_m: {ko: 기초의 통상 깊이, en: Ordinary depth of a foundation}
input.least_n_per_m: {ko: 전주 풍압하중의 하한, en: Least wind on a pole}
input.limit: {ko: 기준값, en: Limit}
input.factor: {ko: 요구 안전율, en: Required factor}
cautious_lowest: {ko: 보수적으로 본 최저온도, en: "Lowest temperature, read cautiously"}
cautious_standard: {ko: 보수적으로 본 표준온도, en: "Standard temperature, read cautiously"}
input.doubts.standard_c: {ko: 계산예의 표준온도, en: Standard temperature of the examples}
input.doubts.lowest_c: {ko: 계산예의 최저온도, en: Lowest temperature of the examples}
input.doubts.tunnel_lowest_c: {ko: 터널의 최저온도, en: Lowest temperature in a tunnel}
input.doubts.wire_pressure_pa: {ko: 계산예의 전선 풍압, en: Wire pressure of the examples}
input.doubts.least_width_mm: {ko: 가장 가는 전주의 폭, en: Width of the narrowest pole}
input.least_n: {ko: 최소 장력, en: Least tension}
