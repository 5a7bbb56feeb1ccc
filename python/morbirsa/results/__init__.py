"""The result folder: writing, publishing, recording and reading it."""
