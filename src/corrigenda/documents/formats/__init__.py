"""One module or package for each format, found by its presence here.

Each has two functions, and imports its parser only within the second:

    recognises(path, head) -> bool    `head` is the file's first 64 kB, and empty for a folder
    read(path, name) -> Document      `name` is what to call the file in places and messages
"""
