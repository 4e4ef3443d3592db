# Anchor blocks and logs. The table gives logs no weight.
reference: 표 2
rows:
  block3: {length_m: 0.70, width_m: 0.35, weight_n: 431.2}
  block4: {length_m: 0.80, width_m: 0.40, weight_n: 588.0}
  block5: {length_m: 0.90, width_m: 0.45, weight_n: 842.8}
  block6: {length_m: 1.10, width_m: 0.55, weight_n: 1470.0}
  log1: {length_m: 1.50, width_m: 0.18, weight_n: 0}
  log2: {length_m: 1.50, width_m: 0.36, weight_n: 0}
  log3: {length_m: 1.50, width_m: 0.54, weight_n: 0}
