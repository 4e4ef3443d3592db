# Each row switches a doubt on. The figures stay as the code prints them; a pass that fails when it is read
# cautiously becomes a review. docs/reading-the-code.md gives the reasons.
reference: KR E-03110
rows:
  v_angles: {}  # both legs of a V run to the nearer of their two leads
  lower_leg_wind: {}  # the lower leg takes the wind on the pole too
  rod_reach: {}  # a block is no deeper than its rod reaches
  soil_factors: {most_product: 1}  # K·f·S₀, as in 계산예 8
  side_friction: {most_n: 0}
  short_lever: {}  # the lever is at least the depth
  foundation_steel: {most_n: 978}
  untabled_strength: {strand_mpa: 642, rod_mpa: 156.8}  # those of the materials in 계산예 6
  nominal_bolt: {}  # a diameter that equals a nominal size has that size's effective one
  viaduct_tension: {}  # the bolt and the anchor take the tension of equations (9) to (11)
  leaning_stub: {}  # a back stay's angle is from its stub pole, which may lean
  wind_moment: {}  # at least the wind on the pole and on the listed wires
  pole_capacity: {yield_mpa: 275}  # at most the yield moment of SS275
  declared_figure: {}  # a figure that is more favourable than the one that its name gives
  # A section with no axis is read on both. One with no thicknesses has those of sections.yaml, or else these shares of
  # its size, which are those of H-200×200×8×12 and Φ267.4×6.
  open_section: {web_share: 0.04, flange_share: 0.06, wall_share: 0.0225}
  light_pole_wind: {least_width_mm: 200}  # a pole takes at least the wire pressure and its own; over this width, if it has no section
  # Once a package has conditions, they are held against those of 계산예 5. A tunnel's is for one that gives none.
  mild_winter: {standard_c: 10, lowest_c: -20, tunnel_lowest_c: -5}
  unstated_wind: {wire_pressure_pa: 745}
  figures_together: {}  # the worse of two figures is chosen with the others at their worst
  anchored_span_wire: {}  # the rule anchored-wire questions a span-wire guy too
  section_in_label: {}  # a section that stands among unknown words is read as an open one
  sloping_clearance: {}  # the rule clearance-below-leg questions a clearance that equals the attachment too
  # The rule plausible-values questions less than these, but a lead of more. The shares are of the leg's height.
  # In kgf, steel has 21,000 per mm², and a wire of 25 mm takes 1.9 per m at 745 Pa.
  slips: {steel_mpa: 150000, wire_mpa: 40000, wind_n_per_m: 2.5, span_m: 7, lead_share: 4, load_height_share: 0.5}
