# By soil class: the angle of the cone of soil that resists a pull, and the soil's weight.
reference: 표 1
rows:
  1: {angle_deg: 30, weight_n_per_m3: 15680}
  2: {angle_deg: 20, weight_n_per_m3: 14700}
  3: {angle_deg: 10, weight_n_per_m3: 13720}
  4: {angle_deg: 0, weight_n_per_m3: 12740}
