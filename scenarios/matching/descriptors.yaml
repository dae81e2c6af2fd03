# Other ways to write the same thing in a determinant's descriptor: a pattern, and what it becomes.
rewordings:
  'other codes not applicable': ''
  'marked( \(\*\))?': ''
  '\(s\)|\bepisodes?\b': ''
  'not seizing now': seizure stopped
  'effective breathing verified': breathing verified
  'a\.i\.c\.d\.?|implanted defibrillator': aicd
  '\bfiring\b': fired
  'sudden onset': sudden
  'pain ?/ ?discomfort': pain
  'one-sided': one side
  '\bpossible\b': possibly
  '\bnormally\b': normal
  '\bpregnant\b': pregnancy
  '\bswarming\b': swarm
  '\bunhurt\b|\bno injur\w+': uninjured
  '(non-recent.*?)(injur\w+|traumatic)': '\1'
  '\binjured\b': injury
  '\bpersons?\b': person
  '\b1st\b': first
  '\b2nd\b': second
  '\b3rd\b': third
  '(?<=\d)\s*(hrs?|h)\b': ' hours'
  '(?<=\d)\s*ft\b': ' feet'
  '(?<=\d)\s*m\b': ' meters'
  'bpm\b': ''
  '6 months ?/ ?24 ?weeks': 24 weeks
  '\bpast\b(?! (the|\d))': history
  '\b(near|sudden)ly\b': '\1'
  '\blost\b': loss
  '\ballergic\b': allergy
  '\bco\b': carbon monoxide
  'power not off': power still on
  '\btrapped\b': entrapment
  '\bgsw\b': gunshot
  'knife ?/ ?stab': stab
  '(self-inflicted.*) \(intentional\)': '\1'
  '\bjumper\b': jump
  '\bcan[’'']?t\b': cannot
  '% (of the body|body area)': '%'
ignored: [a, an, the, of, and, or, but, with, in, to, for, by, from, is, etc, reported, looks, color,
  skin, situation, detector, notifications]

# A suffix's letter differs between plans, so it is found by its meaning. These add to the pack's own.
suffixes:
  - {meaning: lightning, when: {complaint: electrocution, situation: lightning-strike}}
  - {meaning: electrocution, when: {complaint: electrocution, situation: {not: lightning-strike}}}
  - {meaning: cold exposure, when: {complaint: exposure, situation: chilled-at-a-bus-stop}}
  - meaning: heat exposure
    when:
      complaint: exposure
      situation: [overheated-in-the-yard, field-crew-overheated, secondhand-exposure]
  - {meaning: trauma, when: {complaint: bleeding, bleeding_from: cut}}
  - {meaning: medical, when: {complaint: bleeding, bleeding_from: [nose, vomit, tube, fistula]}}
  - {meaning: transfer or interfacility, when: {complaint: transfer}}
  - {meaning: stab, when: {complaint: penetrating_trauma, wound_from: stab}}
