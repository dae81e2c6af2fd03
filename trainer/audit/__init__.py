"""The audit log: who changed what, and when."""

from trainer.audit.log import apply_changes, record, shown

__all__ = ["apply_changes", "record", "shown"]
