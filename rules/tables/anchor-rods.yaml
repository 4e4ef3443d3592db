# The rod between a block and its guy, by its number.
reference: 표 3
rows:
  3: {allowable_n: 44100, length_m: 2.3}
  4: {allowable_n: 44100, length_m: 2.5}
  5: {allowable_n: 58800, length_m: 2.7}
  6: {allowable_n: 76440, length_m: 3.0}
