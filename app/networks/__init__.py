"""The railway networks on which rounds are held."""
