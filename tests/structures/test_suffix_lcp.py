"""Sorted suffixes and their common prefixes, against brute force."""

from itertools import pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rmqviz.model.values import Letters
from rmqviz.structures.suffix_lcp import SuffixLcp, plain_reads


def shared(text, i, j):
    return [*(a == b for a, b in zip(text[i:], text[j:], strict=False)), False].index(False)


def check(text):
    built, n = SuffixLcp(Letters(text).keys()), len(text)
    order, tables = sorted(range(n), key=lambda i: text[i:]), built.tables(0)
    assert tables["SA"] == order and [order[k] for k in tables["rank"]] == list(range(n))
    assert tables["LCP"] == [shared(text, i, j) for i, j in pairwise(order)]
    assert built.cells == sum(map(len, (tables["SA"], tables["rank"], tables["LCP"], *tables["M"])))
    pairs = list(product(range(n), repeat=2))
    wanted = [shared(text, i, j) for i, j in pairs]
    assert [built.explain(i, j).answer for i, j in pairs] == wanted == built.query_many(*np.array(pairs).T).tolist()
    for (i, j), length in zip(pairs, wanted, strict=True):
        assert plain_reads(n, i, j, length) == 2 * len(text[max(i, j) :][: length + 1])


@pytest.mark.slow
def test_every_short_text_of_two_letters():
    for n in range(1, 9):
        for letters in product("ab", repeat=n):
            check("".join(letters))


@given(st.text("a \0\nД나😀", min_size=1, max_size=30))
def test_any_characters(text):
    check(text)


def test_only_positions_and_rows_follow_the_base():
    tables = SuffixLcp(Letters("banana").keys()).tables(1)
    assert (tables["SA"], tables["LCP"], tables["rank"]) == ([6, 4, 2, 1, 5, 3], [1, 3, 0, 0, 2], [4, 3, 6, 2, 5, 1])


@pytest.mark.parametrize("word", ["a", "CAG"])
def test_a_long_text_that_repeats_takes_little_work(word):
    n = 99_999
    built = SuffixLcp(Letters(word * (n // len(word))).keys())
    assert built.explain(3, 0).answer == n - 3
    assert built.work - built.table.work < n * (n.bit_length() + 1) + 2 * n
