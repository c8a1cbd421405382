"""HTML, JATS, Markdown and docx, as a reader of the rendered page sees them."""

import io
import random
import zipfile

import pytest
from lxml import etree

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.grid import Span
from corrigenda.documents.formats.docx import package
from corrigenda.documents.markup import cells
from corrigenda.documents.reading import read_named


@pytest.fixture
def read(tmp_path):
    def items(suffix, content):
        if suffix == "docx" and isinstance(content, str):
            content = docx(content)
        data = content if isinstance(content, bytes) else content.encode()
        (tmp_path / f"p.{suffix}").write_bytes(data)
        return read_named(f"p.{suffix}", tmp_path)[1].items

    return items


def docx(body, **parts):
    spaces = 'xmlns:w="urn:w" xmlns:m="urn:m" xmlns:o="urn:o"'
    parts["document"] = f"<w:body>{body}</w:body>"
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in parts.items():
            entry = zipfile.ZipInfo(f"word/{name}.xml")
            archive.writestr(entry, f"<w:{name} {spaces}>{xml}</w:{name}>", zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def run(text, look=""):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>"


def para(*parts):
    return f"<w:p>{''.join(p if p.startswith('<') else run(p) for p in parts)}</w:p>"


def cell(content, look=""):
    return f"<w:tc><w:tcPr>{look}</w:tcPr>{para(content)}</w:tc>"


def row(*parts):
    whole = ("<w:tc>", "<w:trPr>")
    return f"<w:tr>{''.join(p if p.startswith(whole) else cell(p) for p in parts)}</w:tr>"


def field(instruction, result=None):
    def mark(kind):
        return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'

    shown = "" if result is None else mark("separate") + run(result)
    return f"{mark('begin')}<w:r><w:instrText>{instruction}</w:instrText></w:r>{shown}{mark('end')}"


def m(text):
    return f"<m:r><m:t>{text}</m:t></m:r>"


def article(body):
    return (
        '<!DOCTYPE article PUBLIC "-//NLM//DTD JATS" "absent.dtd">\n'
        f'<article xmlns:xlink="urn:x"><body>{body}</body></article>'
    )


RAISED = '<w:vertAlign w:val="superscript"/>'
WORD_TABLE = f"<w:tbl>{row('x', 'y')}{row('1', '2')}</w:tbl>"
HTML_TABLE = "<table><tr><td>x</td><td>y</td></tr><tr><td>1</td><td>2</td></tr></table>"
PIPES = "| x | y |\n|---|---|\n| 1 | 2 |\n"
WITH_CELL = {
    "html": lambda text: (
        "<style>.up{vertical-align:super} @media print{.screen{display:none}}</style>"
        + HTML_TABLE.replace("2", text)
    ),
    "xml": lambda text: article(f"<table-wrap>{HTML_TABLE.replace('2', text)}</table-wrap>"),
    "md": lambda text: PIPES.replace("2", text),
    "docx": lambda text: f"<w:tbl>{row('x', 'y')}{row('1', text)}</w:tbl>",
}
CELLS = [
    ("html", "2.5&times;10<sup>&minus;</sup><sup>3</sup>", "2.5×10^{−3}"),
    ("html", '10<span class="up">4</span>', "10^{4}"),
    ("html", '<span style="visibility: hidden">0</span>7<span hidden>9</span>', "7"),
    ("html", '<span class="screen">7</span><del>8</del><ins>9</ins>', "79"),
    ("html", "0.123<br>45", "0.123; 45"),
    ("html", '<img src="minus.png">4', "[picture]4"),
    ("html", "<math><msup><mn>10</mn><mn>3</mn></msup></math>", "10^{3}"),
    ("html", "<table><tr><td>two</td></tr><tr><td>lines</td></tr></table>", "two lines"),
    ("xml", '0.52<xref ref-type="table-fn">1</xref>', "0.52^{1}"),
    ("xml", "&minus;4 &own;", "−4 &own;"),
    ("md", "[**1.23**](a_(b).md)", "1.23"),
    ("md", "2×10^-3^ m~2~", "2×10^{-3} m_{2}"),
    ("md", "~~1.1~~ 1.2<sup>a</sup>", "1.2^{a}"),
    ("md", "$|x|$", "|x|"),
    ("md", r"0.04\*\* <0.05 `a_*b*`", "0.04** <0.05 a_*b*"),
    ("md", "2*3*4", "2*3*4"),
    ("md", "0.5[1](#note)", "0.5^{1}"),
    ("docx", run("10") + run("-", RAISED) + run("12", RAISED), "10^{-12}"),
    ("docx", f"<w:del>{run('1.1')}</w:del><w:ins>{run('1.2')}</w:ins>", "1.2"),
    ("docx", run("9", "<w:vanish/>") + run("4", '<w:vanish w:val="0"/>'), "4"),
    ("docx", run("0", '<w:color w:val="FFFFFF"/>') + run("4"), "4"),
    ("docx", run("4", '<w:color w:val="FFFFFF"/>'), "4"),
    ("docx", '<w:r><w:sym w:font="Symbol" w:char="F02D"/></w:r>' + run("4"), "−4"),
    ("docx", "<w:r><w:noBreakHyphen/></w:r>" + run("4"), "-4"),
    ("docx", run("10") + run("3", '<w:position w:val="6"/>'), "10^{3}"),
    ("docx", field("=SUM(ABOVE) 7", "12"), "12"),
]


@pytest.mark.parametrize(("suffix", "written", "seen"), CELLS, ids=lambda v: ascii(v[:12]))
def test_a_cell_is_what_a_reader_sees(read, suffix, written, seen):
    assert read(suffix, WITH_CELL[suffix](written))["table1"].grid.rows[1] == ["1", seen]


SPANNED = {
    "html": "<table><thead><tr><th rowspan=2>n<th colspan=2>odd<tr><th>a<th>b</thead>"
    "<tr><td>1<td>2<td>3</table>",
    "xml": article(
        '<table-wrap><table><tgroup><colspec colname="n"/><colspec colname="a"/>'
        '<colspec colname="b"/><thead><row><entry morerows="1">n</entry>'
        '<entry namest="a" nameend="b">odd</entry></row><row><entry>a</entry><entry>b</entry></row>'
        "</thead><tbody><row><entry>1</entry><entry>2</entry><entry>3</entry></row></tbody>"
        "</tgroup></table></table-wrap>"
    ),
    "docx": "<w:tbl>"
    + row(cell("n", '<w:vMerge w:val="restart"/>'), cell("odd", '<w:gridSpan w:val="2"/>'))
    + row(cell("", "<w:vMerge/>"), "a", "b")
    + row("<w:trPr><w:del/></w:trPr>", "7", "8", "9")
    + row("1", "2", "3")
    + "</w:tbl>",
}


@pytest.mark.parametrize("suffix", SPANNED)
def test_spans(read, suffix):
    grid = read(suffix, SPANNED[suffix])["table1"].grid
    assert grid.rows == [["n", "odd", ""], ["", "a", "b"], ["1", "2", "3"]]
    assert grid.spans == [Span(0, 0, 2, 1), Span(0, 1, 1, 2)]


def test_an_edge_dragged_a_little_in_word_makes_no_column(read):
    widths = "".join(f'<w:gridCol w:w="{width}"/>' for width in (2000, 30, 2000))
    wide = '<w:gridSpan w:val="2"/>'
    rows = row(cell("x", wide), "y") + row("1", cell("2", wide))
    items = read("docx", f"<w:tbl><w:tblGrid>{widths}</w:tblGrid>{rows}</w:tbl>")
    assert items["table1"].grid.rows == [["x", "y"], ["1", "2"]]


DRAWN = [
    "+---+-------+\n| x | y     |\n+===+=======+\n| a | 1.5   |\n+---+-------+\n"
    "| b | 22.75 |\n+---+-------+\n",
    "+---+-------+\n| x | y     |\n+---+-------+\n| a | 1.5   |\n| b | 22.75 |\n+---+-------+\n",
    "x      y\n--- ----\na    1.5\nb  22.75\n",
    "----------\nx        y\n---- -----\na      1.5\n\nb    22.75\n----------\n",
    "```{list-table}\n:header-rows: 1\n\n* - x\n  - y\n* - a\n  - 1.5\n* - b\n  - 22.75\n```",
    ':::{csv-table}\n:header: "x", "y"\n\na, 1.5\nb, 22.75\n:::',
    "\\begin{tabular}{cc}x&y\\\\\n\na&1.5\\\\b&22.75\n\\end{tabular}",
    f"```\n{PIPES}```\n<!--\n{PIPES}-->\n> x | y\n\n| x | y |\n|-|-|\n| a | 1.5 |\n| b | 22.75 |",
]


@pytest.mark.parametrize("text", DRAWN, ids=range(len(DRAWN)))
def test_markdowns_ways_of_drawing_a_table(read, text):
    (table,) = read("md", text).values()
    assert table.grid.rows == [["x", "y"], ["a", "1.5"], ["b", "22.75"]]


def test_a_row_longer_than_its_header_is_not_cut_short(read):
    assert "line 3 has 3 cells" in read("md", PIPES.replace("2", "2 | 3"))["table1"].unreadable


QUARTO = f"""---
title: "On *beams*"
---
```{{r}}
#| label: tbl-made
kable(x)
```

{PIPES}
: Loads {{#tbl-loads}}

{PIPES}
$$
a = b
$$ {{#eq-a}}

It costs $5 or $6, and $$c = d$$ too.

\\begin{{align}} e &= f \\label{{eq:e}} \\\\ g &= h \\end{{align}}

![A plot](a.pdf){{#fig-a}}
"""
CAPTIONED = [
    ("md", QUARTO, "table1= table2=Loads table-u1= eq1= eq-u1= eq2= eq3= fig1=A plot"),
    ("md", f"Table 4 shows it.\n\n{PIPES}\n**Table 3.** Loads", "table3=Loads"),
    (
        "md",
        f"表 3 - 2 载荷\n\n{PIPES}\nTable 4 - 10 beams\n\n{PIPES}",
        "table3-2=载荷 table4=10 beams",
    ),
    ("md", f"{PIPES}\nTable 1: A\n\n{PIPES}\nTable 2: B", "table1=A table2=B"),
    (
        "md",
        f"Table 1: A\n\n{PIPES}\nSupplementary Table 1: B\n\n{PIPES}",
        "table1=A table-u1=Supplementary Table 1: B",
    ),
    ("html", f"<p>TABLE IV</p><p>Loads</p><div>{HTML_TABLE}</div><img src=logo>", "tableIV=Loads"),
    ("html", f"<figure>{HTML_TABLE}<figcaption>Table A.1: Loads</figure>", "tableA.1=Loads"),
    (
        "html",
        "<p>Table 2. Loads<p><img src=t><p><img src=f><p>Fig. 1 Beam",
        "table2=Loads fig1=Beam",
    ),
    ("html", f"<table><tr><td>menu<td><p>表 2-1 载荷{HTML_TABLE}</table>", "table2-1=载荷"),
    (
        "xml",
        article(
            f"<table-wrap><label>Appendix 1—table 2.</label>{HTML_TABLE}</table-wrap><table-wrap>"
            f"<label>Table 2</label><caption><title>Loads</title><p>More</p></caption>{HTML_TABLE}"
            "</table-wrap><sub-article><fig><label>Figure 1</label></fig></sub-article>"
        ),
        "table-u1=Appendix 1—table 2. table2=Loads",
    ),
    (
        "docx",
        "".join(
            para("Table ", field(r"SEQ Table \* ARABIC", stored), f". {title}") + WORD_TABLE
            for stored, title in (("4", "A"), (None, "B"))
        ),
        "table4=A table5=B",
    ),
    (
        "docx",
        docx(
            para('<w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>', "Loads") + WORD_TABLE,
            numbering='<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num><w:abstractNum '
            'w:abstractNumId="0"><w:lvl w:ilvl="0"><w:start w:val="4"/><w:numFmt '
            'w:val="upperRoman"/><w:lvlText w:val="TABLE %1."/></w:lvl></w:abstractNum>',
        ),
        "tableIV=Loads",
    ),
]


@pytest.mark.parametrize(("suffix", "text", "listed"), CAPTIONED, ids=range(len(CAPTIONED)))
def test_numbers_and_captions(read, suffix, text, listed):
    assert " ".join(f"{name}={i.caption}" for name, i in read(suffix, text).items()) == listed


def test_markdown_keeps_labels_and_lines(read):
    items = read("qmd", QUARTO)
    assert "made by code" in items["table1"].unreadable
    assert (items["table2"].labels, items["table2"].grid.places[1]) == (("tbl-loads",), "p.qmd:11")
    assert (items["eq1"].latex, items["eq1"].labels) == ("a = b", ("eq-a",))
    assert (items["eq2"].source, items["eq2"].labels) == ("p.qmd:25", ("eq:e",))


def test_markdowns_macros_go_with_its_formulas(read):
    (item,) = read("md", "$$\n\\newcommand{\\half}{0.5}\n$$\n\n$$a = \\half$$").values()
    assert item.macros["half"].body == "0.5"


def test_a_chain_in_latexmls_rows(read):
    line = '<tr><td><math class="ltx_Math" alttext="{}"/><td class="ltx_eqn_eqno">{}'.format
    rows = line("a=b", "") + line("+c", "(1)") + line("=d", "(2)")
    items = read("html", f'<table class="ltx_eqn_table">{rows}</table>')
    assert items["eq1"].latex == r"\begin{aligned}a=b \\ +c\end{aligned}"
    assert items["eq2"].lead_in + items["eq2"].latex == r"a=b \\ +c \\ =d"


def mathml(inner):
    return article(f"<disp-formula><label>(3)</label><math>{inner}</math></disp-formula>")


def omml(inner):
    return para(f"<m:oMath>{inner}</m:oMath>", "<w:r><w:tab/></w:r>", "(3)")


X, TWO = "<mi>x</mi>", "<mn>2</mn>"
FORMULAS = [
    ("xml", mathml(f"<mfrac><mi>π</mi>{TWO}</mfrac><mi>sin</mi>{X}"), r"\frac{\pi}{2}\sin x"),
    ("xml", mathml(f"<mroot>{X}<mn>3</mn></mroot><mo>−</mo>{TWO}"), r"\sqrt[3]{x}-2"),
    ("xml", mathml(f"<msup><msup>{X}{TWO}</msup><mi>α</mi></msup>"), r"{x^{2}}^{\alpha}"),
    ("xml", mathml(f"<mover>{X}<mo>^</mo></mover><mi>𝐮</mi>"), r"\hat{x}\boldsymbol{u}"),
    ("xml", mathml(f"<munderover><mo>∑</mo>{X}{TWO}</munderover>"), r"\sum_{x}^{2}"),
    ("xml", mathml(f'<mfenced open="[">{X}{TWO}</mfenced>'), r"\left[x,2\right)"),
    (
        "xml",
        mathml(f"<mo>{{</mo><mtable><mtr><mtd>{X}</mtd><mtd>{TWO}</mtd></mtr></mtable>"),
        r"\begin{cases}x & 2\end{cases}",
    ),
    (
        "xml",
        article(
            r"<disp-formula><label>3</label><alternatives><graphic/><tex-math>\documentclass{a}"
            r"\begin{document}$$a=b$$\end{document}</tex-math></alternatives></disp-formula>"
        ),
        "a=b",
    ),
    (
        "html",
        '<table class="ltx_equation ltx_eqn_table"><tr><td><math class="ltx_Math" alttext="a"/>'
        '<td><math class="ltx_Math" alttext="=b%\n+c"/><td class="ltx_eqn_eqno">(3)</table>',
        "a=b+c",
    ),
    ("html", r"<p>Not <code>\[x\]</code> but <span>\[a=b \tag{3}\]</span>", "a=b"),
    ("md", "```math\na=b \\qquad (3)\n```", "a=b"),
    (
        "docx",
        omml(f"<m:f><m:num>{m('α')}</m:num><m:den>{m('2')}</m:den></m:f>"),
        r"\frac{\alpha}{2}",
    ),
    (
        "docx",
        omml(
            f"<m:nary><m:sub>{m('0')}</m:sub><m:sup>{m('L')}</m:sup><m:e>{m('dx')}</m:e></m:nary>"
        ),
        r"\int_{0}^{L}dx",
    ),
    (
        "docx",
        omml(
            f"<m:sSup><m:e><m:d><m:e>{m('a+b')}</m:e></m:d></m:e><m:sup>{m('2')}</m:sup></m:sSup>"
        ),
        r"\left(a+b\right)^{2}",
    ),
    ("docx", para("<m:oMathPara><m:oMath>", m("a=b\u2001(3)"), "</m:oMath></m:oMathPara>"), "a=b"),
    ("docx", omml(f"{m('a=')}<w:del>{m('b')}</w:del><w:ins>{m('c')}</w:ins>"), "a=c"),
    (
        "docx",
        para(
            f"<m:oMath><m:eqArr><m:e>{m('a=b#')}<m:d><m:e>{m('3')}</m:e></m:d></m:e></m:eqArr></m:oMath>"
        ),
        "a=b",
    ),
    ("docx", f"<w:tbl>{row('', '<m:oMath>' + m('a=b') + '</m:oMath>', '(3)')}</w:tbl>", "a=b"),
]


@pytest.mark.parametrize(("suffix", "text", "latex"), FORMULAS, ids=range(len(FORMULAS)))
def test_formulas(read, suffix, text, latex):
    assert {name: item.latex for name, item in read(suffix, text).items()} == {"eq3": latex}


@pytest.mark.parametrize(
    ("suffix", "text", "construct"),
    [
        ("xml", mathml("<mlongdiv/>"), "<mlongdiv>"),
        ("xml", mathml(f'<menclose notation="updiagonalstrike">{X}</menclose>'), "strike"),
        ("docx", omml(m("\ue123")), "U+E123"),
        ("docx", para("<w:r><w:drawing><w:blip/></w:drawing></w:r>", "(3)"), "a picture"),
        (
            "docx",
            para(
                '<w:r><w:object><o:OLEObject ProgID="Equation.DSMT4"/></w:object></w:r>',
                field(r"MACROBUTTON MTPlaceRef \* MERGEFORMAT (3)"),
            ),
            "MathType",
        ),
    ],
    ids=range(5),
)
def test_what_cannot_be_translated_is_named(read, suffix, text, construct):
    item = read(suffix, text)["eq3"]
    assert construct in item.unreadable and not item.latex


def test_entities_are_not_expanded(read, tmp_path):
    (tmp_path / "other.txt").write_text("99")
    declared = f'<!DOCTYPE a [<!ENTITY a "7"><!ENTITY b SYSTEM "{tmp_path}/other.txt">]>'
    table = read("xml", f"{declared}<table-wrap>{HTML_TABLE.replace('2', '&a;&b;')}</table-wrap>")
    assert table["table1"].grid.rows[1][1] == "&a;&b;"


@pytest.mark.parametrize(
    ("suffix", "text", "message"),
    [
        ("html", "<html>" + "<div>" * 300 + HTML_TABLE, "nested deeper than the limit"),
        ("xml", article("<sec>" * 300), "nested deeper than the limit"),
        ("xml", article("\n<sec>"), "line 3: the markup cannot be read"),
        ("md", "::: a\n" * 40, "nested deeper than the limit"),
        ("html", "<table>" + "<tr><td colspan=999>a<td>b" * 3, "limit of 2,000 cells"),
        ("docx", para("a" * 50_000), "unpacks to more than the limit"),
        ("docx", docx(WORD_TABLE)[:-30], "damaged"),
        ("md", "", "empty"),
        ("doc", b"\xd0\xcf\x11\xe0\0", "Save it as plain docx"),
    ],
    ids=range(9),
)
def test_limits(read, monkeypatch, suffix, text, message):
    monkeypatch.setattr(cells, "MAX_CELLS", 2000)
    monkeypatch.setattr(package, "MAX_FILE_BYTES", 40_000)
    with pytest.raises(InputError, match=f"^p.{suffix}.*{message}"):
        read(suffix, text)


def test_the_deepest_trees_that_the_parser_takes(read):
    fractions = "<mfrac><mn>1</mn>" * 248 + X + "</mfrac>" * 248
    assert "levels" in read("xml", mathml(fractions))["eq3"].unreadable
    roots = "<m:rad><m:e>" * 124 + "</m:e></m:rad>" * 124
    assert "levels" in read("docx", omml(roots))["eq3"].unreadable
    assert read("html", "<html>" + "<div>" * 248 + HTML_TABLE)["table1"].grid.rows[1] == ["1", "2"]


SEEDS = [
    *((suffix, WITH_CELL[suffix](text)) for suffix, text, _ in CELLS),
    *((suffix, text) for suffix, text, _ in CAPTIONED + FORMULAS if isinstance(text, str)),
    *SPANNED.items(),
    *(("md", text) for text in DRAWN),
]


def mutated(chance, suffix, text):
    """XML is changed an element at a time, since a broken tag would stop at the parser."""
    donor = chance.choice([other for kind, other in SEEDS if kind == suffix])
    if suffix in ("md", "html"):
        for _ in range(chance.randint(1, 6)):
            i, j = chance.randrange(len(text) + 1), chance.randrange(len(donor))
            piece = chance.choice([donor[j : j + chance.randint(1, 40)], *"|$\\{}\n:+-`", ""])
            text = text[:i] + piece + text[i + chance.randint(0, 6) :]
        return text
    both = (t.split("\n", 1)[-1].replace("&", "") for t in (text, donor))
    wrap = '<w:sdt xmlns:w="urn:w" xmlns:m="urn:m" xmlns:o="urn:o">{}</w:sdt>'.format
    tree, other = (etree.fromstring(wrap(t) if suffix == "docx" else t) for t in both)
    for _ in range(chance.randint(1, 4)):
        target, spare = chance.choice(list(tree.iter())), chance.choice(list(other.iter()))
        action = chance.randrange(4)
        if action == 0:
            target.append(etree.fromstring(etree.tostring(spare, with_tail=False)))
        elif action == 1:
            target.tag = spare.tag
        elif action == 2:
            del target[:1]
        for key in target.attrib:
            target.set(key, chance.choice(["", "0", "-3", "999999999", "x", "restart"]))
    return ("" if suffix == "docx" else "<!-- //NLM//DTD -->") + etree.tostring(tree).decode()


def test_fuzzed_documents_are_read_or_refused(read, seed=12, rounds=500):
    chance, grids = random.Random(seed), 0
    for _ in range(rounds):
        suffix, text = chance.choice(SEEDS)
        try:
            items = read(suffix, mutated(chance, suffix, text))
        except InputError:
            continue
        for grid in filter(None, (getattr(item, "grid", None) for item in items.values())):
            grids += 1
            assert len({len(row) for row in grid.rows}) == 1 and len(grid.places) == len(grid.rows)
            assert all(span.row + span.rows <= len(grid.rows) for span in grid.spans)
    assert grids > rounds / 4
