"""Examples to start from. Their queries count from 0 and include both ends."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Preset:
    name: str
    data: str
    queries: str


TOPCODER = Preset("TopCoder tutorial", "2 4 3 1 6 7 8 9 1 7", "2 7; 4 7; 0 9")
STANFORD = Preset("Stanford CS166", "31 41 59 26 53 58 97 93 23 84 62 64 33 83 27", "1 13; 4 7; 9 11")
WIKIPEDIA = Preset("Wikipedia's Cartesian tree", "9 3 7 1 8 12 10 20 15 18 5", "5 9; 0 6")
TIES = Preset("Ties", "3 1 4 1 5 1 2 6", "0 7; 2 6; 4 4")
SHORT = Preset("Seven values", "6 4 8 2 7 3 5", "1 5; 4 6")
ARRAYS = (TOPCODER, STANFORD, WIKIPEDIA, TIES, SHORT)

TOPCODER_TREE = Preset("TopCoder tutorial", "1: 2 3 4\n3: 5 6 7\n6: 8 9\n7: 10 11\n10: 12 13", "9 12; 13 7; 2 11")
LECTURE_TREE = Preset("Lecture notes", "0: 1 2\n2: 3 5\n3: 4\n5: 6 7", "4 7; 6 0")
CP_TREE = Preset("cp-algorithms", "1: 2 3 4\n2: 5 6\n4: 7", "6 4; 5 6")
TALL_TREE = Preset(
    "A tall tree",
    "1: 2 17\n2: 3\n3: 4 12\n4: 5\n5: 6\n6: 7\n7: 8\n8: 9\n9: 10\n10: 11\n12: 13\n13: 14\n14: 15\n15: 16",
    "11 16; 10 5; 6 14",
)
TREE_OF_LIFE = Preset(
    "Tree of life",
    "(((((human,chimp)apes,mouse)mammals,(owl,crocodile)archosaurs)amniotes,salmon)vertebrates,(bee,crab)arthropods)"
    "animals;",
    "human mouse; owl chimp; crab salmon",
)
LETTERS = Preset("Letters", "A: B C D\nC: E F G\nF: H I\nG: J", "H J; E I; B G")
TALL_LETTERS = Preset(
    "Letters, a tall tree",
    "A: B T\nB: C\nC: D M\nD: E\nE: F\nF: G\nG: H\nH: I\nI: J\nJ: K\nK: L\nM: N\nN: O\nO: P\nP: Q\nQ: R\nR: S",
    "L S; K E; G P",
)
TREES = (LETTERS, TALL_LETTERS, TOPCODER_TREE, LECTURE_TREE, CP_TREE, TALL_TREE, TREE_OF_LIFE)

TWIN_BLOCKS = Preset("Blocks that share a mask", "2 3 4 3 4 5 4 5 4 3 2 3 4 5 6 5 4 5 4", "2 17; 13 15; 5 9")
LECTURE_LEVELS = Preset("Lecture notes: L", "0 1 0 1 2 3 2 1 2 3 2 3 2 1 0", "3 13; 5 6")
TOPCODER_LEVELS = Preset("TopCoder tutorial: L", "0 1 0 1 2 1 2 3 2 3 2 1 2 3 4 3 4 3 2 3 2 1 0 1 0", "3 21; 9 14")
STEPS = (TWIN_BLOCKS, LECTURE_LEVELS, TOPCODER_LEVELS)

BANANA = Preset("banana", "banana", "1 3; 1 5; 0 2")
MISSISSIPPI = Preset("mississippi", "mississippi", "2 6; 1 4; 7 3")
ABRACADABRA = Preset("abracadabra", "abracadabra", "0 7; 3 7; 1 8")
DNA = Preset("DNA", "GATTACAGATCGATTAGAT", "0 11; 0 7; 3 14")
TEXTS = (BANANA, MISSISSIPPI, ABRACADABRA, DNA)
