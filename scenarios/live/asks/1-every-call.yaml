# How each ask is listed, typed and answered on a live call. See docs/live-calls.md.
group: Every call
asks:
  address:
    label: What's the address?
    always: true
    near: [where_exactly, which_water]
    unsure: ["I don't have an address to give you."]
    crew: ["Same incident, same location."]
    pro: ["I have no address for this one."]
    typed: [address, location, loc, where, where are you, where is the emergency, where is this happening,
      address of the emergency, where do you need help, where you at, what street, cross street, nearest intersection,
      house number, where should i send them, where are you calling from, where do you live, confirm the address,
      what is your location, your 20, where are we going, what road are you on, mile marker, where is he located,
      any landmarks, where did this happen, give me the address, street name and number,
      where do we send the ambulance, whereabouts, where are you right now, where are you at,
      where should the units go, nearest cross street, what is the exact address, where is the incident,
      what intersection, verify the address, where is the fire, where is the accident, what is the street,
      tell me where to send help, where can we find you, what is the house number, where is this at,
      what highway are you on]
  phone:
    label: What number are you calling from?
    always: true
    typed: [phone, phone number, callback, callback number, call back number, your number, good number to reach you,
      best number, in case we get disconnected, if we get cut off what number, cell number, contact number,
      how can i reach you, what number can i call you back on, number, telephone, digits, what phone are you on,
      what number in case i lose you, what is the best number for you, can i call you back, is this a good number,
      number you are calling from, verify your phone number, if the call drops, where can we call you,
      confirm the callback, area code and number]
  name:
    label: What's your name?
    always: true
    typed: [name, your name, who is this, who am i speaking with, who is calling, first and last name, last name,
      full name, caller name, who am i talking to, can i get your name, who are you, what do i call you, and you are,
      identify yourself, who do i have on the line, what is your first name, who am i on with, may i have your name,
      name please, your surname, state your name, reporting party name, who is reporting, what should i call you,
      who is speaking, who do i have]
  what_happened:
    label: Tell me exactly what happened.
    always: true
    also: [anything_else]
    near: [saw_it, doing_now, whats_burning, what_hit, alarm_type, what_needed, stroke_signs, what_hearing, what_said, animal]
    unsure: ["Only what I told you. That's all I know."]
    pro: ["Just what I gave you."]
    typed: [what happened, what is going on, what is the emergency, what is the problem, what is wrong, tell me more,
      what is happening, walk me through it, start from the beginning, nature of the emergency, why are you calling,
      what are you reporting, how did it happen, what is the matter, explain, what do you have, what is up,
      what is the situation, chief complaint, what went down, how did he get hurt, what is wrong with him,
      describe what happened, what seems to be the trouble, what caused the injury, talk to me, what is the issue,
      what exactly happened, tell me what is going on, what occurred, what are you calling about, what is this about,
      reason for your call, give me the story, fill me in, what is the deal, what happened to him,
      what is the call about, tell me what you have, 911 what is your emergency, what took place, run me through it,
      what is the complaint, what is happening there, what is the story]
  anything_else:
    label: Is there anything else I should know?
    always: true
    also: [what_happened, other_symptoms]
    unsure: ["That's all I can think of.", "Nothing else comes to mind."]
    pro: ["Nothing to add."]
    child: ["That's all I know."]
    typed: [anything else, what else, anything more, is that all, is that everything, anything to add, other details,
      more info, additional information, anything responders should know, did i miss anything, anything further,
      something else you want to tell me, any hazards for the crew, anything we have not covered, is there more,
      any other information, any other details, anything i missed, what else can you tell me, is that it,
      anything else going on, more to add, anything important, anything you left out, anything the crew needs to know,
      what else should i know, anything you forgot]
  when:
    label: When did this happen?
    always: true
    near: [still_happening, last_seen]
    unsure: ["I couldn't give you an exact time.", "I didn't look at the clock."]
    pro: ["I don't have an exact time."]
    typed: [when, how long ago, what time, when did it start, how long has this been going on, did it just happen,
      since when, time frame, how long has he been like this, was this today, how recent, onset,
      when did the symptoms begin, how many minutes ago, when did you notice, just now or earlier, time lapse,
      how long has it been, how long was he under, when did you find it, how long, what time did it happen,
      did this just occur, how long since it happened, when did this begin, how many hours ago,
      how long has he had it, was it last night, when was this, how long has it been there, did it happen just now,
      how fresh is this, time of occurrence, how old is this, how long has he been down, when did it first start,
      any delay, today or yesterday]
  still_happening:
    label: Is it still going on?
    always: true
    near: [doing_now, when]
    unsure: ["It's the way I described it. Nothing's changed."]
    pro: ["No change from what I gave you."]
    typed: [still happening, in progress, is it over, has it stopped, ongoing, is it happening right now, still at it,
      is it still burning, is the fire out, is he still seizing, did it stop, are they still fighting, is it active,
      is it continuing, has it ended, still going, did the seizure stop, is it out, going on now, is it done,
      is it still occurring, has he stopped shaking, is he still convulsing, is this happening now, is it finished,
      has it let up, is it still in progress, are they still going at it, is the dog still attacking,
      has it died down, is it already over, is it still on fire, did it go out, still underway,
      happening as we speak]
  where_exactly:
    label: Where exactly is it?
    always: true
    near: [inside_outside, taken_from, kind_of_place]
    unsure: ["I can't narrow it down any more than that."]
    pro: ["I have nothing more exact."]
    typed: [where exactly, which room, what floor, what part of the building, front or back, apartment number,
      which side, where on the property, exact spot, where in the house, upstairs or downstairs,
      be more specific about where, which unit, where specifically, which part of the lot, whereabouts inside,
      pinpoint it, where will we find him, where in the building, which apartment, what part of the house,
      where on the lot, which end, where precisely, what area, exact location on the property,
      which door should they go to, narrow it down, front yard or back yard, what side of the building,
      where is he in the house, basement or attic, which part]
  inside_outside:
    label: Is it inside or outside?
    near: [where_exactly]
    unsure: ["It's where I told you. I can't say more than that."]
    typed: [inside or outside, indoors or outdoors, is it indoors, is it outside, is it inside,
      in the building or out, is it in the house, interior or exterior, out in the open, is the smell inside,
      is the leak outside, is the smoke inside the building, in or out, inside or out, in the house or outside,
      is that in the building, is it out in the yard, inside the structure, is this happening indoors,
      in the open air, is it coming from inside or outside, internal or external]
  kind_of_place:
    label: What kind of place is this?
    near: [taken_from, where_exactly]
    unsure: ["I don't know what else to tell you about the place."]
    typed: [what kind of place, house or business, type of building, residential or commercial,
      is it a house or an apartment, is it a business, is it a home, what sort of property, occupancy type,
      is it a public place, what type of structure, premises type, is that a residence, what is the building used for,
      what kind of facility, single family, is it a store or a house, what type of location, what is at that address,
      is it a school or an office, private home or public, apartment building or house, what kind of business,
      what kind of building is it, what is the place, is it a nursing home, is that a commercial building,
      what sort of place]
  caller_there:
    label: Are you there right now?
    always: true
    near: [saw_it]
    unsure: ["I'm right where I was when I called you."]
    self: ["Yes, I'm right here."]
    pro: ["I'm where I called you from."]
    remote: ["No, I'm only passing it along."]
    child: ["I didn't go anywhere."]
    typed: [are you there, are you with him, are you with the patient, are you on scene, are you still there,
      are you at the location, are you next to him, are you nearby, are you there now,
      can you see him from where you are, are you with them right now, are you at the house, how close are you,
      are you in the same room, did you leave, are you present, are you calling from the scene, are you on location,
      are you still at the scene, are you with him now, are you right there, are you beside him,
      are you by the patient, are you physically there, are you there or somewhere else, are you close by,
      are you on site, did you stop or keep driving, are you near him, are you home with him, are you there with them]
  caller_safe:
    label: Are you somewhere safe?
    always: true
    unsure: ["I'll be careful.", "I'm being as careful as I can."]
    pro: ["We're taking care."]
    remote: ["I'm nowhere near it. I'm only passing it along."]
    child: ["I'm being careful."]
    typed: [are you safe, are you in danger, can you get somewhere safe, safe place, is it safe to talk,
      are you okay where you are, are you out of harms way, do you feel safe, can you get away,
      are you at a safe distance, is the scene safe, can you lock the door, are you at risk, can you talk freely,
      are you in a safe spot, are you in any danger, are you safe right now, can you get to safety,
      are you away from it, is it safe where you are, are you hiding, can he get to you, are you clear of the danger,
      move somewhere safe, are you secure, is your safety at risk]
  saw_it:
    label: Did you see it yourself?
    always: true
    near: [caller_there]
    unsure: ["I can only go by what I've told you."]
    pro: ["I have only what I gave you."]
    typed: [did you see it, what can you see, did you witness it, what do you see, did you see it happen,
      were you a witness, any witnesses, firsthand, did someone tell you, with your own eyes, how do you know,
      did anyone see it, what are you looking at, describe what you see, did you watch it, seen or heard about it,
      do you have eyes on it, what did you actually see, did you personally see it, were you there when it happened,
      is this secondhand, what can you see from there, did you observe it, eyewitness, can you see it,
      did you see this or just hear, what is visible, who saw it, did you get a look at it, what did you observe]
  what_needed:
    label: What do you need from us?
    always: true
    near: [crew_role]
    unsure: ["Whatever you think is right. You'd know better than me."]
    pro: ["Whatever your policy calls for."]
    typed: [what do you need, how can i help, police fire or ambulance, what are you requesting,
      do you need an ambulance, what resources, what do you want us to do, do you want an officer,
      what can we do for you, need more units, what should i send, what kind of help, do you need anything,
      what kind of response, who do you need, what assistance, additional units, what are you asking for,
      what would you like us to do, what do you want sent, what help do you need, do you need fire or ems,
      do you need police, what is your request, what do you require, how can we assist, what units do you want,
      what do you want, do you want someone to come out, what service]
  which_agency:
    label: What agency are you with?
    unsure: ["I'm just the one who called."]
    pro: ["Same outfit I called in from. Nothing to add there."]
    typed: [what agency, which department, who are you with, who do you work for, what company, what organization,
      which agency is asking, are you police or fire, what unit is this, who is requesting, calling on behalf of who,
      what outfit, which dispatch center, who is your employer, what department is this, where do you work,
      which agency are you calling from, who do you represent, what station are you from, what office are you with,
      your agency]
  anyone_hurt:
    label: Is anyone hurt?
    always: true
    near: [where_hurt, everyone_checked, injury_look]
    subject: injury
    unsure: ["Nothing besides what I'm calling about.", "Just what I'm calling about, as far as I know."]
    pro: ["I have nothing on that beyond what I gave you."]
    typed: [anyone hurt, injuries, any injuries, is he hurt, are you hurt, is everyone okay, anyone injured,
      anyone need an ambulance, casualties, does anyone need medical attention, is everybody all right,
      anyone wounded, any victims, was anyone hit, anyone shot, anybody sick, did anyone get hurt, are you okay,
      any patients, anyone harmed, is anybody hurt or sick, any injuries at all, is everyone fine, did he get injured,
      anyone need medical, nobody hurt, anyone banged up, is anyone bleeding or hurt, anybody need to be checked out,
      any complaints of pain, are there injuries, was anybody hurt, any casualties, did you get hurt,
      anyone need a doctor]
  anyone_trapped:
    label: Is anyone trapped?
    always: true
    near: [anyone_inside, reachable]
    subject: trapping
    unsure: ["I can only tell you what I've told you."]
    typed: [trapped, anyone stuck, pinned, entrapment, can they get out, is he pinned in the car,
      can everyone get out, need extrication, are they stuck inside, is he still caught,
      can he get out of the vehicle, unable to get out, do the doors open, anyone pinned under it, jaws of life,
      can he free himself, is he able to get out, anyone caught in the wreck, is he stuck, are they trapped inside,
      can the driver get out, anybody unable to escape, do they need to be cut out, is he free or still stuck,
      is anyone pinned in, can they exit the vehicle, are people stuck in the car, can they climb out]
  anyone_inside:
    label: Is anyone inside?
    near: [anyone_trapped, lived_in]
    unsure: ["I can't tell you any more about who's where."]
    typed: [anyone inside, is everybody out, anyone still in there, is the building empty, did everyone get out,
      evacuated, is it occupied, anyone home, people in the house, anyone in the building, everyone accounted for,
      occupants, anybody in the car, who is inside, is the house clear, anyone left inside, is everyone outside,
      any people inside, is someone still in the house, has everyone evacuated, is it empty, anyone in there,
      did you all get out, all out of the building, is the place cleared out, any kids or pets inside,
      has everybody left the building, who is still in there, is anyone upstairs, is the family out, nobody inside]
  how_many:
    label: How many people are involved?
    always: true
    unsure: ["I don't know of anybody else."]
    typed: [how many, how many people, how many patients, number of people, more than one person, how many are hurt,
      head count, is it just one, anyone else involved, how many of them, how many victims, how many on board,
      how many suspects, is he the only one, multiple patients, number of patients, is he alone, how many involved,
      how many people are there, how many are involved, just one person, one or more, how many total, count of people,
      how many injured, more than one patient, how many are we talking about, how many guys, only one victim,
      how many need help, how many in the car, how many others, how big is the group, just him or others too]
  happened_before:
    label: Has this happened before?
    near: [history]
    unsure: ["I can't think about that right now.", "I couldn't tell you offhand."]
    typed: [happened before, first time, has he had this before, is this new, previous episodes, ever had one before,
      any prior incidents, does this happen often, is this recurring, has he done this before, in the past,
      have you called about this before, ever had a reaction like this, has he had seizures before,
      is this a regular thing, again, has he ever had this happen, ever happen before, is this the first time,
      any history of this, has this occurred previously, is this typical, ever been like this, happened in the past,
      has it ever done this, any previous calls, repeat problem, had one of these before, is this common for him]
  what_hearing:
    label: What are you hearing?
    near: [source, bang_count]
    unsure: ["Nothing I can describe any better than I have."]
    typed: [what do you hear, what does it sound like, what kind of noise, describe the sound, can you hear anything,
      what is that noise, any sounds in the background, is it music or yelling, how loud, what did you hear,
      any voices, hear anything on the line, what noise is it, what are you hearing right now, what sort of sound,
      describe the noise, is it banging or shouting, what can you hear, what did it sound like, any background noise]
  repeat:
    label: Say that again, please.
    always: true
    typed: [repeat, say again, repeat that, come again, what was that, pardon, one more time, i did not catch that,
      sorry what, spell that, can you spell it, how do you spell that, you broke up, 10 9, i could not hear you, huh,
      slow down, spell the street, spell your name, say that again, can you repeat, spell that for me, i missed that,
      again please, could you say it again, what did you just say, repeat the address, repeat your number, go again]
