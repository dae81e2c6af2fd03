id: san-joaquin
name: San Joaquin County MPDS responses
kind: mpds
policy: San Joaquin County (CA) EMS policy 3202
version: "2025-02-01"
effective: 2025-02-01
fields:
  - name: level
    label: Level of service
    options:
      - {value: ALS, rank: 3, vital: true}
      - {value: BLS or ALS, rank: 2}
      - {value: BLS, rank: 1}
      - {value: BLS or MH Crisis Response, rank: 1}
      - {value: No response, excuses: [priority]}
  - name: priority
    label: Ambulance priority
    options:
      - {value: RLS, rank: 2, vital: true}
      - {value: NRLS, rank: 1}
      - {value: Refer to EFD}
      - {value: Refer to law}
      - {value: Refer to law or fire}
      - {value: Refer to poison control}
      - {value: Refer to primary care physician}
      - {value: N/A, asked: false}
      - {value: EFD, asked: false}
  - name: first_response
    label: First response
    options:
      - {value: RLS, rank: 3, vital: true}
      - {value: NRLS, rank: 2}
      - {value: EFD, rank: 1}
      - {value: No response}
    columns:
      emr: SJCEMSA EMR
      jrug: JRUG
      lfd: LFD
      sfd: SFD
      ssjcfa: SSJCFA/THO
      mke: MKE
      lmfd: LMFD/MFD
places:
  highway: [Highway 99, Interstate 5, Highway 4, Highway 120]
  river: [the San Joaquin River, the Mokelumne]
