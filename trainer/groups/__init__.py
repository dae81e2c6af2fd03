"""The pages for groups. The model is in `people`, beside its members."""
