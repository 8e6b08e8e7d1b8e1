"""The `railbid` command."""
