"""Exams: blueprints, attempts and their scores. Every function takes the time and needs no request.

- `blueprint`: `Blueprint` and `Part`. `changes`: `add_exam`, `edit_exam`, `copy_exam`.
- `sittings`: `admit` lets a person sit an exam, on the page `sittings.show`; `grant_attempt`.
- `attempts`: `start`, `pause`, `resume`, `extend`. `entries`: `save`.
- `scoring`: `finish`, `close_overdue`, and the recount after a regrade.
- `closed_book`: `open_in_exam`, for a route that is safe during a closed-book attempt.
"""
