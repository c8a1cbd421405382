"""The layouts follow the solvers' own; the words and numbers in them are made up."""

import io
import json
import random

import numpy as np
import pytest
from scipy.io import savemat

from corrigenda.audit.errors import InputError
from corrigenda.audit.tables.compare import compare_tables
from corrigenda.audit.tables.readers import arrays, matlab, parse_table

N, U = [1, 2], [0.1, 2.5e-07]
ROWS = [["1", "0.1"], ["2", "2.5e-07"]]
RECORDS = [{"n": n, "u": u} for n, u in zip(N, U, strict=True)]

CALCULIX = """
     E I G E N V A L U E   O U T P U T

 MODE NO    EIGENVALUE                       FREQUENCY
                                     REAL PART            IMAGINARY PART
                           (RAD/TIME)      (CYCLES/TIME     (RAD/TIME)

      1   0.4000000E+05   0.2000000E+03   0.3183099E+02   0.0000000E+00
      2   0.9000000E+05   0.3000000E+03   0.4774648E+02   0.0000000E+00

 displacements (vx,vy,vz) for set TIP and time  0.1000000E+01

         7  1.250000E-03 -2.500000E-03  0.000000E+00
         9  1.500000E-03 -3.500000E-03  0.000000E+00

 displacements (vx,vy,vz) for set TIP and time  0.2000000E+01

         7  2.250000E-03 -4.500000E-03  0.000000E+00
"""
ABAQUS = """
 STEP TIME COMPLETED        1.00    ,  TOTAL TIME COMPLETED         1.00

                                       N O D E   O U T P U T

   THE FOLLOWING TABLE IS PRINTED FOR NODES BELONGING TO NODE SET TIP

       NODE FOOT-  U1             RF2
            NOTE

          7      1.2500000E-03  4.5000000E+00
         19     -2.5000000E-03  5.5000000E+00

 MAXIMUM         1.2500E-03   5.500
 AT NODE                 7          19
"""
NASTRAN = """1    A PLATE                                  MAY   4, 2020   PAGE     7
0                        D I S P L A C E M E N T   V E C T O R

      POINT ID.   TYPE          T1             T2
             1      G      0.0            1.500000E-03
1    A PLATE                                  MAY   4, 2020   PAGE     8
0                        D I S P L A C E M E N T   V E C T O R

      POINT ID.   TYPE          T1             T2
             2      G      2.500000E-03  -3.500000E-03
"""


def saved(save, *values, **named):
    save(stream := io.BytesIO(), *values, **named)
    return stream.getvalue()


def read(data, sheet=None):
    return parse_table(data if isinstance(data, bytes) else data.encode(), "t", sheet=sheet)


NAMED = {
    "records": json.dumps(RECORDS),
    "records beside settings": json.dumps({"nu": 0.3, "runs": RECORDS}),
    "in a fence, with a comment": f"```json\n// run 7\n{json.dumps(RECORDS)}\n```\n",
    "lines": "\n".join(map(json.dumps, RECORDS)),
    "columns": json.dumps({"nu": 0.3, "n": N, "u": U}),
    "rows under a header": json.dumps([["n", "u"], *zip(N, U, strict=True)]),
    "split": json.dumps({"columns": ["n", "u"], "data": list(zip(N, U, strict=True))}),
    "structured array": saved(
        np.save, np.array(list(zip(N, U, strict=True)), [("n", ">i4"), ("u", "f4")])
    ),
    "npz": saved(np.savez_compressed, n=N, u=U),
    "mat": saved(savemat, {"n": N, "u": U, "note": "a run"}),
    "compressed mat": saved(savemat, {"n": N, "u": U}, do_compression=True, oned_as="column"),
    "cell array": saved(savemat, {"t": np.array([["n", "u"], [1, 0.1], [2, 2.5e-7]], object)}),
    "struct array": saved(
        savemat, {"t": np.array(list(zip(N, U, strict=True)), [("n", "O"), ("u", "O")])}
    ),
}


@pytest.mark.parametrize("form", NAMED)
def test_each_form_gives_the_same_table(form):
    table = read(NAMED[form])
    assert (table.header, table.rows) == (["n", "u"], ROWS)


