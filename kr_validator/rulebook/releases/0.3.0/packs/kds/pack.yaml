name: KDS
notice:
  ko: KDS 규칙은 공식본이 아닌 사본으로 확인한 것이므로, 미달하면 부적합이 아닌 검토 필요로 판정함. KDS 47 30 30의 지진하중(4.8.1)은 검토하지 않음.
  en: The KDS rules were read in unofficial copies, so a shortfall is a review and not a failure. The seismic load of KDS 47 30 30 (4.8.1) is not checked.
