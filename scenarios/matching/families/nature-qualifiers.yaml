# Words that narrow a family. See docs/matching.md.
qualifiers:
  in progress:
    when: {in_progress: true}
    names: [in progress, progress, now, active, occurring now, suspect there now]
  not in progress:
    when: {in_progress: false}
    names: [not in progress]
  # Someone who lies bleeding is no report call, even though the attacker has gone.
  over and reported later:
    when: {in_progress: false, situation: {not: [man-attacked-outside, worker-attacked]}}
    names: [report, cold, past, delayed, earlier]
  with injuries:
    when:
      - {injured: true}
      - {crash_injuries: somebody}
      - {situation: [hurt-in-a-beating, hurt-in-an-attack]}
    names: [injury, personal injury]
  no injuries:
    when: [{injured: false}, {crash_injuries: nobody}, {fall_injury: unhurt}]
    names: [no injury]
  injuries unknown:
    when: {crash_injuries: not_known}
    names: [unknown injury, no details, no confirmed injury]
  someone trapped:
    when: [{trapped: true}, {crash_occupants: pinned}]
    names: [trapped, extrication]
  at a home:
    when: [{gone_from: home}, {alarm_premises: [house, apartments]}]
    names: [residential]
  at a business:
    when: [{gone_from: [business, store_shelf]}, {alarm_premises: business}]
    names: [business]
  armed:
    when: {crime_weapon: [gun, knife]}
    names: [armed, weapon]
  with a gun:
    when: [{crime_weapon: gun}, {wounded_by: bullet}]
    names: [gun]
  with a knife:
    when: [{crime_weapon: knife}, {wounded_by: blade}]
    names: [knife]
  unarmed:
    when: {crime_weapon: none}
    names: [unarmed, no weapon, strong arm, strongarm]
  words only:
    when: {incident: altercation, injured: false, came_to_blows: {not: true}}
    names: [verbal]
  physical:
    when: [{incident: altercation, injured: true}, {came_to_blows: true}]
    names: [physical]
  indoors:
    when: [{leak_indoors: true}, {smoke_indoors: true}]
    names: [inside, indoors, interior]
  outdoors:
    when: {leak_indoors: false}
    names: [outside, outdoors, exterior]
  unconscious:
    when: {consciousness: unconscious}
    names: [unconscious]
  not alert:
    when: {consciousness: not_alert}
    names: [not alert]
  alert:
    when: {consciousness: alert}
    names: [alert, conscious]
  with trouble breathing:
    when: {breathing: [abnormal, few_words]}
    names: [difficulty breathing]
  several patients:
    when: {several_patients: true}
    names: [multiple patients, multiple victims]
  a child:
    when: {incident: medical, age: {under: 16}}
    names: [child]
  an adult:
    when: {incident: medical, age: {over: 17}}
    names: [adult]
