"""The user's computer: the program's own folder, the language, preferences and Qt's libraries."""
