"""Certificates of competency: `issuing` makes and revokes them, and `holdings` finds them."""
