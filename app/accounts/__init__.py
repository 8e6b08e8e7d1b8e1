"""Who may use the service: accounts, their roles and their API keys."""
