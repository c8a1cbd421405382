"""The environments and commands that give a document its structure."""

from corrigenda.audit.latex.glyphs import commands


def _starred(names: str) -> list[str]:
    return [name + star for name in names.split() for star in ("", "*")]


# The arguments before the column specification, in the notation of Stream.skip.
TABULARS = {
    **dict.fromkeys(("tabular", "array", "supertabular", "xtabular", "mpsupertabular"), "o"),
    **dict.fromkeys(("tabular*", "tabularx", "tabulary", "supertabular*", "NiceTabularX"), "mo"),
    **dict.fromkeys((*_starred("longtable"), "tabu", "longtabu", "NiceTabular"), "o"),
    "xltabular": "om",
    **dict.fromkeys(("tblr", "longtblr", "talltblr", "booktabs", "longtabs", "talltabs"), ""),
}
LONG = ("longtable", "longtabu", "xltabular")
DELUXE = _starred("deluxetable planotable splitdeluxetable")
FLOATS = {
    **dict.fromkeys(_starred("table sidewaystable wraptable SCtable margintable"), "table"),
    **dict.fromkeys(_starred("figure sidewaysfigure wrapfigure SCfigure marginfigure"), "figure"),
    **dict.fromkeys(_starred("algorithm listing scheme"), "other"),
    "titlepage": "title",
}
PARTS = ("subtable", "subfigure", "subcaptionblock")
BOXES = ("minipage", "threeparttable", "center")
ONE_NUMBER = _starred("equation multline dmath displaymath")
MANY_NUMBERS = _starred("align flalign alignat xalignat gather eqnarray IEEEeqnarray")
DRAWINGS = ("tikzpicture", "pgfpicture", "picture", "pspicture", "circuitikz", "tikzcd")
# Commands that make a table's rows out of data or in a loop.
GENERATORS = commands("""
    pgfplotstabletypeset pgfplotstabletypesetfile csvautotabular csvautobooktabular csvreader
    csvautolongtable DTLdisplaydb DTLdisplaylongdb DTLforeach foreach forloop whiledo directlua
""")
GRAPHICS = commands("includegraphics includesvg plotone plottwo epsfig psfig epsfbox fig")
CAPTIONS = commands("""
    caption captionof subcaption captionabove captionbelow topcaption bottomcaption tablecaption
    figcaption tabcaption bicaption tbl
""")
RULES = {
    **dict.fromkeys(commands("hline toprule midrule bottomrule hdashline Hline"), "o"),
    **dict.fromkeys(commands("tableline colrule botrule br mr firsthline lasthline"), ""),
    **dict.fromkeys(commands("tophline middlehline bottomhline svhline"), ""),
    **dict.fromkeys(commands("Xhline hhline tabucline"), "m"),
    "\\specialrule": "mmm",
}
# Rules and captions in one publisher's class, and elsewhere the author's to define.
RARELY_STRUCTURE = commands("br mr tbl")
STRUCTURE = frozenset(
    [
        *(*TABULARS, *DELUXE, *FLOATS, *PARTS, *BOXES, *ONE_NUMBER, *MANY_NUMBERS),
        *("document", "subequations", "appendix", "appendices", *CAPTIONS, *RULES),
        *commands("""
            chapter section subsection appendix appendices frontmatter mainmatter backmatter label
            title author maketitle tag nonumber notag multicolumn multirow includegraphics subfloat
            startdata enddata tablehead colhead cmidrule cline par [ ] ( ) \\ ref eqref cite
            documentclass tabularnewline item footnote
        """),
    ]
)
