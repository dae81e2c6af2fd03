"""Reports for supervisors, and each person's own.

A report is a `sheet.Sheet`, built for a `scope.Scope`. The page, the PDF, the CSV and XLSX files
and a signed copy are all made from that one sheet, so they cannot disagree.

Nothing is rolled up. Every figure is counted from `results` through one covering index, so a
regrade shows at once and an answer costs no extra write.
"""
