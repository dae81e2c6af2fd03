# Sexual offenses, mistreated children and harassment.
situations:
  - id: groped
    title: Someone is touched sexually without consent
    keywords: [forcible touching, sexual battery, molestation, sex crime]
    speakers: [self]
    facts: {incident: sexual_incident, injured: false, in_progress: false}
    opening:
      tells: [incident]
      say:
        - "[[A man on the bus put his hand up my skirt]]."
        - "[[Some guy just groped me]] in the stairwell."
        - "(hard) I don't know if this counts as harassment or what. [[A man cornered me at work and grabbed my breast]]."
    details:
      - {tells: [injured], prompt: "Are you hurt?", say: ["[[Not physically]].", "No, [[I'm not hurt]]. I'm just shaking."]}
      - {tells: [in_progress], ask: suspect_where, prompt: "Where is he now?", say: ["[[He's gone]]. I don't know where.", "[[He left]], like nothing happened."]}
      - thief_description

  - id: rape-reported-later
    title: A rape is reported afterward
    keywords: [rape, sexual assault, sex crime, delayed report]
    speakers: [self, nurse]
    facts: {incident: sexual_incident, in_progress: false}
    opening:
      tells: [incident]
      say:
        - "(self) I think I need to talk to someone. [[I was raped]]."
        - "(self) I went on a date, and [[I said no and he had sex with me anyway]]."
        - "(self, hard) I want to report an assault. [[A guy from my class forced himself on me]], sexually."
        - "(nurse) This is a nurse at campus health. [[I have a student who was sexually assaulted]] and wants to report it."
        - "(nurse) I'm a nurse in the {hospital} ER. [[We have an adult patient reporting a rape]], and she's asking for an officer."
    details:
      - {tells: [in_progress], say: ["(self) [[Two nights ago]].", "(self) [[Saturday]]. I couldn't call before.", "(nurse) [[Over the weekend]], I'm told."]}
      - {ask: anyone_hurt, prompt: "Is an ambulance needed?", say: ["(self) No. I've already seen a doctor.", "(self) No, I don't need that.", "(nurse) No, we're taking care of it here."]}

  - id: man-exposing-himself
    title: A man exposes himself
    keywords: [indecent exposure, flasher, lewd conduct, sex crime]
    speakers: [self]
    place: corner
    facts: {incident: sexual_incident, injured: false}
    opening:
      tells: [incident]
      say:
        - "[[A man just flashed me]] while I was out running."
        - "[[A guy called me over and he had his pants open, touching himself]]."
        - "(hard) There was a suspicious man by the trail, and when I passed [[he stepped out and showed me his privates]]."
    details:
      - {tells: [injured], prompt: "Are you hurt?", say: ["No, [[he never touched me]].", "No, [[I got away from him]]."]}
      - thief_description

  - id: child-discloses-touching
    title: A child tells of being molested
    keywords: [child molestation, child sexual abuse, sex crime]
    speakers: [relative]
    facts: {incident: sexual_incident, victim_is_child: true, in_progress: false}
    opening:
      tells: [victim_is_child, incident]
      say:
        - "[[My nine-year-old just told me her coach molested her]]."
        - "[[My daughter says the babysitter touched her inappropriately]]. She's eight."
    details:
      - {tells: [in_progress], say: ["[[Last month]], from what she says.", "[[A few weeks ago]]. She was afraid to tell me."]}
      - {ask: caller_safe, prompt: "Is she somewhere safe?", say: ["Yes, she's home with me.", "She's here with me, and she's not going back."]}

  - id: children-left-alone
    title: Small children are left on their own
    keywords: [child neglect, child endangerment, unattended children]
    speakers: [neighbor, rambler]
    facts: {incident: child_mistreatment, in_progress: true}
    opening:
      tells: [incident, in_progress]
      say:
        - "[[The woman next door has left her two little ones by themselves all night again]]."
        - "[[The kids upstairs are locked in alone while their dad's at the casino]]. They're asking me for food through the door."
        - "(hard) Somebody ought to check on the house next door. [[The parents go off to the bar and leave the toddlers with nobody]], and they've done it again."
    details:
      - {ask: age, prompt: "How old are they?", say: ["Two and four.", "The older one's not even five."]}
      - {ask: anyone_hurt, say: ["Not hurt, no. Dirty and hungry.", "No, they don't seem sick or hurt."]}
    updates:
      - {say: ["I can hear the older one now. She says they've had nothing but crackers since yesterday."]}

  - id: school-reports-abuse
    title: A school reports that a child is mistreated
    keywords: [child abuse, mandated reporter, child protective referral]
    speakers: [official, nurse]
    facts: {incident: child_mistreatment, in_progress: false}
    opening:
      tells: [incident]
      say:
        - "(official) I'm a school counselor. [[A second grader told me his stepfather shuts him in a closet for whole weekends]]."
        - "(official) I run a day care. [[One of our four-year-olds says her mother ties her to the bed]] as a punishment."
        - "(nurse) This is the nurse at the elementary school. [[A boy here has old belt marks, and says his father does it most weeks]]."
        - "(nurse, hard) I'm a school nurse, calling about a domestic situation, I suppose. [[A first grader's parents are withholding food to punish her]]."
    details:
      - {ask: anyone_hurt, prompt: "Is an ambulance needed?", say: ["No, there's nothing that needs treatment.", "No. We need an officer before pickup time."]}
      - {tells: [in_progress], ask: where_exactly, prompt: "Where is the child now?", say: ["[[Safe, here with me]].", "[[In my office]], coloring."]}

  - id: child-neglect-seen
    title: A visitor sees how a child is being kept
    keywords: [child neglect, child abuse, endangering a child]
    speakers: [relative]
    facts: {incident: child_mistreatment}
    opening:
      tells: [incident]
      say:
        - "I just came from my sister's, and [[her baby's been left in the same diaper for days and there's no food in the house]]."
        - "[[My grandson's being made to sleep in a dog crate]]. He's five. I saw it today."
        - "(hard) I don't want to start a family fight, but [[my brother locks his six-year-old outside all night for wetting the bed]]."
    details:
      - {ask: address, prompt: "What's the child's address?", say: ["{address}.", "They're at {address}."]}
      - {ask: anyone_hurt, prompt: "Does the child need an ambulance?", say: ["No, it's not that. But it can't go on.", "No, he's awake and acting normal."]}
      - {ask: happened_before, say: ["I think so. I've suspected for months.", "Probably. I should have called sooner."]}

  - id: threatening-messages
    title: Calls and texts keep coming
    keywords: [harassing phone calls, threatening texts, aggravated harassment, threats]
    speakers: [relative, self]
    facts: {incident: unwanted_contact, order_violated: false}
    opening:
      tells: [incident]
      say:
        - "(self, relative) [[A guy I used to work with texts me fifty times a day]], saying I'll be sorry if I don't answer."
        - "(self, relative) [[This woman keeps calling at all hours, telling me to watch my back]]."
        - "(self, relative) Some man won't leave me alone. I block his number and [[he just gets a new one and starts in again]], demanding I meet him."
        - "(self, hard) It began as a dispute over a couch I sold. [[Now the buyer messages me every hour that he's coming for me]]."
    details:
      - {ask: when, prompt: "How long has this been going on?", say: ["Three weeks. I've said stop I don't know how many times.", "Since last month. I've saved everything."]}
      - {tells: [order_violated], say: ["No, [[I haven't been to court]].", "[[Not yet]]. Should I get one?"]}

  - id: being-stalked
    title: Someone is being followed day after day
    keywords: [stalking, harassment, being followed]
    speakers: [self]
    facts: {incident: unwanted_contact, in_progress: false}
    opening:
      tells: [incident]
      say:
        - "[[A man from my gym follows me home every night]], and he leaves notes that I have to go out with him."
        - "[[The same guy keeps turning up everywhere I go]]. He says he won't quit until I talk to him."
        - "(hard) I keep seeing the same car outside, and I know who it is. [[He's trailed me for a month and sends me pictures of my own door]], saying I can't hide."
    details:
      - {tells: [in_progress], ask: suspect_where, prompt: "Where is he now?", say: ["[[Not here right now]]. The last time was last night.", "I don't know. [[I haven't seen him since this morning]]."]}
      - {ask: relationship, prompt: "How do you know him?", say: ["I barely do. We've hardly ever spoken.", "I don't, really. I only know his first name."]}

  - id: protective-order-broken
    title: A protective order is broken
    keywords: [protective order violation, restraining order violation, court order violation]
    speakers: [self]
    facts: {incident: unwanted_contact, order_violated: true, in_progress: false}
    opening:
      tells: [incident]
      say:
        - "[[My ex keeps leaving letters on my car]], telling me to take him back."
        - "[[My old boyfriend's started calling me again]], nine times today."
        - "(hard) You've had domestic calls here before, but my ex moved out last year. [[Now he keeps driving by and texting me to come outside]]."
    details:
      - tells: [order_violated]
        say: ["Yes, [[the judge said no contact of any kind]].", "[[I have a stay-away order]], and he's been served.", "Yes. [[He's not allowed to call, write or come near me]]."]
      - {tells: [in_progress], ask: suspect_where, prompt: "Where is he now?", say: ["[[Not here]]. Probably at his mother's.", "[[He's not around right now]]. I haven't answered him."]}
