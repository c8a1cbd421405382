"""One module or package for each format, found by its presence here.

Each has two functions, and imports its parser only within the second:

    recognises(path, head) -> bool    `head` is the file's first 64 kB, and empty for a folder
    read(path, name) -> Document      `name` is what to call the file in places and messages

A format of text gets its `head` as UTF-8, takes `encoding=None` in `read`, and adds

    read_text(text, name) -> Document     for a program's output

Where several formats recognise a file, the one that lists its ending in `SUFFIXES` goes first.
Files are opened through Python, not by a C library, so that the pipeline sees what a job reads.
"""
