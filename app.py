"""The app's entry point: `streamlit run app.py`."""

from rmqviz.web import shell

shell.run()
