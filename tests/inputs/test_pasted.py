"""Each kind of thing that people paste, and what is refused."""

# ruff: noqa: E501

import datetime
import io
import zipfile

import openpyxl
import pytest

from rmqviz import InputError, limits
from tests.helpers import load
from tests.inputs.test_arrays import values
from tests.inputs.test_trees import children

ARRAYS = {
    "frame": "   rain\n0    31\n1     8\n2    14",
    "frame without its indent": "rain\n0    31\n1     8\n2    14",
    "frame with words": "   city name  rain in mm\n0  New Haven          31\n1       Rome           8\n2       Oslo          14",
    "filtered frame": "    rain\n3     31\n7      8\n12    14\n\n[3 rows x 1 columns]",
    "frame with a named index": "     rain\nday      \nMon    31\nTue     8\nWed    14",
    "frame with no names": "    0\n0  31\n1   8\n2  14",
    "R frame": "  day rain\n1 Mon   31\n2 Tue    8\n3 Wed   14",
    "tibble": "# A tibble: 3 × 1\n   rain\n  <dbl>\n1    31\n2     8\n3    14",
    "series": "0    31\n1     8\n2    14\nName: rain, dtype: int64",
    "series by name": "Mon    31\nTue     8\nWed    14\ndtype: int64",
    "saved frame": ",rain\n0,31\n1,8\n2,14",
    "index column": "i,A[i]\n1,31\n2,8\n3,14",
    "index column with spaces": "index value\n0 31\n1 8\n2 14",
    "index row": "i: 0 1 2\nA: 31 8 14",
    "index row under the values": "value,31,8,14\nindex,1,2,3",
    "Markdown": "| day | rain |\n|:--|--:|\n| Mon | 31 |\n| Tue | 8 |\n| Wed | **14** |",
    "Markdown of a frame": "|    |   rain |\n|---:|-------:|\n|  0 |     31 |\n|  1 |      8 |\n|  2 |     14 |",
    "Markdown rows": "| i | 0 | 1 | 2 |\n|---|---|---|---|\n| A[i] | 31 | 8 | 14 |",
    "Markdown positions": "| 0 | 1 | 2 |\n|---|---|---|\n| 31 | 8 | 14 |",
    "one framed row": "| 31 | 8 | 14 |",
    "SQL": " rain \n------\n   31\n    8\n   14\n(3 rows)",
    "MySQL": "+------+\n| rain |\n+------+\n|   31 |\n|    8 |\n|   14 |\n+------+\n3 rows in set (0.00 sec)",
    "LaTeX row": "31 & 8 & 14",
    "tabular": "\\begin{tabular}{|c|c|c|c|}\n\\hline\n$i$ & 0 & 1 & 2 \\\\ \\hline\n$A[i]$ & 31 & 8 & 14 \\\\\n\\end{tabular}",
    "matrix": "$\\begin{bmatrix} 31 & 8 & 14 \\end{bmatrix}$",
    "maths": "$A = \\langle 31, 8, 14 \\rangle$",
    "a set": "\\[ A = \\left\\{ 31,\\, 8,\\, 14 \\right\\} \\]",
    "records": '[{"day": "Mon", "rain": 31}, {"day": "Tue", "rain": 8}, {"day": "Wed", "rain": 14}]',
    "records a line": '{"rain": 31}\n{"rain": 8}\n{"rain": 14}',
    "columns": '{"day": ["Mon", "Tue", "Wed"], "rain": [31, 8, 14]}',
    "one key": '{"rain": [31, 8, 14]}',
    "object of values": '{"Mon": 31, "Tue": 8, "Wed": 14}',
    "pandas JSON": '{"rain":{"0":31,"1":8,"2":14}}',
    "scalars": "[np.float64(31.0), np.int32(8), Decimal('14')]",
    "suffixes": "long a[] = {31L, 8ULL, 1_4};",
    "Rust": "let a: Vec<i64> = vec![31i64, 8, 14];",
    "Go": "a := []int{31, 8, 14}",
    "R": "a <- c(31L, 8, 14)",
    "C++": "const int N = 3;\nstd::array<int, 3> a = {31, 8, 14};  // rain",
    "C++ without a sign": "int a[3]{31, 8, 14};",
    "Java": "List<Integer> a = Arrays.asList(31, 8, 14);",
    "a program": "import numpy as np\n\na = np.array([31, 8, 14])\nprint(a)",
    "tensor": "tensor([31.,  8., 14.], dtype=torch.float64)",
    "R's print": "> a\n[1] 31  8\n[3] 14",
    "session": ">>> a = sorted(b, key=f)\n>>> a\n[31, 8, 14]\n>>>",
    "typed at a prompt": ">>> a = [31, 8,\n...      14]",
    "notebook": "In [2]: df\nOut[2]: \n   rain\n0    31\n1     8\n2    14",
    "browser": "(3) [31, 8, 14]",
    "shell": "$ cat a.txt\n31 8 14",
    "Julia": "3-element Vector{Int64}:\n 31\n  8\n 14",
    "MATLAB": "a =\n\n    31     8    14",
    "exercise": "Example 1:\nInput: nums = [31,8,14], k = 2\nOutput: 8\nExplanation: 8 is the least.",
    "count by name": "n = 3\n31 8 14",
    "quoted": "'31 8 14'",
    "escaped": '"31\\n8\\n14\\n"',
    "comments": "/* rain */\n% mm\n31, 8, // so far\n14 # the last\n# end",
    "wide marks": "［３１，８、１４］",
    "wide commas under a heading": "降水量\n31，8，14",
}


