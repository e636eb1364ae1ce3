"""A plain Streamlit page: each step reruns the script, and redraws a Plotly table and a Graphviz tree."""

import numpy as np
import plotly.graph_objects as go
import streamlit as st

from rmqviz.structures.cartesian_tree import CartesianTree
from rmqviz.structures.sparse_table import SparseTable

keys = np.random.default_rng(1).permutation(int(st.query_params["n"]))
step = st.session_state["step"] = st.session_state.get("step", 0) + st.button("Next")
lit = step % len(keys)

table = [[*row.tolist(), *[None] * (len(keys) - len(row))] for row in SparseTable(keys).rows]
figure = go.Figure(go.Heatmap(z=table, texttemplate="%{z}"))
figure.add_annotation(x=lit, y=0, text=f"table at step {step}.")
st.plotly_chart(figure, key="table")

edges = "".join(f"{parent} -> {i};" for i, parent in enumerate(CartesianTree(keys).parent) if parent >= 0)
st.graphviz_chart(f'digraph {{ label="tree at step {step}."; {edges} {lit} [style=filled] }}')
