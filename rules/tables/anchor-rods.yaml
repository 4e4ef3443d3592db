# Allowable tension of the rod between a block and its guy, by the rod's number.
reference: 표 3
rows:
  3: {allowable_n: 44100}
  4: {allowable_n: 44100}
  5: {allowable_n: 58800}
  6: {allowable_n: 76440}
