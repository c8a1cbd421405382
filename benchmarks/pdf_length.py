"""CPU time and peak memory against the number of pages, on one long PDF and on copies of it.

python benchmarks/pdf_length.py THESIS.pdf
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pypdfium2

READ = """
import sys, time
from pathlib import Path
from corrigenda.documents.formats.pdf.contents import read_contents
start = time.process_time()
read_contents(Path(sys.argv[1]), "")
print(time.process_time() - start)
"""


def measure(path):
    """Seconds without the imports, and megabytes with them."""
    child = subprocess.Popen([sys.executable, "-c", READ, path], stdout=subprocess.PIPE)
    seconds = float(child.stdout.read())
    return seconds, os.wait4(child.pid, 0)[2].ru_maxrss / 1024


def main():
    thesis = Path(sys.argv[1])
    source = pypdfium2.PdfDocument(thesis)
    print(f"{'pages':>6}{'CPU s':>8}{'ms a page':>11}{'peak MB':>9}")
    with tempfile.TemporaryDirectory() as folder:
        for copies in (1, 2, 4):
            path = thesis
            if copies > 1:
                path = Path(folder, f"{copies}.pdf")
                longer = pypdfium2.PdfDocument.new()
                for _ in range(copies):
                    longer.import_pages(source)
                longer.save(path)
                longer.close()
            pages = copies * len(source)
            seconds, peak = measure(path)
            print(f"{pages:6}{seconds:8.1f}{1000 * seconds / pages:11.1f}{peak:9.0f}")


if __name__ == "__main__":
    main()
