"""Work given to a group or a person, with dates. What the work is belongs to its `Kind`.

- `kinds`: add a kind with `KINDS` in a feature's `assignable.py`.
- `changes`: `assign`, `reschedule`, `cancel`.
- `standings`: who has done what, what is overdue, and `due_dates`.

The page `assignments.new` takes `what=exam:3`, and `group` or `person`, to fill in its form.
"""
