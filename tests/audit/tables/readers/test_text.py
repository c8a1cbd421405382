import pytest

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables import readers
from corrigenda.audit.tables.compare import plain_columns
from corrigenda.audit.tables.readers import parse_table
from corrigenda.documents.tables import load_table

CLEAN = "x,u,v\n3,0.0288,-1.50\n8,0.0160,1.018\n"
COLUMNS = {"x": ["3", "8"], "u": ["0.0288", "0.0160"], "v": ["-1.50", "1.018"]}

FORMS = {
    "clean": CLEAN,
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "padded": CLEAN.replace(",", " ,\t"),
    "quoted": '"x", "u", "v"\n"3","0,0288","-1,50"\n"8","0,0160","1,018"',
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "declared delimiter": "sep=:\n" + CLEAN.replace(",", ":"),
    "title": "Stresses\n" + CLEAN,
    "title padded with commas": "Stresses,,\n,,\n" + CLEAN,
    "title with a comma": "Stresses, computed\n" + CLEAN,
    "title as wide as the table": "Stresses, strains, and more\n\n" + CLEAN,
    "caption": "Table 1, with a, b\n" + CLEAN,
    "preamble": "# solver 2.1\nnu,0.3\ndate,2024\n" + CLEAN,
    "empty rows and margins": "\n" + "".join(f",{line},\n,,,,\n" for line in CLEAN.split()),
    "footnotes": CLEAN + "\nNote: a, b, c, d\nAll values are rounded.\n",
    "repeated header": CLEAN.replace("\n8", "\nx,u,v\n8"),
    "spaces": CLEAN.replace(",", " "),
    "spaces and decimal commas": CLEAN.replace(",", " ").replace(".", ","),
    "no-break spaces": CLEAN.replace(",", "\xa0"),
    "colour codes": CLEAN.replace("0.0160", "\x1b[1;31m0.0160\x1b[0m"),
    "numpy": "# run 7\n# " + CLEAN.replace(",", " "),
    "aligned": "  x      u        v\n--------\n  3   0.028 8  -1.50\n  8   0.016 0  1.018",
    "pasted": "Table 1 Stress for ν = 0.3\nx u v\n3 0.028 8 − 1.50\n8 0.016 0 1.018\nNote: t = 2",
}


def columns(text, **options):
    return plain_columns(parse_table(text.encode(), "t", **options))


@pytest.mark.parametrize("form", FORMS)
def test_each_form_reads_as_the_clean_file(form):
    assert columns(FORMS[form]) == COLUMNS


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *[("本文解", e) for e in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")],
        *[(name, "gb18030") for name in ("本文解", "λ", "角", "反对称屈曲 λ", "a − b", "±β")],
        *[(name, "cp1252") for name in ("Länge", "Größe", "µm", "T °C", "a—b", "Ø")],
    ],
)
def test_encodings(name, encoding):
    table = parse_table(CLEAN.replace("u", name).encode(encoding), "t")
    assert table.header == ["x", name, "v"]


@pytest.mark.parametrize(
    ("text", "header"),
    [
        ("n\todd\t\teven\t\n\tλ\tR\tλ\tR\n14\t1\t2\t3\t4", "n;odd λ;odd R;even λ;even R"),
        ("x,w\n(m),(mm)\n1,2", "x (m);w (mm)"),
        ("x w\n(m) (mm)\n1 2", "x (m);w (mm)"),
        ("x (m) w [mm]\n1 2", "x (m);w [mm]"),
        ("n,κ,\n,0.1,0.2\n1,2,3", "n;κ 0.1;κ 0.2"),
        ("Title\nn,0.1,0.2\n1,2,3\n4,5,6", "n;0.1;0.2"),
        ("Table 1 row,y\n1,2", "Table 1 row;y"),
        (",y\n1,2", ";y"),
        ("max error\n0.1\n0.2", "max error"),
        ("case,note\nfirst order,too stiff", "case;note"),
        ("case,a,b,note\nlimit,π/2,π/4,\none,1,2,\ntwo,3,4,", "case;a;b;note"),
        ("β,|β|\n-1,1", "β;|β|"),
    ],
)
def test_headers(text, header):
    assert list(columns(text)) == header.split(";")


def test_pasted_labels_and_grouped_digits():
    text = "theory a b\nfirst-order theory 1.765 2.778 × 10^-4\nVlasov 1.584 3 —\nRef 2 0.25 3"
    assert columns(text) == {
        "theory": ["first-order theory", "Vlasov", "Ref 2"],
        "a": ["1.765", "1.5843", "0.25"],
        "b": ["2.778e-4", "", "3"],
    }


def test_expected_names_divide_a_pasted_header():
    text = "L/Ro present Euler beam\n3 0.028 8 0.031 3\n"
    with pytest.raises(InputError, match="line 1: cannot tell which words"):
        columns(text)
    assert columns(text, names=["euler beam"])["Euler beam"] == ["0.0313"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b" \n\n", "no table"),
        (b"x,y\n1,0,5\n2,0,25\n", "line 2: 3 cells, but the header has 2"),
        (b'x,y\n1,2\n3,"4\n5,6\n', "line 3: a quotation mark"),
        (b"x y z\n1 2 3\n4 5\n6 7 8\n", "line 3: cannot divide"),
        (b"x y z\na 1 2\nb 3 4\nRef 2 0.125 3", "line 4: cannot divide"),
        (b"x,y\n1," + b"9" * 5000, "line 2: a cell is longer than the limit"),
        (b"x,y\n1," + b"9" * 200_000, "line 2: a cell is longer than the limit"),
        (b"x,y\n" + b"1," * 20_000, "limit of 16384 columns"),
        ("x,Напряжение\n1,2".encode("cp1251"), "line 1: .*--encoding"),
        ("x,Größe\n1,".encode() + b"\xff", "line 2: .*--encoding"),
        (b"x,y\n1,\x002\n", "line 2: a NUL"),
        (b"%PDF-1.7", "a PDF"),
        (b"\xd0\xcf\x11\xe0", "old or password-protected"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_refusals_name_the_cause(data, message):
    with pytest.raises(InputError, match=f"^t.csv.*{message}"):
        parse_table(data, "t.csv")


def test_size_limits(tmp_path, monkeypatch):
    path = tmp_path / "t.csv"
    path.write_text(CLEAN)
    monkeypatch.setattr("corrigenda.audit.limits.MAX_CELLS", 8)
    with pytest.raises(InputError, match="limit of 8 cells"):
        load_table(str(path))
    monkeypatch.setattr(readers, "MAX_FILE_BYTES", 8)
    with pytest.raises(InputError, match="larger than the limit"):
        load_table(str(path))


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match=r"absent\.csv: cannot be read"):
        load_table("absent.csv", tmp_path)
