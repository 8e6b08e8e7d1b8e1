"""The queue of work that runs outside requests. It lives in the database."""