@pytest.mark.parametrize("kind", ARRAYS)
def test_a_pasted_array(kind):
    assert values(ARRAYS[kind]) == ["31", "8", "14"]


NUMBERED = {
    "LeetCode": "Input: root = [1,2,3,null,null,4,5], p = 4, q = 5\nOutput: 3",
    "remark after": "[1,2,3,null,null,4,5]  # from class",
    "quoted": '"[1,2,3,null,null,4,5]"',
    "nested lists": "[1, [2], [3, [4], [5]]]",
    "tuples": "(1, [(2, []), (3, [(4, []), (5, [])])])",
    "Lisp": "(1 2 (3 4 5))",
    "calls": "1(2, 3(4, 5))",
    "calls one by one": "1(2)(3(4)(5))",
    "forest": "\\begin{forest}\n[1 [2] [3 [4] [5]]]\n\\end{forest}",
    "objects in objects": '{"1": {"2": {}, "3": {"4": null, "5": []}}}',
    "objects of lists of objects": "{1: [2, {3: [4, 5]}]}",
    "left and right": '{"val": 1, "left": {"val": 2}, "right": {"val": 3, "left": {"val": 4, "left": null}, "right": {"val": 5}}}',
    "d3": "{name: '1', children: [{name: '2', size: 9}, {name: '3', children: [{name: '4'}, {name: '5'}]}]}",
    "records": '[{"id": 1}, {"id": 2, "parent_id": 1}, {"id": 3, "parent_id": 1}, {"id": 4, "parent_id": 3}, {"id": 5, "parent_id": 3}]',
    "node-link": '{"nodes": [{"id": 1}], "links": [{"source": 1, "target": 2}, {"source": 1, "target": 3}, {"source": 3, "target": 4}, {"source": 3, "target": 5}]}',
    "named edges": "n = 5\nedges = [[2,1],[3,1],[4,3],[5,3]]\nroot = 1",
    "weighted pairs": "[(1, 2, 0.5), (1, 3, 7), (3, 4, 1), (3, 5, 2)]",
    "networkx": "EdgeDataView([(1, 2, {}), (1, 3, {'weight': 2}), (3, 4, {}), (3, 5, {})])",
    "NumPy pairs": "array([[1, 2],\n       [1, 3],\n       [3, 4],\n       [3, 5]], dtype=int32)",
    "weights": "1 2 0.5\n1 3 7\n3 4 1\n3 5 2",
    "weights after counts": "5 4\n1 2 9\n1 3 7\n3 4 1\n3 5 2",
    "weights after arrows": "1 -> 2 (9)\n1 -> 3 (7)\n3 -> 4 (1)\n3 -> 5 (2)",
    "attributes": "1 2 {'weight': 9}\n1 3 {}\n3 4 {}\n3 5 {}",
    "counts": "5 4\n1 2\n1 3\n3 4\n3 5",
    "any header": "Roads of the shire\ntown,next town,km\n1,2,9\n1,3,7\n3,4,1\n3,5,2",
    "decimals": "name,id,parent\nA,1,\nB,2,1.0\nC,3,1.0\nD,4,3.0\nE,5,3.0",
    "frame": "   id  parent\n0   1     NaN\n1   2     1.0\n2   3     1.0\n3   4     3.0\n4   5     3.0",
    "frame of edges": "   a  b\n0  1  2\n1  1  3\n2  3  4\n3  3  5",
    "Markdown": "| child | parent |\n|--|--|\n| 2 | 1 |\n| 3 | 1 |\n| 4 | 3 |\n| 5 | 3 |",
    "LaTeX": "1 & 2 \\\\\n1 & 3 \\\\\n3 & 4 \\\\\n3 & 5 \\\\",
    "arrows to several": "1 -> 2, 3\n3 -> 4, 5",
    "no child": "1: 2 3\n2: - -\n3: (4, 5)\n4: None",
    "both ends": "{1: [2, 3], 2: [1], 3: [1, 4, 5], 4: [3], 5: [3]}",
    "wide marks": "1：2，3\n3：4，5",
    "Mermaid": "```mermaid\nflowchart LR\n  %% the tree\n  1((one)) -->|a| 2[Two; too] & 3\n  3 -- b --> 4; 3-->5:::leaf\n  classDef leaf fill:#f9f\n```",
    "heading": "# 1\n\n- 2\n- 3\n  - 4\n  - 5",
    "headings": "# 1\n## 2\n## 3\n* 4\n* 5",
    "title": "1\n- 2\n- 3\n    - 4\n    - 5",
    "YAML": "1:\n  - 2\n  - 3:\n    - 4\n    - 5",
    "tree": "$ tree\n1\n|-- 2\n`-- 3\n    |-- 4\n    `-- 5\n\n1 directory, 3 files",
    "Newick after a comment": "[best (of 9)] (2,(4,5)3)1;",
    "Newick in quotes": 't = "(2,(4,5)3)1;"',
    "Newick wrapped": "(2:0.2\n5,(4,5\n:1)3)1\n;",
    "NEXUS": "#nexus\n[a; b]\nBEGIN TREES;\nTRANSLATE\n 7 2,\n 8 '4',\n 9 5;\nTREE * best = [&U] (7,(8,9)3)1;\nTREE b = (7,8);\nEND;",
    "DOT lists": 'strict digraph\n"G"\n{ 1 -> 2, 3; 1 -> 2; 3 -> 4 [label="a" + "b"], 3 -> 5 }',
}


