# Build from the top of the checkout: docker build -f deploy/Dockerfile -t capture-gateway .

FROM python:3.11-bookworm AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY repository repository
COPY connectors connectors
COPY gateway gateway
RUN python -m venv /opt/capture-gateway \
 && /opt/capture-gateway/bin/pip install --no-cache-dir --constraint constraints.txt ".[postgresql,s3]"

FROM python:3.11-slim-bookworm
RUN apt-get update \
 && apt-get install --yes --no-install-recommends \
    fontconfig fonts-crosextra-carlito fonts-dejavu-core fonts-liberation \
    fonts-noto-cjk fonts-noto-core \
    libreoffice-calc libreoffice-impress libreoffice-writer libseccomp2 \
    tesseract-ocr tesseract-ocr-eng tini \
 && rm -rf /var/lib/apt/lists/* \
 && useradd --uid 10001 --user-group --no-create-home --home-dir /data capture-gateway \
 && install -d -o 10001 -g 10001 -m 700 /data /backups /scratch
COPY --from=build /opt/capture-gateway /opt/capture-gateway
# Standard output is the container's log, so the first password link is not printed.
ENV PATH=/opt/capture-gateway/bin:$PATH \
    CAPTURE_GATEWAY_DATA=/data \
    CAPTURE_GATEWAY_LOG_FORMAT=json \
    CAPTURE_GATEWAY_PRINT_PASSWORD_LINK=false \
    TMPDIR=/scratch
USER 10001:10001
VOLUME ["/data", "/scratch"]
EXPOSE 8080
HEALTHCHECK --interval=30s --timeout=15s --start-period=2m CMD ["python", "-c", \
    "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8080); c.request('GET', '/readyz'); raise SystemExit(c.getresponse().status != 200)"]
# It reaps what LibreOffice leaves, and passes SIGTERM to the main process alone.
ENTRYPOINT ["tini", "--", "capture-gateway"]
CMD ["serve", "--host", "0.0.0.0"]
