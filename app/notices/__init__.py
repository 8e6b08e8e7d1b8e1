"""What an operator is told when something befalls its own trains."""