@pytest.mark.parametrize(
    "data",
    [
        "1 0.1\n2 2.5e-07",
        "1,0.1\n2,2.5e-07",
        "# made by a solver\n1 0.1\n\n2 2.5e-07",
        "A wing of some kind\n  1  0.1\n  2  2.5e-07",
        "[[1, 0.1], [2, 2.5e-07]]",
        saved(np.save, np.asfortranarray([N, U]).T),
        saved(savemat, {"table": np.array([N, U]).T}),
    ],
    ids=range(7),
)
def test_without_a_header_no_row_is_lost(data):
    table = read(data)
    assert table.header == ["#1", "#2"]
    assert [list(map(float, row)) for row in table.rows] == [[1, 0.1], [2, 2.5e-7]]


@pytest.mark.parametrize(
    ("text", "header", "last"),
    [
        ('{"a": {"u": 1.50, "e": {"L2": 2}}, "b": {"u": null}}', ";u;e L2", "b;;"),
        ('{"n": {"0": 4, "1": 8}, "u": {"0": 1.5, "1": NaN}}', ";n;u", "1;8;NaN"),
        ('[{"a": {"u": 1, "v": 2}, "b": {"u": 3}}]', "a u;a v;b u", "1;2;3"),
        ('{"x": {"a": {"u": 1}, "b": {"u": 3}}, "y": {"a": {"u": 5}}}', ";a u;b u", "y;5;"),
        ('[["A", "x", 1.5], ["B", "y", 2.5]]', "#1;#2;#3", "B;y;2.5"),
        ('{"mass": 1.50, "mass": 2.50}', "name;value", "mass #2;2.50"),
        ('"case" "u"\n"1" "A" 1.5\n"2" "B b" 2.5', ";case;u", "2;B b;2.5"),
        ('"n"\t"u"\n"1"\t4\t1.5\n"2"\t8\t2.5', ";n;u", "2;8;2.5"),
        ("    n    u\n0   4  1.5\n1   8  2.5", ";n;u", "1;8;2.5"),
        (
            "  n   e1    rate   e2\n  8   0.25  2.0    0.5\n  4   1.25         2.5",
            "n;e1;rate;e2",
            "4;1.25;;2.5",
        ),
        ("  n  u           v\n  1  1.5000E+00-2.5000E-01", "n;u;v", "1;1.5000E+00;-2.5000E-01"),
        ("[m],[s]\n1,2", "[m];[s]", "1;2"),
        ("t,p\n0,N/A\n1,2.5", "t;p", "1;2.5"),
        ("# Time \t(fx fy)\n1 \t(1.5 2.5 )\n2 \t(3.5 4.5 )", "Time;fx;fy", "2;3.5;4.5"),
        ('"cd-file"\n("Time Step" "cd")\n1 0.5\n2 0.25', "Time Step;cd", "2;0.25"),
        ("[[1.   0.5 ]\n [2.   0.25]]", "#1;#2", "2.;0.25"),
        ("   1.0e-03 *\n\n    0.1250    0.5000\n    0.2500         0\n", "#1;#2", "0.2500e-03;0"),
        (
            "  NODE   UX           UY\n     1  0.12500E-003-0.25000E-002",
            "NODE;UX;UY",
            "1;0.12500E-003;-0.25000E-002",
        ),
        (
            "    Node      U.U1      U.U2\n   Label    @Loc 1    @Loc 1\n--------\n"
            "       1   1.5E-03   2.5E-03\n       2   3.5E-03        0.\n\n"
            " Minimum   1.5E-03        0.",
            "Node Label;U.U1;U.U2",
            "Minimum;1.5E-03;0.",
        ),
        (ABAQUS, "NODE;U1;RF2", "19;-2.5000000E-03;5.5000000E+00"),
        (NASTRAN, "POINT ID.;TYPE;T1;T2", "2;G;2.500000E-03;-3.500000E-03"),
    ],
    ids=range(21),
)
def test_headers_and_last_rows(text, header, last):
    table = read(text)
    assert (table.header, table.rows[-1]) == (header.split(";"), last.split(";"))


