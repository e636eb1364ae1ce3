# From the project's root: docker build -f hosting/Dockerfile -t rmqviz .
FROM python:3.13-slim
COPY pyproject.toml requirements.txt README.md LICENSE app.py /source/
COPY .streamlit /source/.streamlit
COPY assets /source/assets
COPY pages /source/pages
COPY rmqviz /source/rmqviz
RUN pip install --no-cache-dir /source && useradd --create-home rmqviz
USER rmqviz
EXPOSE 8501
ENTRYPOINT ["rmqviz", "--host", "0.0.0.0", "--port", "8501", "--no-browser"]
