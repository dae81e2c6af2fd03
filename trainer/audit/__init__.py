"""The audit log: who changed what, and when."""

from trainer.audit.log import record

__all__ = ["record"]
