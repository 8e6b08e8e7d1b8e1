"""Clear again under a planner's directions: check them, find a start, and keep trains where they were."""
