"""What each operator owes. Nothing is stored: a statement is worked out from a result and its returns."""
