"""Find calls for the codes of an agency's own table. See docs/matching.md."""

from scenarios.matching.drafts import Draft, Drafts, draft_calls
from scenarios.matching.suggestions import Suggestion, suggest

__all__ = ["Draft", "Drafts", "Suggestion", "draft_calls", "suggest"]
