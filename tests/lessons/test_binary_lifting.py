"""The lesson on binary lifting."""

from tests.helpers import ancestors, deck, load, made
from tests.lessons.pictures import last_of, row


def test_the_jump_tables():
    text = made("binary-lifting", 14, "deep")
    tree = load("binary-lifting", text).tree
    lifting, sections = last_of(deck("binary-lifting", text), "Row"), last_of(deck("sqrt-lca", text), "Build")
    size = int(tree.height**0.5)
    for column, label in enumerate(row(lifting, "index.P:")):
        chain = [tree.labels[node] for node in ancestors(tree.parent, tree.find(label))]
        for j in range(tree.height.bit_length()):
            assert lifting[f"P:{j}:{column}"].text == (chain[2**j] if 2**j < len(chain) else "–")
        assert sections[f"P:0:{column}"].text == chain[::-1][max(0, (len(chain) - 1) // size * size - 1)]
