from trainer.exams import scoring  # noqa: F401 (it listens for regrades)
from trainer.features import Feature

FEATURE = Feature()
