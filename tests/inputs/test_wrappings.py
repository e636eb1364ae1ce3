"""Any array or tree, in any form and inside any wrapping, reads back equal. Damaged, it never crashes the reader."""

import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rmqviz import InputError
from rmqviz.inputs.request import FORMATS
from tests.helpers import load
from tests.inputs import test_arrays, test_pasted, test_trees
from tests.inputs.test_trees import edges


def frame(words):
    width = max(map(len, words)) + 6
    return " " + "value".rjust(width) + "".join(f"\n{i}{word.rjust(width)}" for i, word in enumerate(words))


ARRAY_FORMS = test_arrays.FORMS | {
    "frame": frame,
    "series": lambda words: frame(words).partition("\n")[2] + "\ndtype: object",
    "Markdown": lambda words: "| i | value |\n|---|---|" + "".join(f"\n| {i} | {w} |" for i, w in enumerate(words)),
    "LaTeX": lambda words: " & ".join(words) + " \\\\",
    "records": lambda words: "[" + ", ".join(f'{{"day": "x", "value": {word}}}' for word in words) + "]",
    "index row": lambda words: f"i {' '.join(map(str, range(len(words))))}\nA[i] {' '.join(words)}",
}


def nested(tree, node, write):
    return write(node, [nested(tree, child, write) for child in tree.get(node, [])])


def from_root(write):
    return lambda tree: nested(tree, next(iter(tree)), write)


TREE_FORMS = test_trees.TREE_FORMS | {
    "calls": from_root(lambda node, below: f"{node}({', '.join(below)})" if below else node),
    "brackets": from_root(lambda node, below: f"[{' '.join([node, *below])}]"),
    "JSON nodes": from_root(lambda node, below: f'{{"name": "{node}", "children": [{", ".join(below)}]}}'),
    "Mermaid": lambda tree: "graph TD" + "".join(f"\n  {a} --> {b}" for a, b in edges(tree)),
    "weighted": lambda tree: "\n".join(f"{a} {b} 2.5" for a, b in edges(tree)),
    "records": lambda tree: json.dumps([{"id": b, "parent": a} for a, b in edges(tree)]),
    "NEXUS": lambda tree: f"#NEXUS\nbegin trees;\ntree t = {test_trees.TREE_FORMS['Newick'](tree)}\nend;",
}
WRAPPINGS = [
    lambda text: text,
    lambda text: f"Input:\n{text}\nOutput:\n3",
    lambda text: f"// from the notes\n{text}\n// the end",
    lambda text: f"```\n{text}\n```",
    lambda text: f"Out[7]:\n{text}",
    lambda text: f">>> print(data)\n{text}\n>>>",
    lambda text: f'data = """\n{text}\n"""',
    lambda text: json.dumps(text, ensure_ascii=False),
]
wrappings = st.lists(st.sampled_from(WRAPPINGS), max_size=2, unique=True)


def wrapped(text, layers):
    for wrap in layers:
        text = wrap(text)
    return text


@st.composite
def trees(draw):
    names, tree = (
        draw(st.permutations(["a", "b", "fox", "Zoë", "y_1", "7", "12", "007"]))[: draw(st.integers(3, 8))],
        {},
    )
    for i, name in enumerate(names[1:], 1):
        tree.setdefault(names[draw(st.integers(0, i - 1))], []).append(name)
    return tree


@pytest.mark.slow
@settings(max_examples=600)
@given(st.lists(test_arrays.numbers, min_size=3, max_size=9), st.sampled_from(list(ARRAY_FORMS)), wrappings)
def test_an_array_reads_back(array, form, layers):
    assert list(map(Decimal, test_arrays.values(wrapped(ARRAY_FORMS[form](list(map(str, array))), layers)))) == array


@pytest.mark.slow
@settings(max_examples=600)
@given(trees(), st.sampled_from(list(TREE_FORMS)), wrappings)
def test_a_tree_reads_back(tree, form, layers):
    assert test_trees.children(wrapped(TREE_FORMS[form](tree), layers)) == tree


PIECES = [*"()[]{}:;,.-\"'\\#=|&$>\n\t 019ex−²٣", "", "->", "null", "n = ", "//", "Input:", "\\\\"]


@pytest.mark.slow
@settings(max_examples=1500)
@given(
    st.sampled_from([*test_pasted.ARRAYS.values(), *test_pasted.NUMBERED.values()]),
    st.lists(st.tuples(st.integers(0, 300), st.sampled_from([0, 1, 3, 99]), st.sampled_from(PIECES)), max_size=4),
    st.sampled_from(["sparse-table", "euler-tour", "plus-minus-one"]),
    st.sampled_from([None] * 30 + list(FORMATS)),
    st.sampled_from([None, None, None, "2"]),
)
def test_damaged_input_gives_a_result_or_a_message(text, changes, name, form, column):
    for at, cut, piece in changes:
        at %= len(text) + 1
        text = text[:at] + piece + text[at + cut :]
    try:
        assert load(name, text, format=form, column=column).n > 0
    except InputError as error:
        assert 15 < len(str(error)) < 700
