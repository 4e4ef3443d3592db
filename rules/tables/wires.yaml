# The example's wire is 12.5 mm thick, but its wind is taken on 13.5 mm, as printed.
reference: 해설 계산예 5
rows:
  ACSR 93:
    area_mm2: 93
    diameter_mm: 13.5
    modulus_mpa: 82320
    expansion_per_c: 1.9e-5
    weight_n_per_m: 4.282
    standard_tension_n: 3920
