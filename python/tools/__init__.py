"""The tools of those who develop morbirsa. They are no part of the installed package."""
