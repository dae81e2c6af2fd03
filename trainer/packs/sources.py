from trainer.packs import refreshers

SOURCES = {refreshers.KIND: refreshers.next_question}
