# How a sentence names a pole or a type. An ending that the name already has is not repeated.
pole: {ko: "{name}호주", en: "{name}"}
type: {ko: "{name}형", en: "type {name}"}
