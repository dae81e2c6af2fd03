"""The screens of one question: the call with its entry form, and the feedback."""
