group: People and crime
subject: offender
asks:
  weapons:
    label: Are there any weapons?
    always: true
    subject: weapon
    near: [force]
    unsure: ["I can't tell you any more about that than I have."]
    typed: [weapons, is he armed, any guns, does he have a knife, gun or knife, did you see a weapon,
      any firearms in the house, what kind of weapon, where is the gun, is he carrying anything, is he packing,
      anything in his hands, access to weapons, strapped, was a weapon used, is anybody armed, does he have a gun,
      any weapons involved, did he show a weapon, are there guns, did he pull a knife, is there a weapon,
      what is he armed with, any knives or bats, does anyone have a weapon, did he have anything on him,
      was a gun displayed, does he own guns, a piece, bat or club or machete]
  relationship:
    label: How do they know each other?
    unsure: ["I can't tell you any more about who's who."]
    typed: [relationship, do they know each other, are they related, do you know him, are they a couple,
      do they live together, is he family, husband and wife, who is he to you, is it a stranger, is this domestic,
      are they married, boyfriend and girlfriend, roommates, how do you know him, are they dating, is that your ex,
      are they family, what are they to each other, what is their relationship, how are they connected,
      do they share a home, are they strangers, is he your boyfriend, are they partners, how are you related,
      who are they to each other, is it someone you know, neighbors or relatives, are they siblings, known to you]
  got_physical:
    label: Has it gotten physical?
    near: [force, anyone_hurt]
    unsure: ["I can only tell you what I've told you."]
    typed: [physical, verbal or physical, is it just yelling, did he hit you, any punches thrown,
      are they hitting each other, did he put hands on her, any pushing or shoving, is it just an argument,
      has it turned violent, are they fighting, did it come to blows, anyone swinging, just words, has he hit her,
      did anyone get hit, is it physical or just verbal, did it get violent, has anyone been punched,
      are they throwing punches, is it only arguing, any hitting, did he touch you, did he strike her,
      has it escalated, any violence, slapping or kicking, fists, hands on]
  force:
    label: Was anyone threatened or forced?
    near: [got_physical, weapons, what_said]
    unsure: ["I can only tell you what I've told you."]
    typed: [any force, did he threaten you, was force used, any threats, did he take it by force, were you threatened,
      did he grab it from you, was she forced, intimidated, against her will, did he push you to get it,
      were you held up, strong arm, did he demand it, coerced, did he use force, were any threats made,
      did he threaten to hurt you, did they make you, was anyone threatened, did he scare you into it,
      did he snatch it, was there a struggle, did he force her, by force or threat, did he threaten anyone,
      was it forcible]
  what_taken:
    label: Was anything taken?
    subject: property
    near: [item_description]
    unsure: ["I can't tell you any more about that right now."]
    typed: [what was taken, anything stolen, what is missing, what did they steal, did they take anything,
      anything gone, what did they get, any property missing, what did they get away with, was it robbed,
      what items were stolen, did they make off with anything, is anything missing, did he steal anything,
      what did he take from you, what got stolen, anything taken, what is gone, what was the loss,
      did they take money, what did they grab, list what was stolen, was any property taken]
  taken_from:
    label: Where was it taken from?
    subject: property
    near: [where_exactly, kind_of_place]
    unsure: ["I can't tell you any more about that right now."]
    typed: [where was it taken from, where was it stolen from, where did you leave it, where was it kept,
      was it in the car or the house, where was it parked, where did you last have it, taken from where,
      where was it when it went missing, was it taken off you, stolen from inside the house, where was it stored,
      where was the bike taken from, where did you have it, where did they take it from, where was it at the time,
      was it in the garage or the yard, where was it sitting, where did it get stolen, where had you put it,
      from the car or the house, where was it locked up]
  item_description:
    label: Can you describe the item?
    subject: property
    near: [what_taken]
    unsure: ["I can't describe it any better right now."]
    typed: [describe it, what does it look like, describe the item, what brand, serial number, what color is it,
      describe the property, any markings, description of the bike, what does the bag look like, describe the package,
      what kind of item, identifying features of the object, can you describe the item, what does the item look like,
      describe what was taken, what make is the bike, any identifying marks, what color and brand,
      describe the wallet, description of the property, what is it like, what model is the phone, describe the object,
      size and color of it]
  how_entered:
    label: How did they get in?
    subject: property
    near: [building_secure, damage]
    unsure: ["I couldn't tell you about that."]
    typed: [how did they get in, point of entry, forced entry, did they break in, was the door kicked in,
      through the window, was the lock broken, how did he enter, signs of a break in, did they pry the door,
      how did they gain access, which way did they come in, how did they get inside, any sign of forced entry,
      how was entry made, did they force the door, where did they get in, did they come through a window,
      how did he get into the house, was it pried open, did they smash a window to get in, entry point,
      how did they break in]
  damage:
    label: Is anything damaged?
    subject: ""
    unsure: ["I haven't been looking at that."]
    typed: [damage, any damage, anything broken, how bad is the damage, what was damaged, did they break anything,
      property damage, was it vandalized, anything smashed, what got wrecked, is the car drivable, anything destroyed,
      was there any damage, is anything broken, how much damage, did he damage anything,
      what is the extent of the damage, did anything get broken, any dents or broken glass, what did they break,
      anything busted, is it totaled]
  on_purpose:
    label: Was it on purpose?
    subject: ""
    unsure: ["I can only tell you what happened."]
    typed: [on purpose, intentional, was it an accident, deliberate, did he mean to, accidental or intentional,
      did someone do this to him, self inflicted, did he do it to himself, was it malicious, was it set, by mistake,
      was it arson, was this done deliberately, accident or on purpose, did he do it intentionally, was it accidental,
      did somebody mean to do it, was it intended, was it an accident or not, do you think it was intentional,
      was he trying to]
  suspect_description:
    label: What do they look like?
    unsure: ["I couldn't give you a good description."]
    typed: [description, what does he look like, describe him, what is he wearing, suspect description, clothing,
      race height and weight, hair color, how tall, describe the person, any tattoos, white black or hispanic, build,
      can you describe the suspect, did you get a look at him, what did he have on, who did it,
      what did the guy look like, give me a description, what color shirt, what clothes, male or female suspect,
      how would we recognize him, what race, any beard or glasses, physical description, can you describe them,
      what was he wearing, height weight hair, distinguishing features, appearance]
  suspect_where:
    label: Where are they now?
    near: [doing_now, still_happening]
    unsure: ["I can't tell you any more about where anyone is."]
    typed: [where is he now, which way did he go, is he still there, direction of travel, did he leave,
      where is the suspect, is he gone, where did they go, is the attacker still nearby, on foot or in a car,
      which direction, did he run, are they still on scene, where is he headed, did they take off, is he still around,
      which way did he run, where did he take off to, is the suspect still there, has he left,
      where is the suspect now, is he still in the area, which way are they headed, did they flee,
      do you know where he went, can you still see him, where is he at now, last direction, is he still in the house,
      did he drive off]
  doing_now:
    label: What are they doing right now?
    subject: ""
    near: [still_happening, behavior, suspect_where]
    unsure: ["Nothing's changed since I called."]
    typed: [what is he doing, what are they doing now, what is he up to, is he moving, what is he doing at the moment,
      is he sitting or lying down, what is happening right now, current activity, is he standing,
      is he just standing there, is he moving at all, what is he doing now, what are they up to right now,
      what is he doing there, what are they doing this second, what is he currently doing, tell me what he is doing,
      is he walking around, is he doing anything, what is the guy doing]
  asked_to_leave:
    label: Have they been told to leave?
    unsure: ["I can only tell you what I've told you."]
    typed: [asked to leave, did you tell him to leave, is he refusing to leave, has he been warned, told him to go,
      has he been trespassed, will he leave, did you ask them to move along, is he banned,
      did anyone tell him to get out, does he know he is not welcome, tried kicking him out, have you asked him to go,
      was he told to leave, did you ask him to leave, has management asked him to leave, did he refuse to go,
      has anyone told them to go away, have they been asked to move, did you tell them to get off the property,
      he will not leave, was he kicked out]
  what_said:
    label: What exactly did they say?
    subject: ""
    near: [self_harm, force]
    unsure: ["I couldn't give you any exact words."]
    typed: [what did he say, exact words, what was said, did he say anything, what was the threat,
      what did the message say, what are they yelling, word for word, what did the note say, what did he tell you,
      what did the text say, what is he saying, quote him, what did they say exactly, what were his words,
      what did he threaten, tell me what he said, did he make any statements, what did the caller say,
      what did she write, do you remember what he said, what was he shouting, what words did he use, verbatim]
  drinking:
    label: Has anyone been drinking or using drugs?
    always: true
    subject: ""
    near: [what_took]
    unsure: ["I couldn't speak to that."]
    self: ["That's not what I'm calling about."]
    typed: [drinking, is he drunk, alcohol, drugs or alcohol, intoxicated, is he high, under the influence, any drugs,
      has he been using, how much has he had to drink, booze, is he sober, any cocaine, is he impaired,
      is he on something, wasted, etoh, drug use, has he been drinking, any alcohol involved, is anyone drunk or high,
      are they on drugs, did he have any drinks, has he used drugs today, is he stoned, any substance use,
      drunk or on drugs, any narcotics, is he lit, has he had alcohol, any beer or liquor, is he using,
      meth or weed or pills]
  last_seen:
    label: When were they last seen or heard from?
    near: [when]
    unsure: ["I couldn't give you an exact time."]
    typed: [last seen, when did you last see him, last contact, when did you last talk to him,
      how long has he been missing, last heard from, where was he last seen, last known well, when was he last okay,
      how long has he been gone, last time anyone saw him, do you think he is home, when did you last speak,
      when did you last hear from him, when was he last seen, when was the last time you saw him,
      how long since you saw him, last time you spoke, when did anyone last have contact, when did he go missing,
      how long since you heard from him, last sighting, when was he last normal]
  court_order:
    label: Is there a court order?
    unsure: ["I couldn't tell you about any paperwork."]
    typed: [court order, restraining order, order of protection, protective order, no contact order, stay away order,
      is there an order against him, custody order, any court papers, tro, is he allowed to be there,
      has a judge ordered him away, injunction, do you have a restraining order, is there a protection order,
      any order in place, is there an order on file, is he violating an order, any paperwork from the court,
      did you get an order against him, any legal orders, ro on file, oop, is he under a court order]
  bang_count:
    label: How many did you hear?
    subject: bangs
    near: [what_hearing]
    unsure: ["I wasn't counting."]
    typed: [how many shots, how many did you hear, how many bangs, number of shots, how many rounds, how many pops,
      how many gunshots, one shot or several, how many times did it go off, more than one bang,
      how many shots were fired, how many booms, how many shots did you hear, how many times did they fire,
      count of shots, how many explosions, one or more shots, how many blasts, multiple shots, how many did you count,
      single shot]
  animal:
    label: What kind of animal is it, and where is it now?
    subject: animal
    unsure: ["I can't tell you any more about the animal."]
    typed: [what kind of animal, where is the dog, what breed, is the animal contained, what bit him,
      is the dog still loose, animal, whose dog is it, is it wild or a pet, is the dog aggressive,
      where is the animal now, what kind of snake, is the dog secured, how is the animal acting, what stung him,
      what kind of dog, where is the dog now, what animal was it, is the dog put away, is it a stray, what species,
      what type of animal, is the animal still there, is the dog tied up, where did the animal go, dog or cat,
      describe the dog, is it still running loose]
  building_secure:
    label: Is the building secure?
    subject: ""
    near: [how_entered]
    unsure: ["I haven't gone around checking doors."]
    typed: [is the building secure, are the doors locked, any open doors, is it locked up, any windows open,
      is the house closed up, is the door open, anything unlocked, is the place secured, door ajar,
      is everything shut, is the house locked, is it all closed up, any doors or windows open,
      does the building look secure, is the business locked, is the front door shut, is it secure,
      are the windows intact, anything left open, is the property locked up]
  keyholder:
    label: Have you reached a keyholder?
    subject: alarm
    unsure: ["I don't have anyone to give you."]
    pro: ["I have no update on a keyholder."]
    typed: [keyholder, key holder, is a keyholder responding, have you contacted the owner,
      is anyone coming with keys, did you reach the homeowner, responsible party, did you call the premises,
      who has a key, has the manager been notified, is someone meeting us, anyone on the contact list,
      did you reach a keyholder, is the owner on the way, have you notified the contacts, any keyholder en route,
      who can let us in, did you get hold of the owner, is there a responder with keys, keyholder eta,
      have you tried the call list, anyone with keys coming]
