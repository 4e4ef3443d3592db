# The made-up package that each rule's examples alter. No verdict on a real package reads it.
# One Φ30 rod holds 19,600 N at 45°. The pole has no wind, as in the code's own examples.
format: 1
project: {name: specimen, electrified: true}
poles:
  - id: P
    kind: steel
    role: anchor
    height_m: 9
    wind_n_per_m: 0
    unguyed_capacity_nm: 60000
    wind_moment_nm: 40000
    guys:
      - id: G
        use: anchor
        shape: single
        serves: catenary
        separate_bands: true
        in_line_with_wires: true
        site: {in_right_of_way: true, exposed_to_traffic: false, ground: firm, soil_class: 1, viaduct: false}
        crossings: [{over: road, height_m: 6, hinders_traffic: false}]
        legs:
          - material: rod30
            height_m: 7
            angle_deg: 45
            loads: [{kind: tension, tension_n: 19600, height_m: 7}]
            bolt: {diameter_mm: 24, gap_mm: 40, loaded_width_mm: 20, bending_mpa: 240, shear_mpa: 100}
        anchor: {type: foundation, d_m: 1, b_m: 1, depth_m: 2.5, k: 1, f: 1, s0: 1, steel_weight_n: 978}
