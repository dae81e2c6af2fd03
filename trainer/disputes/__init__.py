"""Disputes and regrades. The logic takes the time and needs no request.

- `raising`: `raise_dispute`. `queue`: `open_disputes(viewer)`.
- `previews`: `preview` says exactly what a decision would change.
- `deciding`: `decide` applies it.

The page `disputes.show` takes a `question_id`, and `disputes.attempt` an `attempt_id`.
"""
