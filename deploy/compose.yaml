# One machine, on SQLite, behind a TLS proxy on the same machine. See docs/deploying.md.

services:
  gateway:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    image: capture-gateway
    hostname: capture-gateway
    env_file: /etc/capture-gateway.env
    environment:
      # A proxy on the host arrives from the network's gateway.
      CAPTURE_GATEWAY_TRUSTED_PROXIES: 172.30.80.1
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
      - backups:/backups
    restart: unless-stopped
    stop_grace_period: 60s
    read_only: true
    shm_size: 1gb  # LibreOffice works in /dev/shm.
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.80.0/24

volumes:
  data:
  backups:
