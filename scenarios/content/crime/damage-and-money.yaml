# Vandalism, fraud, bounced checks and civil matters.
situations:
  - id: car-window-smashed
    title: A parked car's window is smashed
    keywords: [vandalism to vehicle, malicious mischief, theft from vehicle, car break-in]
    speakers: [relative, rambler]
    facts: {incident: property_damage, damage_malicious: true, gone_from: vehicle, anything_taken: [false, true], in_progress: false}
    opening:
      tells: [incident, damage_malicious, gone_from, in_progress]
      say:
        - "[[Somebody put a brick through my car window]] last night."
        - "I came out this morning and [[someone's bashed in the side window of my truck]]."
        - "(hard) I guess you'd call it a break-in. [[Someone took a pipe to my car window]] overnight."
    details:
      - by: anything_taken
        say:
          false:
            - "No, [[they never even reached in]]. There's twenty dollars sitting in the cup holder."
            - "[[Not a thing]]. I think it was just for kicks."
            - "(hard) I thought my laptop was gone, but it had slid under the seat. [[It's all here]]."
          true:
            - "Yes, [[they got my laptop off the seat]]."
            - "[[My gym bag, with my wallet in it]]."
            - "(hard) I don't think so. Wait. Oh, no. [[My camera's gone from the back]]."
      - {ask: vehicle, say: ["A gray Ford.", "A white Toyota."]}
    updates:
      - {when: {anything_taken: false}, set: {anything_taken: true}, say: ["Wait, I spoke too soon. [[They took my checkbook out of the glove box]]."]}

  - id: graffiti
    title: A wall is spray painted
    keywords: [graffiti, vandalism, tagging, criminal mischief]
    speakers: [employee, neighbor]
    facts: {incident: property_damage, damage_malicious: true, in_progress: [false, true]}
    opening:
      tells: [incident, damage_malicious]
      say:
        - "I'm calling about [[spray paint all down the side of our building]]."
        - "It's about our back wall. [[Somebody's tagged it]] with spray paint."
        - "(hard) I'm calling about our garage door. [[Somebody's painted words across it]], three feet high."
    details:
      - by: in_progress
        say:
          false: ["[[Sometime overnight]]. It's dry already.", "[[Over the weekend]], we think."]
          true: ["Just now, and [[they're still at it]]. Two kids with backpacks.", "[[He's still out there]]. I can hear him shaking the can."]

  - id: fence-damaged
    title: A neighbor damages a fence or garden
    keywords: [property damage, vandalism, malicious mischief, civil matter]
    speakers: [neighbor, rambler]
    facts: {incident: property_damage, damage_malicious: [true, false], in_progress: false}
    opening:
      tells: [incident]
      say:
        - "[[The man next door wrecked a whole section of my fence]], and I want him to pay for it."
        - "[[My neighbor ruined my greenhouse]]. That's nine hundred dollars."
        - "[[The fellow behind me smashed up my garden shed]], and he won't pay a dime."
    details:
      - by: damage_malicious
        say:
          true:
            - "Oh, yes. [[He took a sledgehammer to it]]. It's on my camera."
            - "[[He left a note saying it serves me right]], and he'd do it again."
            - "(hard) He tells people it was an accident, but [[I have video of him kicking it to pieces and laughing]]."
          false:
            - "No, [[he was cutting a limb and it fell the wrong way]]. He just says it's not his bill."
            - "No, [[his woodpile toppled onto it]] while he was stacking. We can't agree on who pays."
            - "(hard) I thought so at first, but no. [[He lost his grip on a ladder and it came down on top]]."
            - "(hard) No, though it looks like vandals hit it. [[He was felling a tree and it went the wrong way]]."
      - {tells: [in_progress], say: ["[[Last week]]. He's out of town now.", "[[A few days ago]]. I haven't seen him since."]}

  - id: mailboxes-smashed
    title: Mailboxes or tires are wrecked in the night
    keywords: [vandalism, malicious mischief, slashed tires, mailbox damage]
    speakers: [neighbor, relative, rambler]
    facts: {incident: property_damage, damage_malicious: true, anything_taken: false}
    opening:
      tells: [incident, damage_malicious]
      say:
        - "[[Someone went down our road with a bat and flattened the mailboxes]]."
        - "[[All four of my tires have been slashed]]."
        - "(hard) Somebody had a knife out here last night. [[They stabbed holes in all my lawn decorations]]."
    details:
      - {tells: [anything_taken], say: ["No, [[nothing's missing]].", "No, [[they didn't take anything]]. It's pure meanness."]}
      - {ask: happened_before, say: ["No, first time.", "Never. It's a quiet street."]}

  - id: store-check-returned
    title: A customer's check comes back
    keywords: [bad check, insufficient funds, worthless check, forgery]
    speakers: [employee]
    facts: {incident: money_matter, money_problem: [bounced_check, forgery]}
    opening:
      tells: [incident]
      say:
        - "This is {store}. [[We took a check for four hundred dollars and the bank sent it back]]."
        - "I do the books at a garage, and [[a customer's check came back unpaid]]."
        - "(hard) We got ripped off. [[A woman paid us with a check that's no good]]."
    details:
      - by: money_problem
        prompt: "What did the bank say happened?"
        say:
          bounced_check:
            - "It's the customer's own account, [[there just isn't enough in it]]."
            - "[[It's stamped NSF]]. We ran it twice."
            - "(hard) My boss is yelling fraud, but the check's real and so is the signature. [[The balance was too low]]."
          forgery:
            - "[[It's out of someone else's checkbook, with a faked signature]]."
            - "[[It was made on a home printer]]. There's no such account."
            - "(hard) I assumed it bounced, but the account has plenty. [[The real owner never wrote it]]."
      - {ask: when, say: ["We took it two weeks ago.", "We took it on the third, and the notice came this morning."]}

  - id: private-sale-check
    title: A private seller is paid with a check
    keywords: [bad check, bounced check, counterfeit check, check fraud]
    speakers: [relative, rambler]
    facts: {incident: money_matter, money_problem: [bounced_check, counterfeit]}
    opening:
      tells: [incident]
      say:
        - "[[I sold a man my snowblower and his check didn't go through]]."
        - "[[A lady wrote me a check for my dining set, and the bank took the money back out]]."
        - "(hard) I feel like I've been robbed. [[I let my canoe go for a check and I've got nothing to show for it]]."
    details:
      - by: money_problem
        prompt: "What did the bank say happened?"
        say:
          bounced_check:
            - "[[It bounced]]. The account's overdrawn."
            - "It's a real account, but [[there's about eleven dollars in it]]."
            - "(hard) I asked if it was a fake, and they said no, it's genuine. [[The money's just not there]]."
          counterfeit:
            - "[[The whole thing's a fake]]. The bank on it doesn't exist."
            - "The teller says [[it's a color copy with a made-up name]]."
      - {ask: when, say: ["A week ago Saturday.", "About ten days ago."]}

  - id: work-not-paid
    title: A customer has not paid for work
    keywords: [civil matter, money owed, bad check, payment dispute]
    speakers: [relative, employee]
    facts: {incident: money_matter, money_problem: [debt, bounced_check]}
    opening:
      tells: [incident]
      say:
        - "[[We painted a man's house and we're still out twelve hundred dollars]]."
        - "[[We catered a man's retirement party last month and haven't seen the money]]."
        - "(hard) This is stealing, as far as I'm concerned. [[We put in a patio for a man and we're short two thousand dollars]]."
    details:
      - by: money_problem
        prompt: "What happened when you billed the customer?"
        say:
          debt:
            - "[[He wrote back that the job wasn't worth that much]], and he's only offering half."
            - "[[He agrees he owes it, he just keeps asking for more time]]."
            - "(hard) He said he'd put a check in the mail, but he never wrote one. [[Now he says he can't afford it until spring]]."
          bounced_check:
            - "[[He gave us a check, and it came back for lack of funds]]."
            - "He paid by check, and [[the bank says his account can't cover it]]."
            - "[[His check bounced]]. Twice."
      - {ask: suspect_where, prompt: "Where is he now?", say: ["At home, I suppose. I haven't been over there.", "No idea. It's all been by email."]}

  - id: phone-or-online-scam
    title: Someone is scammed by phone or online
    keywords: [phone scam, internet fraud, swindle, elder fraud]
    speakers: [relative, rambler]
    facts: {incident: money_matter, money_problem: scam}
    opening:
      tells: [incident, money_problem]
      say:
        - "[[A man called from the tax office and had me buy gift cards]], and now I find out he wasn't from there at all."
        - "[[I paid for a puppy online and there's no puppy]]. The pictures were off some other website."
        - "[[A message said my computer had a virus, and I paid them]], and the bank says it was all a trick."
        - "(hard) Somebody called and said my nephew was in jail after a crash and needed bail. He's fine, he was at work. [[It was all made up, and I wired the money]]."
    details:
      - {ask: amount, prompt: "How much money was it?", say: ["Two thousand dollars. I feel so stupid.", "Eighteen hundred."]}
      - {ask: when, say: ["Yesterday.", "On Monday. I was too embarrassed to call."]}

  - id: identity-used
    title: Someone's identity is used
    keywords: [identity theft, credit card fraud, impersonation]
    speakers: [relative, rambler]
    facts: {incident: money_matter, money_problem: stolen_identity}
    opening:
      tells: [incident, money_problem]
      say:
        - "[[Somebody opened three credit cards in my name]]."
        - "[[Someone filed a tax return with my Social Security number]]."
        - "(hard) I got a letter about money I owe on a loan, and [[I never took it out, somebody pretended to be me]]."
    details:
      - {ask: what_taken, prompt: "Are any of your cards or papers gone?", say: ["No, I have everything right here.", "No. I don't know how they got my information."]}
      - {ask: what_needed, say: ["The credit bureau says I need a police report.", "They told me to get a case number."]}

  - id: fake-bills
    title: A business is passed fake money
    keywords: [counterfeit money, counterfeit currency, forgery]
    speakers: [employee]
    facts: {incident: money_matter, money_problem: counterfeit}
    opening:
      tells: [incident, money_problem]
      say:
        - "[[Somebody paid us with two fake fifties]]."
        - "This is {store}. [[A guy passed us a hundred that says movie prop on the back]]."
        - "(hard) We got ripped off. [[A customer gave us twenties that all have the same serial number]]."
    details:
      - {ask: suspect_where, say: ["Long gone. We caught it counting the drawer.", "I don't know, it was an hour ago. We have video."]}

  - id: landlord-and-tenant
    title: A tenant has a grievance with the landlord
    keywords: [landlord tenant, civil matter, eviction, civil dispute]
    speakers: [relative, rambler]
    facts: {incident: money_matter, money_problem: [tenancy, eviction]}
    opening:
      by: money_problem
      tells: [incident]
      say:
        tenancy:
          - "[[My old landlord won't give back my security deposit]]. He says it's for the carpet."
          - "[[My landlord raised the rent in the middle of the lease]], and I don't think he can."
          - "(hard) My landlord's robbing me. [[She's billing me for water when the lease says it's included]]."
        eviction:
          - "[[I got a notice to be out of my apartment in two weeks]], and I don't think it's fair."
          - "(hard) I'm in a dispute with my landlord. [[He's served me papers to put me out]] over one late month."
    details:
      - {ask: suspect_where, prompt: "Where is the landlord now?", say: ["Out of state. It's all been by letter.", "At the rental office, I guess. We haven't talked in person."]}
      - {ask: what_needed, say: ["I'd like an officer to come look at the paperwork.", "I want to make a complaint and have it on file."]}
