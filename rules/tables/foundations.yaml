# The code's two foundations. K, f and S₀ belong to the soil, and are not here.
reference: 해설 계산예 8
rows:
  2톤계: {d_m: 1.0, b_m: 1.0, depth_m: 2.5, steel_weight_n: 978}
  2.4톤계: {d_m: 1.2, b_m: 1.2, depth_m: 3.2, steel_weight_n: 978}
