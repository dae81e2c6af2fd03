"""The two skills that live calls show, which reports count apart from coding."""

QUESTIONING = "Questioning"
DATA_ENTRY = "Data entry"
