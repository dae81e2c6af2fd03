"""Find calls for the codes of an agency's own table. See docs/matching.md."""

from scenarios.matching.descriptors import descriptor_agrees
from scenarios.matching.drafts import Draft, Drafts, draft_calls
from scenarios.matching.plans import PlanMatch, match_plan, plan_rules
from scenarios.matching.suggestions import Suggestion, suggest

__all__ = [
    "Draft",
    "Drafts",
    "PlanMatch",
    "Suggestion",
    "descriptor_agrees",
    "draft_calls",
    "match_plan",
    "plan_rules",
    "suggest",
]
