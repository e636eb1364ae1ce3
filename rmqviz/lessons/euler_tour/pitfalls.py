"""What goes wrong if the method is changed a little."""

from rmqviz.teaching.trial import Pitfall, Trial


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
