# Breaking strength of one strand or rod. The code gives none for St 55.
reference: 해설 계산예 6
rows:
  st90: {breaking_n: 55468}
  st135: {breaking_n: 86730}
  rod24: {breaking_n: 70932}
  rod26: {breaking_n: 83241}
  # The printed figure means 166.0 N/mm². The other three rods have 156.8, which gives the cautious one.
  rod28: {breaking_n: 102194, cautious_n: 96550}
  rod30: {breaking_n: 110838}
