"""What runs beside the API: claim a job, solve it in a child process, store the output."""