@pytest.mark.parametrize("kind", NUMBERED)
def test_a_pasted_tree(kind):
    assert children(NUMBERED[kind]) == {"1": ["2", "3"], "3": ["4", "5"]}


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("[[1, 2], [], [3], []]", {"0": ["1", "2"], "2": ["3"]}),
        ("[tea [green tea] [chai]]", {"tea": ["green tea", "chai"]}),
        ("[fox, red fox, owl]", {"fox": ["red fox", "owl"]}),
        ("fox -> red fox\nfox -> owl", {"fox": ["red fox", "owl"]}),
        ("Input: parse\nparse: Output", {"Input": ["parse"], "parse": ["Output"]}),
        ("+: 1 *\n*: 2 3", {"+": ["1", "*"], "*": ["2", "3"]}),
        ("owner,item\nfox,den\nfox,tail", {"fox": ["den", "tail"]}),
        ("1 2; 1 3", {"1": ["2", "3"]}),
        ("a -> b 1\na -> c 2", {"a": ["b", "c"]}),
        ("a -> room 1\na -> room 2", {"a": ["room 1", "room 2"]}),
        ("keys\n  C # minor", {"keys": ["C # minor"]}),
        ("root = [1,1,1]", {"1": ["1#2", "1#3"]}),
    ],
)
def test_trees_that_look_like_something_else(text, wanted):
    assert children(text) == wanted


def test_queries_come_with_the_data_unless_others_are_given():
    text = "nums = [5, 2, 7], queries = [[0, 1], [2, 2]]"
    assert list(load("sparse-table", text).operations) == [(0, 1, False), (2, 2, False)]
    assert list(load("sparse-table", text, "1 2").operations) == [(1, 2, False)]
    assert list(load("sparse-table", '{"a": [5, 2], "queries": [[0, 1]]}').operations) == [(0, 1, False)]
    assert list(load("euler-tour", "root = [7,8,9], p = 9, q = 8").operations) == [(2, 1, False)]
    assert "9 is outside" in load("sparse-table", "a = [5, 2], l = 0, r = 9").notes[0]


