# The coarse pitch of each metric bolt. Its effective diameter is d − 0.6495 × the pitch.
reference: ISO 261
rows:
  M6: {pitch_mm: 1}
  M8: {pitch_mm: 1.25}
  M10: {pitch_mm: 1.5}
  M12: {pitch_mm: 1.75}
  M14: {pitch_mm: 2}
  M16: {pitch_mm: 2}
  M18: {pitch_mm: 2.5}
  M20: {pitch_mm: 2.5}
  M22: {pitch_mm: 2.5}
  M24: {pitch_mm: 3}
  M27: {pitch_mm: 3}
  M30: {pitch_mm: 3.5}
  M33: {pitch_mm: 3.5}
  M36: {pitch_mm: 4}
  M39: {pitch_mm: 4}
  M42: {pitch_mm: 4.5}
  M45: {pitch_mm: 4.5}
  M48: {pitch_mm: 5}
  M52: {pitch_mm: 5}
  M56: {pitch_mm: 5.5}
  M60: {pitch_mm: 5.5}
  M64: {pitch_mm: 6}
