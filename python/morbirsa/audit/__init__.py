"""Reading a finished result folder: explaining, comparing and verifying it."""