@pytest.mark.parametrize(
    ("name", "text", "n", "other"),
    [
        ("sparse-table", "4\n9 8\n7 6", 5, 4),
        ("sparse-table", "3\n9 8 7", 3, 4),
        ("sparse-table", "1 2 3\n9 8 7", 6, 3),
        ("sparse-table", "0 9\n1 8\n2 7", 6, 3),
        ("euler-tour", "4 3\n0 1\n0 2\n2 3", 4, 5),
        ("euler-tour", "4 3\n3 0\n3 1\n3 2", 5, 4),
        ("euler-tour", "[0, 0, 1]", 3, 3),
    ],
)
def test_a_reading_in_doubt_names_the_other(name, text, n, other):
    problem = load(name, text)
    (offered,) = problem.others
    assert problem.n == n and f"“{offered.format}”" in " ".join(problem.notes)
    chosen = load(name, text, format=offered.format)
    assert chosen.n == other and chosen.how != problem.how


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("sparse-table", "[1, 2, 3] oops", "“oops”"),
        ("sparse-table", "[1, 2, ..., 9]", "“...”"),
        ("sparse-table", "a = [1, 2]\nb = [3, 4]", "several lists.*“a” and “b”"),
        ("sparse-table", "   a  b\n0  5  6\n1  7  8", "“a” and “b”.*--column"),
        ("sparse-table", "0    5.0\n1    NaN\ndtype: float64", "NaN"),
        ("sparse-table", '[{"v": 1}, {"v": null}, {"v": 2}]', "null"),
        ("sparse-table", "i 0 1 2\nA 5 6", "2 values, for 3 positions"),
        ("sparse-table", "4\n9 8 7 6\n1\n0 2", "judge.*cses"),
        ("sparse-table", "1\n4 2\n9 8 7 6\n1 2\n2 4", "judge"),
        ("sparse-table", "4 2\n9 8 7 6\nq 1 2\nu 2 4", "judge"),
        ("segment-tree", "3 2\n0 1 7\n1 0 2", "judge"),
        ("sparse-table", "Sample Input\n3 1\n9 8 7\n1 2\nSample Output\n8", "judge.*cses"),
        ("euler-tour", "3\n2 1 2\n0\n0\n1\n1 2", "judge"),
        ("euler-tour", "3 1 1\n1 2\n3 1\n2 3", "judge"),
        ("euler-tour", "3 2\n1 2\n1 3\n2 3\n1 1", "judge"),
        ("euler-tour", "0 1 1\n1 0 0\n1 0 0", "matrix"),
        ("euler-tour", "[[0,4,2],[4,0,0],[2,0,0]]", "matrix"),
        ("euler-tour", "  a b c\na 0 1 1\nb 1 0 0\nc 1 0 0", "matrix"),
        ("euler-tour", "- a\n  - b\n- c", "second component.*“c”"),
        ("euler-tour", "[1,2,3] oops", "“oops”"),
        ("euler-tour", "(a,b)c; oops", "“oops”"),
        ("euler-tour", "digraph { a -> b } oops", "“oops”"),
        ("euler-tour", "r(a(b,c)", "still open"),
        ("euler-tour", "[[1,2],[1,3,4,5]]", "not a pair"),
        ("euler-tour", "a: b = c", "“=”"),
        ("euler-tour", "1: 2 3\n2: 4\n3 5", "Line 3.*no colon"),
        ("euler-tour", "graph TD\n a --> b\n b ~> c", "Mermaid: line 3.*“~> c”"),
        ("euler-tour", "#NEXUS\nbegin data;\nend;", "no tree"),
    ],
)
def test_what_is_refused_and_why(name, text, message):
    with pytest.raises(InputError, match=message):
        load(name, text)


def workbook(*sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for number, rows in enumerate(sheets):
        page = book.create_sheet(f"Week {number}") if number else book.active
        for row in rows:
            page.append(row)
    book.save(file)
    return file.getvalue()


def test_a_workbook_holds_an_array_or_a_tree():
    day = datetime.datetime(2024, 3, 1)
    rows = [["Rain, in mm"], [], [None, "day", "rain"], [None, day, 0.1 + 0.2], [None, day, 8], [None, "Total", 8.3]]
    assert values(workbook([], rows[:-1], [[1]])) == ["0.3", "8"]
    assert "“Week 1”" in load("sparse-table", workbook([], rows[:-1])).notes[0]
    assert values(workbook([[5, -2, 7]])) == values(workbook([[5], [-2], [7]])) == ["5", "-2", "7"]
    assert values(workbook([["a", "b"], [1, 5], [2, 6]]), column="b") == ["5", "6"]
    assert children(workbook([["child", "parent"], ["fox", None], ['red, "sly" fox', "fox"]])) == {
        "fox": ['red, "sly" fox']
    }


def test_a_workbook_that_cannot_be_used(monkeypatch):
    whole, other = workbook([[1, 2]]), io.BytesIO()
    with zipfile.ZipFile(other, "w") as archive:
        archive.writestr("a.txt", "1 2")
    for data, message in ((whole[:900], "damaged"), (other.getvalue(), "not an .xlsx"), (workbook([]), "empty")):
        with pytest.raises(InputError, match=message):
            values(data)
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacked"):
        values(whole)
