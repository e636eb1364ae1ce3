"""Slips in the search for a lowest common ancestor."""

from rmqviz.lessons.pitfalls.trial import Pitfall, Trial
from rmqviz.structures.binary_lifting import BinaryLifting
from rmqviz.structures.sqrt_lca import SqrtLca
from rmqviz.wording import count


def no_climb(trial: Trial) -> Pitfall:
    title, name, lca = "…P[u] is returned as soon as P[u] = P[v]?", trial.tree.name, SqrtLca(trial.problem.tree)
    for u, v, true in trial.pairs():
        a, b = lca.explain(u, v).jumps[-1]
        if (wrong := int(lca.P[a])) != true:
            how = (
                f"The search comes to {name(a)} and {name(b)}, which both point to {name(wrong)}. "
                "That is a common ancestor, but the lowest one is inside their own section."
            )
            return trial.wrong_node(title, how, u, v, true, wrong)
    return Pitfall(
        title, "Nothing, on the pairs tried: they meet exactly at P. On a taller tree they can meet below it."
    )


def jump_on_a_match(trial: Trial) -> Pitfall:
    title, name = "…the nodes jump when their ancestors match?", trial.tree.name
    lifting = BinaryLifting(trial.problem.tree)
    for u, v, true in trial.pairs():
        for j, a, b, wrong, other in lifting.explain(u, v).trials:
            if wrong == other >= 0:
                if wrong == true:
                    break
                how = (
                    f"From {name(a)} and {name(b)}, a jump of {count(2**j, 'level')} takes both to {name(wrong)}. "
                    "That is a common ancestor, but it is above the lowest one, and there is no way back down."
                )
                return trial.wrong_node(title, how, u, v, true, wrong)
    return Pitfall(
        title, "Nothing, on the pairs tried: the first match is the LCA. On a taller tree it can be above it."
    )


def no_check_for_meeting(trial: Trial) -> Pitfall:
    title, name, tree = "…the line “if u = v: return u” is left out?", trial.tree.name, trial.problem.tree
    for u, v, true in trial.pairs():
        if true in (u, v) and true != tree.root:
            how = (
                f"Once they are on one level, both nodes stand on {name(true)}. No jump keeps them apart, "
                "and the last line still goes one step up."
            )
            return trial.wrong_node(title, how, u, v, true, int(tree.parent[true]))
    return Pitfall(title, "It goes one step too far when one node is above the other. Above the root there is no node.")


def entries_only(trial: Trial) -> Pitfall:
    title, name, tour = "…a node is written only when the walk first enters it?", trial.tree.name, trial.lca.tour
    for u, v, true in trial.pairs():
        if true not in (u, v):
            l, r = sorted((tour.H[u], tour.H[v]))
            written = trial.tree.preorder[tour.met(l) - 1 : tour.met(r)]
            wrong = int(written[trial.problem.tree.level[written].argmin()])
            how = (
                f"The walk enters {name(true)} before it meets {name(u)} or {name(v)}, and now it writes nothing on "
                f"the way back through it. Of what it writes from the one to the other, {name(wrong)} is highest."
            )
            return trial.wrong_node(title, how, u, v, true, wrong)
    return Pitfall(
        title, "Nothing, on the pairs tried: in each, one node is above the other. Try nodes in two branches."
    )
