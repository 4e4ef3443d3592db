# The usual design values for structural steel, and the standard atmosphere at sea level.
reference: 재료 상수
rows:
  steel: {modulus_mpa: 210000, expansion_per_c: 1.2e-5, density_kg_per_m3: 7850}
  air: {density_kg_per_m3: 1.225}