def test_a_report_lists_its_tables_and_each_can_be_chosen():
    with pytest.raises(
        InputError, match=r"(?s)3 tables.*t#1.*1  line 8, EIGENVALUE OUTPUT, 2 rows"
    ):
        read(CALCULIX)
    with pytest.raises(InputError, match="2 tables answer to 'TIP'"):
        read(CALCULIX, "TIP")
    assert read(CALCULIX, "2").header == ["node", "vx", "vy", "vz"]
    assert read(CALCULIX, "last").rows == [["7", "2.250000E-03", "-4.500000E-03", "0.000000E+00"]]
    printed = read("Mode,Eigenvalue,Cycles\n1,4.0e4,31.8\n2,9.0e4,47.7")
    checks = compare_tables(printed, read(CALCULIX, "eigenvalue"))
    assert [check.verdict for check in checks if check.printed] == ["match"] * 4


def test_a_table_is_chosen_by_its_name_in_nested_data():
    data = json.dumps({"coarse": RECORDS[:1], "study": {"fine": RECORDS}})
    assert read(data, "study.fine").rows == read(data, "fine").rows == ROWS
    assert read(saved(np.savez, a=np.eye(2), b=np.ones((3, 2))), "b").rows == [["1.0", "1.0"]] * 3


def nested_cells(depth):
    value = 1.5
    for _ in range(depth):
        cell = np.empty(1, object)
        cell[0] = value
        value = cell
    return saved(savemat, {"deep": value})


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (saved(np.save, np.array([{"a": 1}])), "pickled"),
        (saved(np.savez, a=np.array([None])), "array 'a': holds pickled"),
        (saved(np.save, np.ones((9, 9)))[:-8], "cut short"),
        (saved(np.save, np.ones((9, 9))).replace(b"(9, 9), }      ", b"(9999, 9999), }"), "cells"),
        (b"MATLAB 7.3 MAT-file", "save -v7"),
        (NAMED["mat"][:-9], "damaged"),
        (nested_cells(40), "nested deeper"),
        ('{"a": [1,\n2,]}', "line 2: not valid JSON"),
        ("[" * 100_000, "nested deeper"),
        ("[" * 40 + "1" + "]" * 40, "nested deeper"),
        (json.dumps([{str(n): n} for n in range(2100)]), "limit of 4,000,000 cells"),
        ('{"a": "text"}', "no table"),
    ],
    ids=range(12),
)
def test_refusals_name_the_cause(data, message):
    with pytest.raises(InputError, match=f"^t.*{message}"):
        read(data)


def test_unpacking_is_bounded(monkeypatch):
    for module in (arrays, matlab):
        monkeypatch.setattr(module, "MAX_UNPACKED_BYTES", 100)
    for form in ("npz", "compressed mat"):
        with pytest.raises(InputError, match="unpacks to more"):
            read(NAMED[form])


SEEDS = [*NAMED.values(), CALCULIX, ABAQUS, NASTRAN, "n,odd,,n\n,a,b,\nFine\n1,2.5,(3),4\n1,,5,6"]


def damaged(data, rng):
    data = bytearray(data if isinstance(data, bytes) else data.encode())
    for _ in range(rng.randint(1, 4)):
        at, other = rng.randrange(len(data) + 1), rng.randrange(len(data) + 1)
        scraps = rng.randbytes(1), rng.choice(b' \n,"[]{}-#0.').to_bytes(), data[other : other + 30]
        data[at : at + rng.choice((0, 1, 1, 9))] = rng.choice((b"", *scraps))
    return bytes(data)


@pytest.mark.parametrize("seed", range(len(SEEDS)))
def test_damaged_files_are_read_and_paired_or_refused(seed, rounds=40):
    rng = random.Random(seed)
    for _ in range(rounds):
        try:
            tables = [read(damaged(SEEDS[seed], rng), "last") for _ in range(2)]
            assert all(len(row) == len(table.header) for table in tables for row in table.rows)
            checks = list(compare_tables(*tables))
        except InputError:
            continue
        assert all(c.cell is None or c.cell[0] < len(tables[0].rows) for c in checks)
