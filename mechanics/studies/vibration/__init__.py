"""The elastic shaft against speed."""
