- >-
  The table is appendix A of San Joaquin County EMS policy 3202, effective February 1, 2025, for
  MPDS v14: 419 rows in 35 protocols. Codes and responses are the county's. Labels and criteria
  are our wording.
- >-
  MPDS belongs to Priority Dispatch. This pack teaches the county's response plan and holds no
  MPDS key questions or instructions. An agency needs its own right to use the codes.
- >-
  ALS and BLS are advanced and basic life support. RLS is with red lights and siren, and NRLS is
  without. EFD hands the call to fire dispatch. "BLS or ALS", "BLS or MH Crisis Response" and each
  referral are answers of their own.
- >-
  The first-response columns are the county's EMR response, then JRUG, LFD, SFD, SSJCFA/MKE/THO and
  LMFD/MFD. The policy's "No EMR" is shown as "No response". MKE has a column of its own here
  because it differs from SSJCFA and THO at 6C02, and at 17A03 without P or U.
- >-
  Where no ambulance goes, the policy's priority cell holds "N/A", "EFD" or a referral.
  "No response, refer to EFD" and the like are shortened to the referral.
- >-
  Omega is written as the letter O, as in 26O09. The source is a scan, which shows it as a zero or
  a Q. Other damaged codes are noted on their rows.
- >-
  The scan lost every ≥ and ≤ sign. Most of its > signs were probably ≥, but not all, so "over" and
  "under" in a label do not settle a value that is exactly on the cutoff. No call is built on one.
- >-
  A suffix changes the response in protocols 4, 9, 17, 22, 27 and 28. The letters are the policy's.
  Their meanings come from unofficial lists, except for the 24 hours in protocol 28, which the
  policy prints. The longer lists in protocols 17 and 28 are damaged in the scan, and were read by
  comparing their repeats.
- >-
  A row that covers a group of suffixes is listed under its first letter (17B01P also covers U), or
  under the bare determinant if it also covers no suffix. Where a determinant has one row and the
  policy only lists its suffixes (9D02, 9O01, 17C01, 17C02, 17B05, 21C04), no suffix is required.
- >-
  Gaps are never filled from another list, because MPDS versions renumber. The last two printed
  cells of 3A04 and the first-response cells of 23C09 are unknown. 34A02 has no descriptor. 17B03
  and 17B04 have no row for P, U or no suffix, and 17A04 covers only some suffixes.
- >-
  Unusual rows are kept as printed, with a note: 17A01, 21D05, 25C01, 26C05, and 28C02 past
  24 hours.
- >-
  The policy does not say how to choose among determinants, and does not define terms such as
  "priority symptoms", "possibly dangerous body area" or "serious hemorrhage". Those are on the
  licensed MPDS cards.
