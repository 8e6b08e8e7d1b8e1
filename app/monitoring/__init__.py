"""What those who run the service watch: readiness, metrics and logs."""
