id: plausible-values
clause: ""
force: audit
title: {ko: 입력값 타당성, en: Plausible values}
requirement:
  ko: 입력값은 실제 설비의 통상 범위 이내이고 서로 모순이 없어야 함. 범위를 벗어난 값은 단위 착오인 경우가 많음.
  en: Each value is of a size found on real lines, and fits the others. One that is not is often in another unit.
subject: pole
calculator: plausible_values
parameters:
  # Our own ranges, not the code's. They are wide, and meant to catch kN for N, or cm for m.
  ranges:
    pole:
      height_m: [3, 150]
      wind_n_per_m: [10, 20000]
      unguyed_capacity_nm: [500, 5000000]
      wind_moment_nm: [500, 5000000]
      modulus_mpa: [5000, 300000]
      inertia_cm4: [100, 5000000]
      pressure_pa: [245, 10000]
    guy: {stub_angle_deg: [30, 150]}
    site: {temperature_drop_c: [5, 100]}
    crossing: {height_m: [1, 50]}
    leg:
      count: [1, 10]
      breaking_n: [1000, 2000000]
      height_m: [1, 50]
      lead_m: [0.5, 100]
      stated_required_n: [500, 2000000]
      modulus_mpa: [5000, 300000]
      expansion_per_c: [0.000001, 0.0001]
      weight_n_per_m: [1, 300]
      wind_n_per_m: [0.5, 300]
    load:
      height_m: [1, 50]
      tension_n: [200, 200000]
      force_n: [50, 200000]
      span_m: [2, 500]
      diameter_mm: [3, 100]
      span_before_m: [2, 500]
      span_after_m: [2, 500]
      area_mm2: [10, 2000]
      modulus_mpa: [5000, 300000]
      expansion_per_c: [0.000001, 0.0001]
      weight_n_per_m: [0.5, 300]
      wind_n_per_m: [0.5, 300]
      standard_tension_n: [200, 200000]
      standard_temperature_c: [-10, 50]
      lowest_temperature_c: [-50, 0]
      summer_n: [100, 200000]
      winter_n: [100, 200000]
      summer_wind_n: [10, 200000]
      winter_wind_n: [10, 200000]
    bolt:
      diameter_mm: [6, 100]
      gap_mm: [10, 1000]
      bending_mpa: [20, 1200]
      shear_mpa: [20, 1200]
    anchor:
      d_m: [0.2, 10]
      b_m: [0.2, 10]
      depth_m: [0.3, 10]
      lever_m: [0.3, 20]
      k: [0.1, 10]
      f: [0.1, 10]
      s0: [0.1, 10]
      steel_weight_n: [0, 50000]
      side_friction_n: [0, 1000000]
  # A pole wind of 0 is for design-load to question. The last pole has no span on one side.
  may_be_zero: [pole.wind_n_per_m, load.span_before_m, load.span_after_m]
  # For a declared strength of a material that the code's table lacks. Its own strands have 642, its rods 157.
  strongest_strand_mpa: 1300
  strongest_rod_mpa: 400
  # At this angle a guy 7 m up meets the ground 40 m away.
  flattest_deg: 80
examples:
  - {given: {}, verdict: pass}
  - {given: {load.tension_n: 200}, verdict: pass}
  - {given: {load.tension_n: 23.52}, verdict: review}
  - {given: {load.tension_n: 0}, verdict: review}
  - {given: {leg.angle_deg: 80}, verdict: pass}
  - {given: {leg.angle_deg: 80.01}, verdict: review}
  - {given: {height_m: 9000}, verdict: review}
  - {given: {height_m: 7}, verdict: pass}
  - {given: {height_m: 6.99}, verdict: review}
  - {given: {leg.material: st55, leg.breaking_n: 71500}, verdict: pass}
  - {given: {leg.material: st55, leg.breaking_n: 71501}, verdict: review}
