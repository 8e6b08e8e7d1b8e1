"""What a mechanism asks the engines to maximise, and what it then charges. Money here is in whole cents."""
