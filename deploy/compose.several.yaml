# Run this on each of several machines, which share PostgreSQL, a bucket and the secret.
# /etc/capture-gateway.env names the database and the bucket. See docs/deploying.md.

x-gateway: &gateway
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  image: capture-gateway
  hostname: ${MACHINE:?Set MACHINE to the name by which alerts should call this machine}
  env_file: /etc/capture-gateway.env
  volumes:
    - data:/data
  secrets: [secret]
  restart: unless-stopped
  stop_grace_period: 75s
  read_only: true
  shm_size: 1gb  # LibreOffice works in /dev/shm.
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  web:
    <<: *gateway
    environment:
      CAPTURE_GATEWAY_SECRET_FILE: /run/secrets/secret
      CAPTURE_GATEWAY_WEB_ONLY: "true"
      CAPTURE_GATEWAY_TRUSTED_PROXIES: ${PROXIES:?Set PROXIES to the addresses of the TLS proxies}
      CAPTURE_GATEWAY_DRAIN_SECONDS: "10"
    ports:
      - ${ADDRESS:?Set ADDRESS to the private address of this machine}:8080:8080

  worker:
    <<: *gateway
    command: [worker, --host, 0.0.0.0, --port, "8080"]
    environment:
      CAPTURE_GATEWAY_SECRET_FILE: /run/secrets/secret
    ports:
      - ${ADDRESS}:8081:8080

secrets:
  secret:
    file: /etc/capture-gateway.key

volumes:
  data:
