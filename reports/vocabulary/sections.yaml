# The words that may stand beside the sizes in a pole's section, as regular expressions on lower-case text.
# A name with any other word is only a label. Of two that begin alike, the one that is listed first wins.
pipe_steel: '(?:stk|sgt|spst?) ?\d{3}[a-c]?'
plate_steel: '(?:ss|sm|shn) ?\d{3}[a-c]?'
strong: '\(강\)|강축(?: ?방향)?|strong(?: axis)?'
weak: '\(약\)|약축(?: ?방향)?|weak(?: axis)?'
finish: '(?:용융 ?)?아연 ?도금?|hdg|(?:hot[ -]dip )?galvani[sz]ed'
# A name with one of these two is a label as well. One that is built up is stronger than the section that it names.
built_up: '보강|조합|복합|복주|(?<![\d.])[2-4] ?(?:본|ea)|reinforced|built[ -]up|double|twin'
tower: '철탑|tower'
pole: '전철주|철주|전주|(?:steel )?pole'
pipe: '(?:원형 ?)?강관 ?주?|(?:steel ?)?pipe|chs|[pφøф⌀∅○◯]'
h: 'h(?:[ -]?(?:beam|section)| ?형? ?(?:강(?!축))? ?주?)'
