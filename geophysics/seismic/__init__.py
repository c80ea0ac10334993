"""Seismic sounding by reflection and refraction (Röthlisberger 1955). z is elevation."""
