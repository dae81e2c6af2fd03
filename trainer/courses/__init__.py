"""Courses: modules to study and master, then a final exam. The logic needs no request.

- `ready`: `ready_course(pack, now)`, derived by `outline`. `changes`: copy and edit one.
- `learning`: `practice` gives a module's run, and `admit_to_final` the sitting.
- `mastery`: the rule. `places`: how far each person has come, and what is next.

A course is assigned as the kind `course`, with its id as `subject_id`.
"""
