# The fillet of each rolled H section. From secondary sources, not from the standard itself.
reference: KS D 3502
rows:
  200×200×8×12: {fillet_mm: 13}
  250×250×9×14: {fillet_mm: 16}
  300×300×10×15: {fillet_mm: 18}
  350×350×12×19: {fillet_mm: 20}
