"""The web app at `/`: static pages over the API, cookie sign-in, and the data for the time-space diagram."""
