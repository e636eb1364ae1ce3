"""The Streamlit shell. It gathers settings and shows results, and knows nothing of how they are made."""
