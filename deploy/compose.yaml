# docker compose -f deploy/compose.yaml up --build
name: linga
services:
  linga:
    image: linga
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    ports:
      # Set LINGA_API_KEY before opening this to other machines.
      - "127.0.0.1:8080:8080"
    environment:
      # Each is passed on if the shell has it.
      - LINGA_API_KEY
      - LINGA_CORS_ORIGIN
      - LINGA_LOG_LEVEL
      - LINGA_MAX_JOBS=32
      - LINGA_MAX_WORKING=20000000
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    mem_limit: 2g
    pids_limit: 512
    # `docker kill -s HUP` counts as a stop by hand, after which `unless-stopped` would stay down past a reboot.
    restart: always
    # Longer than LINGA_SHUTDOWN_TIMEOUT.
    stop_grace_period: 65s
    logging:
      driver: local
