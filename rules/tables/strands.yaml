# Galvanised steel strand of seven wires: 7/3.2, 7/4.0 and 7/5.0. From secondary sources, not from the standard itself.
reference: 아연도 강연선 제원
rows:
  st55: {diameter_mm: 9.6, mass_kg_per_m: 0.446, modulus_mpa: 196000, expansion_per_c: 1.15e-5}
  st90: {diameter_mm: 12.0, mass_kg_per_m: 0.697, modulus_mpa: 196000, expansion_per_c: 1.15e-5}
  st135: {diameter_mm: 15.0, mass_kg_per_m: 1.090, modulus_mpa: 196000, expansion_per_c: 1.15e-5}
