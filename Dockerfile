FROM python:3.13-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/railbid \
    && /opt/railbid/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.13-slim
ENV PATH=/opt/railbid/bin:$PATH \
    NUMBA_CACHE_DIR=/var/cache/railbid \
    PYTHONUNBUFFERED=1
COPY --from=build /opt/railbid /opt/railbid
RUN useradd --uid 10001 --no-create-home railbid \
    && install --directory --owner railbid /var/cache/railbid /data
USER 10001
WORKDIR /data
# Numba's cache is tied to the installed files and the processor, so it is filled last.
RUN railbid compile
EXPOSE 8000
ENTRYPOINT ["railbid"]
CMD ["serve", "--host", "0.0.0.0"]
